#pragma once

#include <QKeyEvent>

#include <optional>

namespace paretoscope {

/// Where an arrow key points on the screen, if it is one and exactly these modifiers are held.
inline std::optional<QPointF> arrowWith(Qt::KeyboardModifiers held, const QKeyEvent& event) {
    const auto along = [&](Qt::Key more, Qt::Key less) {
        return event.key() == more ? 1 : event.key() == less ? -1 : 0;
    };
    const QPointF heading(along(Qt::Key_Right, Qt::Key_Left), along(Qt::Key_Down, Qt::Key_Up));
    return heading.isNull() || (event.modifiers() & ~Qt::KeypadModifier) != held ? std::nullopt
                                                                                 : std::optional(heading);
}

} // namespace paretoscope
