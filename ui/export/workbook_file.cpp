#include "ui/export/workbook_file.h"

#include "core/io/common/writing.h"
#include "core/model/message.h"

#include <QFile>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

namespace paretoscope {
namespace {

void requireWritten(lxw_error outcome) {
    if (outcome == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        fail(Code::limit, {}, Core::tr("a sheet holds at most %1 rows; export a .csv instead"), LXW_ROW_MAX);
    if (outcome != LXW_NO_ERROR)
        fail(Code::fileAccess, {}, Core::tr("cannot write the workbook: %1"), std::string_view(lxw_strerror(outcome)));
}

/// What rounding has left in the last digits would otherwise show as 19.999999999999996.
QByteArray plainDigits(double value) {
    return QByteArray::number(value + 0.0, 'g', 15);
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const QString& path)
        : workbook_(workbook_new(QFile::encodeName(path).constData()), lxw_workbook_free) {
        if (!workbook_)
            throw std::bad_alloc();
    }

    void add(const DataTable& table) {
        lxw_worksheet* sheet = workbook_add_worksheet(workbook_.get(), table.title.toUtf8().constData());
        requireWritten(sheet ? LXW_NO_ERROR : LXW_ERROR_INVALID_SHEETNAME_CHARACTER);
        const std::vector<int> decimals = table.decimals();
        for (std::size_t field = 0; field < table.fields.size(); ++field)
            writeField(sheet, table, static_cast<lxw_col_t>(field), decimals[field]);
        worksheet_freeze_panes(sheet, 1, 0);
        worksheet_repeat_rows(sheet, 0, 0);
        worksheet_set_landscape(sheet);
        worksheet_fit_to_pages(sheet, 1, 0);
    }

    void finish(const QString& title) {
        QByteArray words = title.simplified().toUtf8();
        lxw_doc_properties properties{};
        properties.title = words.data();
        workbook_set_properties(workbook_.get(), &properties);
        requireWritten(workbook_close(workbook_.release()));
    }

private:
    enum class Role { heading, body, total };

    lxw_format* formatOf(const QByteArray& pattern, Role role) {
        lxw_format*& format = formats_[{pattern, role}];
        if (format)
            return format;
        format = workbook_add_format(workbook_.get());
        format_set_num_format(format, pattern.constData());
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        if (pattern == "@") {
            format_set_text_wrap(format);
            format_set_indent(format, 1);
        }
        if (role != Role::body) {
            format_set_bold(format);
            (role == Role::heading ? format_set_bottom : format_set_top)(format, LXW_BORDER_THIN);
            format_set_align(format, pattern == "@" ? LXW_ALIGN_LEFT : LXW_ALIGN_RIGHT);
        }
        return format;
    }

    void writeField(lxw_worksheet* sheet, const DataTable& table, lxw_col_t column, int decimals) {
        constexpr qsizetype widest = 70;
        constexpr qsizetype longestText = 32'000;
        const DataTable::Field& field = table.fields[column];
        const QByteArray digits = "#,##0" + (decimals > 0 ? '.' + QByteArray(decimals, '0') : QByteArray());
        const QByteArray pattern = field.format == DataTable::Format::text         ? "@"
                                   : field.format == DataTable::Format::percentage ? digits + '%'
                                                                                   : digits;
        requireWritten(worksheet_write_string(sheet, 0, column, field.title.toUtf8().constData(),
                                              formatOf(pattern, Role::heading)));
        qsizetype width = field.title.size();
        for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
            const QVariant& cell = table.rows[row][column];
            const Role role = table.isTotal(row) ? Role::total : Role::body;
            width = std::max(width, table.shown(row, column, decimals).size());
            if (cell.typeId() != QMetaType::Double || !std::isfinite(cell.toDouble())) {
                const QString words = table.shown(row, column, decimals);
                requireWritten(worksheet_write_string(
                    sheet, row + 1, column,
                    (words.size() > longestText ? words.left(longestText) + u'…' : words).toUtf8().constData(),
                    formatOf("@", role)));
            } else if (role == Role::total && field.addsUp && row > 0) {
                std::array<char, LXW_MAX_CELL_RANGE_LENGTH> range{};
                lxw_rowcol_to_range(range.data(), 1, column, row, column);
                requireWritten(worksheet_write_formula_num(
                    sheet, row + 1, column, ("=SUM(" + QByteArray(range.data()) + ')').constData(),
                    formatOf(pattern, role), plainDigits(cell.toDouble()).toDouble()));
            } else {
                requireWritten(worksheet_write_number(sheet, row + 1, column, plainDigits(cell.toDouble()).toDouble(),
                                                      formatOf(pattern, role)));
            }
        }
        worksheet_set_column(sheet, column, column, 1.1 * static_cast<double>(std::min(width, widest)) + 4, nullptr);
    }

    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> workbook_;
    std::map<std::pair<QByteArray, Role>, lxw_format*> formats_;
};

} // namespace

QByteArray asWorkbook(std::span<const DataTable> tables, const QString& title) {
    // The library writes only to a file, and the user's is to be replaced whole or not at all.
    const QTemporaryDir folder;
    requireWritten(folder.isValid() ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    QFile file(folder.filePath(QStringLiteral("plan.xlsx")));
    WorkbookWriter writer(file.fileName());
    for (const DataTable& table : tables)
        writer.add(table);
    writer.finish(title);
    requireWritten(file.open(QIODevice::ReadOnly) ? LXW_NO_ERROR : LXW_ERROR_READING_TMPFILE);
    return file.readAll();
}

QByteArray asCsv(const DataTable& table) {
    QByteArray bytes = "\xEF\xBB\xBF";
    const auto addRow = [&](const QVariantList& cells) {
        for (const QVariant& cell : cells) {
            bytes += cell.typeId() == QMetaType::Double
                         ? plainDigits(cell.toDouble())
                         : QByteArray::fromStdString(csvText(cell.toString().toStdString()));
            bytes += &cell == &cells.back() ? '\n' : ',';
        }
    };
    QVariantList titles;
    for (const DataTable::Field& field : table.fields)
        titles << field.title;
    addRow(titles);
    std::ranges::for_each(table.rows, addRow);
    return bytes;
}

} // namespace paretoscope
