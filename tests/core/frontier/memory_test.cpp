#include "core/frontier/machine_memory.h"
#include "core/kinds/routes/route_solutions.h"
#include "core/solve.h"
#include "tests/support/exploding_table.h"
#include "tests/support/problems.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

using namespace paretoscope;
using namespace paretoscope::testing;

class MemoryTest : public QObject {
    Q_OBJECT

private slots:
    void aRunEndsAtItsLimitWithWhatItFound() {
        const Problem problem = problemIn("a.csv", explodingTable());
        for (const bool allSolutions : {false, true}) {
            Question question = routes("n0", "n40");
            question.allSolutions = allSolutions;
            const Result result = solve(problem, question, {.memoryLimit = (allSolutions ? 8 : 30) * megabyte});
            QCOMPARE(result.status, Status::partial);
            QCOMPARE(result.messages.back().code, Code::memoryLimit);
            VERIFY_CONTAINS(QString::fromStdString(english(result.messages.back())), allSolutions ? "8 MB" : "30 MB");
            QVERIFY(result.frontier.pointCount() > 100);
            for (int point = 0; point < result.frontier.pointCount(); ++point) {
                QVERIFY(result.frontier.points[point].values == (std::vector<double>{1.0 * point, 0x1p40 - 1 - point}));
                QCOMPARE(routeAt(result, {point}).size(), 40U);
            }
        }
    }

    void anyAllocationIsNoticedAlsoByAPartOnAnotherThread() {
        Result result;
        Result scratch;
        const Run run(result, {.memoryLimit = 8 * megabyte}, {}, {});
        const Run part(scratch, run);
        const std::vector<char> ballast(80 * megabyte, 1);
        std::optional<Stopped::Cause> cause;
        QVERIFY(QTest::qWaitFor(
            [&] {
                std::thread([&] { cause = causeOf([&] { part.throwIfStopped(); }); }).join();
                return cause.has_value();
            },
            60'000));
        QCOMPARE(cause, Stopped::Cause::memoryLimit);
        QCOMPARE(ballast.back(), 1);
    }

    void whatTheProcessHeldBeforeDoesNotCount() {
        const std::vector<char> ballast(200 * megabyte, 1);
        Result result;
        const Run run(result, {.memoryLimit = 50 * megabyte}, {}, {});
        QCOMPARE(causeOf([&] { run.throwIfNoRoomFor(10 * megabyte); }), std::nullopt);
        QCOMPARE(causeOf([&] { run.throwIfNoRoomFor(90 * megabyte); }), Stopped::Cause::memoryLimit);
        QCOMPARE(ballast.back(), 1);
    }

    void theTightestControlGroupCounts() {
        const QTemporaryDir root;
        for (const auto& [file, limit] : {std::pair{"jobs/memory.max", "3000\n"},
                                          {"jobs/7/memory.max", "max\n"},
                                          {"jobs/8/memory.high", "2000\n"},
                                          {"memory/memory.limit_in_bytes", "5000\n"}}) {
            QVERIFY(QDir().mkpath(QFileInfo(root.filePath(file)).path()));
            writeFile(root.filePath(file), limit);
        }
        const auto limitOf = [&](const std::string& membership) {
            return controlGroupLimit(membership, root.path().toStdString()).value_or(0);
        };
        QCOMPARE(limitOf("0::/jobs/7\n"), 3000U);
        QCOMPARE(limitOf("0::/jobs/8\n"), 2000U);
        QCOMPARE(limitOf("5:cpu:/jobs\n4:memory:/docker/unseen\n0::/\n"), 5000U);
        QCOMPARE(limitOf("0::/\n"), 0U);
        QVERIFY(defaultMemoryLimit() > 0 && defaultMemoryLimit() <= usableBytes() / 3);
    }

private:
    static std::optional<Stopped::Cause> causeOf(const std::function<void()>& work) {
        try {
            work();
            return std::nullopt;
        } catch (const Stopped& stopped) {
            return stopped.cause;
        }
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
