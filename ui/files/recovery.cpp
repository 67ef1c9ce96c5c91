#include "ui/files/recovery.h"

#include "core/io/text/atomic_write.h"
#include "core/model/failure.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace paretoscope {
namespace {

QString folder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/paretoscope/recovery");
}

/// Null if a living process has it.
std::shared_ptr<QLockFile> lockFor(const QString& stem) {
    auto lock = std::make_shared<QLockFile>(stem + QStringLiteral(".lock"));
    lock->setStaleLockTime(0); // a window may stay open for weeks
    return lock->tryLock() ? lock : nullptr;
}

} // namespace

void Orphan::discard() const {
    QFile::remove(stem + QStringLiteral(".pscope"));
    QFile::remove(stem + QStringLiteral(".json"));
}

std::vector<Orphan> claimOrphans() {
    std::vector<Orphan> orphans;
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({QStringLiteral("*.pscope")}, QDir::Files, QDir::Time)) {
        const QString stem = copy.dir().filePath(copy.completeBaseName());
        std::shared_ptr<QLockFile> lock = lockFor(stem);
        if (!lock)
            continue;
        QFile note(stem + QStringLiteral(".json"));
        const QJsonDocument origin =
            QJsonDocument::fromJson(note.open(QIODevice::ReadOnly) ? note.readAll() : QByteArray());
        orphans.push_back({stem, origin[u"name"].toString(Recovery::tr("Recovered work")), origin[u"path"].toString(),
                           copy.lastModified(), std::move(lock)});
    }
    return orphans;
}

Recovery::Recovery(Document& document, QObject* parent) : QObject(parent), document_(document) {
    writer_.setMaxThreadCount(1); // writes and removals keep their order
    due_.setSingleShot(true);
    due_.setInterval(700);
    connect(&due_, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::savingStateChanged, this, &Recovery::follow);
    connect(&document, &Document::openFailed, this, [this] { restoring_.reset(); });
    connect(&document, &Document::opened, this, [this](const OpenRequest& request) {
        discard();
        own_ = request.recoveredFor ? restoring_ : std::nullopt;
        restoring_.reset();
    });
}

void Recovery::restore(const Orphan& orphan) {
    restoring_ = orphan;
    document_.open({{orphan.stem + QStringLiteral(".pscope")}, {}, {}, {}, orphan.name, orphan.savePath});
}

void Recovery::follow() {
    if (!document_.hasUnsavedWork())
        discard();
    else if (!due_.isActive())
        due_.start();
}

void Recovery::discard() {
    due_.stop();
    if (own_)
        writer_.start([copy = *std::exchange(own_, std::nullopt)] { copy.discard(); });
}

void Recovery::write() {
    if (!own_) {
        QDir().mkpath(folder());
        const QString stem = QDir(folder()).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces));
        own_ = Orphan{stem, {}, {}, {}, lockFor(stem)};
    }
    // A large problem takes longer to write than the pause lasts, and copies must not pile up.
    if (writer_.activeThreadCount() > 0)
        return due_.start();
    const QJsonObject origin{{QStringLiteral("name"), document_.name()},
                             {QStringLiteral("path"), document_.savePath()}};
    writer_.start([this, origin, stem = QFile::encodeName(own_->stem).toStdString(), snapshot = document_.snapshot()] {
        const std::optional<Message> failure = failureOf([&] {
            writeAtomically(stem + ".json", QJsonDocument(origin).toJson().toStdString());
            saveProject(stem + ".pscope", snapshot.project());
        });
        if (failure)
            emit announced(tr("No recovery copy could be kept, so save soon. %1").arg(translated(*failure)));
    });
}

} // namespace paretoscope
