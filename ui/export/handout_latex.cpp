#include "ui/export/handout.h"
#include "ui/export/latex_document.h"
#include "ui/paint/sheet_text.h"
#include "ui/paint/tikz.h"

namespace paretoscope {
namespace {

QString latexOf(const Handout& handout) {
    const QString title = latexText(handout.title);
    QString body = QStringLiteral("\\clearpage\\setcounter{page}{1}\\renewcommand{\\footer}{%1}\n\\section*{%2}\n")
                       .arg(Handout::pageLabel(title, QStringLiteral("\\thepage")), title);
    if (!handout.withAnswers)
        body += QStringLiteral("\\bigskip %1 \\hrulefill\\bigskip\n\n").arg(latexText(Handout::nameLabel()));
    body += latexText(handout.introduction) + u'\n';
    if (!handout.programLines.empty()) {
        const auto& program = std::get<Program>(*handout.answer->problem);
        std::vector<LinearObjective> objectives;
        for (const Objective& objective : handout.answer->frontier().objectives)
            objectives.push_back(sumOf(program, objective));
        body += programAsMathematics(program, objectives);
    }
    for (const Handout::Section& section : handout.sections) {
        body += section.heading.isEmpty() ? QStringLiteral("\n")
                                          : QStringLiteral("\\subsection*{%1}\n").arg(latexText(section.heading));
        for (const Figure& figure : section.figures)
            body += figureAsTikz(figure);
        body += sheetsAsShadedLatex(section.sheets, handout.isToWriteIn(section)) + latexText(section.words) +
                QStringLiteral("\n\n");
    }
    return body;
}

} // namespace

QString handoutAsLatex(std::span<const Handout> handouts) {
    QString body;
    for (const Handout& handout : handouts)
        body += latexOf(handout);
    return latexDocument(QStringLiteral("\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n"),
                         QStringLiteral(R"(\setlength{\parindent}{0pt}
\allowdisplaybreaks
\newcommand{\footer}{}
\makeatletter\renewcommand{\@oddfoot}{\hfil\small\footer\hfil}\makeatother
)"),
                         body);
}

} // namespace paretoscope
