#include "core/io/common/writing.h"
#include "core/solve.h"
#include "tests/fuzz/read_anything.h"
#include "tests/support/random_problems.h"

#include <QDirIterator>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

Problem readBack(const std::string& name, const Writing& writing) {
    std::vector<TextFile> files{{name, writing.text}};
    if (!writing.nodesText.empty())
        files.push_back({"nodes" + name, writing.nodesText});
    return readContents(files).problem;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void programsReadBackTheSame() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            Program program = randomProgram(dice, 5, 4, seed % 2 == 0);
            program.variables[0].integer = program.variables[1].integer = seed % 4 == 0;
            program.variables[2].name = seed % 3 == 0 ? "a name, 2" : "x2";
            for (const char* name : {"a.lp", "a.mop", "a.vlp"}) {
                Program expected = program;
                if (name == std::string("a.vlp")) {
                    for (LinearObjective& objective : expected.objectives)
                        objective.sense = program.objectives[0].sense;
                    expected.variables[0].integer = expected.variables[1].integer = false;
                }
                const Problem back = readBack(name, writeAs(name, {expected}));
                if (const QString refusal = complaintOf([&] { solve(expected, {}); }); refusal.isEmpty())
                    VERIFY_NONE(difference(solve(back, {}), solve(expected, {}), 1e-9),
                                QString("seed %1, %2").arg(seed).arg(name));
                QCOMPARE(std::ranges::count(std::get<Program>(back).variables, true, &Variable::integer),
                         std::ranges::count(expected.variables, true, &Variable::integer));
            }
        }
    }

    void networksReadBackTheSame() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            Dice dice(seed);
            Network network = randomNetwork(dice, {5, 12, 6, 0, 9, true});
            network.nodes[1].label = "R&D <\"Łódź\">, 2";
            network.nodes[2].position = Position{1.234, -2};
            network.arcs[3].enabled = seed % 2 == 0;
            network.arcs[4].twoWay = network.columns[0].number(4)->mantissa == 0;
            for (const char* name : {"a.csv", "a.tsv", "a.graphml", "a.min", "a.mop"}) {
                const Result expected = solve(network, {});
                if (name == std::string("a.mop") && expected.status != Status::complete)
                    continue;
                const Problem back = readBack(name, writeAs(name, {network}));
                VERIFY_NONE(difference(solve(back, {}), expected, 1e-9), QString("seed %1, %2").arg(seed).arg(name));
                if (name[2] != 'm')
                    QCOMPARE(std::get<Network>(back).nodes[std::get<Network>(back).nodeNamed(network.nodes[1].id)],
                             network.nodes[1]);
            }
        }
    }

    void whatIsLostIsNamed() {
        const auto warningsOf = [](const char* name, const Problem& problem) {
            QString all;
            for (const Message& warning : writeAs(name, {problem}).warnings)
                all += QString::fromStdString(english(warning));
            return all;
        };
        const Problem program = problemIn("a.lp", "min a: x + 1\nmax b: y\nst\nx + y <= 4\nint x");
        for (const char* loss : {"relaxation", "signs turned", "constants"})
            VERIFY_CONTAINS(warningsOf("a.vlp", program), loss);
        QCOMPARE(warningsOf("a.mop", problemIn("a.lp", "min a: x\nmin b: y\nst\nx + y >= 4\nint x")), "");
        VERIFY_CONTAINS(warningsOf("a.gr", problemIn("a.csv", "from,to,toll,kind\na,b,1,x\n")), "left out: kind");
        VERIFY_CONTAINS(complaintOf([&] { writeAs("a.csv", {program}); }), "ends in .pscope");
    }

    void aMutatedWorkbookReachesItsReader() {
        std::string bytes = readFile(SEEDS "/xlsx/links.xlsx").toStdString();
        bytes.replace(bytes.find("1.234"), 5, "9.876");
        VERIFY_CONTAINS(complaintAbout("a.xlsx", bytes), "damaged");
        QVERIFY(readAnything("xlsx", bytes));
    }

    /// Anything but a result or a message, such as another exception or a crash, fails it.
    void mutatedFilesAreReadOrRefused() {
        std::array<int, 2> outcomes{};
        for (QDirIterator files(SEEDS, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const std::string original = readFile(files.next()).toStdString();
            Dice dice(original.size());
            for (int round = 0; round < 400; ++round) {
                std::string bytes = original;
                for (int edits = dice.between(1, 3); edits > 0; --edits) {
                    const auto anywhere = [&] {
                        return static_cast<std::size_t>(dice.between(0, static_cast<int>(bytes.size())));
                    };
                    const std::array<std::string, 6> pieces{"",
                                                            "\n",
                                                            "1e999",
                                                            "-",
                                                            std::string(1, static_cast<char>(dice.between(1, 255))),
                                                            bytes.substr(anywhere(), 12)};
                    bytes.replace(anywhere(), dice.between(0, 3), pieces[dice.between(0, 5)]);
                }
                ++outcomes[readAnything(files.fileInfo().suffix().toStdString(), bytes) ? 1 : 0];
            }
        }
        QVERIFY(outcomes[0] > 500 && outcomes[1] > 500);
    }
};

QTEST_APPLESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"
