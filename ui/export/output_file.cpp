#include "ui/export/output_file.h"

#include "core/io/text/atomic_write.h"

#include <QFileInfo>

#include <algorithm>

namespace paretoscope {

QString extensionOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

bool hasExtension(const QString& path, std::initializer_list<QStringView> extensions) {
    const QString own = extensionOf(path);
    return std::ranges::find(extensions, QStringView(own)) != extensions.end();
}

void saveBytes(const QByteArray& bytes, const QString& path) {
    writeAtomically(QFile::encodeName(path).toStdString(), {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace paretoscope
