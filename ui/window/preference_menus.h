#pragma once

class QMenu;

namespace paretoscope {

class MainWindow;

/// Adds the submenus for the language and for light or dark.
void addPreferenceMenus(QMenu& menu, MainWindow& window);

} // namespace paretoscope
