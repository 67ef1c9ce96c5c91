#include "core/engines/engines.h"
#include "core/engines/trees/dense_tree.h"
#include "core/methods/integer/sparse_tree.h"
#include "tests/support/enumeration.h"
#include "tests/support/random_problems.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A small knapsack problem, ready for an engine.
struct EngineCase {
    EngineCase(unsigned seed, int member)
        : dice(seed), source(randomKnapsacks(dice, 9, 40)),
          search({source, {losses(source.objectives[0]), losses(source.objectives[1])}}, nullptr, false, options, run) {
        result.frontier.objectives.resize(2);
        isFeasible = search.begin();
        if (member == 0)
            engine = generalEngine(search.task.program, Integrality::kept, run);
        else if (member == 1)
            engine = std::make_unique<DenseTree>(search.task, search.archive, run);
        else if (member == 2)
            engine = std::make_unique<SparseTree>(search, run);
        else
            engine = generalEngine(search.task.program, Integrality::kept, run, Strength::strong);
    }

    static LinearObjective losses(LinearObjective profits) {
        for (Term& term : profits.terms)
            term.coefficient = -term.coefficient;
        profits.sense = Sense::minimise;
        return profits;
    }

    Dice dice;
    const Program source;
    const Branching options;
    Result result;
    Run run{result, Settings{}, {}, {}};
    Search search;
    bool isFeasible = false;
    std::unique_ptr<Engine> engine;
};

} // namespace

class EnginesTest : public QObject {
    Q_OBJECT

private slots:
    void eachFindsTheOptimumUnderALimit() {
        std::array<int, 2> outcomes{};
        for (unsigned seed = 0; seed < 120; ++seed) {
            EngineCase test(seed / 4, static_cast<int>(seed % 4));
            const IntegerTask& task = test.search.task;
            const Points feasible = wholeSolutions(test.source);
            for (double limit = 0; test.isFeasible && limit > -200; limit -= 25) {
                double least = infinity;
                for (const std::vector<double>& solution : feasible)
                    if (const Z z = task.valuesOf(solution); z[1] <= limit)
                        least = std::min(least, z[0]);
                test.engine->setBounds(task.program.variableCount() + task.objectiveRow(1), -infinity, limit);
                QCOMPARE(std::round(test.engine->minimise(task.weightedCosts({1, 0}), Engine::Effort::optimum).bound),
                         least);
                ++outcomes[least == infinity ? 0 : 1];
            }
        }
        QVERIFY(outcomes[0] > 50 && outcomes[1] > 50);
    }

    void aTreeProvesNothingForWhatItDoesNotTake() {
        for (const int member : {1, 2}) {
            EngineCase test(1, member);
            const auto boundFor = [&](Z weights) {
                return test.engine->minimise(test.search.task.weightedCosts(weights), Engine::Effort::optimum).bound;
            };
            QVERIFY(std::isfinite(boundFor({1, 0})));
            QCOMPARE(boundFor({1, 1}), -infinity);
            test.engine->setBounds(0, 0, 0);
            QCOMPARE(boundFor({1, 0}), -infinity);
        }
    }
};

QTEST_APPLESS_MAIN(EnginesTest)
#include "engines_test.moc"
