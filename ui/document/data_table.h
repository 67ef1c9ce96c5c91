#pragma once

#include <QStringList>
#include <QVariant>

#include <vector>

namespace paretoscope {

/// Rows whose numbers are still numbers, for a view, a workbook or a report to show in its own way.
struct DataTable {
    enum class Format { text, number, percentage };
    struct Field {
        QString title;
        Format format = Format::text;
        bool addsUp = false; ///< the total is the sum of the rows above
    };

    QString title;
    std::vector<Field> fields{};
    /// A cell is a QString, a double or nothing.
    std::vector<QVariantList> rows{};
    bool endsWithTotal = false;

    bool isTotal(std::size_t row) const { return endsWithTotal && row + 1 == rows.size(); }
    /// By field, as many as make its numbers line up without hiding anything that matters.
    std::vector<int> decimals() const;
    /// For reading, in the user's locale.
    QString shown(std::size_t row, std::size_t field, int decimals) const;
    /// Removes the fields in which no row has anything.
    void dropEmptyFields();
};

} // namespace paretoscope
