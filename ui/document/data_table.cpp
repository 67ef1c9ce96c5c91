#include "ui/document/data_table.h"

#include "ui/common/percentage.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace paretoscope {
namespace {

bool holdsNumber(const QVariant& cell) {
    return cell.typeId() == QMetaType::Double;
}

/// Enough for five digits of the largest, unless fewer give every value exactly.
int decimalsOfShares(const std::vector<double>& values, int digits) {
    double largest = 0;
    for (const double value : values)
        largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
    const int most =
        largest > 0 ? std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(largest))), 0, 12) : 0;
    int decimals = 0;
    const auto isExact = [&](double value) {
        return std::abs(std::remainder(value * std::pow(10.0, decimals), 1)) < 1e-6;
    };
    while (decimals < most && !std::ranges::all_of(values, isExact))
        ++decimals;
    return decimals;
}

} // namespace

std::vector<int> DataTable::decimals() const {
    std::vector<int> all;
    for (int field = 0; field < std::ssize(fields); ++field) {
        const bool isShare = fields[field].format == Format::percentage;
        std::vector<double> values;
        for (const QVariantList& row : rows)
            if (holdsNumber(row[field]))
                values.push_back(row[field].toDouble() * (isShare ? 100 : 1));
        // Probabilities differ in how far they fall short of certainty.
        const bool isNearlyCertain =
            isShare && std::ranges::all_of(values, [](double value) { return value > 90 && value <= 100; });
        if (isNearlyCertain)
            std::ranges::transform(values, values.begin(), [](double value) { return 100 - value; });
        all.push_back(decimalsOfShares(values, isNearlyCertain ? 3 : isShare ? 2 : 5));
    }
    return all;
}

QString DataTable::shown(std::size_t row, std::size_t field, int decimals) const {
    const QVariant& cell = rows[row][static_cast<qsizetype>(field)];
    if (!holdsNumber(cell))
        return cell.toString();
    const double value = cell.toDouble() * (fields[field].format == Format::percentage ? 100 : 1);
    // What is there never reads as nothing.
    const bool vanishes = value != 0 && std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    if (fields[field].format == Format::percentage && std::isfinite(value) && !vanishes)
        return formatPercentage(cell.toDouble(), decimals);
    const QString number = vanishes || !std::isfinite(value) ? formatNumber(value, 1) : formatFixed(value, decimals);
    return fields[field].format == Format::percentage
               ? QCoreApplication::translate("paretoscope::DataTable", "%1 %").arg(number)
               : number;
}

void DataTable::dropEmptyFields() {
    for (auto field = std::ssize(fields) - 1; field > 0; --field) {
        if (std::ranges::any_of(rows, [field](const QVariantList& row) {
                return holdsNumber(row[field]) || !row[field].toString().isEmpty();
            }))
            continue;
        fields.erase(fields.begin() + field);
        for (QVariantList& row : rows)
            row.removeAt(field);
    }
}

} // namespace paretoscope
