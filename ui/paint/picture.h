#pragma once

#include <functional>

class QPainter;
class QRectF;

namespace paretoscope {

struct Colours;

/// Paints itself into any frame, in the painter's font, on any thread.
using Picture = std::function<void(QPainter&, const QRectF&, const Colours&)>;

} // namespace paretoscope
