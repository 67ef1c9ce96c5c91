#include "ui/map/world.h"

#include "ui/map/projection.h"

#include <QFile>

#include <algorithm>

namespace paretoscope {
namespace {

std::vector<WorldLine> readWorld() {
    constexpr double stepsPerDegree = 500;
    QFile file(QStringLiteral(":/maps/world.bin"));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    qsizetype at = 0;
    const auto takeNumber = [&] {
        int number = 0;
        for (int shift = 0, byte = 0x80; byte >= 0x80 && at < bytes.size(); shift += 7) {
            byte = static_cast<unsigned char>(bytes[at++]);
            number |= (byte & 0x7F) << shift;
        }
        return number;
    };
    const auto withSign = [](int number) { return number % 2 == 0 ? number / 2 : -(number + 1) / 2; };

    std::vector<WorldLine> lines;
    while (at < bytes.size()) {
        WorldLine& line = lines.emplace_back();
        line.kind = static_cast<WorldLine::Kind>(takeNumber());
        line.corners.resize(takeNumber());
        QPoint steps;
        for (WorldLine::Corner& corner : line.corners) {
            const int first = takeNumber();
            steps += QPoint(withSign(first / WorldLine::levels), withSign(takeNumber()));
            corner = {static_cast<float>(steps.x() / stepsPerDegree),
                      static_cast<float>(Projection::pageYOf(steps.y() / stepsPerDegree)), first % WorldLine::levels};
        }
        const auto [west, east] = std::ranges::minmax(line.corners, {}, &WorldLine::Corner::x);
        const auto [north, south] = std::ranges::minmax(line.corners, {}, &WorldLine::Corner::y);
        line.bounds = {QPointF(west.x, north.y), QPointF(east.x, south.y)};
    }
    return lines;
}

} // namespace

const std::vector<WorldLine>& worldLines() {
    static const std::vector<WorldLine> lines = readWorld();
    return lines;
}

} // namespace paretoscope
