#pragma once

#include "ui/document/data_table.h"

#include <span>

namespace paretoscope {

/// An .xlsx file with a sheet for each table. Texts stay texts, whatever they look like, and a total is a formula with
/// its value. Throws Error.
QByteArray asWorkbook(std::span<const DataTable> tables, const QString& title);
/// With a byte-order mark, commas and decimal points. Percentages are shares of 1.
QByteArray asCsv(const DataTable& table);

} // namespace paretoscope
