#include "ui/decide/methods_panel.h"

#include "core/decide/comparison.h"
#include "core/methods/method_table.h"
#include "core/model/failure.h"
#include "core/solve.h"
#include "ui/common/widgets.h"
#include "ui/document/memory_limit.h"
#include "ui/document/question_edits.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace paretoscope {

MethodsPanel::MethodsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), table_(new QTreeWidget), run_(new QPushButton), limit_(new QSpinBox) {
    table_->setObjectName("methods");
    table_->setAccessibleName(tr("Methods"));
    table_->setHeaderLabels({tr("method"), tr("seconds"), tr("points"), tr("agreement"), tr("work")});
    table_->setRootIsDecorated(false);
    table_->setFrameShape(QFrame::NoFrame);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    run_->setObjectName("runMethods");
    limit_->setAccessibleName(tr("Time limit for each method"));
    limit_->setRange(1, 36'000);
    limit_->setValue(10);
    limit_->setSuffix(tr(" s"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 6, 8, 2);
    grid->addWidget(run_, 0, 0, 1, 2);
    grid->addWidget(faintLabel(tr("each at most")), 1, 0);
    grid->addWidget(limit_, 1, 1);
    grid->addWidget(table_, 0, 2, 3, 1);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(2, 1);
    connect(run_, &QPushButton::clicked, this, [this] { running_ ? job_.stop() : runTicked(); });
    connect(&document, &Document::questionChanged, this, &MethodsPanel::listMethods);
}

void MethodsPanel::setRunning(bool running) {
    running_ = running;
    run_->setText(running ? tr("Stop") : tr("Run those ticked"));
    run_->setEnabled(table_->topLevelItemCount() > 0);
}

void MethodsPanel::listMethods() {
    job_.abandon();
    table_->clear();
    for (const Method& known : methods()) {
        if (!document_.problem() || !answers(known, *document_.problem(), document_.request()))
            continue;
        auto* row = new QTreeWidgetItem(table_, {translated(known.title)});
        row->setData(method, Qt::UserRole, text(known.name));
        row->setCheckState(method, Qt::Checked);
        row->setTextAlignment(time, Qt::AlignRight | Qt::AlignVCenter);
        row->setTextAlignment(points, Qt::AlignCenter);
    }
    setRunning(false);
}

void MethodsPanel::runTicked() {
    std::vector<std::pair<int, Settings>> runs;
    for (int index = 0; index < table_->topLevelItemCount(); ++index) {
        QTreeWidgetItem* row = table_->topLevelItem(index);
        for (const Column column : {time, points, verdict, work})
            row->setText(column,
                         column == verdict && row->checkState(method) == Qt::Checked ? tr("waiting…") : QString());
        Settings settings = withChosenMemoryLimit(document_.settings());
        settings.method = row->data(method, Qt::UserRole).toString().toStdString();
        settings.timeLimit = limit_->value();

        settings.weightedCuts = true;
        if (row->checkState(method) == Qt::Checked)
            runs.emplace_back(index, settings);
    }
    Question question = document_.question();
    question.best.clear();
    question.bestOnly = false;
    setRunning(true);
    job_.start(
        [this, runs, question, problem = document_.problem()](const std::stop_token& stop, const Job::Report& report) {
            std::optional<Result> first;
            for (const auto& [index, settings] : runs) {
                Result found;
                const std::optional<Message> failure =
                    failureOf([&, &chosen = settings] { found = solve(*problem, question, chosen, {}, stop); });
                const QString agreement = failure                           ? translated(*failure)
                                          : found.status == Status::partial ? tr("did not finish")
                                          : found.gap                       ? FrontierWording::within(found.gap->share)
                                          : !first                          ? tr("the reference")
                                          : agree(*first, found)            ? tr("agrees")
                                                                            : tr("DIFFERS from the reference");
                const QStringList cells = failure ? QStringList{QString(), QString(), agreement}
                                                  : QStringList{formatFixed(found.stats.seconds, 4),
                                                                QLocale().toString(found.frontier.pointCount()),
                                                                agreement, FrontierWording::work(found.stats)};
                report([this, row = index, cells] {
                    for (int cell = 0; cell < cells.size(); ++cell)
                        table_->topLevelItem(row)->setText(time + cell, cells[cell]);
                });
                if (!first && !lacksPoints(found.status))
                    first = std::move(found);
            }
            report([this] { setRunning(false); });
        });
}

} // namespace paretoscope
