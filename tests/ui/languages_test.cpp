#include "tests/support/window_driver.h"
#include "ui/common/language.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/examples.h"

#include <QLabel>
#include <QMenuBar>
#include <QMutex>
#include <QRegularExpression>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace paretoscope;
using namespace paretoscope::testing;

namespace {

/// By context, source and comment. An unfinished entry has no forms.
using Catalogue = std::map<QStringList, QStringList>;

Catalogue catalogueIn(const QString& path) {
    Catalogue catalogue;
    QStringList key(3);
    bool finished = false;
    for (QXmlStreamReader xml(readFile(path)); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString name = xml.name().toString();
        if (const qsizetype field = QStringList{"name", "source", "comment"}.indexOf(name); field >= 0) {
            key[2].clear();
            key[field] = xml.readElementText();
        } else if (name == "translation" || name == "numerusform") {
            finished = name == "translation" ? !xml.attributes().hasAttribute("type") : finished;
            QStringList& forms = catalogue[key];
            if (finished && (name == "numerusform" || !key[1].contains("%n")))
                forms << xml.readElementText();
        }
    }
    return catalogue;
}

/// What a translation has to keep: placeholders, file patterns, braces, and whether it has a mnemonic.
QStringList skeletonOf(const QString& words) {
    static const QRegularExpression kept(R"(%L?[1-9n]|\*\.\w+|\[\*\]|&(?=\w)|[{}])",
                                         QRegularExpression::UseUnicodePropertiesOption);
    QStringList parts;
    for (const QRegularExpressionMatch& match : kept.globalMatch(words))
        parts << match.captured();
    parts.sort();
    parts.removeDuplicates();
    return parts;
}

/// Notes each string that the program asks for, on any thread.
struct Listener : QTranslator {
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* comment, int) const override {
        const QMutexLocker lock(&mutex);
        if (context[0] != 'Q')
            asked.insert({context, source, comment});
        return {};
    }

    mutable QMutex mutex;
    mutable std::set<QStringList> asked;
};

QString sharedMnemonics(const QList<QAction*>& actions) {
    std::map<QKeySequence, QString> taken;
    QString shared;
    for (const QAction* action : actions) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && !taken.emplace(key, action->text()).second)
            shared += taken[key] + " = " + action->text() + "; ";
        shared += action->menu() ? sharedMnemonics(action->menu()->actions()) : QString();
    }
    return shared;
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { useLanguage("en"); }

    void everyStringIsTranslated() {
        QCOMPARE(languages(), QStringList({"en", "de", "es", "fr"}));
        const Catalogue wanted = catalogueIn(WANTED);
        QVERIFY(wanted.size() > 1000);
        QString faults;
        for (const QString& code : languages().mid(1)) {
            Catalogue catalogue = catalogueIn(CATALOGUES "/paretoscope_" + code + ".ts");
            for (const auto& [key, none] : wanted) {
                const QStringList forms = catalogue[key];
                const auto fits = [&source = key[1]](const QString& form) {
                    return !form.isEmpty() && skeletonOf(form) == skeletonOf(source);
                };
                if (forms.empty() || !std::ranges::all_of(forms, fits))
                    faults += QString("\n%1, %2: %3 → %4").arg(code, key[0], key[1], forms.join(" | "));
            }
            faults += catalogue.size() > wanted.size() ? "\n" + code + " has strings that are no longer used" : "";
        }
        VERIFY_NONE(faults.left(3000), "run ./dev translate, and fill in what is missing");
    }

    /// lupdate misreads some C++, and then files a string under a context in which nobody looks for it.
    void everyStringThatIsAskedForWasCollected() {
        Listener listener;
        QCoreApplication::installTranslator(&listener);
        {
            WindowDriver driver;
            Player& player = driver.window.stepsPanel().player();
            QVERIFY(driver.tour([&](const QString&) {
                for (int page = 0; page < std::min(player.pageCount(), 12); ++page)
                    player.goTo(page);
                driver.window.grab();
            }));
        }
        QCoreApplication::removeTranslator(&listener);
        QVERIFY(listener.asked.size() > 600);
        const Catalogue wanted = catalogueIn(WANTED);
        QString faults;
        for (const QStringList& key : listener.asked)
            faults += wanted.contains(key) ? "" : "\n" + key.join(": ");
        QVERIFY2(faults.isEmpty(), qPrintable("not collected:" + faults));
        for (const auto& [key, none] : wanted)
            QVERIFY2(key[0] != "paretoscope", qPrintable(key[1]));
    }

    void eachLanguageFitsALaptopAndKeepsItsKeys() {
        QList<QKeySequence> englishKeys;
        for (const QString& code : languages()) {
            useLanguage(code);
            WindowDriver driver;
            QString tooLarge;
            QVERIFY(driver.tour([&](const QString& place) {
                if (const QSize least = driver.window.minimumSizeHint(); least.width() > 1356 || least.height() > 700)
                    tooLarge += QString("\n%1: %2×%3").arg(place).arg(least.width()).arg(least.height());
            }));
            QVERIFY2(tooLarge.isEmpty(), qPrintable(code + tooLarge));
            VERIFY_NONE(sharedMnemonics(driver.window.menuBar()->actions()), code);
            QList<QKeySequence> keys;
            for (const QAction* action : driver.window.findChildren<QAction*>())
                keys << action->shortcuts();
            englishKeys = englishKeys.empty() ? keys : englishKeys;
            QCOMPARE(keys, englishKeys);
        }
    }

    void germanReachesNotesErrorsAndNumbers() {
        const Example english = examples()[0];
        useLanguage("de");
        WindowDriver driver;
        QLocale::setDefault(QLocale::German);
        QCOMPARE(nameOfLanguage("de"), "Deutsch");
        QVERIFY(driver.open("copy.pscope", readFile(english.path).toStdString()));
        QVERIFY(examples()[0].description != english.description);
        QCOMPARE(driver.find<QLabel>("description")->text(), examples()[0].description);
        VERIFY_CONTAINS(driver.status(), "Vollständig");

        driver.document().setPicked({{}, {0}});
        driver.type("2,5\n\n");
        QVERIFY(driver.waitUntilSolved());
        VERIFY_CONTAINS(driver.saved(), "\"cost\": 2.5,");
        VERIFY_CONTAINS(driver.find<QLabel>("selectedValues")->text(), QRegularExpression(R"(\d,[05] )"));

        const QString error = translated(makeMessage(
            Code::badInput, {"a.csv", 3}, Core::tr("“%1” should be a whole number from 0 to %2"), "1.5", 2.5));
        VERIFY_CONTAINS(error, "a.csv, Zeile 3: „1.5“");
        VERIFY_CONTAINS(error, "2,5");
    }

    void theChoiceIsKeptForTheNextStart() {
        WindowDriver driver;
        QCOMPARE(chosenLanguage(), "");
        QVERIFY(driver.trigger("Français"));
        QVERIFY(driver.answerMessageBox("Later"));
        QCOMPARE(chosenLanguage(), "fr");
    }
};

QTEST_MAIN(LanguagesTest)
#include "languages_test.moc"
