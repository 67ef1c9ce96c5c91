#include "ui/common/colours.h"

#include <QPalette>

#include <array>

namespace paretoscope {

Colours Colours::light() {
    return {QColor(0xffffff), QColor(0x1f2933), QColor(0x5f6b7a), QColor(0xe9edf1), QColor(0xb9c2cc), QColor(0x0072b2),
            QColor(0x7fbbe0), QColor(0xd55e00), QColor(0xfde8d8), QColor(0xb0205f), QColor(0x00735a)};
}

Colours Colours::dark() {
    return {QColor(0x1e2227), QColor(0xe6eaee), QColor(0xa3adb8), QColor(0x323840), QColor(0x56606b), QColor(0x56b4e9),
            QColor(0x3a7ca5), QColor(0xf5883a), QColor(0x5a3a22), QColor(0xf08fbc), QColor(0x5fd0ab)};
}

Colours Colours::forLecture() {
    return {QColor(Qt::white), QColor(Qt::black), QColor(0x363d47), QColor(0xdde2e8),
            QColor(0x77828f),  QColor(0x00568a),  QColor(0x5aa9db), QColor(0xb84a00),
            QColor(0xffdcb8),  QColor(0x9c0f4e),  QColor(0x005c46)};
}

Colours Colours::forPrint(bool grey) {
    if (!grey)
        return light();
    return {QColor(0xffffff), QColor(Qt::black), QColor(0x444444), QColor(0xe6e6e6), QColor(0xbbbbbb), QColor(0x606060),
            QColor(0x999999), QColor(Qt::black), QColor(0xdddddd), QColor(0x222222), QColor(0x333333)};
}

QColor Colours::ofBookmark(std::size_t rank) const {
    constexpr std::array<QRgb, 5> onLight{0x7b3294, 0x8a6d00, 0x4d9221, 0xc9559a, 0x5c3a21};
    constexpr std::array<QRgb, 5> onDark{0xc49be8, 0xd9b84a, 0x9bd66b, 0xff9ed2, 0xc9a68a};
    const QColor colour((isDark(paper) ? onDark : onLight)[rank % onLight.size()]);
    return efficient.saturation() == 0 ? QColor::fromHsl(0, 0, colour.lightness()) : colour;
}

QColor Colours::sea() const {
    return isDark(paper)                 ? paper.darker(135)
           : efficient.saturation() == 0 ? faded(arc, 0.22F)
                                         : faded(QColor(0x9db8cf), 0.22F);
}

Colours Colours::of(const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    Colours colours = isDark(base) ? dark() : light();
    colours.paper = base;
    return colours;
}

} // namespace paretoscope
