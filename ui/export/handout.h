#pragma once

#include "core/question/request.h"
#include "ui/steps/lesson.h"

namespace paretoscope {

/// All steps of a run, with the problem before them.
struct Handout {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Handout)

public:
    static constexpr int mostPages = 2000;

    /// Without answers, each step after the first has empty tables to fill in. Throws Error beyond the limit.
    Handout(std::shared_ptr<const Answer> taught, const Request& request, QString name, const PageStyle& style);

    QString headingOf(int index) const;

    std::shared_ptr<const Answer> answer;
    Question question;
    QString title;
    bool withAnswers;
    QStringList introduction;
    QStringList programLines;
    std::vector<Sheet> problemSheets;
    std::vector<Page> pages;
};

/// Throws Error unless the name ends in .pdf, .tex or .md.
void checkHandoutPath(const QString& path);
/// Any thread may call it. It writes the file whole or not at all, and throws Error.
void saveHandout(const Handout& handout, const QString& path);

// One file for each format.
QString handoutAsMarkdown(const Handout& handout);
QString handoutAsLatex(const Handout& handout);
QByteArray handoutAsPdf(const Handout& handout);

} // namespace paretoscope
