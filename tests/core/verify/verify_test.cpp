
#include "core/io/results/results.h"
#include "core/solve.h"
#include "core/verify/verify.h"
#include "tests/support/hard_numbers.h"
#include "tests/support/random_problems.h"

#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

std::pair<Problem, Question> randomCase(Dice& dice, unsigned kind) {
    Question question;
    if (kind < 3) {
        Program program = kind == 2 ? randomKnapsacks(dice, 9, 30) : randomProgram(dice, 6, 4, kind == 0);
        addRandomObjectives(dice, program, dice.oneIn(3) ? 1 : 0);
        return {program, question};
    }
    Network network = randomNetwork(dice, {6, 16, 4, 1, 9, false});
    addRandomColumn(dice, network, "up", 5, 10, -1);
    question.objectives = {"cost",
                           std::array{"time", "time", "fixed(time)", "product(up)", "bottleneck(capacity)"}[kind - 3]};
    question.whole = kind == 4;
    if (kind >= 6) {
        std::tie(question.from, question.to) = std::pair("0", "5");
        question.undirected = dice.oneIn(2);
        question.objectives.resize(dice.between(2, 3), "time");
    }
    return {network, question};
}

} // namespace

class VerifyTest : public QObject {
    Q_OBJECT

private slots:
    void trueResultsPassAndSpoiltOnesFail() {
        int spoilt = 0;
        for (unsigned seed = 0; seed < 480; ++seed) {
            Dice dice(seed);
            const Settings settings{.keepSolutions = !dice.oneIn(4)};
            const auto [problem, question] = randomCase(dice, seed % 8);
            const Result truth = solve(problem, question, settings);
            const Verdict verdict = verdictOn(problem, question, truth);
            QVERIFY2(verdict.faults.empty(),
                     qPrintable(QString("seed %1: %2")
                                    .arg(seed)
                                    .arg(verdict.faults.empty() ? "" : english(verdict.faults[0]).c_str())));
            QVERIFY2(truth.status == Status::unbounded || !truth.frontier.allRays().empty() ||
                         (verdict.unproved.empty() && !verdict.proved.empty()),
                     qPrintable(QString::number(seed)));
            if (truth.frontier.pointCount() < 2)
                continue;
            const int point = dice.between(0, truth.frontier.pointCount() - 2);
            std::array<Result, 5> wrong{truth, truth, truth, truth, truth};
            wrong[0].frontier.points.erase(wrong[0].frontier.points.begin() + point);
            wrong[1].frontier.points[point].values[0] += 0.001;
            wrong[2].frontier.points[point].values[0] -= 0.001;
            wrong[3].frontier.points.push_back(truth.frontier.points[point]);
            for (std::size_t k = 0; k < truth.frontier.objectives.size(); ++k)
                wrong[3].frontier.points.back().values[k] =
                    (truth.frontier.points[point].values[k] + truth.frontier.points[point + 1].values[k]) / 2 +
                    (truth.frontier.isContinuous ? 0 : 0.01);
            wrong[4].frontier.points.clear();
            wrong[4].status = Status::infeasible;
            for (const Result& claims : wrong) {
                ++spoilt;
                QVERIFY2(!verdictOn(problem, question, claims).faults.empty(),
                         qPrintable(QString("seed %1, spoilt in way %2").arg(seed).arg(&claims - wrong.data())));
            }
        }
        QVERIFY(spoilt > 1000);
    }

    void aSolutionThatBreaksARowIsNamed() {
        const Problem problem = problemIn("a.lp", "min a: x\nmin b: y\nst\nenough: x + y >= 4");
        Result claims = solve(problem, {});
        claims.frontier.points[0] = {{0, 3}, {}, true, claims.solutions.vectors().append(std::vector<double>{0, 3})};
        QCOMPARE(english(verdictOn(problem, {}, claims).faults.at(0)),
                 "the solution of point 1 breaks the limits of enough");
    }

    void aPartialResultIsNotCalledComplete() {
        const Problem problem = problemIn("a.lp", "min a: x\nmin b: y\nst\nx + y >= 4");
        Result claims = solve(problem, {});
        claims.frontier.points.pop_back();
        claims.status = Status::partial;
        const Verdict verdict = verdictOn(problem, {}, claims);
        QVERIFY(verdict.faults.empty() && verdict.unproved.size() == 1);
    }
};

QTEST_APPLESS_MAIN(VerifyTest)
#include "verify_test.moc"
