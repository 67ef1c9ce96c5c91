#include "ui/window/preference_menus.h"

#include "ui/common/language.h"
#include "ui/files/saving.h"
#include "ui/window/main_window.h"
#include "ui/window/style.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace paretoscope {
namespace {

struct Preferences {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Preferences)
};

void addChoice(QMenu& menu, const QString& title, const std::function<bool()>& isChosen,
               const std::function<void()>& choose) {
    QAction* action = menu.addAction(title, &menu, choose);
    action->setCheckable(true);
    // Another window may have changed it.
    QObject::connect(&menu, &QMenu::aboutToShow, action, [=] { action->setChecked(isChosen()); });
}

void offerRestart(MainWindow& window) {
    QMessageBox* box = plainBox(&window, Preferences::tr("Language"),
                                Preferences::tr("The language changes when Paretoscope is started again."));
    box->setIcon(QMessageBox::Information);
    QPushButton* restart = box->addButton(Preferences::tr("&Restart Now"), QMessageBox::AcceptRole);
    box->setEscapeButton(box->addButton(Preferences::tr("&Later"), QMessageBox::RejectRole));
    box->setDefaultButton(restart);
    QObject::connect(restart, &QPushButton::clicked, &window, &MainWindow::restart, Qt::QueuedConnection);
    box->open();
}

} // namespace

void addPreferenceMenus(QMenu& menu, MainWindow& window) {
    QMenu& appearances = *menu.addMenu(Preferences::tr("&Appearance"));
    for (const auto& [title, kind] : {std::pair{Preferences::tr("As the &System"), Appearance::system},
                                      {Preferences::tr("&Light"), Appearance::light},
                                      {Preferences::tr("&Dark"), Appearance::dark}})
        addChoice(
            appearances, title, [own = kind] { return chosenAppearance() == own; },
            [own = kind] { chooseAppearance(own); });

    QMenu& tongues = *menu.addMenu(Preferences::tr("Lan&guage"));
    for (const QString& code : QStringList(QString()) + languages())
        addChoice(
            tongues, code.isEmpty() ? Preferences::tr("As the &System") : nameOfLanguage(code),
            [code] { return chosenLanguage() == code; },
            [code, &window] {
                chooseLanguage(code);
                offerRestart(window);
            });
    tongues.addSeparator();
    tongues.addAction(Preferences::tr("All but English are model-translated"))->setEnabled(false);
}

} // namespace paretoscope
