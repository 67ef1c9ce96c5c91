#include "ui/document/plan_rows.h"

#include "core/kinds/common/paths.h"
#include "core/model/streets.h"

namespace paretoscope {
namespace {

QVariant cellOf(std::optional<double> number) {
    return number ? QVariant(*number) : QVariant();
}

/// The cells that say what a row is about.
class RowNames {
public:
    RowNames(const Answer& answer, PlanRows::Purpose purpose)
        : answer_(answer), network_(std::get_if<Network>(answer.problem.get())),
          isSplit_(purpose == PlanRows::Purpose::computing),
          streets_(network_ && answer.itemValues == ItemValues::onRoute ? streetColumnOf(*network_) : -1) {
        for (int column = 0; network_ && isSplit_ && column < std::ssize(network_->columns); ++column)
            if (streets_ >= 0 ? column == streets_ : !network_->columns[column].isNumeric())
                texts_.push_back(column);
    }

    QStringList titles() const {
        QStringList all;
        if (isSplit_ || answer_.result.kind == Kind::backup)
            all << PlanRows::tr("kind");
        if (!network_)
            return all << PlanRows::tr("variable");
        if (!isSplit_)
            return all << (answer_.result.kind == Kind::flow && !network_->nodeColumns.empty()
                               ? PlanRows::tr("lane or site")
                               : wordForArcs());
        all << PlanRows::tr("from") << PlanRows::tr("to");
        for (const int column : texts_)
            all << text(network_->columns[column].name);
        return all;
    }

    QStringList of(const PlanRow& row) const {
        if (row.subject == PlanRow::Subject::rest)
            return {network_ ? PlanRows::tr("other") : PlanRows::tr("constant")};
        QStringList cells;
        if (isSplit_ || answer_.result.kind == Kind::backup)
            cells << kindOf(row);
        if (row.subject == PlanRow::Subject::variable)
            return cells << answer_.nameOf(row.item);
        if (row.subject == PlanRow::Subject::site)
            return cells << (isSplit_ ? nameOf(row.item) : PlanRows::tr("%1 (%2)").arg(nameOf(row.item), kindOf(row)));
        const QString from = nameOf(startOf(*network_, row.steps.front()));
        const QString to = nameOf(startOf(*network_, {row.steps.back().index, -row.steps.back().value}));
        if (isSplit_) {
            cells << from << to;
            for (const int column : texts_)
                cells << text(network_->columns[column].spelling(row.item));
            return cells;
        }
        if (streets_ >= 0)
            return cells << (network_->columns[streets_].text(row.item).empty()
                                 ? PlanRows::tr("(no name)")
                                 : text(network_->columns[streets_].text(row.item)));
        // Demands may use a link both ways at once.
        return cells << (answer_.result.kind == Kind::demands
                             ? answer_.nameOf(row.item)
                             : PlanRows::tr("%1 → %2").arg(from, to) + text(network_->tagOf(row.item)));
    }

private:
    QString nameOf(int node) const { return text(network_->nodes[node].name()); }

    QString kindOf(const PlanRow& row) const {
        if (row.subject == PlanRow::Subject::variable)
            return PlanRows::tr("variable");
        if (row.subject == PlanRow::Subject::site)
            return answer_.chargedSites.empty() || !answer_.chargedSites[row.item] ? PlanRows::tr("site")
                   : row.amount > 0                                                ? PlanRows::tr("open site")
                                                                                   : PlanRows::tr("closed site");
        if (answer_.result.kind == Kind::backup)
            return row.isBackup ? PlanRows::tr("backup") : PlanRows::tr("primary");
        return wordForArcs();
    }

    QString wordForArcs() const {
        return streets_ >= 0                       ? PlanRows::tr("street")
               : answer_.result.kind == Kind::flow ? PlanRows::tr("lane")
                                                   : PlanRows::tr("link");
    }

    const Answer& answer_;
    const Network* network_;
    bool isSplit_;
    int streets_;
    std::vector<int> texts_;
};

} // namespace

DataTable::Field PlanRows::fieldOf(const Frontier& frontier, int objective) {
    const Objective& own = frontier.objectives[objective];
    const bool isShare = own.measure == Measure::product;
    return {FrontierWording::heading(own), isShare ? DataTable::Format::percentage : DataTable::Format::number};
}

PlanRows::PlanRows(const Answer& answer, Plan whole, Purpose purpose) : plan(std::move(whole)), table{tr("Plan")} {
    const auto* network = std::get_if<Network>(answer.problem.get());
    const bool hasAmounts = answer.itemValues != ItemValues::onRoute;
    std::erase_if(plan.rows, [&](const PlanRow& row) {
        return purpose == Purpose::reading && row.subject == PlanRow::Subject::variable && row.amount == 0;
    });
    const RowNames names(answer, purpose);
    for (const QString& title : names.titles())
        table.fields.push_back({title});
    const qsizetype nameCount = std::ssize(table.fields);
    const auto inAmounts = [&](const QString& name) {
        return FrontierWording::heading({name.toStdString(), Sense::minimise, network->amountUnit});
    };
    const bool hasCapacities = hasAmounts && (network || purpose == Purpose::computing);
    if (hasAmounts)
        table.fields.push_back({network ? inAmounts(tr("amount")) : tr("value"), DataTable::Format::number});
    if (hasCapacities && purpose == Purpose::computing)
        table.fields.push_back({network ? inAmounts(tr("capacity")) : tr("upper bound"), DataTable::Format::number});
    if (hasCapacities)
        table.fields.push_back(
            {purpose == Purpose::reading ? tr("used") : tr("share used"), DataTable::Format::percentage});
    for (int k = 0; k < answer.frontier().objectiveCount(); ++k)
        table.fields.emplace_back(fieldOf(answer.frontier(), k)).addsUp = plan.addsUp[k];

    const auto addRow = [&](const QStringList& name, const PlanRow* row, const auto& values) {
        QVariantList& cells = table.rows.emplace_back(name.begin(), name.end());
        cells.resize(nameCount);
        if (row && row->subject != PlanRow::Subject::rest && hasAmounts) {
            cells << row->amount;
            if (hasCapacities && purpose == Purpose::computing)
                cells << cellOf(row->capacity);
            if (hasCapacities)
                cells << cellOf(row->useOfCapacity());
        }
        cells.resize(std::ssize(table.fields) - std::ssize(values));
        for (const std::optional<double> value : values)
            cells << cellOf(value);
    };
    for (const PlanRow& row : plan.rows)
        addRow(names.of(row), &row, row.values);
    addRow({tr("Total")}, nullptr, plan.totals);
    table.endsWithTotal = true;
    table.dropEmptyFields();
}

} // namespace paretoscope
