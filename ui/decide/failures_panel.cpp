#include "ui/decide/failures_panel.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/controls/table_pane.h"
#include "ui/document/memory_limit.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QElapsedTimer>
#include <QHeaderView>
#include <QPushButton>

namespace paretoscope {

using Effect = Outage::Effect;

class FailuresPanel::Table : public DocumentTable {
public:
    Table(Document& document, const FailuresPanel& panel) : DocumentTable(document, nullptr), panel_(panel) {}

    using DocumentTable::reload;

private:
    int itemCount() const override { return static_cast<int>(panel_.outages_.size()); }

    std::vector<Heading> headings() const override {
        return {{FailuresPanel::tr("without")},
                {FailuresPanel::tr("loss (%)"), true, false,
                 FailuresPanel::tr("How far the worst-hit point has to give way in all objectives at once, as a share "
                                   "of today’s ranges")},
                {FailuresPanel::tr("what happens")}};
    }

    QVariant cell(int item, int column) const override {
        const Outage& outage = panel_.outages_[item];
        if (column == 0)
            return text(panel_.study_->nameOf(outage.item));
        if (column == 1)
            return outage.effect == Effect::cuts      ? infinity
                   : outage.effect == Effect::worsens ? std::max(std::round(1000 * outage.loss) / 10, 0.1)
                                                      : QVariant();
        if (outage.lostShare == 0 || (outage.effect != Effect::worsens && outage.effect != Effect::none))
            return consequenceOf(outage);
        return FailuresPanel::tr("its own %1 % of the demand is lost; for the rest, %2")
            .arg(formatFixed(100 * outage.lostShare, 1), consequenceOf(outage));
    }

    QString consequenceOf(const Outage& outage) const {
        switch (outage.effect) {
        case Effect::cuts:
            return FailuresPanel::tr("no solution is left");
        case Effect::worsens:
            return changesOf(outage);
        case Effect::unknown:
            return FailuresPanel::tr("not known: its run did not end");
        case Effect::none:
            return FailuresPanel::tr("nothing: other solutions are as good");
        case Effect::unused:
            return FailuresPanel::tr("nothing: no efficient solution uses it");
        case Effect::terminal:
            return FailuresPanel::tr("the question is about this node");
        }
        return {};
    }

    QString changesOf(const Outage& outage) const {
        QStringList changes;
        for (std::size_t k = 0; k < outage.after.size(); ++k) {
            const Objective& objective = panel_.answer_->frontier().objectives[k];
            // What the stand-in happens to save in another objective would read as a gain.
            if (const double change = outage.after[k] - outage.before[k];
                signOf(objective.sense) * change > 1e-9 * std::abs(outage.before[k]))
                changes << FailuresPanel::tr("%1 %2 %3", "name, number, unit")
                               .arg(text(objective.name), formatChange(change), text(objective.unit))
                               .trimmed();
        }
        const QString all = changes.join(FailuresPanel::tr(", "));
        return panel_.chosenPlan().empty() ? FailuresPanel::tr("at worst %1").arg(all) : all;
    }

    bool isMarked(int item) const override { return panel_.outages_[item].effect == Effect::cuts; }
    bool isFaint(int item) const override { return panel_.outages_[item].effect > Effect::unknown; }

    const FailuresPanel& panel_;
};

FailuresPanel::FailuresPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), table_(new Table(document, *this)),
      pane_(new TablePane(tr("Failures"), table_, {})), failing_(new QComboBox), scope_(new QComboBox),
      start_(new QPushButton), words_(new ElidedLabel) {
    failing_->setObjectName("failing");
    failing_->setAccessibleName(tr("What fails"));
    failing_->addItems({tr("of arcs"), tr("of nodes")});
    scope_->setObjectName("failureScope");
    scope_->setAccessibleName(tr("What the loss is measured on"));
    scope_->addItems({tr("for the whole frontier"), tr("for the selected solution")});
    start_->setObjectName("rankFailures");
    words_->setObjectName("failureWords");
    words_->setIndent(6);
    pane_->view().setSelectionBehavior(QAbstractItemView::SelectRows);
    pane_->view().setSelectionMode(QAbstractItemView::SingleSelection);
    pane_->view().horizontalHeader()->setStretchLastSection(true);
    pane_->toolRow().setContentsMargins(0, 0, 0, 4);
    for (QWidget* part : QList<QWidget*>{scope_, failing_, start_})
        pane_->toolRow().insertWidget(0, part);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(pane_, 1);
    layout->addWidget(words_);

    connect(start_, &QPushButton::clicked, this, [this] { isRunning_ ? job_.stop() : start(); });
    connect(failing_, &QComboBox::activated, this, [this] { study_ ? start() : present(); });
    connect(&document, &Document::opened, failing_, [this] { failing_->setCurrentIndex(0); });
    connect(scope_, &QComboBox::activated, this, &FailuresPanel::rankAnew);
    connect(&document.exploration(), &Exploration::selectionChanged, this, [this] {
        if (scope_->currentIndex() == 1)
            rankAnew();
    });
    connect(&document.exploration(), &Exploration::answerChanged, this, [this] {
        if (document_.exploration().current() != answer_.get() || !answer_)
            forget();
    });
    connect(pane_->view().selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (!row.isValid() || !study_)
                    return;
                picked_ = outages_[table_->itemAt(row.row())].item;
                document_.setPicked(study_->failing() == Owner::arcs ? Items{{}, {picked_}} : Items{{picked_}});
                showPicked();
            });
    present();
}

void FailuresPanel::forget() {
    job_.abandon();
    isRunning_ = false;
    outages_.clear();
    study_.reset();
    answer_.reset();
    picked_ = -1;
    present();
}

void FailuresPanel::start() {
    forget();
    Request request = document_.request();
    request.settings = withChosenMemoryLimit(request.settings);
    answer_ = document_.exploration().answer();
    study_ = std::make_shared<const OutageStudy>(*answer_->problem, request, answer_->result,
                                                 failing_->currentIndex() == 0 ? Owner::arcs : Owner::nodes);
    toSolve_ = 0;
    for (int item = 0; item < study_->itemCount(); ++item)
        toSolve_ += study_->needsSolving(item) ? 1 : 0;
    isRunning_ = true;
    job_.start([this, study = study_, keptAlive = answer_](const std::stop_token& stop, const Job::Report& report) {
        constexpr int millisecondsBetweenReports = 300;
        QElapsedTimer sinceReport;
        sinceReport.start();
        std::vector<Outage> found;
        // Those that need no solving come last, since they rank last.
        for (const bool solving : {true, false}) {
            for (int item = 0; item < study->itemCount(); ++item) {
                if (study->needsSolving(item) == solving)
                    failureOf([&] { found.push_back(study->assess(item, stop)); });
                if (sinceReport.hasExpired(millisecondsBetweenReports)) {
                    report([this, some = std::exchange(found, {})] { take(some, false); });
                    sinceReport.restart();
                }
            }
        }
        report([this, found] { take(found, true); });
    });
    present();
}

std::vector<double> FailuresPanel::chosenPlan() const {
    const Selection* selection = document_.exploration().currentSelection();
    return scope_->currentIndex() == 1 && selection ? valuesAt(answer_->result, selection->location)
                                                    : std::vector<double>();
}

void FailuresPanel::take(std::vector<Outage> found, bool isLast) {
    study_->rank(found, chosenPlan());
    const auto before = std::ssize(outages_);
    std::ranges::move(found, std::back_inserter(outages_));
    std::ranges::inplace_merge(outages_, outages_.begin() + before, OutageStudy::isWorse);
    isRunning_ = !isLast;
    present();
}

void FailuresPanel::rankAnew() {
    if (study_)
        study_->rank(outages_, chosenPlan());
    present();
}

void FailuresPanel::present() {
    const Exploration& exploration = document_.exploration();
    const bool mayStart = document_.network() && exploration.currentSolution() && !exploration.isSolving();
    start_->setText(isRunning_ ? tr("Stop ranking") : tr("Rank failures"));
    start_->setEnabled(isRunning_ || mayStart);
    table_->reload();
    // The picked row may have moved with the ranking.
    for (int row = 0; picked_ >= 0 && row < table_->rowCount(); ++row)
        if (outages_[table_->itemAt(row)].item == picked_ && pane_->view().currentIndex().row() != row)
            pane_->view().selectRow(row);
    showPicked();
}

void FailuresPanel::showPicked() {
    const auto picked = isVisible() ? std::ranges::find(outages_, picked_, &Outage::item) : outages_.end();
    std::shared_ptr<Baseline> shown;
    if (picked != outages_.end() && !picked->frontier.points.empty()) {
        shown = std::make_shared<Baseline>(picked->frontier);
        shown->name = tr("without %1").arg(text(study_->nameOf(picked_))).toStdString();
    }
    if (shown || document_.choosing().marks().outage)
        document_.choosing().change([&](Marks& marks) { marks.outage = shown; });

    const auto cutting = std::ranges::count(outages_, Effect::cuts, &Outage::effect);
    const auto unknown = std::ranges::count(outages_, Effect::unknown, &Outage::effect);
    words_->setText(
        picked != outages_.end() && picked->reason ? translated(*picked->reason)
        : !study_    ? tr("Takes away one arc or node at a time, solves again, and lists the worst first.")
        : isRunning_ ? tr("Solved %L1 of %L2…").arg(std::min<qsizetype>(std::ssize(outages_), toSolve_)).arg(toSolve_)
        : unknown > 0 ? tr("Incomplete: %L1 of %L2 are not known.").arg(unknown).arg(toSolve_)
        : lacksPoints(answer_->result.status)
            ? tr("This goes by the points found, since today’s frontier is incomplete.")
            : tr("Solved again: %L1. Leaving no solution: %L2. Pick a row to see its frontier.")
                  .arg(toSolve_)
                  .arg(cutting));
    words_->setToolTip(asRichText(words_->text()));
}

} // namespace paretoscope
