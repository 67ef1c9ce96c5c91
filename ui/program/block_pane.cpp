#include "ui/program/block_pane.h"

#include "core/methods/benders/split.h"
#include "core/model/failure.h"
#include "ui/common/colours.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

#include <numeric>

namespace paretoscope {

/// A dot for each coefficient: the master's rows and columns first, and then block by block.
class BlockPane::Matrix : public QWidget {
public:
    void present(std::shared_ptr<const Problem> problem, std::optional<Split> split) {
        problem_ = std::move(problem);
        split_ = std::move(split);
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        if (!split_ || split_->blockOfRow.empty())
            return;
        const auto& program = std::get<Program>(*problem_);
        const Colours colours = Colours::of(QApplication::palette());
        const std::vector<int> columns = placesOf(split_->blockOfVariable);
        const std::vector<int> rows = placesOf(split_->blockOfRow);
        QPainter painter(this);
        const int line = fontMetrics().height() + 2;
        const QSizeF cell(std::min(40.0, (width() - 2.0) / program.variableCount()),
                          std::min(40.0, (height() - line - 2.0) / program.rowCount()));
        const auto boxOf = [&](int column, int row) {
            return QRectF(QPointF(1 + column * cell.width(), line + row * cell.height()), cell);
        };
        std::vector<QRectF> blocks(split_->blockCount + 1);
        std::array<QList<QRectF>, 2> dots;
        const double inset = std::min(cell.width(), cell.height()) > 5 ? 1.5 : 0;
        for (int row = 0; row < program.rowCount(); ++row) {
            for (const Term& term : program.rows[row].terms) {
                const QRectF box = boxOf(columns[term.variable], rows[row]);
                const int block = split_->blockOfVariable[term.variable];
                blocks[block + 1] |= box;
                dots[block == Split::master ? 0 : 1] << QRectF(
                    box.topLeft() + QPointF(inset, inset), (cell - QSizeF(2 * inset, 2 * inset)).expandedTo({1, 1}));
            }
        }
        const QRectF whole = boxOf(0, 0) | boxOf(program.variableCount() - 1, program.rowCount() - 1);
        const double border = boxOf(static_cast<int>(split_->masterVariables.size()), 0).left();
        blocks[0] = {whole.topLeft(), QPointF(border, whole.bottom())};
        for (const QRectF& block : blocks)
            painter.fillRect(block, &block == blocks.data() ? colours.accentWash : colours.region());
        painter.setPen(Qt::NoPen);
        for (const int part : {0, 1}) {
            painter.setBrush(part == 0 ? colours.accent : colours.efficient);
            painter.drawRects(dots[part]);
        }
        painter.setBrush(Qt::NoBrush);
        painter.setPen(colours.arc);
        painter.drawRect(whole);
        painter.drawLine(QLineF(border, whole.top(), border, whole.bottom()));
        painter.setPen(colours.faintInk);
        const QString master = BlockPane::tr("master");
        painter.drawText(QPointF(1, fontMetrics().ascent()), master);
        painter.drawText(
            QPointF(std::max(border + 3, fontMetrics().horizontalAdvance(master) + 12.0), fontMetrics().ascent()),
            BlockPane::tr("subproblem"));
    }

private:
    /// Where each comes once they are sorted by block.
    static std::vector<int> placesOf(const std::vector<int>& blocks) {
        std::vector<int> order(blocks.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int index) { return blocks[index]; });
        std::vector<int> places(order.size());
        for (int place = 0; place < std::ssize(order); ++place)
            places[order[place]] = place;
        return places;
    }

    std::shared_ptr<const Problem> problem_;
    std::optional<Split> split_;
};

BlockPane::BlockPane(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), patterns_(new QLineEdit), variables_(new QListWidget),
      summary_(faintLabel()), matrix_(new Matrix) {
    patterns_->setObjectName("master");
    patterns_->setAccessibleName(tr("Master variables"));
    patterns_->setToolTip(
        tr("Names with commas between them; * stands for any text. Leave it empty for the suggestion."));
    variables_->setObjectName("masterList");
    variables_->setAccessibleName(tr("Variables of the master"));
    variables_->setUniformItemSizes(true);
    variables_->setMaximumWidth(170);
    summary_->setObjectName("blockSummary");
    summary_->setWordWrap(true);
    auto* use = new QPushButton(tr("Solve by Benders"));
    use->setObjectName("useBenders");
    auto* top = new QHBoxLayout;
    top->addWidget(faintLabel(tr("Master variables")));
    top->addWidget(patterns_, 1);
    top->addWidget(use);
    auto* layout = new QGridLayout(this);
    layout->addLayout(top, 0, 0, 1, 2);
    layout->addWidget(variables_, 1, 0);
    layout->addWidget(matrix_, 1, 1);
    layout->addWidget(summary_, 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);

    connect(patterns_, &QLineEdit::editingFinished, this, [this] {
        std::vector<std::string> typed;
        for (const QString& pattern : patterns_->text().split(u',', Qt::SkipEmptyParts))
            if (!pattern.trimmed().isEmpty())
                typed.push_back(pattern.trimmed().toStdString());
        if (patterns_->isModified())
            choose(typed);
    });
    connect(variables_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        isMaster_[variables_->row(item)] = item->checkState() == Qt::Checked;
        // With none chosen the suggestion would come back, so the choice waits for the next tick.
        if (std::ranges::count(isMaster_, true) == 0)
            return summary_->setText(tr("Tick at least one variable for the master."));
        choose(patternsFor(*document_.program(), isMaster_));
    });
    static constexpr std::string_view benders = "benders";
    connect(use, &QPushButton::clicked, this, [this] {
        Request request = document_.request();
        request.settings.method = benders;
        request.question.allSolutions = false;
        document_.setRequest(request);
    });
    connect(&document, &Document::questionChanged, this, [this, use] {
        use->setEnabled(document_.settings().method != benders);
        refresh();
    });
}

void BlockPane::showEvent(QShowEvent*) {
    refresh();
}

void BlockPane::choose(std::vector<std::string> patterns) {
    if (const std::optional<Message> fault = failureOf([&] { variablesNamed(*document_.program(), patterns); }))
        return summary_->setText(translated(*fault));
    Settings settings = document_.settings();
    settings.master = std::move(patterns);
    document_.setSettings(settings);
    refresh();
}

void BlockPane::refresh() {
    const Program* program = document_.program();
    if (!program || !isVisible())
        return;
    const std::vector<std::string>& asked = document_.settings().master;
    isMaster_.assign(program->variables.size(), false);
    const std::optional<Message> fault = program->flaw ? program->flaw : failureOf([&] {
        isMaster_ = asked.empty() ? suggestedMaster(*program) : variablesNamed(*program, asked);
    });
    const Split split(*program, isMaster_);
    matrix_->present(document_.problem(), split);
    const auto joined = [](const std::vector<std::string>& patterns) {
        return text(listOf(patterns, patterns.size()));
    };
    patterns_->setText(joined(asked));
    patterns_->setPlaceholderText(
        tr("suggested: %1").arg(asked.empty() ? joined(patternsFor(*program, isMaster_)) : tr("clear this to see")));
    summary_->setText(fault ? translated(*fault)
                            : tr("Variables in the master: %L1 of %L2. Independent blocks once they are fixed: %L3.")
                                  .arg(split.masterVariables.size())
                                  .arg(program->variableCount())
                                  .arg(split.blockCount));
    constexpr int mostListed = 5000;
    const QSignalBlocker quiet(variables_);
    const int listed = std::min(program->variableCount(), mostListed);
    while (variables_->count() > listed)
        delete variables_->takeItem(variables_->count() - 1);
    for (int variable = 0; variable < listed; ++variable) {
        QListWidgetItem* item =
            variable < variables_->count() ? variables_->item(variable) : new QListWidgetItem(variables_);
        item->setText(text(program->variables[variable].name));
        item->setCheckState(isMaster_[variable] ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace paretoscope
