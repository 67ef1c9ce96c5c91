#include "tests/support/random_problems.h"
#include "tests/support/window_lessons.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// Potentials are right if they price each tree arc at its cost; the tree's flows, if they balance each node.
QString faultInTree(const Network& network, const Page& page) {
    const auto price = [&](const FlowLink& link, int k) {
        const auto potential = [&](int node) {
            return numberIn(page.overlay.nodeNotes.at(node).mid(1).chopped(1).section(", ", k, k));
        };
        return Rational(network.columns[2 + k].number(link.arc)->toDouble() + potential(link.tail) -
                        potential(link.head));
    };
    std::vector<Rational> sent(network.nodes.size());
    for (const StepOverlay::Stroke& stroke : page.overlay.strokes) {
        if (stroke.style == StepOverlay::Stroke::Style::inTree &&
            (price(stroke.link, 0) != 0 || price(stroke.link, 1) != 0))
            return "potentials at " + text(network.arcName(stroke.link.arc));
        const Rational flow = stroke.label.isEmpty() ? Rational(0) : numberIn(stroke.label.section(' ', 0, 0));
        sent[stroke.link.tail] += flow;
        sent[stroke.link.head] -= flow;
    }
    for (int node = 0; node < network.nodeCount(); ++node)
        if (sent[node] != network.nodes[node].supply.toDouble())
            return "balance at " + text(network.nodes[node].name());
    const Sheet& costs = page.sheets[0];
    const auto first = std::ranges::find(costs.rows[0], "reduced cost", &Sheet::Cell::text) - costs.rows[0].begin();
    for (const std::vector<Sheet::Cell>& row : std::span(costs.rows).subspan(1))
        for (const int k : {0, 1})
            if (numberIn(row[first + k].text) != price(page.overlay.strokes[row[0].asEntering].link, k))
                return "reduced cost of " + row[0].text;
    return {};
}

} // namespace

class PivotLessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void eachSetOfPotentialsFollowsFromItsTreeAlone() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const Network network = randomNetwork(dice, {dice.between(3, 8), dice.between(6, 16), 5, -1, 9, true});
            const std::unique_ptr<Lesson> lesson = lessonOn(network, {.firstPlan = Course::FirstPlan::tree});
            for (int index = 0; lesson && index < lesson->pageCount(); ++index)
                VERIFY_NONE(faultInTree(network, lesson->page(index)),
                            QString("seed %1, page %2").arg(seed).arg(index));
        }
    }

    void goingBackRestoresThePageAndEveryKindOfStepIsExplained() {
        QString said;
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            const std::unique_ptr<Lesson> lesson = seed % 4 == 0
                                                       ? lessonOn(randomNetwork(dice, {6, 12, 5, -1, 9, true}))
                                                       : lessonOn(randomProgram(dice, 4, 3, false));
            QStringList pages;
            for (int index = 0; lesson && index < lesson->pageCount(); ++index)
                pages << textOf(lesson->page(index));
            for (int jump = 0; lesson && jump < 6; ++jump) {
                const int index = dice.between(0, lesson->pageCount() - 1);
                QCOMPARE(textOf(lesson->page(index)), pages[index]);
            }
            said += pages.join('\n');
        }
        for (const char* kind : {"is degenerate", "ratio test has a tie", "at that λ: they lead", "bound flip",
                                 "begins with a ray", "runs on from", "none is efficient", "none is feasible",
                                 "problem is infeasible", "phase 1 ends", "no corner is left", "Among those optima"})
            QVERIFY2(said.contains(kind), kind);
        QVERIFY(!said.contains('%'));
    }
};

QTEST_MAIN(PivotLessonsTest)
#include "pivot_lessons_test.moc"
