#include "core/io/programs/lp.h"
#include "core/io/projects/project_file.h"
#include "core/io/text/atomic_write.h"
#include "tests/support/problems.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

using namespace paretoscope;
using namespace paretoscope::testing;

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEverything() {
        Network network =
            networkIn("a.csv", "from,to,cost (€),note,capacity\n\"a \"\"1\"\"\",Łódź,1.50,<b>,\nŁódź,c,1e-30,,7\n");
        network.geographic = true;
        network.nodes[0] = {"a \"1\"", "Start", Position{0.1, -1.0 / 3}, {25, -1}, false, false};
        network.arcs[1].twoWay = true;
        network.arcs[1].enabled = false;
        const Request request{
            {"Start", "c", Decimal{30, -1}, {"max:cost", "hops"}, {Missing::fill, {2, 0}}, true, true},
            {"dichotomy", PivotRule::bland}};
        const std::string saved = writeProject({network, request, "Title", "Two\nlines"});
        const LoadedProblem read = readContents({{"p.pscope", saved}});
        QVERIFY(read.request == request);
        QVERIFY(std::get<Network>(read.problem).nodes == network.nodes);
        QCOMPARE(writeProject(read), saved);
        VERIFY_CONTAINS(QString::fromStdString(saved), "\"cost\": 1.50, \"note\": \"<b>\"");
    }

    void keepsAttributesThatTheFirstReleaseToldApart() {
        const Network network = networkIn("a.csv", "from,to,Ș,ș,Ư,ư\na,b,1,2,3,4\n");
        const Network read = networkIn("p.pscope", writeProject({network}));
        QCOMPARE(read.findColumn("ș"), 1);
        QCOMPARE(read.findColumn("ư"), 3);
    }

    void keepsAProgramAsTypedEvenUnfinished() {
        for (const std::string typed : {"max  a: 1/3x \\ note\n\n\tx ≤ 4\n", "max a: x +", ""}) {
            std::vector<Message> notes;
            const std::string saved = writeProject({programOfText(typed, notes)});
            QCOMPARE(std::get<Program>(problemIn("p.pscope", saved)).text, typed);
        }
    }

    void refusesWhatItWouldLose() {
        const std::string head = "{\"format\": \"paretoscope-project\", \"version\": 1,\n";
        VERIFY_CONTAINS(complaintAbout("p.pscope", R"({"format": "paretoscope-project", "version": 99, "new": 1})"),
                        "newer Paretoscope");
        VERIFY_CONTAINS(complaintAbout("p.pscope", head + R"("network": {"nods": []}})"), "p.pscope:2: “nods”");
        VERIFY_CONTAINS(complaintAbout("p.pscope", head + R"("network": {"arcs": [{"from": "a", "to": "b"}]}})"),
                        "p.pscope:2: “a” is not the id");
        VERIFY_CONTAINS(complaintAbout("p.pscope", head + "\"network\": {"), "p.pscope:2");
        VERIFY_CONTAINS(complaintAbout("p.pscope", std::string(100, '[')), "limit");
    }

    void aFullDiskLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("p.pscope");
        writeFile(path, "old");
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tiny{100, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString complaint = complaintOf([&] { writeAtomically(path.toStdString(), std::string(5000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        VERIFY_CONTAINS(complaint, "p.pscope: cannot");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void aReadOnlyFolderDoesToo() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("p.pscope");
        writeFile(path, "old");
        QFile::setPermissions(path, QFile::Permissions(0x6666));
        QFile::setPermissions(folder.path(), QFile::Permissions(0x5555));
        constexpr uid_t nobody = 65534; // root may write anywhere
        const bool wasRoot = geteuid() == 0 && seteuid(nobody) == 0;
        const QString complaint = complaintOf([&] { writeAtomically(path.toStdString(), "new"); });
        QVERIFY(!wasRoot || seteuid(0) == 0);
        QFile::setPermissions(folder.path(), QFile::Permissions(0x7700));
        VERIFY_CONTAINS(complaint, "p.pscope: cannot");
        QCOMPARE(readFile(path), "old");
    }
};

QTEST_GUILESS_MAIN(ProjectFileTest)
#include "project_file_test.moc"
