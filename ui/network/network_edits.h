#pragma once

#include "ui/document/document.h"
#include "ui/network/drawing.h"

class QMimeData;

namespace paretoscope {

/// What a user types for an attribute. A column of numbers refuses other text. Throws Error.
void setTypedValue(Column& attribute, int item, const QString& typed);
/// Throws Error unless it is a number.
Decimal requireNumber(const QString& typed);
QString typedValue(const Column& column, int arc);

/// The picked arcs, or if there are none, those between the picked nodes.
std::set<int> arcsMeant(const Network& network, const Items& picked);

/// By `shift` on the page, from where `drawing` has them.
void movePicked(NetworkEdit& edit, const Drawing& drawing, QPointF shift);

enum class Alignment { row, column, spreadAcross, spreadDown };
void align(NetworkEdit& edit, Alignment alignment);

/// Puts the nodes at positions of a layout. A map stops being one, so lengths that the question needs become a column.
void arrange(NetworkEdit& edit, const std::vector<Position>& positions);

/// The picked items, for this program and as a table for others.
QMimeData* copyOf(const Network& network, const Items& picked);
/// Adds copied items round the point `at` of the drawing.
void pasteCopy(NetworkEdit& edit, const QMimeData& copied, const Drawing& drawing, QPointF at);

bool holdsCopy(const QMimeData& data);

} // namespace paretoscope
