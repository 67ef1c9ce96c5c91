#pragma once

#include "ui/document/document.h"
#include "ui/paint/figure.h"
#include "ui/paint/sheet.h"

namespace paretoscope {

/// The question, the result and the bookmarked solutions, for someone who was not there.
class Report {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Report)

public:
    /// On the window's thread, from a document with a current answer. Throws Error.
    Report(Document& document, const std::optional<FigureSource>& chart);

    /// PDF or HTML by the extension, whole or not at all. Any thread may call it. Throws Error.
    void save(const QString& path) const;
    static void checkPath(const QString& path);

private:
    struct Section {
        QString heading;
        QStringList sentences{};
        std::optional<Figure> figure{};
        std::vector<Sheet> sheets{};
    };

    void addBookmarks(Document& document, const FigureSettings& settings);
    QString asHtml() const;

    /// The first one's heading is the title.
    std::vector<Section> sections_;
};

} // namespace paretoscope
