#include "ui/frontier/weight_strip.h"

#include "core/model/rational.h"
#include "ui/common/colours.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace paretoscope {
namespace {

QString inStyleOf(const StepOverlay& step, double value) {
    const std::optional<Rational> fraction = step.usesDecimals ? std::nullopt : simpleFraction(value, 1e-13, 99'999);
    return fraction ? text(fraction->get_str()).replace(u'-', u'−')
                    : formatNumber(value, 5).remove(QLocale().groupSeparator());
}

} // namespace

WeightStrip::WeightStrip(Exploration& exploration, QWidget* parent) : QWidget(parent), exploration_(exploration) {
    setAccessibleName(tr("Which point is best for which weight"));
    setToolTip(tr("The point that is best for λ × the first objective + (1 − λ) × the second. Where some range would "
                  "be too narrow to see, all are drawn equally wide."));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(&exploration, &Exploration::overlayChanged, this, qOverload<>(&QWidget::update));
}

std::vector<WeightStrip::Stretch> WeightStrip::stretches() const {
    const StepOverlay* step = exploration_.overlay().get();
    if (!step || !exploration_.current())
        return {};
    const Frontier& frontier = exploration_.current()->frontier();
    std::vector<Stretch> all;
    bool cramped = false;
    for (int point = 0; point < frontier.pointCount(); ++point) {
        if (const std::optional<WeightRange>& lambda = frontier.points[point].lambda) {
            all.push_back({point, *lambda, {}});
            cramped = cramped || lambda->high - lambda->low < 0.05;
        }
    }

    const double margin = fontMetrics().horizontalAdvance(tr("λ = 1")) / 2.0 + 4;
    const auto count = static_cast<double>(all.size());
    for (std::size_t rank = 0; rank < all.size(); ++rank) {
        const double left = cramped ? static_cast<double>(rank) / count : 1 - all[rank].lambda.high;
        const double right = cramped ? static_cast<double>(rank + 1) / count : 1 - all[rank].lambda.low;
        all[rank].box = {margin + left * (width() - 2 * margin), 1, (right - left) * (width() - 2 * margin),
                         fontMetrics().height() + 6.0};
    }
    // In practice, where the last point's range ends is the next answer.
    const auto rest = std::ranges::find_if(all, [&](const Stretch& stretch) {
        return stretch.point + (step->hidesTheRest ? 1 : 0) >= step->pointsReached;
    });
    if (rest != all.end()) {
        *rest = {-1, {all.back().lambda.low, rest->lambda.high}, rest->box | all.back().box};
        all.erase(rest + 1, all.end());
    }
    return all;
}

void WeightStrip::paintEvent(QPaintEvent*) {
    const std::vector<Stretch> all = stretches();
    const Colours colours = Colours::of(QApplication::palette());
    QPainter painter(this);
    const auto briefly = [this](double value) { return inStyleOf(*exploration_.overlay(), value); };
    const auto fitting = [&](const QStringList& texts, double room) {
        const auto fits = std::ranges::find_if(
            texts, [&](const QString& words) { return fontMetrics().horizontalAdvance(words) + 6 <= room; });
        return fits == texts.end() ? QString() : *fits;
    };
    double labelledUpTo = -infinity;
    const auto label = [&](double x, const QString& words, double limit) {
        const double half = fontMetrics().horizontalAdvance(words) / 2.0;
        if (x - half < labelledUpTo + 8 || x + half > limit)
            return;
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(x - half - 2, all[0].box.bottom() + 1, 2 * half + 4, fontMetrics().height()),
                         Qt::AlignCenter, words);
        labelledUpTo = x + half;
    };
    double paintedUpTo = 0;
    for (const Stretch& stretch : all) {
        const bool current = stretch.point >= 0 && stretch.point + 1 == exploration_.overlay()->pointsReached;
        if (!current && stretch.point >= 0 && stretch.box.right() < paintedUpTo + 1)
            continue;
        QRectF box = stretch.box.adjusted(0, 0, stretch.box.width() > 4 ? -1 : 0, 0);
        box.setLeft(std::min(box.left(), box.right() - 1.5));
        paintedUpTo = box.right();
        painter.fillRect(box, stretch.point < 0 ? colours.grid
                                                : Colours::translucent(current ? colours.accent : colours.tint,
                                                                       stretch.box.width() > 4 ? 0.5F : 1.0F));
        painter.setPen(colours.ink);
        if (stretch.point < 0) {
            painter.drawText(box, Qt::AlignCenter, fitting({tr("still to come"), tr("…")}, box.width()));
        } else if (box.width() > 12) {
            const std::vector<double>& values = exploration_.current()->frontier().points[stretch.point].values;
            painter.drawText(
                box, Qt::AlignCenter,
                fitting({tr("(%1, %2)").arg(briefly(values[0]), briefly(values[1])), tr("#%1").arg(stretch.point + 1)},
                        box.width()));
        }
        label(stretch.box.left(),
              (&stretch == all.data() ? tr("λ = %1") : QStringLiteral("%1")).arg(briefly(stretch.lambda.high)),
              all.back().box.right() -
                  (all.size() > 8 ? fontMetrics().horizontalAdvance(tr("not to scale")) + 36 : 14));
    }
    if (all.empty())
        return;
    const Stretch& first = all.front();
    const double whole = all.back().box.right() - first.box.left();
    if (const QString note = tr("not to scale");
        std::abs(first.box.width() / whole - (first.lambda.high - first.lambda.low)) > 0.01 && first.point >= 0)
        label(all.back().box.right() - fontMetrics().horizontalAdvance(note) / 2.0 - 24, note, width());
    label(all.back().box.right(), briefly(all.back().lambda.low), width());
}

void WeightStrip::mousePressEvent(QMouseEvent* event) {
    for (const Stretch& stretch : stretches())
        if (stretch.point >= 0 && stretch.box.left() <= event->position().x() &&
            event->position().x() < stretch.box.right())
            return exploration_.select({stretch.point});
}

} // namespace paretoscope
