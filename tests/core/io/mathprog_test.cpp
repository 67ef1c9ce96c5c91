#include "core/decide/families.h"
#include "core/io/mathprog/confinement.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/mathprog/parameters.h"
#include "core/io/projects/project_file.h"
#include "core/model/limits.h"
#include "core/solve.h"
#include "tests/support/problems.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <glpk.h>
#include <sys/socket.h>

#include <thread>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

constexpr const char* mixModel = R"(set P;
param gain{P};
param dirt{P} default 0;
param room >= 0, <= 50;
var x{P} >= 0;
maximize profit: sum{p in P} gain[p] * x[p];
minimize waste: sum{p in P} dirt[p] * x[p];
s.t. fit: sum{p in P} x[p] <= room;
)";
constexpr const char* mixData = "param: P: gain dirt := a 3 2.5  b 1 .;\nparam room := 10;\n";
constexpr const char* mixPoints = "(30, 25) (10, 0)";
constexpr const char* endlessModel = "var x; minimize z: x; s.t. r: x >= sum{i in 1..1e5, j in 1..1e5, k in 1..1e5} 1;";

std::string mixReading(const std::string& file = "\"p.csv\"") {
    std::string model = mixModel;
    return model.insert(model.find("var x"), "table t IN \"CSV\" " + file + ": P <- [name], gain, dirt ~ kg;\n") +
           "data; param room := 10;\n";
}

QString frontierOf(const Project& project) {
    return describe(pointsOf(solve(project.problem, project.request.question)));
}

QString wordsOf(const std::vector<Message>& notes) {
    QString all;
    for (const Message& note : notes)
        all += QString::fromStdString(english(note)) + "\n";
    return all;
}

/// The text that the message underlines.
std::string markedIn(const std::string& text) {
    const Place place =
        std::get<Program>(readContents({{"a.mod", text}}, {.model = {.keepsFlaw = true}}).problem).flaw->place;
    return QString::fromStdString(text).split('\n')[place.line - 1].toStdString().substr(place.column, place.length);
}

/// GLPK alone, as glpsol would go about it.
double optimumByGlpk(const QString& path) {
    glp_term_out(GLP_OFF);
    glp_tran* translator = glp_mpl_alloc_wksp();
    glp_prob* problem = glp_create_prob();
    glp_mpl_read_model(translator, qPrintable(path), 0);
    glp_mpl_generate(translator, nullptr);
    glp_mpl_build_prob(translator, problem);
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    glp_intopt(problem, &settings);
    const double optimum = glp_mip_obj_val(problem);
    glp_mpl_free_wksp(translator);
    glp_delete_prob(problem);
    glp_free_env();
    return optimum;
}

class Folder : public QTemporaryDir {
public:
    std::string write(const QString& name, const std::string& contents) const {
        QDir().mkpath(QFileInfo(filePath(name)).path());
        writeFile(filePath(name), contents);
        return filePath(name).toStdString();
    }
    QStringList names() const { return QDir(path()).entryList(QDir::Files); }
};

} // namespace

class MathProgTest : public QObject {
    Q_OBJECT

private slots:
    void everyObjectiveCountsWithItsExactConstant() {
        const Program program = programIn("a.mod", R"(var x{1..2} >= 0, <= 1;
minimize first: x[1] + 1/3;
maximize second{i in 1..2} : 3 * 0.1 * x[i] - 1234567.890123456 * i;
s.t. free: x[1] - x[2] >= -1e30;)");
        QCOMPARE(program.objectives.size(), 3U);
        QCOMPARE(program.rowCount(), 1);
        QVERIFY(program.objectives[0].constant == 1.0 / 3 && program.objectives[0].sense == Sense::minimise);
        QCOMPARE(program.objectives[2].name, std::string("second[2]"));
        QVERIFY(program.objectives[2].constant == -1234567.890123456 * 2);
        QVERIFY(program.objectives[2].sense == Sense::maximise && program.objectives[2].terms[0].coefficient == 0.3);
        QVERIFY(program.rows[0].lower == -infinity);
    }

    void dataComeFromTheModelAFileOrBesideIt() {
        const Folder folder;
        const std::string model = folder.write("mix.mod", mixModel);
        VERIFY_CONTAINS(complaintOf([&] { readFiles({model}); }), "mix.mod:6: the data give no value for P");
        const std::string data = folder.write("mix.dat", mixData);
        for (const auto& paths : {std::vector{model, data}, {data, model}, {model}, {data}})
            QCOMPARE(frontierOf(readFiles(paths)), mixPoints);
        const std::string whole = std::string(mixModel) + "data;\n" + mixData;
        QCOMPARE(frontierOf(readContents({{"no extension", whole}})), mixPoints);
        const LoadedProblem other = readContents(
            {{"a.mod", whole}, {"b.dat", "set P := c;\nparam gain c 1;"}, {"c.dat", "data; param room 4; end;"}});
        QCOMPARE(frontierOf(other), "(4, 0)");
        VERIFY_CONTAINS(wordsOf(other.notes), "a.mod:9: the data file stands in the place");
        VERIFY_CONTAINS(complaintAbout("lone.dat", mixData), "open them together with the model");
        VERIFY_CONTAINS(complaintOf([] { readContents({{"a.mod", mixModel}, {"b.mod", mixModel}}); }), "second model");
    }

    void otherFormatsUnderTheseNamesAreReadAsBefore() {
        for (const char* name : {"a.dat", "a.mod"}) {
            QCOMPARE(networkIn(name, "set,from,to,cost\n1,a,b,2\n").arcCount(), 1);
            QVERIFY(!programIn(name, "max: 3x + 2y;\nc1: x + y <= 4;").model);
        }
    }

    void aTableGivesTheSameHoweverItWasSaved() {
        for (const char* table :
             {"name,gain,kg\na,3,2.5\nb,1,0\n", "\xEF\xBB\xBFName;Gain (€);kg\r\na;3 €;2,5\r\n;;\r\nb;1;\r\n",
              "Products\n\nkg\tname\tnote\tgain\n2.5\ta\tfirst, best\t3\n0\tb\t\t1",
              "\"name\",\"gain\",\"kg\"\n\"a\",\"3\",\"2.5\"\n\"b\",\"1\",\"0\"\n",
              "# name,gain,kg\nname,gain,kg\n'a', 3, 2.5\n'b', 1, 0\n"})
            QCOMPARE(frontierOf(readContents({{"p.csv", table}, {"a.mod", mixReading()}})), mixPoints);
    }

    void aFaultInATableHasItsFileAndLine() {
        const auto complaint = [](const std::string& table) {
            return complaintOf([&] { readContents({{"a.mod", mixReading()}, {"p.csv", table}}); });
        };
        VERIFY_CONTAINS(complaint("name,gain,kg\na,3,2\n\nb,lots,1\n"), "p.csv:4: the gain is “lots”");
        VERIFY_CONTAINS(complaint("name,gain,kg\na,3,2\nb,1,1\na,1,1\nc,1,1\n"), "p.csv:4: a is in the set twice");
        VERIFY_CONTAINS(complaint("name,gain,mass\na,3,2\n"), "p.csv:1: the model reads the column “kg”");
        VERIFY_CONTAINS(complaint("name,gain,kg\na,3,2,5\n"), "p.csv:2: this row has 4 cells");
        VERIFY_CONTAINS(complaint("name;gain;kg\na;3;2,500\n"), "could be 2500 or 2.5");
        VERIFY_CONTAINS(complaint("name,gain,kg\na,,2\n"), "no value for gain[a]");
        VERIFY_CONTAINS(complaint("name,gain (2023),gain (2024),kg\na,3,4,2\n"),
                        "could be any of: gain (2023), gain (2024)");
        VERIFY_CONTAINS(complaint("name,gain,kg\na,$3,2\nb,€1,1\n"), "p.csv:3: the gain is in € here");
        VERIFY_CONTAINS(
            wordsOf(readContents({{"a.mod", mixReading()}, {"p.csv", "name,gain,kg\na,3,2\nTotal,3,2"}}).notes),
            "p.csv:3: this row looks like a total");
        const LoadedProblem spare =
            readContents({{"a.mod", mixReading()}, {"p.csv", "name,gain,kg\na,3,2"}, {"q.csv", "a,b"}});
        VERIFY_CONTAINS(wordsOf(spare.notes), "q.csv: no statement of the model reads this table");
    }

    void tablesAreReadOnlyFromTheModelsFolder() {
        const Folder folder;
        const char* table = "name,gain,kg\na,3,2.5\nb,1,0\n";
        const std::string outside = folder.write("outside.csv", table);
        folder.write("own/in/p.csv", table);
        folder.write("own/.hidden/p.csv", table);
        QVERIFY(QFile::link(outside.c_str(), folder.filePath("own/link.csv")));
        const auto read = [&](const std::string& file) {
            return readFiles({folder.write("own/a.mod", mixReading(file))});
        };
        for (const char* file : {R"("in/p.csv")", R"("./in\p.csv")", R"("in/" & (if room > 1 then "p") & ".csv")"})
            QCOMPARE(frontierOf(read(file)), mixPoints);
        for (const std::string& file :
             std::vector<std::string>{'"' + outside + '"', R"("../outside.csv")", R"("in/../../outside.csv")",
                                      R"(".." & "/outside.csv")", R"("link.csv")", R"(".hidden/p.csv")"})
            VERIFY_CONTAINS(complaintOf([&] { read(file); }), "outside the model’s folder");
        QCOMPARE(frontierOf(read('"' + folder.filePath("own/in/p.csv").toStdString() + '"')), mixPoints);
        VERIFY_CONTAINS(complaintOf([&] { read(R"("in")"); }), "a.mod:5: the table “in” is not there");
        const std::string path = folder.filePath("own/a.mod").toStdString();
        VERIFY_CONTAINS(complaintOf([&] { readContents({{path, mixReading(R"("in/p.csv")")}}); }), "is not there");
    }

    void nothingIsWrittenAndNoDatabaseIsAsked() {
        const Folder folder;
        const std::string kept = folder.write("kept.txt", "as it was");
        const std::string model = QString(R"(var x >= 1;
printf "%d", if 2 > 1 then 5 > "%1";
for {i in 1..2} { printf "a" >> "%1" & i; }
table t{i in 1..2} OUT "CSV" "%1": i;
minimize z: x;
solve;
printf "b" > "%1";
table u{i in 1..2} OUT "xBASE" "%1.dbf" 'N(5)': i;
)")
                                      .replace("%1", kept.c_str())
                                      .toStdString();
        const LoadedProblem loaded = readFiles({folder.write("a.mod", model)});
        QCOMPARE(frontierOf(loaded), "(1)");
        VERIFY_CONTAINS(wordsOf(loaded.notes), "a.mod:2: statements that write files are not carried out");
        QCOMPARE(folder.names(), QStringList({"a.mod", "kept.txt"}));
        QCOMPARE(readFile(kept.c_str()), "as it was");
        VERIFY_CONTAINS(complaintAbout("a.mod", "set S; var x;\ntable t IN 'MySQL' 'Database=d' 'q': S <- [a];"),
                        "a.mod:2: tables are read only from CSV and xBASE files");
    }

    void aTableThatIsNotWrittenStillDrawsItsRandomNumbers() {
        const Program program =
            programIn("a.mod", "param b{1..3} := Uniform(0, 10); table t{i in 1..3} OUT 'CSV' 'o.csv': b[i] ~ b, i;"
                               "var x <= b[3]; maximize z: x;");
        QVERIFY(std::abs(program.variables[0].upper - 0.2969) < 1e-4); // as glpsol has it
    }

    void theTranslatorsProcessCanOpenNothing() {
        const Folder folder;
        const std::string path = folder.filePath("new.txt").toStdString();
        const ConfinedRun run = runConfined(
            [&](const Finish& finish) {
                finish(std::fopen(path.c_str(), "w") || socket(AF_UNIX, SOCK_STREAM, 0) >= 0 ? "open" : "shut");
            },
            {}, {});
        QCOMPARE(run.output, std::string("shut"));
        QVERIFY(folder.names().empty());
    }

    void aTranslationEndsOnRequestAndAtItsLimits() {
        std::stop_source stop;
        const std::jthread stopper([&] {
            QTest::qSleep(100);
            stop.request_stop();
        });
        VERIFY_CONTAINS(complaintOf([&] {
                            readContents({{"a.mod", endlessModel}}, {.stop = stop.get_token()});
                        }),
                        "was stopped");
        VERIFY_CONTAINS(complaintOf([] {
                            readContents({{"a.mod", endlessModel}}, {.model = {.timeLimit = 0.1}});
                        }),
                        "time limit");
        const char* vast = "set S := 1..2e9; var x{S}; minimize z: sum{i in S} x[i];";
        VERIFY_CONTAINS(complaintOf([&] {
                            readContents({{"a.mod", vast}}, {.model = {.memoryLimit = 20 * megabyte}});
                        }),
                        "a.mod: the model’s sets are too large");
        VERIFY_CONTAINS(complaintAbout("a.mod", "param p{i in 1..1} := p[i]; var x; minimize z: p[1] * x;"),
                        "defined by itself");
        VERIFY_CONTAINS(complaintAbout("a.mod", "var x; minimize z{i in 1..33}: x;"), "more objectives than the limit");
        VERIFY_CONTAINS(complaintAbout("a.mod", "var x;\nminimize z: 1e25 * x;"), "a.mod:2: a coefficient of z");
    }

    void aMistakeIsMarkedAtItsWord() {
        QCOMPARE(markedIn("var x;\nminimize z: 2 * x + yy + x;"), std::string("yy"));
        QCOMPARE(markedIn("var x;\nminimize z: x;\ns.t. r: x + <= 3;"), std::string("<="));
        QCOMPARE(markedIn("var x; param p{1..2};\nminimize z: x\n + p[3];"), std::string("p"));
        QCOMPARE(markedIn("var x;\ns.t. r: x ≤ 3;"), std::string("≤"));
        QCOMPARE(markedIn("var x; param p; minimize z: x;\ndata;\nparam p := 1; param q := 2;"), std::string("q"));
        VERIFY_CONTAINS(complaintAbout("a.mod", "var x; var y;\nminimize z: x * y;"),
                        "a.mod:2: a product of two variables");
        VERIFY_CONTAINS(complaintAbout("a.mod", "var x;\nminimize z: 1 >= x;"), "without a relation");
        VERIFY_CONTAINS(complaintAbout("a.mod", "param p := 1; display p;"), "no variable");
    }

    void symbolsNeedNoQuotesForTheirAccents() {
        const Program program = programIn(
            "a.mod", "set T; var x{T} >= 1; minimize z: sum{t in T} x[t];\ndata; set T := Łódź\xC2\xA0'Côte d''Or';");
        QCOMPARE(program.variables[0].name, std::string("x[Łódź]"));
        QCOMPARE(familiesOf(program)[0].axes[0].labels, (std::vector<std::string>{"Łódź", "Côte d'Or"}));
    }

    void aScalarIsSetWhereverItsNumberStands() {
        const std::string model =
            "param a := -1.5; param b default 2, >= 0; param c integer, <= 9; param d; param e := 2 * a;\n"
            "var x; minimize z: x; s.t. r: x >= a + 10 * b + 100 * c + 1000 * d;\ndata; param c := 3;";
        const auto read = [&](std::map<std::string, Decimal> values) {
            return readContents({{"a.mod", model}}, {.model = {std::move(values)}});
        };
        QCOMPARE(frontierOf(read({{"d", {0, 0}}})), "(318.5)");
        const LoadedProblem changed = read({{"a", {1, 0}}, {"b", {4, 0}}, {"c", {-5, 0}}, {"d", {2, 0}}});
        QCOMPARE(frontierOf(changed), "(1541)");
        const auto scalars = mathprog::scalarsOf(*std::get<Program>(changed.problem).model);
        QVERIFY(scalars.size() == 5 && scalars[2].isInteger && scalars[2].upper == 9 && scalars[1].lower == 0);
        VERIFY_CONTAINS(complaintOf([&] { read({{"f", {1, 0}}}); }), "are a, b, c, d, e");
        QCOMPARE(frontierOf(readContents(
                     {{"a.mod", "param m default if 1 > 0 then Infinity, >= 0; var x <= m; maximize z: x;"}},
                     {.model = {{{"m", {2, 0}}}}})),
                 "(2)");
        VERIFY_CONTAINS(complaintOf([&] {
                            read({{"c", {10, 0}}, {"d", {}}});
                        }),
                        "a.mod:1: a value breaks a condition of this declaration: c = 10 not <= 9");
        VERIFY_CONTAINS(complaintOf([] {
                            readContents({{"a.lp", "min: x"}}, {.model = {{{"a", {}}}}});
                        }),
                        "only a MathProg");
    }

    void aProjectKeepsTheModelItsDataAndItsTables() {
        const Folder folder;
        folder.write("p.csv", "name;gain;kg\na;3;2,500\nb;1;0\n");
        const std::string model = mixReading();
        const std::size_t data = model.find("data;");
        const LoadedProblem loaded =
            readFiles({folder.write("a.mod", model.substr(0, data)), folder.write("a.dat", model.substr(data))},
                      {DecimalMark::comma});
        const std::string saved = writeProject(loaded);
        const LoadedProblem again = readContents({{"b.pscope", saved}});
        QCOMPARE(frontierOf(again), mixPoints);
        QCOMPARE(writeProject(again), saved);

        const Folder other;
        const std::string exported = other.filePath("c.mod").toStdString();
        other.write("c.dat", "param room := 99;");
        saveProject(exported, again);
        QCOMPARE(readFile(other.filePath("c.dat")), "param room := 99;");
        QCOMPARE(other.names(), QStringList({"c.dat", "c.mod", "p.csv"}));
        QCOMPARE(frontierOf(readFiles({exported}, {DecimalMark::comma})), mixPoints);
        other.write("p.csv", "revised");
        VERIFY_CONTAINS(wordsOf(saveProject(exported, again)), "was left as it is");
        QCOMPARE(readFile(other.filePath("p.csv")), "revised");
        QCOMPARE(frontierOf(readContents({{"a.lp", writeAs("a.lp", again).text}})), mixPoints);
    }

    void familiesKnowTheirSetsAndTheirTime() {
        const std::vector<Family> families = familiesOf(programIn("a.mod", R"(set TOWNS := {'b', 'a'};
var x{t in TOWNS, h in 8..11}; var y{t in 1..3}; var z{{'Tue', 'Mon', 'Wed'}}; var lone;
minimize f: lone + sum{t in TOWNS, h in 11..8 by -1} x[t,h] + sum{t in 1..3} y[t] + z['Wed'] + z['Mon'] + z['Tue'];)"));
        QCOMPARE(families.size(), 3U);
        const Family& x = families[0];
        QVERIFY(x.axes[0].title == "TOWNS" && !x.axes[0].isTime && x.axes[0].labels[0] == "b");
        QCOMPARE(x.axes[1].labels, (std::vector<std::string>{"8", "9", "10", "11"}));
        QVERIFY(families[1].axes[0].isTime && families[2].axes[0].isTime && families[2].axes[0].labels[0] == "Mon");
        const FamilyGrid grid(x, columnAxisOf(x));
        QVERIFY(grid.across == 1 && grid.lines.size() == 2 && grid.lines[0].variableAt(3) == 0);
        QCOMPARE(familiesOf(programIn("a.lp", "min: x(1,a) + x(2,a) + y")).at(0).axes.size(), 2U);
    }

    void theExamplesOfGlpkGiveItsOptimum() {
        const QDir examples("/usr/share/doc/glpk-utils/examples");
        if (!examples.exists("transp.mod"))
            QSKIP("the package glpk-utils has not installed its examples");
        // Those that GLPK solves at once, and that write no file before they are solved.
        for (const QString& name :
             QString("assign bpp cf12a cf12b color cpp dea diet dist egypt fctp food gap maxcut maxflow mfasp "
                     "min01ks mvcp plan powplant prod queens shiftcov spp stigler todd train transp")
                 .split(' ')) {
            const QString path = examples.filePath(name + ".mod");
            const double found = solve(readFiles({path.toStdString()}).problem, {}).frontier.points.at(0).values[0];
            VERIFY_NONE(difference({{found}}, {{optimumByGlpk(path)}}, 1e-8), name);
        }
        for (const auto& [name, optimum] :
             {std::pair{"csv/transp_csv.mod", 153.675}, {"dbf/ForestMgt_Model_I_GIS_dbf.mod", 10174643.19}})
            VERIFY_NONE(difference(pointsOf(solve(readFiles({examples.filePath(name).toStdString()}).problem, {})),
                                   {{optimum}}),
                        name);
    }
};

QTEST_APPLESS_MAIN(MathProgTest)
#include "mathprog_test.moc"
