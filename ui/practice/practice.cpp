#include "ui/practice/practice.h"

#include "ui/practice/pivot_practice.h"
#include "ui/practice/quiz_practice.h"

#include <QRegularExpression>

#include <algorithm>

namespace paretoscope {

bool Practice::suits(Lesson& lesson) {
    return lesson.endsProperly() && (lesson.method().hasQuiz() || dynamic_cast<ExactLesson*>(&lesson.method()));
}

std::unique_ptr<Practice> Practice::of(Lesson& lesson, const Attempt& attempt) {
    Lesson& method = lesson.method();
    if (attempt.firstPage >= lesson.pageCount())
        fail(Code::badInput, {}, Core::tr("the attempt begins at step %1, and there are only %2"),
             attempt.firstPage + 1, lesson.pageCount());
    // From the last page there would be nothing left to do.
    const int first = attempt.firstPage < method.pageCount() - 1 ? attempt.firstPage : 0;
    std::unique_ptr<Practice> practice;
    if (method.hasQuiz())
        practice = std::make_unique<QuizPractice>(method, first);
    else
        practice = std::make_unique<PivotPractice>(static_cast<ExactLesson&>(method), first);
    practice->attempt_ = {attempt.student, first, attempt.typesTableaus, {}};
    for (const std::string& move : attempt.moves)
        practice->replay(move);
    return practice;
}

void Practice::replay(const std::string& move) {
    const QString line = text(move);
    const auto word = [&](int index) { return line.section(u' ', index, index); };
    static const QRegularExpression form(
        QStringLiteral(R"(^(choose -?\d{1,6}|type -?\d{1,6} \d{1,6} .*|hint|insist|undo|peek)$)"));
    if (!form.match(line).hasMatch())
        fail(Code::badInput, {}, Core::tr("the attempt has the move “%1”, which is none"), excerpt(move));
    if (word(0) == u"choose")
        choose(word(1).toInt());
    else if (word(0) == u"type")
        type(word(1).toInt(), word(2).toInt(), line.section(u' ', 3));
    else if (word(0) == u"hint")
        hint();
    else if (word(0) == u"insist")
        insist();
    else if (word(0) == u"undo")
        undo();
    else
        peek();
}

void Practice::choose(int choice) {
    if (isFinished() || choice < (noneTitle().isEmpty() ? 0 : noVariable))
        return;
    attempt_.moves.push_back("choose " + std::to_string(choice));
    onChoose(choice);
}

void Practice::type(int row, int column, const QString& typed) {
    attempt_.moves.push_back(QStringLiteral("type %1 %2 %3").arg(row).arg(column).arg(typed).toStdString());
    onType(row, column, typed);
}

void Practice::hint() {
    if (isFinished())
        return;
    attempt_.moves.emplace_back("hint");
    ++hints_;
    spoil();
    const QString advice = onHint(++hintsHere_ > 1);
    tell(Verdict::none, {advice});
}

void Practice::insist() {
    if (!canInsist())
        return;
    attempt_.moves.emplace_back("insist");
    onInsist();
    tell(Verdict::none, {});
    settle();
}

void Practice::undo() {
    if (!canUndo())
        return;
    attempt_.moves.emplace_back("undo");
    onUndo();
    tell(Verdict::none, {});
    settle();
}

void Practice::peek() {
    attempt_.moves.emplace_back("peek");
}

QString Practice::praiseFor(const Quiz& quiz, int choice) {
    return choice == quiz.right[0] ? tr("Right.")
                                   : tr("Right, though the lesson goes on with another that is as good.");
}

void Practice::spoil() {
    spoilt_.resize(std::max<std::size_t>(spoilt_.size(), depth() + 1));
    spoilt_[depth()] = true;
}

void Practice::tell(Verdict verdict, QStringList feedback) {
    if (verdict == Verdict::wrong)
        spoil();
    verdict_ = verdict;
    feedback_ = std::move(feedback);
}

auto Practice::score() const -> Score {
    const auto lost = static_cast<int>(
        std::count(spoilt_.begin(), spoilt_.begin() + std::min<std::ptrdiff_t>(depth(), std::ssize(spoilt_)), true));
    const int whole = isFinished() ? depth() : std::max(depth() + 1, usualDepth());
    return {depth() - lost, depth(), whole, hints_, qRound(100.0 * (depth() - lost) / whole)};
}

Page Practice::page() {
    Page page = question();
    page.overlay.hidesTheRest = isScored() && !isFinished();
    if (isFinished()) {
        const Score reached = score();
        page.sentences << tr("Your score is %1 %: %2 of %3 choices were right at once. Hints taken: %4.")
                              .arg(QString::number(reached.percent), QString::number(reached.right),
                                   QString::number(reached.asked), QString::number(reached.hints));
    }
    page.reason = (feedback_.value(0) + u' ' + (isFinished() ? page.sentences.last() : page.mainReason())).trimmed();
    page.sentences = feedback_ + page.sentences;
    return page;
}

} // namespace paretoscope
