#include "ui/window/focus.h"

#include "ui/common/colours.h"

#include <QApplication>
#include <QLayout>
#include <QPainter>
#include <QScrollArea>

#include <algorithm>

namespace paretoscope {
namespace {

constexpr int thickness = 2;

void addLaidOut(const QLayout& layout, QList<QWidget*>& widgets) {
    for (int index = 0; index < layout.count(); ++index) {
        if (QWidget* widget = layout.itemAt(index)->widget())
            widgets << widget;
        else if (const QLayout* inner = layout.itemAt(index)->layout())
            addLaidOut(*inner, widgets);
    }
}

QList<QWidget*> childrenInOrder(const QWidget& parent) {
    QList<QWidget*> ordered;
    if (parent.layout())
        addLaidOut(*parent.layout(), ordered);
    QList<QWidget*> loose = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    loose.removeIf([&](QWidget* child) { return ordered.contains(child); });
    // A few pixels higher or lower is the same row.
    std::ranges::stable_sort(loose, {}, [](const QWidget* child) { return std::pair(child->y() / 16, child->x()); });
    return ordered + loose;
}

} // namespace

QList<QWidget*> tabStops(QWidget& root) {
    QList<QWidget*> stops;
    // A scroll area follows the focus within it, and is no stop itself.
    if ((root.focusPolicy() & Qt::TabFocus) != 0 && !root.focusProxy() && !qobject_cast<QScrollArea*>(&root))
        stops << &root;
    for (QWidget* child : childrenInOrder(root))
        if (child->isVisible() && child->isEnabled() && !child->isWindow())
            stops << tabStops(*child);
    return stops;
}

FocusRing::FocusRing(QWidget& window) : QWidget(&window) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void FocusRing::moveTo(QWidget& widget, Qt::FocusReason reason) {
    window()->setAttribute(Qt::WA_KeyboardFocusChange); // without which styles draw no focus
    widget.setFocus(reason);
    for (QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget())
        if (auto* scroller = qobject_cast<QScrollArea*>(outer))
            scroller->ensureWidgetVisible(&widget);
    if (widget.height() < 3 * widget.fontMetrics().height())
        return;
    widget.installEventFilter(this);
    surround(widget);
}

bool FocusRing::moveToNextStop(QWidget& root, int step) {
    const QList<QWidget*> stops = tabStops(root);
    const qsizetype at = stops.indexOf(window()->focusWidget());
    if (at >= 0)
        moveTo(*stops[(at + step + stops.size()) % stops.size()],
               step > 0 ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return at >= 0;
}

void FocusRing::moveToNextArea(const QList<Area>& areas, int step) {
    const auto hasFocus = [this](const Area& area) { return area.whole->isAncestorOf(window()->focusWidget()); };
    qsizetype at = std::ranges::find_if(areas, hasFocus) - areas.begin();
    for (qsizetype tries = 0; tries < areas.size(); ++tries) {
        at = (at + step + areas.size()) % areas.size();
        const QList<QWidget*> stops = tabStops(*areas[at].main) + tabStops(*areas[at].whole);
        if (areas[at].whole->isVisible() && !stops.empty())
            return moveTo(*stops[0], Qt::TabFocusReason);
    }
}

void FocusRing::surround(const QWidget& widget) {
    setGeometry({widget.mapTo(parentWidget(), QPoint()), widget.size()});
    setMask(QRegion(rect()) - rect().adjusted(thickness, thickness, -thickness, -thickness));
    show();
    raise();
}

bool FocusRing::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide) {
        watched->removeEventFilter(this);
        hide();
    } else if (event->type() == QEvent::Resize || event->type() == QEvent::Move) {
        surround(*static_cast<QWidget*>(watched));
    }
    return false;
}

void FocusRing::paintEvent(QPaintEvent*) {
    QPainter(this).fillRect(rect(), Colours::of(QApplication::palette()).efficient);
}

} // namespace paretoscope
