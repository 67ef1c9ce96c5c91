#include "ui/export/handout.h"
#include "ui/export/paper.h"
#include "ui/export/step_figure.h"

namespace paretoscope {
namespace {

std::shared_ptr<const Answer> withoutFrontier(const Answer& answer) {
    Result bare;
    bare.kind = answer.result.kind;
    return std::make_shared<const Answer>(answer.problem, bare);
}

} // namespace

QByteArray handoutAsPdf(const Handout& handout) {
    return printedSections(handout.title, static_cast<int>(handout.pages.size()) + 1, [&](int section, Layout& layout) {
        if (section == 0) {
            layout.addText(handout.title, true, 1.5);
            layout.addText(handout.introduction.join(u' '));
            layout.addCode(handout.programLines);
            return layout.addSheets(handout.problemSheets);
        }
        const Page& page = handout.pages[section - 1];
        layout.addText(handout.headingOf(section - 1), true);
        const bool drawn = handout.withAnswers || section == 1;
        layout.addSheets(page.sheets,
                         drawn ? problemPicture(handout.withAnswers ? handout.answer : withoutFrontier(*handout.answer),
                                                handout.question, page.overlay,
                                                handout.answer->itemValues == ItemValues::variables ? QSize(250, 200)
                                                                                                    : QSize(380, 220))
                               : std::nullopt,
                         !handout.withAnswers);
        layout.addText(page.sentences.join(u' '));
    });
}

} // namespace paretoscope
