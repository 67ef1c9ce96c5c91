#pragma once

#include <QStringList>

#include <string>
#include <vector>

namespace paretoscope::testing {

/// An archive whose files are stored as they are.
std::string zipped(const std::vector<std::pair<QString, QString>>& files);

struct TestSheet {
    /// Cells are split at bars. NUMBER@STYLE has a style, and =VALUE is a formula that was saved with that value.
    QStringList rows;
    QStringList merged{};
    bool hidden = false;
    QString name{}; ///< S1, S2 and so on by default
};

/// Style 1 has `format`, and style 2 is the built-in h:mm.
std::string workbookOf(const std::vector<TestSheet>& pages, const QString& format = "0", bool byScript = false);

} // namespace paretoscope::testing
