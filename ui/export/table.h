#pragma once

#include "core/decide/limits.h"
#include "core/question/request.h"
#include "ui/document/result_rows.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

/// The frontier's points as a table, for any thread to write.
struct ResultTable {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::ResultTable)

public:
    std::shared_ptr<const Answer> answer;
    /// Points beyond them are left out.
    Limits limits{};
    bool withSolutions = true;
    bool isTidy = false; ///< a CSV file has a row for each value
    /// What was asked. A JSON file tells it where the frontier is not simply that of its objectives.
    Request request{};

    /// A last row says if it is not the whole frontier.
    Sheet sheet(ResultRows::Digits digits, std::size_t mostRows = SIZE_MAX) const;
    /// CSV, JSON, LaTeX or Markdown by the extension, whole or not at all. Throws Error.
    void save(const QString& path) const;
    static void checkPath(const QString& path);
    /// On an exact mixed frontier, with points where the limits cut its segments. Else only an open end might be left
    /// of one.
    std::optional<ResultTable> cutAtLimits() const;
};

} // namespace paretoscope
