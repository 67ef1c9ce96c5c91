#pragma once

#include "ui/common/colours.h"

#include <QImage>

namespace paretoscope {

/// A bundled project.
struct Example {
    QString path;
    QString title;
    QString description;
    QString purpose; ///< the heading that it stands under
};

/// Grouped by purpose, and in the order in which to meet them.
std::vector<Example> examples();

/// The example's problem beside its frontier, as it solves now. Any thread may call it.
QImage thumbnailOf(const Example& example, QSize size, double pixelRatio, const Colours& colours);

} // namespace paretoscope
