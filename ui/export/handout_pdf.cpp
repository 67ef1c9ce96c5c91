#include "ui/export/handout.h"
#include "ui/export/paper.h"

namespace paretoscope {

QByteArray handoutAsPdf(std::span<const Handout> handouts) {
    std::vector<std::pair<const Handout*, const Handout::Section*>> all;
    for (const Handout& handout : handouts)
        for (const Handout::Section& section : handout.sections)
            all.emplace_back(&handout, &section);
    return printedSections(handouts[0].title, static_cast<int>(all.size()), [&](int index, Layout& layout) {
        const auto [handout, section] = all[index];
        if (section == handout->sections.data()) {
            layout.footer = [title = handout->title](int page) {
                return Handout::pageLabel(title, QString::number(page));
            };
            layout.addText(handout->title, true, 1.5);
            if (!handout->withAnswers)
                layout.addLineToFill(Handout::nameLabel());
            layout.addText(handout->introduction);
            layout.addCode(handout->programLines);
        } else {
            layout.addText(section->heading, true);
        }
        layout.addSheets(section->sheets, section->figures, handout->isToWriteIn(*section));
        if (!section->words.isEmpty())
            layout.addText(section->words);
    });
}

} // namespace paretoscope
