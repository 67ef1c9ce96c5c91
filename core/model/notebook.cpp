#include "core/model/notebook.h"

#include "core/model/message.h"

#include <algorithm>
#include <tuple>

namespace paretoscope {

void FigureSettings::presetJournalColumn() {
    std::tie(width, height, unit, dpi, fontSize, grey) = std::tuple(8.5, 6.5, Unit::cm, 600, 8, true);
}

void FigureSettings::presetSlide() {
    std::tie(width, height, unit, dpi, fontSize, grey) = std::tuple(1920, 1080, Unit::px, 144, 20, false);
}

void FigureSettings::check() const {
    if (!(dpi >= 30 && dpi <= 2400 && fontSize >= 4 && fontSize <= 72))
        fail(Code::badQuestion, {},
             Core::tr("the resolution must be from 30 to 2400 dots an inch, and the font from 4 to 72 points"));
    constexpr double mostPixels = 12'000;
    if (!(std::max(width, height) * inchesPerUnit() * dpi <= mostPixels))
        fail(Code::limit, {},
             Core::tr("the figure would pass the limit of %1 pixels a side; lower its size or its resolution"),
             mostPixels);
    constexpr double fewestLines = 10;
    if (!(std::min(width, height) * inchesPerUnit() * 72 >= fewestLines * fontSize))
        fail(Code::badQuestion, {},
             Core::tr("the figure is too small for its font; enlarge it, or choose a smaller font"));
}

} // namespace paretoscope
