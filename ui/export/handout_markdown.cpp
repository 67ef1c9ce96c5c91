#include "ui/export/handout.h"
#include "ui/paint/sheet_text.h"

namespace paretoscope {

QString handoutAsMarkdown(std::span<const Handout> handouts) {
    QStringList blocks;
    for (const Handout& handout : handouts) {
        blocks << QStringLiteral("# ") + markdownText(handout.title);
        if (!handout.withAnswers)
            blocks << markdownText(Handout::nameLabel() + u' ' + QString(40, u'_'));
        blocks << markdownText(handout.introduction);
        if (!handout.programLines.empty())
            blocks << QStringLiteral("    ") + handout.programLines.join(u"\n    ");
        for (const Handout::Section& section : handout.sections) {
            if (!section.heading.isEmpty())
                blocks << QStringLiteral("## ") + markdownText(section.heading);
            for (const Sheet& sheet : section.sheets)
                blocks << sheetAsMarkdown(sheet).trimmed();
            if (!section.words.isEmpty())
                blocks << markdownText(section.words);
        }
    }
    return blocks.join(u"\n\n") + u'\n';
}

} // namespace paretoscope
