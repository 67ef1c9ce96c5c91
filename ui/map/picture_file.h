#pragma once

#include "core/model/notebook.h"
#include "ui/map/projection.h"

#include <QImage>

// The picture behind a drawing.
namespace paretoscope {

/// Lays the image over `region` of the page, or round it where their proportions differ. Throws Error if it cannot be
/// read.
Underlay readPicture(const QString& path, const Projection& projection, const QRectF& region);
/// Null if the project's copy is damaged.
QImage imageOf(const Underlay& picture);
QRectF regionOf(const Underlay& picture, const Projection& projection);
void placePicture(Underlay& picture, const Projection& projection, const QRectF& region);

} // namespace paretoscope
