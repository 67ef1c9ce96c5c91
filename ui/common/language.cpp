#include "ui/common/language.h"

#include "core/model/message.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <clocale>

namespace paretoscope {
namespace {

constexpr QStringView sourceLanguage = u"en";

QString catalogueOf(const QString& code) {
    return QStringLiteral(":/translations/paretoscope_%1.qm").arg(code);
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        if (QString code = wanted.section(u'-', 0, 0); languages().contains(code))
            return code;
    return sourceLanguage.toString();
}

void install(const QString& catalogue) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(catalogue))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languages() {
    QStringList codes{sourceLanguage.toString()};
    for (const QFileInfo& catalogue : QDir(QStringLiteral(":/translations")).entryInfoList(QDir::Files, QDir::Name))
        codes << catalogue.baseName().section(u'_', 1);
    return codes;
}

QString nameOfLanguage(const QString& code) {
    // QLocale's own names are of regions, such as "American English".
    constexpr struct {
        const char* source;
        const char* comment;
    } name = QT_TRANSLATE_NOOP3("Languages", "English", "the name of this catalogue's language, in that language");
    QTranslator catalogue;
    return catalogue.load(catalogueOf(code)) ? catalogue.translate("Languages", name.source, name.comment)
                                             : QLatin1String(name.source);
}

QString chosenLanguage() {
    const QString code = QSettings().value("language").toString();
    return languages().contains(code) ? code : QString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

void useLanguage(const QString& code) {
    if (!code.isEmpty() && !languages().contains(code))
        fail(Code::badQuestion, {}, Core::tr("there is no language “%1”; the choices are %2"),
             excerpt(code.toStdString()), languages().join(u", ").toStdString());
    // Qt gives the C library the user's locale, in which other libraries would read and write files with commas.
    std::setlocale(LC_NUMERIC, "C");
    const QString spoken = code.isEmpty() ? systemLanguage() : code;
    const bool isForeign = !code.isEmpty() && QLocale(code).language() != QLocale::system().language();
    QLocale::setDefault(isForeign ? QLocale(code) : QLocale::system());
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    install(QStringLiteral("%1/qtbase_%2.qm").arg(QLibraryInfo::path(QLibraryInfo::TranslationsPath), spoken));
    install(catalogueOf(spoken));
}

} // namespace paretoscope
