#pragma once

#include "core/exact/priced_basis.h"
#include "ui/lessons/lesson.h"

#include <map>

namespace paretoscope {

/// A number with a multiple of a symbol: of M, or of the value that is varied.
struct Symbolic {
    Rational constant = 0;
    Rational multiple = 0;

    Symbolic times(const Rational& factor) const { return {factor * constant, factor * multiple}; }
    bool isZero() const { return constant == 0 && multiple == 0; }
};

/// One tableau, to be written in the lesson's form.
struct TableauSheet {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::TableauSheet)
public:
    /// A row of reduced costs. Its costs are minimised, and `sign` turns them into the user's.
    struct Goal {
        QString name{};
        int sign = 1;
        std::vector<Rational> costs{};
        Rational constant = 0;
        std::vector<Rational> symbolicCosts{};
        bool followsOperations = true; ///< the shortfall's does not, since its costs change
    };

    TableauSheet(const Lesson& taught, const ExactBasis& at);

    Sheet write() const;
    /// The columns of B⁻¹. The basis must be a Tableau.
    Sheet inverse() const;
    /// The row operation that takes the basic variables out of a goal's row as it was first written; empty if there
    /// are none in it.
    QString clearingOf(std::size_t index) const;
    QString spelt(const Symbolic& number) const;
    /// A goal's entry under a variable, with the sign that the lesson's form gives it.
    Symbolic entry(std::size_t index, int variable) const;
    Symbolic rightHandSide(int row) const;
    Symbolic valueOf(std::size_t index) const;

    const Lesson& lesson;
    const ExactBasis& basis;
    QStringList names;
    std::vector<Rational> values;
    std::vector<Goal> goals;
    std::vector<bool> isHidden; ///< by variable

    QString symbol = QStringLiteral("M");
    /// By row: how its right-hand side rises with the symbol, which now stands at `symbolValue`. Empty if none does.
    std::vector<Rational> slopes;
    Rational symbolValue = 0;

    int entering = noVariable;
    int leaving = noVariable;
    /// By basic variable, and for the entering one's own bound. Without it there is no column for them.
    std::optional<std::map<int, QString>> ratios;
    /// A row of figures by variable, such as λ, if it has a name.
    QString scoresName;
    std::map<int, QString> scores;

private:
    class Writer;
    int formSign() const { return lesson.course.form == Course::Form::zMinusC ? -1 : 1; }
    QString rowName(std::size_t index) const { return goals.size() == 1 ? QStringLiteral("R0") : goals[index].name; }
    /// " − 3 R2′": what takes so many times the row away.
    QString less(const Symbolic& multiple, const QString& row) const;
};

} // namespace paretoscope
