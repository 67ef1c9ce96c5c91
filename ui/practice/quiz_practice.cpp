#include "ui/practice/quiz_practice.h"

#include <algorithm>

namespace paretoscope {

Page QuizPractice::question() {
    if (isFinished())
        return lesson_.page(index_);
    Quiz quiz = lesson_.quiz(index_);
    Sheet& choices =
        quiz.page.sheets.emplace_back(Sheet{.title = tr("Choices"), .readsLeftToRight = true, .takesAnswers = true});
    choices.add({{}, tr("click your choice")});
    for (int choice = 0; choice < quiz.choices.size(); ++choice)
        choices.add({QString::number(choice + 1), quiz.choices[choice]}, Sheet::Cell::plain, choice);
    return std::move(quiz.page);
}

void QuizPractice::onChoose(int choice) {
    const Quiz quiz = lesson_.quiz(index_);
    if (std::ranges::count(quiz.right, choice) == 0)
        return tell(Verdict::wrong, {tr("Not “%1”.").arg(quiz.choices.value(choice)), quiz.hint});
    tell(Verdict::right, {praiseFor(quiz, choice) + u' ' + lesson_.page(index_).mainReason()});
    settle();
    ++index_;
}

QString QuizPractice::onHint(bool outright) {
    const Quiz quiz = lesson_.quiz(index_);
    return outright ? tr("The answer is “%1”.").arg(quiz.choices[quiz.right[0]]) : quiz.hint;
}

} // namespace paretoscope
