#include "core/teaching/exercises.h"
#include "tests/support/window_lessons.h"
#include "ui/export/handout.h"
#include "ui/export/slide_deck.h"

#include <QDir>
#include <QPaintEngine>
#include <QRegularExpression>
#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// A slide's worth of screen that notes the smallest type, and any words that stick out.
class TypeGauge : public QPaintDevice, private QPaintEngine {
public:
    TypeGauge() : QPaintEngine(AllFeatures) {}
    QPaintEngine* paintEngine() const override { return &engine_; }

    QString fault;

private:
    int metric(PaintDeviceMetric asked) const override {
        static const QImage like(Slide::usualWidth, Slide::height, QImage::Format_RGB32);
        return asked == PdmWidth                    ? like.width()
               : asked == PdmHeight                 ? like.height()
               : asked == PdmDevicePixelRatio       ? 1
               : asked == PdmDevicePixelRatioScaled ? static_cast<int>(devicePixelRatioFScale())
                                                    : like.logicalDpiX();
    }
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawPath(const QPainterPath&) override {}
    void drawPolygon(const QPointF*, int, PolygonDrawMode) override {}
    void drawTextItem(const QPointF& place, const QTextItem& item) override {
        const QTransform transform = painter()->transform();
        const double pixels = QFontInfo(item.font()).pixelSize() * std::hypot(transform.m11(), transform.m12());
        const QRectF box = transform.mapRect(QRectF(place, QSizeF(item.width(), 1)));
        if (pixels < Slide::leastType - 0.01)
            fault = QString("“%1” has %2 pixels").arg(item.text()).arg(pixels);
        else if (!painter()->hasClipping() && !QRectF(0, 0, Slide::usualWidth, Slide::height).contains(box) &&
                 item.width() > 0)
            fault = QString("“%1” sticks out").arg(item.text());
    }

    QPaintEngine& engine_ = *this;
};

QString markdownOf(const std::string& program, const PageStyle& style) {
    return handoutAsMarkdown(std::array{Handout(lessonOnText(program)->answer, {}, "Week 3", style)});
}

} // namespace

class HandoutsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void aWorksheetHasItsTaskAndNothingOfTheRun() {
        const QString worksheet = markdownOf(twoObjectives, {.hidesAnswers = true});
        for (const char* part : {"Week 3", "Name:", "Use the simplex method", "Your answer"})
            VERIFY_CONTAINS(worksheet, part);
        // This one needs no pivot at all.
        const QString other = markdownOf(
            QString::fromStdString(twoObjectives).replace("-x1 - 2", "+x1 + 2").toStdString(), {.hidesAnswers = true});
        QCOMPARE(QString(other).replace("+x1 + 2", "-x1 - 2"), worksheet);
    }

    void aKeyHasTheStepsTheChartAndTheWeights() {
        const QString key = markdownOf(twoObjectives, {});
        VERIFY_CONTAINS(key, "λ = 2 / (1 + 2) = 2/3");
        VERIFY_CONTAINS(key, "| 2 | 3 | −6 | 1/4 | 2/3 |");
        QCOMPARE(Handout(lessonOnText(twoObjectives)->answer, {}, {}, {}).sections.back().figures.size(), 1U);
    }

    void latexSetsTheModelAsMathematicsAndDrawsTheTree() {
        const QString latex = handoutAsLatex(std::array{Handout(lessonOnText(tablesAndChairs)->answer, {}, "T", {})});
        for (const char* part : {"x_{1}", "\\le", "tikzpicture", "pruned"})
            VERIFY_CONTAINS(latex, part);
        QVERIFY(!latex.contains("verbatim"));
    }

    void namesStayText() {
        const Problem network =
            readContents(
                {{"a.csv", "from,to,R&D_50%,a<b|c\n\\input{x},*東*<script>,1,2\n\\input{x},*東*<script>,2,1\n"},
                 {"n.csv", "node,supply\n\\input{x},1\n*東*<script>,-1\n"}})
                .problem;
        const std::shared_ptr<const Answer> answer = lessonOn(network)->answer;
        const std::array handout{Handout(answer, {}, "#1", {})};
        const SlideDeck deck(answer, {}, "</title><script>", {});
        for (const QString& latex : {handoutAsLatex(handout), deck.asBeamer()}) {
            VERIFY_CONTAINS(latex, R"(R\&D\_50\%)");
            VERIFY_CONTAINS(latex, R"(\DeclareUnicodeCharacter{6771})");
            QVERIFY(!latex.contains("\\input"));
        }
        VERIFY_CONTAINS(handoutAsMarkdown(handout), R"(a\<b\|c)");
        QCOMPARE(deck.asHtml().count("<script>"), 1);
        QVERIFY(handoutAsPdf(handout).startsWith("%PDF"));
    }

    void aDeckHasASlideForEachStepAndNeedsNoOtherFile() {
        const SlideDeck deck(lessonOnText(twoObjectives)->answer, {}, "T", {});
        QCOMPARE(deck.asBeamer().count("\\begin{frame}"), 3);
        QCOMPARE(deck.asPdf().count("/Type /Page\n"), 3);
        const QString page = deck.asHtml();
        QCOMPARE(page.count("<section"), 3);
        QVERIFY(!page.contains(QRegularExpression("(src|href)=.(?!#|data:)")));
    }

    void everySlideCanBeReadFromTheBackRow() {
        std::vector<Project> projects;
        for (const QFileInfo& example : QDir(EXAMPLES).entryInfoList({"*.pscope"}))
            if (!example.fileName().contains(
                    QRegularExpression("warehouses|power-week|depot-choice|demands|protected")))
                projects.push_back(readFiles({example.filePath().toStdString()}));
        for (std::size_t kind = 0; kind < exerciseKinds().size(); ++kind)
            projects.push_back(makeExercise(static_cast<ExerciseKind>(kind), Difficulty::medium, 1));
        for (const Project& project : projects) {
            const std::unique_ptr<Lesson> lesson = lessonOn(project.problem, project.request);
            const Slide::Format format = Slide::formatOf(*lesson, Slide::usualWidth);
            for (const int index : {0, lesson->pageCount() / 2, lesson->pageCount() - 1}) {
                TypeGauge gauge;
                QPainter painter(&gauge);
                Slide({lesson->answer, project.request.question, text(project.title), "Step", lesson->page(index)},
                      Slide::usualWidth, format)
                    .paint(painter);
                VERIFY_NONE(gauge.fault, text(project.title) + ", " + QString::number(index));
            }
        }
    }
};

QTEST_MAIN(HandoutsTest)
#include "handouts_test.moc"
