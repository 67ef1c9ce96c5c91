#pragma once

class QWidget;

namespace paretoscope {

enum class Appearance { system, light, dark };

/// What the user has chosen, for this start and the next.
Appearance chosenAppearance();
void chooseAppearance(Appearance appearance);
void useAppearance(Appearance appearance);

/// Gives the window its look, in the light or dark colours of the application's palette.
void applyStyle(QWidget& window);

} // namespace paretoscope
