#include "ui/map/picture_file.h"

#include "core/model/limits.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <QImageReader>

namespace paretoscope {
namespace {

QImage decodedImage(QByteArray bytes) {
    // A larger one would only slow each frame down.
    constexpr int longestSide = 4096;
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size();
        size.isValid() && (reader.format() == "svg" || std::max(size.width(), size.height()) > longestSide))
        reader.setScaledSize(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio));
    return reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

Underlay readPicture(const QString& path, const Projection& projection, const QRectF& region) {
    const Place place{QFile::encodeName(path).toStdString()};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        fail(Code::fileAccess, place, Core::tr("cannot read the file: %1"), file.errorString().toStdString());
    const QByteArray bytes = file.read(Underlay::mostBytes + 1);
    if (std::cmp_greater(bytes.size(), Underlay::mostBytes))
        fail(Code::limit, place, Core::tr("the picture is larger than the limit of %1 MB"),
             Underlay::mostBytes / megabyte);
    const QImage image = decodedImage(bytes);
    if (image.isNull())
        fail(Code::badInput, place, Core::tr("this is no picture that can be read; save it as PNG or JPEG"));

    Underlay picture{QFileInfo(path).fileName().toStdString(),
                     std::make_shared<const std::string>(bytes.toBase64().toStdString())};
    QRectF box({}, QSizeF(image.size()).scaled(region.size(), Qt::KeepAspectRatioByExpanding));
    box.moveCenter(region.center());
    placePicture(picture, projection, box);
    return picture;
}

QImage imageOf(const Underlay& picture) {
    return decodedImage(QByteArray::fromBase64(QByteArray::fromStdString(*picture.base64)));
}

QRectF regionOf(const Underlay& picture, const Projection& projection) {
    QRectF region(projection.toPage(picture.topLeft), projection.toPage(picture.bottomRight));
    if (projection.isMap && region.width() <= 0)
        region.setWidth(region.width() + Projection::turn);
    return region.normalized();
}

void placePicture(Underlay& picture, const Projection& projection, const QRectF& region) {
    picture.topLeft = projection.toPosition(region.topLeft());
    picture.bottomRight = projection.toPosition(region.bottomRight());
}

} // namespace paretoscope
