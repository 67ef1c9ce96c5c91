#include "tests/support/window_lessons.h"

#include "tests/support/random_problems.h"
#include "ui/paint/sheet_text.h"

#include <QRegularExpression>

namespace paretoscope::testing {

std::unique_ptr<Lesson> lessonOn(const Problem& problem, const Request& request) {
    Settings settings = request.settings;
    settings.byTheBook = true;
    return Lesson::of(std::make_shared<const Answer>(std::make_shared<const Problem>(problem),
                                                     solveWithSteps(problem, request.question, settings)),
                      request);
}

std::unique_ptr<Lesson> lessonOn(const Problem& problem, const Course& course) {
    return lessonOn(problem, Request{{}, {.course = course}});
}

std::unique_ptr<Lesson> lessonOnText(const std::string& program, const Course& course) {
    return lessonOn(programIn("t.lp", program), course);
}

QString textOf(const Page& page) {
    QString all;
    for (const Sheet& sheet : page.sheets)
        all += sheetAsMarkdown(sheet) + '\n';
    return all + page.sentences.join(' ');
}

QString textOf(Lesson& lesson) {
    QString all;
    for (int index = 0; index < lesson.pageCount(); ++index)
        all += textOf(lesson.page(index)) + '\n';
    return all;
}

Rational numberIn(QString cell) {
    cell.replace(u'−', u'-').remove(QRegularExpression("[(),]"));
    return cell.contains(QRegularExpression("[.e]")) ? Rational(cell.toDouble()) : Rational(cell.toStdString());
}

std::vector<Rational> numbersIn(QString cell) {
    std::vector<Rational> numbers;
    for (const QString& part : cell.replace(", ", ";").split(';'))
        numbers.push_back(numberIn(part));
    return numbers;
}

std::map<QString, Rational> termsIn(QString sum) {
    std::map<QString, Rational> terms;
    for (QString term : sum.prepend(' ').replace(" − ", " + −").split(" + ", Qt::SkipEmptyParts)) {
        term = term.trimmed();
        const int sign = term.startsWith(u'−') ? -1 : 1;
        term = term.mid(sign < 0 ? 1 : 0);
        if (term.isEmpty())
            continue;
        const bool hasFactor = term[0].isDigit();
        terms[hasFactor ? term.section(' ', 1) : term] += sign * (hasFactor ? numberIn(term.section(' ', 0, 0)) : 1);
    }
    return terms;
}

} // namespace paretoscope::testing
