#include "core/model/names.h"

#include <QTest>

using namespace paretoscope;

class NamesTest : public QObject {
    Q_OBJECT

private slots:
    void matchInAnyLetterCase() {
        for (const auto& [upper, lower] : {std::pair{"ZÜRICH", "zürich"},
                                           {"ŁÓDŹ", "łódź"},
                                           {"ΑΘΗΝΑ", "αθηνα"},
                                           {"КИЇВ", "київ"},
                                           {"東京 A", "東京 a"}}) {
            QCOMPARE(folded(upper), lower);
            QVERIFY(sameName(upper, lower));
        }
    }

    void differentWordsStayApart() {
        for (const auto& [a, b] : {std::pair{"Maße", "Masse"},
                                   {"Münster", "Munster"},
                                   {"SİS", "SIS"},
                                   {"sıra", "sira"},
                                   {"m²", "m2"},
                                   {"µs", "Μs"}})
            QVERIFY2(folded(a) != folded(b) && !sameName(a, b), a);
    }

    void theLettersThatAreFoldedNeverChange() {
        // Names that a release has told apart may stand side by side in a saved project.
        std::string capitals;
        for (char32_t code = 1; code < 0x20000; code = code == 0xD7FF ? 0xE000 : code + 1) {
            const std::string letter = QString::fromUcs4(&code, 1).toStdString();
            QCOMPARE(folded(letter).size(), letter.size());
            if (folded(letter) != letter)
                capitals += letter;
        }
        QCOMPARE(capitals, "ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ"
                           "ĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİĲĴĶĹĻĽĿŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŹŻŽ"
                           "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΪΫЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ");
    }

    void bytesThatAreNotTextStay() {
        for (const char* bytes : {"\xC3", "\xC3(", "\xFF\xE1\x80", "a\xCC", "a\xCC(", "\xCC\x88"}) {
            QCOMPARE(folded(bytes), bytes);
            QCOMPARE(composed(bytes), bytes);
        }
    }

    void accentsJoinTheirLetters() {
        QCOMPARE(composed("Zu\u0308rich,Ias\u0326i,E\u0301vry,e\u0301\u0301"), "Zürich,Iași,Évry,é\u0301");
    }

    void theLettersThatAreComposedNeverChange() {
        // Fingerprints are taken of composed names.
        std::string letters;
        for (char16_t mark = 0x300; mark < 0x370; ++mark)
            for (char16_t base = 1; base < 0x500; ++base)
                if (const std::string pair = (QString(QChar(base)) + QChar(mark)).toStdString(); composed(pair) != pair)
                    letters += composed(pair);
        QCOMPARE(letters, "ÀÈÌÒÙàèìòùÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýźÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷÃĨÑÕŨãĩñõũĀĒĪŌŪāēīōūĂĔĞĬŎŬăĕğĭŏŭ"
                          "ĊĖĠİŻċėġżÄËÏÖÜŸäëïöüÿÅŮåůŐŰőűČĎĚĽŇŘŠŤŽčďěľňřšťžȘȚșțÇĢĶĻŅŖŞŢçģķļņŗşţĄĘĮŲąęįų");
    }
};

QTEST_APPLESS_MAIN(NamesTest)
#include "names_test.moc"
