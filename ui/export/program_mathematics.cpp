#include "core/model/rational.h"
#include "ui/common/wording.h"
#include "ui/export/latex_document.h"
#include "ui/paint/tikz.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace paretoscope {
namespace {

struct Mathematics {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Mathematics)
};

QString mathName(const std::string& name) {
    static const QRegularExpression indexed(QStringLiteral("\\A([A-Za-z])_?([0-9]*)\\z"));
    const QRegularExpressionMatch match = indexed.match(text(name));
    if (!match.hasMatch())
        return QStringLiteral("\\textit{%1}").arg(latexText(text(name)));
    return match.capturedLength(2) == 0 ? match.captured(1)
                                        : QStringLiteral("%1_{%2}").arg(match.captured(1), match.captured(2));
}

/// A decimal as it was typed; a third as a fraction.
QString mathNumber(double value) {
    const Rational exact = rationalOf(value);
    const Decimal typed = Decimal::fromDouble(value);
    if (exact == rationalOf(typed.mantissa, typed.exponent))
        return QString::number(value, 'f', QLocale::FloatingPointShortest)
            .replace(u'.', QLocale().decimalPoint() == u"," ? QStringLiteral("{,}") : QStringLiteral("."));
    return QStringLiteral("%1\\tfrac{%2}{%3}")
        .arg(QLatin1String(value < 0 ? "-" : ""), text(mpz_class(abs(exact.get_num())).get_str()),
             text(exact.get_den().get_str()));
}

QString mathSum(const Program& program, const std::vector<Term>& terms, double constant) {
    constexpr qsizetype lettersInALine = 56;
    QString sum;
    qsizetype letters = 0;
    const auto add = [&](double coefficient, const QString& name, qsizetype length) {
        if (letters > lettersInALine)
            sum += QStringLiteral("\\\\\n&\\qquad{}");
        letters = (letters > lettersInALine ? 0 : letters) + length + 6;
        sum += QLatin1String(coefficient < 0 ? " - " : sum.isEmpty() ? "" : " + ");
        sum += (std::abs(coefficient) == 1 && !name.isEmpty()
                    ? QString()
                    : mathNumber(std::abs(coefficient)) + QLatin1String(name.startsWith(u'\\') ? "\\," : "")) +
               name;
    };
    for (const Term& term : terms)
        add(term.coefficient, mathName(program.variables[term.variable].name),
            std::ssize(program.variables[term.variable].name));
    if (constant != 0 || terms.empty())
        add(constant, {}, 0);
    return sum;
}

QString mathLimits(const QString& sum, double lower, double upper) {
    if (lower == upper || std::isinf(upper))
        return std::isinf(lower) ? sum + QStringLiteral("\\text{ %1}").arg(latexText(Mathematics::tr("free")))
                                 : sum + QLatin1String(lower == upper ? " = " : " \\ge ") + mathNumber(lower);
    return (std::isinf(lower) ? QString() : mathNumber(lower) + QStringLiteral(" \\le ")) + sum +
           QStringLiteral(" \\le ") + mathNumber(upper);
}

} // namespace

QString programAsMathematics(const Program& program, const std::vector<LinearObjective>& objectives) {
    QStringList lines;
    for (const LinearObjective& objective : objectives)
        lines << QStringLiteral("%1\\quad & %2 = %3")
                     .arg(QLatin1String(objective.sense == Sense::maximise ? "\\max" : "\\min"),
                          mathName(objective.name), mathSum(program, objective.terms, objective.constant));
    for (const Row& row : program.rows)
        lines << QStringLiteral("%1 & %2 && \\text{(%3)}")
                     .arg(&row == program.rows.data()
                              ? QStringLiteral("\\text{%1}\\quad").arg(latexText(Mathematics::tr("subject to")))
                              : QString(),
                          mathLimits(mathSum(program, row.terms, 0), row.lower, row.upper), latexText(text(row.name)));
    // Neighbours with the same bounds share a line.
    constexpr std::size_t namesInALine = 6;
    for (std::size_t first = 0, end = 0; first < program.variables.size(); first = end) {
        const Variable& own = program.variables[first];
        QStringList names;
        for (; end < std::min(program.variables.size(), first + namesInALine) &&
               program.variables[end].lower == own.lower && program.variables[end].upper == own.upper &&
               program.variables[end].integer == own.integer;
             ++end)
            names << mathName(program.variables[end].name);
        const QString all = names.join(u",\\ ");
        lines << QStringLiteral("& ") +
                     (own.integer && own.lower == 0 && own.upper == 1
                          ? all + QStringLiteral(" \\in \\{0, 1\\}")
                          : mathLimits(all, own.lower, own.upper) +
                                (own.integer ? QStringLiteral(",\\text{ %1}").arg(latexText(Mathematics::tr("integer")))
                                             : QString()));
    }
    return QStringLiteral("\\begin{alignat*}{2}\n%1\n\\end{alignat*}\n")
        .arg(lines.join(QStringLiteral(" \\\\\n"))
                 .replace(QStringLiteral(" && \\text{("), QStringLiteral(" &\\qquad& \\text{(")));
}

} // namespace paretoscope
