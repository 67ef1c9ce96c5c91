#pragma once

#include "core/question/request.h"
#include "ui/document/answer.h"
#include "ui/lessons/page.h"
#include "ui/paint/figure.h"

#include <QCoreApplication>

namespace paretoscope {

/// A problem on paper: with all its steps and the answer, or as a worksheet.
struct Handout {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Handout)
public:
    static constexpr int mostPages = 2000;

    struct Section {
        QString heading{};
        std::vector<Figure> figures{};
        std::vector<Sheet> sheets{};
        QString words{};
    };

    /// Without answers it has the task and empty tables, and nothing that depends on the run. Throws Error beyond the
    /// limit.
    Handout(const std::shared_ptr<const Answer>& taught, const Request& request, QString name, const PageStyle& style);

    std::shared_ptr<const Answer> answer;
    QString title;
    bool withAnswers;
    QString introduction;
    QStringList programLines;
    /// A network's drawing and tables, then each step and the answer; or the room to write in.
    std::vector<Section> sections;
    bool isToWriteIn(const Section& section) const { return !withAnswers && &section != sections.data(); }
    static QString nameLabel() { return tr("Name:"); }
    static QString pageLabel(const QString& title, const QString& page) { return tr("%1 · page %2").arg(title, page); }
};

/// Throws Error unless the name ends in .pdf, .tex or .md.
void checkHandoutPath(const QString& path);
/// Each starts on a new page. Any thread may call it. It writes the file whole or not at all, and throws Error.
void saveHandouts(std::span<const Handout> handouts, const QString& path);

// One file for each format.
QString handoutAsMarkdown(std::span<const Handout> handouts);
QString handoutAsLatex(std::span<const Handout> handouts);
QByteArray handoutAsPdf(std::span<const Handout> handouts);

} // namespace paretoscope
