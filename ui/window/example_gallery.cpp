#include "ui/window/example_gallery.h"

#include "core/model/failure.h"
#include "ui/window/examples.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace paretoscope {
namespace {

constexpr QSize thumbnailSize(220, 112);
constexpr int gap = 5;
constexpr int padding = 9;

class Card : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Colours colours = Colours::of(QApplication::palette());
        const bool lit = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        const QRect card = option.rect.adjusted(gap, gap, -gap, -gap);
        painter->save();
        QFont bold = option.font;
        bold.setBold(true);
        if (!index.flags().testFlag(Qt::ItemIsEnabled)) {
            bold.setPointSizeF(1.15 * QFontInfo(bold).pointSizeF());
            painter->setFont(bold);
            painter->setPen(colours.ink);
            painter->drawText(option.rect.adjusted(gap, 0, 0, -2), Qt::AlignBottom, index.data().toString());
            return painter->restore();
        }
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(lit ? colours.efficient : colours.arc, lit ? 2 : 1));
        painter->setBrush(colours.paper);
        painter->drawRoundedRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter->drawImage(QPoint(card.center().x() - thumbnailSize.width() / 2, card.top() + gap),
                           index.data(Qt::DecorationRole).value<QImage>());
        const QRect words = card.adjusted(padding, thumbnailSize.height() + padding, -padding, 0);
        painter->setPen(colours.faintInk);
        painter->drawText(words.adjusted(0, option.fontMetrics.height() + 4, 0, 0), Qt::TextWordWrap,
                          index.data(Qt::AccessibleDescriptionRole).toString());
        painter->setFont(bold);
        painter->setPen(colours.ink);
        painter->drawText(words, 0,
                          QFontMetrics(bold).elidedText(index.data().toString(), Qt::ElideRight, words.width()));
        painter->restore();
    }
};

} // namespace

ExampleGallery::ExampleGallery(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Examples"));
    setFrameShape(QFrame::NoFrame);
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    setItemDelegate(new Card(this));
    viewport()->setCursor(Qt::PointingHandCursor);
    QString purpose;
    for (const Example& example : examples()) {
        if (std::exchange(purpose, example.purpose) != example.purpose)
            (new QListWidgetItem(purpose, this))->setFlags(Qt::NoItemFlags);
        auto* item = cards_.emplace_back(new QListWidgetItem(example.title, this));
        item->setData(Qt::AccessibleDescriptionRole, example.description);
        item->setData(Qt::UserRole, example.path);
    }
    connect(this, &QListWidget::itemClicked, this, [this](QListWidgetItem* item) {
        if (cards_.contains(item))
            emit chosen(item->data(Qt::UserRole).toString());
    });
}

void ExampleGallery::paintThumbnails() {
    painter_.start([this, ratio = devicePixelRatio(), colours = Colours::of(QApplication::palette())](
                       const std::stop_token& stop, const Job::Report& report) {
        const std::vector<Example> all = examples();
        for (int row = 0; row < std::ssize(all) && !stop.stop_requested(); ++row)
            failureOf([&] {
                report([this, row, image = thumbnailOf(all[row], thumbnailSize, ratio, colours)] {
                    card(row)->setData(Qt::DecorationRole, image);
                });
            });
    });
}

void ExampleGallery::showEvent(QShowEvent*) {
    paintThumbnails();
}

void ExampleGallery::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && isVisible())
        paintThumbnails();
    QListWidget::changeEvent(event);
}

void ExampleGallery::resizeEvent(QResizeEvent* event) {
    const int room = width() - verticalScrollBar()->sizeHint().width() - 4;
    const int cardWidth = room / std::max(1, room / (thumbnailSize.width() + 2 * (gap + padding)));
    int textHeight = 0;
    for (int row = 0; row < count(); ++row)
        textHeight = std::max(textHeight, fontMetrics()
                                              .boundingRect(0, 0, cardWidth - 2 * (gap + padding), 0, Qt::TextWordWrap,
                                                            item(row)->data(Qt::AccessibleDescriptionRole).toString())
                                              .height());
    const QSize cardSize(cardWidth,
                         thumbnailSize.height() + fontMetrics().height() + textHeight + 2 * gap + 3 * padding);
    // A heading fills its line, so the cards after it begin a new one.
    for (int row = 0; row < count(); ++row)
        item(row)->setSizeHint(
            cards_.contains(item(row)) ? cardSize : QSize(room, (row == 0 ? 3 : 5) * fontMetrics().height() / 2));
    QListWidget::resizeEvent(event);
}

void ExampleGallery::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space) &&
        cards_.contains(currentItem()))
        emit chosen(currentItem()->data(Qt::UserRole).toString());
    else
        QListWidget::keyPressEvent(event);
}

} // namespace paretoscope
