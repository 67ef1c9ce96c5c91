// PARETOSCOPE_RANDOM_SEEDS=FIRST-LAST runs other or more sessions, and PARETOSCOPE_RANDOM_LOG=1 prints each action.

#include "core/io/projects/project_file.h"
#include "core/solve.h"
#include "tests/support/random_user.h"
#include "ui/window/examples.h"
#include "ui/window/style.h"

#include <QClipboard>

using namespace paretoscope;
using namespace paretoscope::testing;

class RandomInputTest : public QObject {
    Q_OBJECT

private slots:
    void aSessionLeavesATrueAnswerAndWorkThatCanBeSaved_data() {
        QTest::addColumn<int>("seed");
        const QStringList range = qEnvironmentVariable("PARETOSCOPE_RANDOM_SEEDS", "0-16").split('-');
        for (int seed = range.first().toInt(); seed <= range.last().toInt(); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void aSessionLeavesATrueAnswerAndWorkThatCanBeSaved() {
        QFETCH(int, seed);
        constexpr int actionsInASession = 150;
        useAppearance(Appearance::system);
        QApplication::clipboard()->clear();
        WindowDriver ui;
        std::vector<OpenRequest> starts{OpenRequest::newNetwork(), OpenRequest::newProgram()};
        for (const Example& example : examples())
            starts.push_back({{example.path}});
        ui.window.files().open(starts[seed % starts.size()]);
        QVERIFY(ui.waitUntilSolved());

        RandomUser user(ui, seed);
        for (int action = 1; action <= actionsInASession; ++action) {
            user.act();
            const std::optional<Message>& refusal = ui.exploration().refusal();
            VERIFY_NONE(refusal && refusal->code == Code::internal ? translated(*refusal) : QString(),
                        user.lastActions());
            if (action % 10 == 0)
                VERIFY_NONE(faultInTheAnswer(ui), user.lastActions());
        }
        user.tidyUp();
        const QString saved = ui.saved();
        QCOMPARE(text(writeProject(readContents({{"saved.pscope", saved.toStdString()}}))), saved);
    }

    void closingDoesNotRestyleTheViews() {
        auto ui = std::make_unique<WindowDriver>();
        QVERIFY(ui->openExample("02-backbone"));
        QVERIFY(ui->trigger("Light"));
        QCoreApplication::processEvents();
        int repaints = 0;
        connect(&ui->chart(), &ChartView::zoomChanged, this, [&] { ++repaints; });
        ui.reset();
        QCOMPARE(repaints, 0);
    }

    void anotherProblemMayOpenInTheMiddleOfADrag() {
        WindowDriver ui;
        Dice dice(1);
        const QStringList names{"02-backbone", "06-workshop", "15-three-goals"};
        QWindow* window = ui.window.windowHandle();
        for (const QString& before : names) {
            for (const QString& after : names) {
                for (const int middle : {450, 1000}) { // of the drawing, and of the chart
                    const auto near = [&] { return QPoint(middle + dice.between(-80, 80), dice.between(200, 400)); };
                    ui.document().open({{QString(":/examples/%1.pscope").arg(before)}});
                    QVERIFY(ui.waitUntilSolved());
                    QTest::mousePress(window, Qt::LeftButton, {}, near());
                    QTest::mouseMove(window, near());
                    ui.document().open({{QString(":/examples/%1.pscope").arg(after)}});
                    QVERIFY(ui.waitUntilSolved());
                    QTest::mouseMove(window, near());
                    QTest::mouseRelease(window, Qt::LeftButton, {}, near());
                    QVERIFY(!ui.document().history().canUndo());
                }
            }
        }
    }

private:
    /// What is shown as complete must be the answer to the problem and the question as they are now.
    static QString faultInTheAnswer(WindowDriver& ui) {
        const Answer* shown = ui.exploration().current();
        if (!shown || shown->result.status == Status::partial)
            return {};
        if (ui.exploration().selection().has_value() == shown->frontier().points.empty())
            return "the selection does not fit the frontier";
        const Result fresh = solve(*ui.document().problem(), ui.document().question(), ui.document().settings());
        // Two runs may stop at different points within the same gap.
        const bool areApproximate = shown->result.status == Status::approximate && fresh.status == Status::approximate;
        return fresh.status == Status::partial || areApproximate ? QString() : difference(shown->result, fresh, 1e-6);
    }
};

QTEST_MAIN(RandomInputTest)
#include "random_input_test.moc"
