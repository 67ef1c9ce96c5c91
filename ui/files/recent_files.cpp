#include "ui/files/recent_files.h"

#include <QFileInfo>
#include <QSettings>

#include <algorithm>

namespace paretoscope {

QList<QStringList> recentFiles() {
    QList<QStringList> entries;
    for (const QVariant& entry : QSettings().value("recent").toList())
        if (const QStringList paths = entry.toStringList(); !paths.empty())
            entries << paths;
    return entries;
}

void addRecentFiles(QStringList paths) {
    constexpr int mostKept = 8;
    for (QString& path : paths)
        path = QFileInfo(path).absoluteFilePath();
    paths.sort();
    QVariantList entries{QVariant(paths)};
    for (const QStringList& entry : recentFiles())
        if (entry != paths && entries.size() < mostKept)
            entries << QVariant(entry);
    QSettings().setValue("recent", entries);
}

QString titleOfFiles(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths)
        names << QFileInfo(path).fileName();
    return names.join(u" + ");
}

} // namespace paretoscope
