#pragma once

#include <QString>

#include <initializer_list>

namespace paretoscope {

/// In lower case, without the dot.
QString extensionOf(const QString& path);
bool hasExtension(const QString& path, std::initializer_list<QStringView> extensions);

/// Whole or not at all. Throws Error.
void saveBytes(const QByteArray& bytes, const QString& path);

} // namespace paretoscope
