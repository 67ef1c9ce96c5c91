#include "ui/steps/tableau_sheet.h"

namespace paretoscope {
namespace {

using Cell = Sheet::Cell;

class TableauWriter {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TableauWriter)

public:
    TableauWriter(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing)
        : lesson_(lesson), now_(now), showing_(showing), basis_(now.basis), dictionary_(lesson.style.dictionary) {
        for (int variable = 0; variable < basis_.variableCount(); ++variable) {
            const bool basic = basis_.state().statuses[variable] == BasisStatus::basic;
            offZero_ = offZero_ || (!basic && now.values[variable] != 0);
            if (!basic || !dictionary_)
                shown_.push_back(variable);
        }
    }

    Sheet write() {
        sheet_.title = dictionary_ ? tr("Dictionary") : tr("Tableau");
        addRow(
            {}, {}, [&](int variable) { return headingOf(variable); }, tr("value"), tr("ratio"));
        if (offZero_)
            addRow(tr("stands at"), {}, [&](int variable) {
                return basis_.state().statuses[variable] == BasisStatus::basic ? QString()
                                                                               : lesson_.number(now_.values[variable]);
            });
        if (now_.aim == Aim::shortfall)
            addEquation(
                tr("(shortfall)"), now_.shortfall, [&](int variable) { return now_.shortfallRates[variable]; }, 1);
        for (int k = 0; k < lesson_.objectiveCount(); ++k)
            addEquation(
                lesson_.objective(k), lesson_.sign(k) * now_.objectives[k],
                [&](int variable) { return Rational(lesson_.sign(k) * now_.reduced[k][variable]); }, 1);
        if (now_.aim == Aim::second && lesson_.objectiveCount() == 2)
            addRow(tr("λ"), {}, [&](int variable) { return scoreOf(variable); });
        sheet_.ruleBefore = static_cast<int>(sheet_.rows.size());
        std::vector<std::vector<Rational>> columns(basis_.variableCount());
        for (const int variable : shown_)
            columns[variable] = basis_.column(variable);
        for (int row = 0; row < basis_.rowCount(); ++row) {
            const int basic = basis_.state().basics[row];
            addEquation(
                lesson_.name(basic), now_.values[basic], [&](int variable) { return columns[variable][row]; }, -1,
                basic);
        }
        if (const int own = showing_.move ? showing_.move->variable : -1; own >= 0 && showing_.move->blockBy(own))
            addRow(
                tr("own bound"), {}, [](int) { return QString(); }, {}, ratioOf(own), own);
        return std::move(sheet_);
    }

private:
    /// Says where a column cannot be read in the usual way, as one that rises from its lower bound.
    QString headingOf(int variable) const {
        const BasisStatus status = basis_.state().statuses[variable];
        const QString name = lesson_.name(variable);
        return status == BasisStatus::free      ? tr("%1 (free)").arg(name)
               : status == BasisStatus::fixed   ? tr("%1 (fixed)").arg(name)
               : status == BasisStatus::atUpper ? tr("%1 (upper)").arg(name)
                                                : name;
    }

    QString scoreOf(int variable) const {
        const auto candidate = std::ranges::find(now_.candidates, variable, &Entering::variable);
        return showing_.scores && candidate != now_.candidates.end() ? lesson_.lambda(candidate->score) : QString();
    }

    QString ratioOf(int variable) const {
        if (!showing_.move || !showing_.ratios || variable < 0)
            return {};
        const Block* block = showing_.move->blockBy(variable);
        return block ? lesson_.number(block->ratio()) : tr("—");
    }

    /// A unit rise of a variable changes the row's own quantity by `sign` times its entry.
    void addEquation(const QString& name, const Rational& value, const std::function<Rational(int)>& entryOf, int sign,
                     int basic = -1) {
        Rational constant = value;
        for (const int variable : shown_)
            constant -= sign * entryOf(variable) * now_.values[variable];
        const auto cellOf = [&](int variable) {
            const Rational entry = entryOf(variable);
            if (!dictionary_ || entry == 0)
                return dictionary_ ? QString() : lesson_.number(entry);
            return (sign * entry < 0 ? QStringLiteral("− ") : QStringLiteral("+ ")) +
                   (abs(entry) == 1 ? QString() : lesson_.number(abs(entry)) + u' ') + lesson_.name(variable);
        };
        addRow(dictionary_ ? tr("%1 =").arg(name) : name, lesson_.number(constant), cellOf, lesson_.number(value),
               ratioOf(basic), basic);
    }

    void addRow(const QString& name, const QString& constant, const std::function<QString(int)>& cellOf,
                const QString& value = {}, const QString& ratio = {}, int basic = -1) {
        const unsigned rowLook = basic >= 0 && basic == showing_.leaving ? Cell::marked : Cell::plain;
        const unsigned valueLook =
            rowLook | (basic >= 0 && now_.excess(basic, now_.values[basic]) != 0 ? Cell::troubled : Cell::plain);
        std::vector<Cell>& row = sheet_.rows.emplace_back();
        row.push_back({name, rowLook, -1, basic});
        if (dictionary_)
            row.push_back({constant, offZero_ ? rowLook : valueLook, -1, basic});
        for (const int variable : shown_) {
            const bool enters = showing_.move && showing_.move->variable == variable;
            const bool idle = basis_.state().statuses[variable] == BasisStatus::fixed;
            row.push_back({cellOf(variable),
                           rowLook | (enters ? Cell::marked : Cell::plain) |
                               (enters && rowLook ? Cell::bold : Cell::plain) | (idle ? Cell::faint : Cell::plain),
                           variable, basic});
        }
        if (!dictionary_ || offZero_)
            row.push_back({value, valueLook, -1, basic});
        row.push_back({ratio, rowLook, -1, basic});
    }

    const ExactLesson& lesson_;
    const PricedBasis& now_;
    const Showing& showing_;
    const ExactBasis& basis_;
    const bool dictionary_;
    bool offZero_ = false; ///< some non-basic variable is not 0
    std::vector<int> shown_;
    Sheet sheet_;
};

} // namespace

Sheet tableauSheet(const ExactLesson& lesson, const PricedBasis& now, const Showing& showing) {
    return TableauWriter(lesson, now, showing).write();
}

} // namespace paretoscope
