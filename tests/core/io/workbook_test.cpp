#include "core/solve.h"
#include "tests/support/problems.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

QString listing(const Network& network) {
    QStringList words;
    for (const Column& column : network.columns)
        words << QString::fromStdString(column.name + "/" + column.unit);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        words << QString::fromStdString(network.arcName(arc));
        for (const Column& column : network.columns)
            words << QString::fromStdString(column.spelling(arc));
    }
    return words.join(' ');
}

QString listing(const std::string& workbook) {
    return listing(networkIn("a.xlsx", workbook));
}

QString warningsOf(const std::string& workbook) {
    QString all;
    for (const Message& note : readContents({{"a.xlsx", workbook}}).notes)
        all += note.code == Code::warning ? QString::fromStdString(english(note)) : "";
    return all;
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void aDressedUpSheetReadsAsItsPlainTable() {
        const QStringList ids{"1000000000000001", "1000000000000002", "1.101", "1.2", "Kiel", "7"};
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            TestSheet page{{"Lanes", "from|to|capacity|time", "||t|h:mm"}, {"A1:D1"}};
            QString plain = "from,to,capacity (t),time (min)\n";
            for (int group = dice.between(1, 4); group > 0; --group) {
                const QString& tail = ids[dice.between(0, 5)];
                const QString capacity = QString::number(dice.between(1, 9)) + ".125";
                const int size = dice.between(1, 3);
                page.merged << QString("A%1:A%2").arg(page.rows.size() + 1).arg(page.rows.size() + size)
                            << QString("C%1:C%2").arg(page.rows.size() + 1).arg(page.rows.size() + size);
                for (int row = 0; row < size; ++row) {
                    const QString& head = ids[dice.between(0, 5)];
                    const int minutes = dice.between(1, 3000);
                    page.rows << QString("%1|%2|%3|%4@%5")
                                     .arg(row == 0 ? tail : "", head == "Kiel" ? "Kiel_x000D_" : head,
                                          row == 0 ? capacity : "", QString::number(minutes / 1440.0, 'g', 16))
                                     .arg(dice.between(1, 2));
                    plain += QString("%1,%2,%3,%4\n").arg(tail, head, capacity).arg(minutes);
                }
                if (dice.oneIn(2))
                    page.rows << "Subtotal||=|=";
            }
            const std::string workbook = workbookOf({page}, "[h]:mm:ss");
            QCOMPARE(listing(workbook), listing(networkIn("a.csv", plain.toStdString())));
            QCOMPARE(warningsOf(workbook), "");
        }
    }

    void mergedCellsMakeNoArcsAndNoHeadings() {
        QCOMPARE(listing(workbookOf({{{"from|to|lower|capacity", "a|b|3|", "|||"}, {"A2:A3", "B2:B3", "C2:D3"}}})),
                 "lower/ capacity/ a → b 3 3");
        QCOMPARE(listing(workbookOf({{{"from|to|Goals|", "||cost|time", "a|b|1|2"}, {"A1:A2", "B1:B2", "C1:D1"}}})),
                 "cost/ time/ a → b 1 2");
    }

    void aStyleTellsTimesAndDatesFromNumbers() {
        for (const auto& [format, expected] :
             std::vector<std::pair<QString, QString>>{{"[h]:mm", "v/min a → b 2160"},
                                                      {"mm:ss.0", "v/min a → b 2160"},
                                                      {"[$-F400]h:mm:ss\\ AM/PM", "v/min a → b 2160"},
                                                      {"d \"days\" hh:mm", "v/min a → b 2160"},
                                                      {"0.0 \"hours\"", "v/ a → b 1.5"},
                                                      {"[Red]0.00\\ \\h", "v/ a → b 1.5"},
                                                      {"0.00E+00", "v/ a → b 1.5"},
                                                      {"General", "v/ a → b 1.5"},
                                                      {"d-mmm", "v/ a → b 1899-12-31 12:00:00"}})
            QCOMPARE(listing(workbookOf({{{"from|to|v", "a|b|1.5@1"}}}, format)), expected);
        QCOMPARE(listing(workbookOf({{{"from|to|v", "a|b|45413@1"}}}, "dd.mm.yyyy")), "v/ a → b 2024-05-01");
        QCOMPARE(listing(workbookOf({{{"time|X|supply", "A|0.0625@2|1", "demand|1"}}})), "time/min A → X 90");
        VERIFY_CONTAINS(warningsOf(workbookOf({{{"from|to|v", "a|b|0.01388888888888889@1"}}})), "a duration in days");
        QCOMPARE(warningsOf(workbookOf({{{"from|to|v", "a|b|0.3333333333333333@1", "a|b|0.125@1"}}})), "");
        VERIFY_CONTAINS(warningsOf(workbookOf({{{"from|to|v", "a|b|0.5@2", "a|c|45"}}})),
                        "[S1]:3: “v” has a plain number here but a time in row 2");
    }

    void idsKeepTheirDigitsAndLetters() {
        QCOMPARE(listing(workbookOf({{{"from|to", "1.000000000000001E+15|K_x00F6_ln_x000D_\nOst_x005F_x0041_"}}})),
                 "1000000000000001 → Köln Ost_x0041_");
        VERIFY_CONTAINS(warningsOf(workbookOf({{{"from|to", "1.234567890123457e+17|b"}}})),
                        "a long id that was rounded");
    }

    void aFormulaNeedsItsValue() {
        const auto with = [](const QString& first, const QString& second, bool byScript) {
            return workbookOf({{{"from|to|v", "a|b|" + first, "b|c|" + second}}, {{"Made on|="}}}, "0", byScript);
        };
        VERIFY_CONTAINS(complaintAbout("a.xlsx", with("1", "=", false)), "[S1]:3: the formula in C3 has no value");
        VERIFY_CONTAINS(complaintAbout("a.xlsx", with("=0", "=0", true)), "[S1]:2: the formula in C2 has no value");
        VERIFY_CONTAINS(warningsOf(with("=4", "=0", true)), "C3 may never have been computed");
        QCOMPARE(listing(with("=0", "=0", false)), "v/ a → b 0 b → c 0");
        QCOMPARE(listing(with("=2", "=3", true)), "v/ a → b 2 b → c 3");
    }

    void aSheetThatCouldMatterGetsAWarning() {
        const TestSheet arcs{{"from|to|cost", "Kiel|Bern|1"}};
        VERIFY_CONTAINS(warningsOf(workbookOf({arcs, {{"Depot|Room", "Bern|5"}}})),
                        "[S2]: the answer takes no account");
        VERIFY_CONTAINS(warningsOf(workbookOf({{{"Works|Capacity", "4|5"}}, arcs})),
                        "[S1]: the answer takes no account");
        VERIFY_CONTAINS(warningsOf(workbookOf({arcs, {{"node|supply", "Bern|5"}, {}, true}})),
                        "[S2]: this sheet is hidden");

        QCOMPARE(warningsOf(workbookOf({arcs, {{"Costs of our lanes", "Version|3"}}, {{"Kiel", "Bern"}, {}, true}})),
                 "");
    }
};

QTEST_APPLESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
