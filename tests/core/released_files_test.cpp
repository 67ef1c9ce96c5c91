// Whatever a release has saved keeps its meaning. The files in tests/released are never changed.

#include "core/io/projects/project_file.h"
#include "core/question/fingerprint.h"
#include "core/results/merger.h"
#include "core/results/stored_answer.h"
#include "core/solve.h"
#include "core/verify/verify.h"
#include "tests/support/problems.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <sstream>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QJsonObject jsonIn(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
}

ResultFile resultIn(const QString& path) {
    return ResultFile(TextFile{path.toStdString(), readFile(path).toStdString()});
}

/// Where `now` lacks something of `saved`, or holds another value; empty if nowhere. It may hold more.
QString firstLoss(const QJsonValue& saved, const QJsonValue& now, bool comparesValues, const QString& path = {}) {
    if (saved.type() != now.type() || (comparesValues && saved.toArray().size() != now.toArray().size()))
        return path + " is gone or has another shape";
    QString loss;
    for (const QString& key : saved.toObject().keys())
        if (loss.isEmpty() && key != "version" && (comparesValues || (key != "variables" && key != "flows")))
            loss = firstLoss(saved[key], now[key], comparesValues, path + '/' + key);
    // Another solution may stand behind a point, so a result is compared only in its fields.
    const qsizetype compared = comparesValues ? saved.toArray().size() : std::min<qsizetype>(saved.toArray().size(), 1);
    for (qsizetype index = 0; loss.isEmpty() && index < compared; ++index)
        loss = firstLoss(saved[index], now[index], comparesValues, path + '/' + QString::number(index));
    return comparesValues && !saved.isObject() && !saved.isArray() && saved != now ? path + " has changed" : loss;
}

/// One row for each file that matches, with its path up to the first dot of its name.
void addRows(const QString& pattern) {
    QTest::addColumn<QString>("stem");
    int count = 0;
    for (QDirIterator files(RELEASED, {pattern}, QDir::Files, QDirIterator::Subdirectories); files.hasNext(); ++count) {
        const QFileInfo file(files.next());
        QTest::newRow(qPrintable(file.dir().dirName() + '/' + file.baseName())) << file.dir().filePath(file.baseName());
    }
    QVERIFY(count > 0);
}

} // namespace

class ReleasedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aProjectOpensWhole_data() { addRows("*.pscope"); }
    void aProjectOpensWhole() {
        QFETCH(QString, stem);
        const LoadedProblem loaded = readFiles({(stem + ".pscope").toStdString()});
        QVERIFY(loaded.isProjectFile);
        VERIFY_NONE(firstLoss(jsonIn(readFile(stem + ".pscope").toStdString()), jsonIn(writeProject(loaded)), true),
                    "saved again");
    }

    void aProjectGivesItsSavedResult_data() { addRows("*.pscope"); }
    void aProjectGivesItsSavedResult() {
        QFETCH(QString, stem);
        const LoadedProblem loaded = readFiles({(stem + ".pscope").toStdString()});
        const ResultFile result = resultIn(stem + ".result.json");
        const Origin origin{loaded.request, fingerprintOf(loaded.problem, loaded.request.question)};
        QCOMPARE(origin.fingerprint, result.origin().value().fingerprint);

        const Result saved = result.claims(loaded.problem, loaded.request.question);
        const Result found = solve(loaded.problem, loaded.request.question, loaded.request.settings);
        VERIFY_NONE(difference(found, saved, 1e-9), "the frontier");
        for (int point = 0; point < saved.frontier.pointCount(); ++point)
            QCOMPARE(found.frontier.points[point].solutionCount, saved.frontier.points[point].solutionCount);

        std::ostringstream written;
        writeResultJson(written, loaded.problem, found, origin);
        const QJsonValue before = jsonIn(readFile(stem + ".result.json").toStdString());
        const QJsonValue now = jsonIn(written.str());
        VERIFY_NONE(firstLoss(before, now, false), "the fields");
        QCOMPARE(now["best"]["value"].toDouble(), before["best"]["value"].toDouble());
    }

    void aResultVerifiesAndOpens_data() { addRows("*.result.json"); }
    void aResultVerifiesAndOpens() {
        QFETCH(QString, stem);
        const LoadedProblem loaded = readFiles({(stem + ".pscope").toStdString()});
        const ResultFile result = resultIn(stem + ".result.json");
        const Result claims = result.claims(loaded.problem, loaded.request.question);
        const Verdict verdict = verify(loaded.problem, loaded.request.question, claims);
        VERIFY_NONE(verdict.faults.empty() ? QString() : QString::fromStdString(english(verdict.faults[0])), "a fault");
        QVERIFY(!verdict.proved.empty());
        const Result opened = storedAnswer(result, loaded.problem, requestOf(result, loaded.request), {});
        QCOMPARE(opened.status, claims.status);
        VERIFY_NONE(difference(pointsOf(opened), pointsOf(claims)), "opened");
    }

    void partsMergeAlsoWithOneRunAgain_data() { addRows("*.part-1.json"); }
    void partsMergeAlsoWithOneRunAgain() {
        QFETCH(QString, stem);
        LoadedProblem loaded = readFiles({(stem + ".pscope").toStdString()});
        const Points whole = pointsOf(resultIn(stem + ".result.json").outline());
        const int count = resultIn(stem + ".part-1.json").outline().coverage.value().part.count;
        for (int again = 0; again <= count; ++again) {
            Merger merger;
            for (int index = 1; index <= count; ++index) {
                const QString path = QString("%1.part-%2.json").arg(stem).arg(index);
                std::ostringstream part;
                if (index == again) {
                    loaded.request.settings.part = Part{index, count};
                    writeResultJson(part, loaded.problem,
                                    solve(loaded.problem, loaded.request.question, loaded.request.settings),
                                    Origin{loaded.request, fingerprintOf(loaded.problem, loaded.request.question)});
                }
                merger.add(path.toStdString(), index == again ? part.str() : readFile(path).toStdString());
            }
            const Result merged = merger.merged().result;
            QCOMPARE(merged.status, Status::complete);
            VERIFY_NONE(difference(pointsOf(merged), whole), again);
        }
    }
};

QTEST_GUILESS_MAIN(ReleasedFilesTest)
#include "released_files_test.moc"
