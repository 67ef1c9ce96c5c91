#include "core/io/projects/project_file.h"
#include "tests/support/window_driver.h"
#include "ui/export/figure_dialog.h"
#include "ui/export/figure_formats.h"
#include "ui/export/figure_preview.h"
#include "ui/frontier/frontier_panel.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

const std::string roads = "from,to,cost,co2\ns,t,1,9\ns,t,4,4\ns,t,9,1\n";

/// The figure dialog of a small network.
class Figuring : public WindowDriver {
public:
    bool start(int page) {
        press(Qt::CTRL | Qt::Key_E);
        dialog = waitFor<FigureDialog>();
        preview = find<FigurePreview>();
        if (!dialog || !QTest::qWaitFor([this] { return !preview->pixmap().isNull() || !preview->text().isEmpty(); }))
            return false;
        auto* tabs = dialog->findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(page).center());
        return true;
    }

    /// Copies the figure, which keeps its settings, and reads those back from the saved project.
    FigureSettings finish() {
        push("copy");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        activate();
        return readContents({{"p.pscope", saved().toStdString()}}).notebook.figure;
    }

    bool add(const QString& name, const std::string& contents) {
        push("addFrontier");
        return answerFileDialog(write(name, contents));
    }

    Figure figure() const { return styledFigure(dialog->source(), dialog->settings()); }
    QString svg() const { return QString::fromUtf8(figureAsSvg(figure())); }
    QPoint middleOf(int label) const {
        return preview->toWidget().map(preview->labels()[label].box.center()).toPoint();
    }

    FigureDialog* dialog = nullptr;
    FigurePreview* preview = nullptr;
};

} // namespace

class FigureDialogTest : public QObject {
    Q_OBJECT

private slots:
    void aFontIsChosenAndAMissingOneIsNamed() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads));
        ui.document().editNotebook({}, [](Notebook& notebook) { notebook.figure.font = "No Such Face"; });
        QVERIFY(ui.start(0));
        VERIFY_CONTAINS(ui.preview->text(), "“No Such Face” is not installed");
        QVERIFY(!ui.find<QPushButton>("export")->isEnabled());
        auto* fonts = ui.find<QComboBox>("font");
        QTest::keyClick(fonts, Qt::Key_Down);
        QTRY_VERIFY(ui.find<QPushButton>("export")->isEnabled());
        const QString family = fonts->currentText();
        VERIFY_CONTAINS(ui.svg(), "font-family=\"" + family);
        QCOMPARE(ui.finish().font, family.toStdString());
    }

    void labelsAreReadInTheChosenStyle() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads) && ui.start(1));
        QTest::keyClicks(ui.find<QLineEdit>("title"), "$\\lambda_1$");
        QTest::keyClicks(ui.find<QLineEdit>("xLabel"), "unit_cost 50%");
        for (const char* run : {">λ<", ">1<", ">unit_cost 50%<"})
            VERIFY_CONTAINS(ui.svg(), run);
        VERIFY_CONTAINS(ui.figure().latex(), "title={$\\lambda$\\textsubscript{1}}");
        QTest::keyClick(ui.find<QComboBox>("labelStyle"), Qt::Key_Down);
        VERIFY_CONTAINS(ui.svg(), ">$\\lambda_1$<");
        QTest::keyClick(ui.find<QComboBox>("labelStyle"), Qt::Key_Down);
        QTest::keyClick(ui.find<QComboBox>("format"), Qt::Key_End);
        for (const char* part : {"title={$\\lambda_1$}", "xlabel={unit\\_cost 50\\%}"})
            VERIFY_CONTAINS(ui.figure().latex(), part);
        QTRY_VERIFY(ui.find<QLabel>("note")->text().contains("would stop at “unit_cost 50%”"));
        QCOMPARE(ui.finish().labelStyle, LabelStyle::latex);
    }

    void aLabelIsDraggedAndStaysThere() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads) && ui.start(1));
        ui.push("pointLabels");
        QTRY_VERIFY(!ui.preview->labels()[1].box.isNull());
        QVERIFY(!ui.figure().latex().contains("-- (label)"));
        const QPoint target = ui.middleOf(1) + QPoint(120, -70);
        const auto inDialog = [&](QPoint at) { return ui.preview->mapTo(ui.dialog, at); };
        QTest::mousePress(ui.dialog->windowHandle(), Qt::LeftButton, {}, inDialog(ui.middleOf(1)));
        QTest::mouseMove(ui.dialog->windowHandle(), inDialog(target));
        QTest::mouseRelease(ui.dialog->windowHandle(), Qt::LeftButton, {}, inDialog(target));
        QVERIFY((ui.preview->toWidget().map(ui.figure().labels.all[1].box.center()) - target).manhattanLength() < 3);
        VERIFY_CONTAINS(ui.figure().latex(), "(axis cs:4,4) -- (label)");
        QTest::keyClicks(ui.find<QLineEdit>("labelText"), "knee");
        const FigureSettings saved = ui.finish();
        QCOMPARE(saved.ownLabels.size(), 1U);
        QCOMPARE(saved.ownLabels[0].values, (std::vector{4.0, 4.0}));
        QVERIFY(saved.ownLabels[0].text == "knee" && saved.ownLabels[0].offset.value()[1] > 2);

        QVERIFY(ui.start(1));
        QVERIFY((ui.middleOf(1) - target).manhattanLength() < 3);
        ui.push("resetLabels");
        const FigureSettings reset = ui.finish();
        QVERIFY(reset.ownLabels.at(0).text == "knee" && !reset.ownLabels[0].offset);
    }

    void aLabelIsMovedByKeysButNotOutOfThePlot() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads) && ui.trigger("Bookmark the Selection"));
        ui.type("cheap\n");
        QVERIFY(ui.start(1));
        QTest::keyClick(ui.preview, Qt::Key_PageUp);
        QCOMPARE(ui.find<QComboBox>("labelPoint")->currentText(), "cheap");
        const QPointF before = ui.figure().labels.all.back().box.center();
        QTest::keyClick(ui.preview, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(std::abs(ui.figure().labels.all.back().box.center().x() - before.x() - 2 * figureFontPixels) < 0.5);
        for (int press = 0; press < 40; ++press)
            QTest::keyClick(ui.preview, Qt::Key_Down, Qt::ShiftModifier);
        const FigureLabels moved = ui.figure().labels;
        QVERIFY(std::abs(moved.frame.bottom() - moved.all.back().box.bottom()) < 2);
        QTest::keyClick(ui.preview, Qt::Key_Delete);
        QCOMPARE(ui.figure().labels.all.back().box.center(), before);
        QVERIFY(ui.finish().ownLabels.empty());
    }

    void frontiersAreAddedNamedAndLeftOut() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads) && ui.trigger("Keep as a Baseline"));
        ui.type("Before\n");
        QVERIFY(ui.start(2));
        auto* list = ui.find<QListWidget>("frontiers");
        QVERIFY(!ui.find<QPushButton>("removeFrontier")->isEnabled());
        QVERIFY(ui.add("x_1.csv", "from,to,co2,cost\ns,t,7,2\ns,t,1,6\n"));
        QTRY_COMPARE(list->count(), 2);
        for (const char* name : {">a<", ">Before<", ">x_1<"})
            VERIFY_CONTAINS(ui.svg(), name);
        ui.push("renameFrontier");
        auto* name = list->findChild<QLineEdit*>();
        QTest::keyClicks(name, "Rail");
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_VERIFY(ui.svg().contains(">Rail<"));
        QTest::keyClick(list, Qt::Key_Up);
        QTest::keyClick(list, Qt::Key_Space);
        QVERIFY(!ui.svg().contains("Before"));

        QVERIFY(ui.add("towns.pscope", readFile(EXAMPLES "/01-five-towns.pscope").toStdString()));
        QTRY_VERIFY(ui.find<QLabel>("frontierNews")
                        ->text()
                        .contains("min:cost, min:time, but the figure has min:cost, min:co2"));
        QTRY_VERIFY(ui.find<QPushButton>("copy")->isEnabled());
        const FigureSettings saved = ui.finish();
        QCOMPARE(saved.addedFrontiers.size(), 1U);
        QCOMPARE(describe(saved.addedFrontiers[0].points), "(2, 7) (6, 1)");
        QVERIFY(saved.baselineChoices.at(0).isHidden && !ui.document().notebook().baselines[0].isHidden);

        QVERIFY(ui.start(2));
        ui.push("removeFrontier");
        QVERIFY(ui.finish().addedFrontiers.empty());
    }

    void aStoppedFrontierIsNeverAddedAsComplete() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", "from,to,cost,time\ns,t,1,9\ns,t,9,1\n") && ui.start(2));
        QVERIFY(ui.add("slow.pscope",
                       writeProject({problemIn("g.csv", endlessTable()), {routes("1", "22500", {"cost", "time"})}})));
        QTRY_VERIFY(!ui.find<QPushButton>("export")->isEnabled());
        ui.push("stopFrontier");
        QTRY_VERIFY_WITH_TIMEOUT(ui.find<QPushButton>("export")->isEnabled(), WindowDriver::patience);
        // It may have been stopped before its first point.
        const std::vector<Baseline>& added = ui.dialog->settings().addedFrontiers;
        QVERIFY(added.empty() ? ui.find<QLabel>("frontierNews")->text().contains("slow.pscope") : added[0].isPartial);
    }

    void anAddedFrontierOfOtherObjectivesIsNotDroppedInSilence() {
        Figuring ui;
        QVERIFY(ui.open("a.csv", roads));
        ui.document().editNotebook({}, [](Notebook& notebook) {
            notebook.figure.addedFrontiers = {{"Old", {"min:cost", "min:time"}, {{1, 2}}}};
        });
        QVERIFY(ui.start(2));
        VERIFY_CONTAINS(ui.preview->text(), "“Old”, which was added to the figure, has the objectives");
        QTest::keyClick(ui.find<QListWidget>("frontiers"), Qt::Key_Space);
        QTRY_VERIFY(ui.find<QPushButton>("export")->isEnabled());
    }

    void noTwoFrontiersLookAlikeInGrey() {
        const Colours grey = Colours::forPrint(true);
        const auto line = [](int series) { return ChartLayer{.shape = ChartLayer::Shape::dashes, .series = series}; };
        for (int one = 0; one < 16; ++one) {
            QCOMPARE(penOf(line(one), grey).color().saturation(), 0);
            for (int other = 0; other < one; ++other) {
                QVERIFY(outlineOf(line(one)) != outlineOf(line(other)) || isFilled(line(one)) != isFilled(line(other)));
                QVERIFY(one >= 8 || penOf(line(one), grey).dashPattern() != penOf(line(other), grey).dashPattern());
            }
        }
    }
};

QTEST_MAIN(FigureDialogTest)
#include "figure_dialog_test.moc"
