#pragma once

#include "core/frontier/result.h"

#include <QCoreApplication>
#include <QString>

namespace paretoscope {

struct Bookmark;

inline QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// For tooltips, which guess whether their text is HTML.
QString asRichText(const QString& plain);

QString translated(Phrase phrase);
/// In the user's language, as a sentence, after the file's name and line.
QString translated(const Message& message);

/// The same for a few words that stand within a sentence.
QString translatedWords(const Message& message);

/// In the user's locale, with a real minus sign and at most this many significant digits; whole digits all stay.
QString formatNumber(double value, int digits = 6);
QString formatFixed(double value, int decimals);
/// With a plus sign too.
QString formatChange(double change);
/// With all its digits and the locale's decimal mark, for editing.
QString typedNumber(Decimal number);
/// Takes whatever a table's cell may hold. The locale settles a doubtful 1,200.
std::optional<Decimal> parseTypedNumber(const QString& typed);

/// Words for a frontier's objectives and points, with just enough decimals to tell the points apart.
class FrontierWording {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::FrontierWording)

public:
    FrontierWording() = default;
    explicit FrontierWording(const Frontier& frontier);
    /// Probabilities read as percentages.
    bool isPercentage(int objective) const { return objective < std::ssize(percentages_) && percentages_[objective]; }

    /// "min cost"
    static QString goal(const Objective& objective);
    /// "delay at most 20 ms"
    static QString limit(const Objective& objective, double value);
    /// "cost (€)"
    static QString heading(const Objective& objective);
    /// "cost (€), lower is better"
    static QString axisTitle(const Objective& objective);
    /// "Complete: 11 efficient routes"
    static QString summary(const Result& result);
    /// "within 0.8 %"
    static QString within(double gap);
    /// "pivots: 12; nodes: 3"
    static QString work(const Stats& stats);

    QString value(int objective, double number) const;
    /// "cost 1,013 €, delay 21.7 ms"
    QString values(const Result& result, const Location& location) const;
    /// The same for any values, as with a location that `isBetween` points.
    QString values(const Frontier& frontier, const std::vector<double>& numbers, bool isBetween = true) const;
    /// Its name, with a remark once edits have left no solution as good.
    static QString nameOf(const Bookmark& bookmark, const Result& now);
    /// "Next: cost +166 €, delay −0.8 ms", and the rate of that exchange.
    QStringList nextStep(const Result& result, const Location& location) const;
    /// A value, or a change of one, that belongs to no column of a table.
    static QString number(const Objective& objective, double value, int digits);

    /// "cost 1,013 €"
    static QString named(const Frontier& frontier, int objective, const QString& number);

private:
    std::vector<int> decimals_; ///< by objective; -1 for powers of ten
    std::vector<bool> percentages_;
};

} // namespace paretoscope
