#include "ui/decide/choose_panel.h"

#include "core/frontier/weights.h"
#include "core/model/failure.h"
#include "ui/common/field_popup.h"
#include "ui/common/price_wording.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace paretoscope {
namespace {

/// Beside probabilities that read as percentages, 99.9 is one too.
double meantBy(Decimal typed, const Objective& objective) {
    return (objective.measure == Measure::product && typed.toDouble() > 1 ? Decimal{typed.mantissa, typed.exponent - 2}
                                                                          : typed)
        .toDouble();
}

QString weightsSentence(const Answer& answer, const Location& location) {
    const Result& result = answer.result;
    const Frontier& frontier = result.frontier;
    if (result.status != Status::complete || frontier.objectiveCount() < 2 || result.isOneChosenPoint() ||
        (location.along == 0 && frontier.points[location.point].isOpen))
        return {};
    QString unsupported =
        ChoosePanel::tr("No weighting of the objectives makes the selected point best, though it is efficient.");
    if (frontier.objectiveCount() > 2) {
        if (answer.weightRegions.empty() || location.isBlend() || location.alternative == Location::best)
            return {};
        const std::vector<std::vector<double>>& corners = answer.weightRegions[location.point];
        QStringList shares;
        for (int k = 0; k < frontier.objectiveCount() && !corners.empty(); ++k) {
            double sum = 0;
            for (const std::vector<double>& corner : corners)
                sum += corner[k];
            shares << ChoosePanel::tr("%1 %2 %").arg(text(frontier.objectives[k].name),
                                                     formatNumber(100 * sum / static_cast<double>(corners.size()), 3));
        }
        return corners.empty()
                   ? unsupported
                   : ChoosePanel::tr(
                         "The selected point is best for weights around %1, each objective counted against its range.")
                         .arg(shares.join(ChoosePanel::tr(", ")));
    }
    std::optional<WeightRange> range = frontier.points[location.point].lambda;
    if (!range || !frontier.points[frontier.farEndOf(location)].lambda)
        return unsupported;
    range->high = location.along > 0 ? range->low : range->high;
    const auto price = [](double lambda) { return (1 - lambda) / lambda; };
    const QString from = formatNumber(range->low, 4);
    const QString to = formatNumber(range->high, 4);
    const QString prices = PriceWording(frontier).sentence(price(range->high), price(range->low));
    // A weight that needs a power of ten says less than the price.
    constexpr double leastPlainWeight = 1e-3;
    if (range->low > 0 && range->low < leastPlainWeight)
        return ChoosePanel::tr("The selected point is best if you would pay %1.").arg(prices);
    return ChoosePanel::tr("The selected point is best if you would pay %1 (a weight λ of %2 on %3).")
        .arg(prices, from == to ? from : ChoosePanel::tr("%1 to %2").arg(from, to), text(frontier.objectives[0].name));
}

} // namespace

ChoosePanel::ChoosePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), exploration_(document.exploration()), choosing_(document.choosing()),
      scroller_(new QScrollArea) {
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setWidgetResizable(true);
    scroller_->setBackgroundRole(QPalette::Base);
    scroller_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 4, 8, 2);
    layout->addWidget(scroller_, 52);
    layout->addLayout(makeVerdicts(), 48);
    connect(&choosing_, &Choosing::changed, this, &ChoosePanel::refresh);
    connect(&exploration_, &Exploration::selectionChanged, this, &ChoosePanel::showWeights);
}

void ChoosePanel::askForTarget() {
    if (!answer() || !exploration_.selection())
        return;
    const std::vector<double> now = valuesAt(answer()->result, exploration_.selection()->location);
    std::vector<FieldPopup::Field> fields;
    for (std::size_t k = 0; k < now.size(); ++k)
        fields.push_back({text(objectives_[k].name), FrontierWording::number(objectives_[k], now[k], 6), true});
    auto* popup = new FieldPopup(
        *this, aim_->geometry().center(), fields, [this, now](const std::vector<std::optional<QString>>& typed) {
            std::vector<double> target = now;
            for (std::size_t k = 0; k < typed.size(); ++k) {
                const std::optional<Decimal> number = parseTypedNumber(typed[k].value_or(QString()));
                if (typed[k] && !number)
                    return false;
                target[k] = number ? meantBy(*number, objectives_[k]) : target[k];
            }
            choosing_.aimAt(target);
            return true;
        });
    connect(&exploration_, &Exploration::answerChanged, popup, &FieldPopup::cancel);
    connect(
        popup, &QObject::destroyed, aim_, [this] { aim_->setFocus(); }, Qt::QueuedConnection);
}

QLayout* ChoosePanel::makeVerdicts() {
    auto* knee = new QPushButton(tr("Knee"));
    knee->setObjectName("knee");
    knee->setToolTip(tr("The point that bulges furthest towards the ideal, each objective counted against its range"));
    connect(knee, &QPushButton::clicked, this,
            [this] { exploration_.select({bestPointFor(answer()->frontier(), 0.5)}); });
    aim_ = new QPushButton(tr("Nearest a target…"));
    aim_->setObjectName("aim");
    aim_->setCheckable(true);
    aim_->setToolTip(tr("Then click on the chart where you would like to be"));
    connect(aim_, &QPushButton::clicked, this, [this](bool on) {
        choosing_.change([on](Marks& marks) {
            marks.aims = on;
            marks.target.clear();
        });
    });
    // Whoever presses the button by a key has no pointer to aim with.
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Return})
        new QShortcut(key, aim_, this, &ChoosePanel::askForTarget, Qt::WidgetShortcut);
    extremes_ = new QCheckBox(tr("Show ideal and nadir"));
    extremes_->setObjectName("extremes");
    connect(extremes_, &QCheckBox::clicked, this,
            [this](bool on) { choosing_.change([on](Marks& marks) { marks.showsExtremes = on; }); });
    take_ = new QPushButton(tr("Select it"));
    take_->setObjectName("takeOffer");
    connect(take_, &QPushButton::clicked, this, [this] { exploration_.select(*offer_); });
    solveWithin_ = new QPushButton(tr("Solve only there"));
    solveWithin_->setObjectName("solveWithin");
    solveWithin_->setToolTip(tr("Solve only the part within the limits, which is quicker and comes out finer"));
    solveWithin_->hide();
    connect(solveWithin_, &QPushButton::clicked, this, [this] { document_.solveWithin(choosing_.marks().limits); });
    (offerWords_ = plainLabel())->setObjectName("offer");
    (weights_ = faintLabel())->setObjectName("weightsOfPoint");
    for (QLabel* label : {offerWords_, weights_}) {
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    auto* jumps = new QHBoxLayout;
    jumps->addWidget(faintLabel(tr("Go to")));
    for (QWidget* part : QList<QWidget*>{knee, aim_, extremes_})
        jumps->addWidget(part);
    jumps->addStretch();
    auto* grid = new QGridLayout;
    grid->addLayout(jumps, 0, 0, 1, 2);
    grid->addWidget(offerWords_, 1, 0);
    grid->addWidget(take_, 1, 1);
    grid->addWidget(weights_, 2, 0, 1, 2);
    grid->addWidget(solveWithin_, 2, 1);
    grid->setColumnStretch(0, 1);
    for (const int row : {1, 2})
        grid->setRowStretch(row, 1);
    return grid;
}

void ChoosePanel::makeRows(const std::vector<Objective>& objectives) {
    objectives_ = objectives;
    rows_.clear();
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setVerticalSpacing(3);
    grid->setHorizontalSpacing(12);
    int column = 1;
    for (const QString& heading : {tr("limit"), tr("ideal"), tr("nadir")})
        grid->addWidget(faintLabel(heading), 0, column++, Qt::AlignRight);
    for (int k = 0; k < std::ssize(objectives); ++k) {
        const QString name = fontMetrics().elidedText(FrontierWording::heading(objectives[k]), Qt::ElideMiddle, 190);
        const QString words = (objectives[k].sense == Sense::maximise ? tr("%1 at least") : tr("%1 at most")).arg(name);
        const Row& row = rows_.emplace_back(Row{new QLineEdit, plainLabel(), plainLabel()});
        row.limit->setObjectName(QStringLiteral("limit%1").arg(k));
        row.limit->setAccessibleName(words);
        row.limit->setPlaceholderText(tr("none"));
        leaveUndoToWindow(*row.limit);
        row.limit->setAlignment(Qt::AlignRight);
        row.limit->setFixedWidth(11 * fontMetrics().horizontalAdvance(u'0'));
        connect(row.limit, &QLineEdit::editingFinished, this, [this, k, field = row.limit] {
            const std::optional<Decimal> typed = parseTypedNumber(field->text());
            if (field->isModified() && !typed && !field->text().trimmed().isEmpty())
                return offerWords_->setText(tr("“%1” is not a number.").arg(field->text()));
            if (!field->isModified())
                return;
            field->setModified(false);
            choosing_.setLimit(k, typed ? std::optional(meantBy(*typed, objectives_[k])) : std::nullopt);
        });
        auto* best = new QPushButton(tr("Go to its best"));
        best->setObjectName(QStringLiteral("bestIn%1").arg(k));
        connect(best, &QPushButton::clicked, this,
                [this, k] { exploration_.select({bestPointIn(answer()->frontier(), k)}); });
        column = 0;
        for (QWidget* part : QList<QWidget*>{plainLabel(words), row.limit, row.ideal, row.nadir, best})
            grid->addWidget(part, k + 1, column++, Qt::AlignRight);
    }
    grid->setColumnStretch(5, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    scroller_->setWidget(holder);
}

const Answer* ChoosePanel::answer() const {
    const Answer* latest = exploration_.answer().get();
    return latest && !latest->frontier().points.empty() ? latest : nullptr;
}

void ChoosePanel::refresh() {
    if (!isVisible())
        return;
    setEnabled(answer() != nullptr);
    if (!answer() && !exploration_.answer() && !objectives_.empty())
        makeRows({});
    if (!answer())
        return offerWords_->setText(tr("There is nothing to choose from until there is a frontier."));
    const Frontier& frontier = answer()->frontier();
    if (frontier.objectives != objectives_)
        makeRows(frontier.objectives);
    const Marks& marks = choosing_.marks();
    const std::vector<double> ideal = extremeOf(frontier, true);
    const std::vector<double> nadir = extremeOf(frontier, false);
    for (int k = 0; k < frontier.objectiveCount(); ++k) {
        const auto shown = [&](double value) {
            return std::isinf(value) ? formatNumber(value) : answer()->wording.value(k, value);
        };
        if (!rows_[k].limit->isModified())
            rows_[k].limit->setText(!marks.limits[k] ? QString()
                                    : answer()->wording.isPercentage(k)
                                        ? FrontierWording::number(objectives_[k], *marks.limits[k], 12)
                                        : typedNumber(Decimal::fromDouble(*marks.limits[k])));
        rows_[k].ideal->setText(shown(ideal[k]));
        rows_[k].nadir->setText(shown(nadir[k]));
    }
    aim_->setChecked(marks.aims);
    extremes_->setChecked(marks.showsExtremes);
    seekOffer();
    showOffer(*answer());
    showWeights();
}

void ChoosePanel::seekOffer() {
    const std::shared_ptr<const Answer>& latest = exploration_.answer();
    const Limits& limits = choosing_.marks().limits;
    if (offerOn_.lock() == latest && offerWithin_ == limits)
        return;
    offerOn_ = latest;
    offerWithin_ = limits;
    seeker_.abandon();
    seekingFailure_.reset();
    isSeeking_ = limitsAnything(limits) && needsProgramForBest(latest->result);
    offer_ = limitsAnything(limits) && !isSeeking_ ? bestWithin(latest->result, limits) : std::nullopt;
    if (!isSeeking_)
        return;
    seeker_.start([this, latest, limits](const std::stop_token& stop, const Job::Report& report) {
        std::optional<Location> best;
        const std::optional<Message> failure = failureOf([&] { best = bestWithin(latest->result, limits, stop); });
        report([this, best, failure] {
            isSeeking_ = false;
            offer_ = best;
            seekingFailure_ = failure;
            refresh();
        });
    });
}

void ChoosePanel::showOffer(const Answer& answer) {
    const Result& result = answer.result;
    const Frontier& frontier = result.frontier;
    const Limits& limits = choosing_.marks().limits;
    take_->setEnabled(offer_.has_value());
    // It takes the place of the weights, which only a complete frontier has.
    solveWithin_->setVisible(lacksPoints(result.status) && limitsAnything(limits));
    if (choosing_.marks().aims)
        return offerWords_->setText(frontier.objectiveCount() > 2 ? tr("Click the target in the scatter view.")
                                                                  : tr("Click the target on the chart."));
    if (!limitsAnything(limits))
        return offerWords_->setText(frontier.objectiveCount() > 2
                                        ? tr("Type a limit, or drag the handle of a parallel axis.")
                                        : tr("Type a limit, or drag along an axis of the chart."));
    if (isSeeking_ || seekingFailure_)
        return offerWords_->setText(isSeeking_ ? tr("Looking for the best within the limits…")
                                               : translated(*seekingFailure_));
    QStringList sentences;
    if (offer_)
        sentences << tr("The best in %1 within the limits: %2.")
                         .arg(text(frontier.objectives[leadingObjective(result.frontier, limits)].name),
                              answer.wording.values(result, *offer_));
    else
        sentences << tr("Nothing found is within the limits.");
    if (lacksPoints(result.status))
        sentences << tr("The frontier is incomplete, so there may be better.");
    else if (!frontier.allRays().empty())
        sentences << tr("Further out, along a ray, there may be better.");
    offerWords_->setText(sentences.join(u' '));
}

void ChoosePanel::showWeights() {
    const Selection* selection = exploration_.currentSelection();
    weights_->setText(selection && isVisible() ? weightsSentence(*answer(), selection->location) : QString());
}

} // namespace paretoscope
