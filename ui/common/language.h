#pragma once

#include <QStringList>

namespace paretoscope {

/// The codes of the built-in languages, English first.
QStringList languages();
/// In that language itself.
QString nameOfLanguage(const QString& code);

/// What the user has chosen for every start; empty for the system's.
QString chosenLanguage();
void chooseLanguage(const QString& code);

/// For windows that are made from now on. Empty takes the system's, or failing that English. Numbers are written as
/// the system writes them, unless another language than its own is named. Throws Error for an unknown one.
void useLanguage(const QString& code);

} // namespace paretoscope
