#include "ui/export/handout.h"
#include "ui/paint/sheet_text.h"

namespace paretoscope {

QString handoutAsMarkdown(const Handout& handout) {
    QStringList blocks{QStringLiteral("# ") + markdownText(handout.title),
                       markdownText(handout.introduction.join(u' '))};
    if (!handout.programLines.empty())
        blocks << QStringLiteral("    ") + handout.programLines.join(u"\n    ");
    for (const Sheet& sheet : handout.problemSheets)
        blocks << sheetAsMarkdown(sheet).trimmed();
    for (int index = 0; index < std::ssize(handout.pages); ++index) {
        blocks << QStringLiteral("## ") + markdownText(handout.headingOf(index));
        for (const Sheet& sheet : handout.pages[index].sheets)
            blocks << sheetAsMarkdown(sheet).trimmed();
        blocks << markdownText(handout.pages[index].sentences.join(u' '));
    }
    return blocks.join(u"\n\n") + u'\n';
}

} // namespace paretoscope
