#include "tests/support/window_driver.h"
#include "ui/files/recent_files.h"
#include "ui/files/recovery.h"
#include "ui/window/example_gallery.h"
#include "ui/window/examples.h"

#include <QDir>
#include <QMessageBox>
#include <QProcess>
#include <QSplitter>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string links = "from,to,cost,time\na,b,1,5\na,b,4,2\n";

constexpr const char* toBeKilled = "--to-be-killed";

void addNode(Document& document, const std::string& name) {
    document.edit("Add", [&](NetworkEdit& edit) { edit.addNode(Position{5, 5}, name); });
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void resultsOpenBesideTheirProblemWithoutSolving() {
        WindowDriver driver;
        const auto solved = [&](const QString& name, const QStringList& arguments) {
            QProcess process;
            process.setWorkingDirectory(driver.folder.path());
            process.setStandardOutputFile(driver.folder.filePath(name));
            process.start(PROGRAMS "/paretoscope-cli", QStringList{"solve", "--format", "json"} + arguments);
            return process.waitForFinished() ? driver.folder.filePath(name) : QString();
        };
        const auto shows = [&](const QStringList& paths) {
            driver.window.files().open({paths});
            return driver.waitUntilSolved() &&
                   english(driver.exploration().current()->result.messages.back()).ends_with("not computed here");
        };
        driver.write("g.csv", gridTable(8, 1));
        QStringList parts;
        for (const char* part : {"1/2", "2/2"})
            parts << solved(QString("part%1.json").arg(part[0]),
                            {"g.csv", "--from", "3", "--to", "60", "--part", part});
        QVERIFY(shows({parts[0]}));
        VERIFY_CONTAINS(driver.status(), "Incomplete");
        QVERIFY(shows(parts));
        VERIFY_CONTAINS(driver.status(), "Complete");
        QCOMPARE(driver.document().name(), "g.csv");
        QCOMPARE(driver.document().question().from, "3");
        const QString merged = driver.points();
        driver.press(Qt::Key_F5);
        QVERIFY(driver.waitUntilSolved());
        QCOMPARE(driver.points(), merged);

        // As LP text, this has its variables in another order, and one under another name.
        const QString program = driver.write(
            "p.mop", "NAME\nROWS\n N a\n N b\n L r\nCOLUMNS\n 1y b -1 r 1\n x a -1 r 2\nRHS\n rhs r 6\nENDATA\n");
        const QString result = solved("p.json", {"p.mop"});
        driver.window.files().open({{result}});
        VERIFY_CONTAINS(driver.waitFor<QMessageBox>()->text(), "another problem");
        QVERIFY(driver.answerMessageBox("Close"));
        QVERIFY(shows({result, program}));
        driver.exploration().select({0});
        QCOMPARE(driver.document().program()->variables[0].name, "x");
        QCOMPARE(driver.exploration().selection()->values, std::vector<double>({3, 0}));
        QVERIFY(shows({result}));
    }

    void closingAsksAboutUnsavedWork() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        QVERIFY(ui.choose("firstObjective", "min time"));
        QVERIFY2(!ui.document().hasUnsavedWork(), "another question of an imported file is not work");
        addNode(ui.document(), "New");
        ui.window.close();
        QVERIFY(ui.answerMessageBox("Cancel"));
        QVERIFY(ui.window.isVisible());
        ui.window.close();
        QVERIFY(ui.answerMessageBox("Save"));
        QVERIFY(ui.answerFileDialog(ui.folder.filePath("links.csv")));
        QTRY_VERIFY(!ui.window.isVisible());
        QCOMPARE(readFile(ui.folder.filePath("links.csv")), QByteArray::fromStdString(links));
        QCOMPARE(readFile(ui.folder.filePath("links.csv.pscope")), ui.saved().toUtf8());
    }

    void openingAsksToo() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        addNode(ui.document(), "New");
        ui.press(QKeySequence::New);
        QVERIFY(ui.answerMessageBox("Discard"));
        QTRY_VERIFY(ui.document().network()->nodes.empty());
    }

    void aFailedSaveSaysSoAndKeepsTheWindow() {
        WindowDriver ui;
        QDir(ui.folder.path()).mkdir("stick");
        QVERIFY(ui.open("stick/a.pscope", readFile(EXAMPLES "/01-five-towns.pscope").toStdString()));
        addNode(ui.document(), "New");
        QVERIFY(QDir(ui.folder.filePath("stick")).removeRecursively());
        ui.window.close();
        QVERIFY(ui.answerMessageBox("Save"));
        QTRY_VERIFY(ui.waitFor<QMessageBox>()->text().contains("Your work is still here"));
        QVERIFY(ui.window.isVisible() && ui.document().hasUnsavedWork());
    }

    void aFileChangedByOthersIsNotSilentlyReplaced() {
        WindowDriver ui;
        QVERIFY(ui.open("a.pscope", readFile(EXAMPLES "/01-five-towns.pscope").toStdString()));
        QFile file(ui.write("a.pscope", "theirs"));
        QVERIFY(file.open(QIODevice::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
        addNode(ui.document(), "New");
        ui.press(QKeySequence::Save);
        QVERIFY(ui.answerMessageBox("Cancel"));
        QCOMPARE(readFile(file.fileName()), "theirs");
        ui.press(QKeySequence::Save);
        QVERIFY(ui.answerMessageBox("Replace"));
        QTRY_COMPARE(readFile(file.fileName()), ui.saved().toUtf8());
    }

    void remembersFilesAndLayout() {
        WindowDriver ui;
        QVERIFY(ui.open("links.csv", links));
        QCOMPARE(recentFiles(), QList<QStringList>{{ui.folder.filePath("links.csv")}});
        ui.window.resize(790, 560);
        QCoreApplication::processEvents();
        auto* rows = ui.find<QSplitter>("rows");
        ui.drag(*rows->handle(1), {200, 2}, {200, 42});
        const QList<int> sizes = rows->sizes();
        ui.window.close();
        const std::unique_ptr<MainWindow> next(&MainWindow::another());
        next->document().open({recentFiles()[0]});
        QTRY_VERIFY(next->document().exploration().current());
        QCOMPARE(next->size(), ui.window.size());
        QTRY_COMPARE(next->findChild<QSplitter*>("rows")->sizes(), sizes);
    }

    void everyExampleOpensFromItsCard() {
        WindowDriver ui;
        auto* gallery = ui.find<ExampleGallery>();
        QCOMPARE(std::ssize(examples()), QDir(":/examples").entryList({"*.pscope"}).size());
        QCOMPARE(gallery->item(0)->text(), "Choose a route");
        for (int row = 0; row < std::ssize(examples()); ++row) {
            const Example example = examples()[row];
            QCOMPARE(example.description.count(". "), 1);
            QTRY_VERIFY(!gallery->card(row)->data(Qt::DecorationRole).isNull());
            gallery->scrollToItem(gallery->card(row));
            ui.click(*gallery->viewport(), gallery->visualItemRect(gallery->card(row)).center());
            QVERIFY(ui.waitUntilSolved());
            QCOMPARE(ui.saved().toUtf8(), readFile(example.path));
            const Frontier& frontier = ui.exploration().current()->frontier();
            QVERIFY(frontier.pointCount() >= (frontier.objectiveCount() > 1 ? 3 : 1));
            QVERIFY(ui.trigger("Start Page"));
            QCoreApplication::processEvents();
        }
    }

    void workComesBackAfterAKill() {
        WindowDriver ui;
        QProcess child;

        child.start(QCoreApplication::applicationFilePath(), {toBeKilled});
        const auto copies = [&] {
            return QDir(ui.folder.filePath("data/paretoscope/recovery")).entryList({"*.pscope"}).size();
        };
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 2, WindowDriver::patience);
        QVERIFY2(claimOrphans().empty(), "the work of a living window is not offered");
        child.kill();
        QVERIFY(child.waitForFinished());

        ui.window.offerRecovery();
        QVERIFY(ui.answerMessageBox("Later"));
        QTRY_COMPARE(claimOrphans().size(), 2U);
        ui.window.offerRecovery();
        QVERIFY(ui.answerMessageBox("Restore"));
        const std::unique_ptr<MainWindow> other(ui.otherWindow());
        QVERIFY(other);
        QTRY_VERIFY(ui.document().network() && other->document().network());
        QCOMPARE((std::set{ui.document().network()->nodes[0].id, other->document().network()->nodes[0].id}),
                 (std::set<std::string>{"First", "Second"}));
        QVERIFY(ui.document().hasUnsavedWork());
        ui.window.close();
        QVERIFY(ui.answerMessageBox("Discard"));
        QTRY_COMPARE(copies(), 1);
    }
};

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    if (!QApplication::arguments().contains(toBeKilled)) {
        FilesTest test;
        return QTest::qExec(&test, argc, argv);
    }
    std::array<MainWindow, 2> windows;
    for (MainWindow& window : windows) {
        QObject::connect(
            &window.document(), &Document::opened, &window,
            [&] { addNode(window.document(), &window == windows.data() ? "First" : "Second"); }, Qt::QueuedConnection);
        window.document().open(OpenRequest::newNetwork());
    }
    QTimer::singleShot(10 * WindowDriver::patience, &application, &QApplication::quit);
    return QApplication::exec();
}

#include "files_test.moc"
