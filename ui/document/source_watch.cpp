#include "ui/document/source_watch.h"

#include "core/io/formats.h"
#include "core/model/failure.h"
#include "core/model/indexed_model.h"
#include "ui/document/memory_limit.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace paretoscope {
namespace {

std::vector<TextFile> contentsOf(const Source& source, const std::stop_token& stop) {
    std::vector<TextFile> files;
    for (const std::string& path : source.files) {
        // A project may name anything, and a pipe or a device would never end.
        if (!QFileInfo(QFile::decodeName(path.c_str())).isFile())
            fail(Code::fileAccess, {path}, Core::tr("this file is no longer there"));
        files.push_back({path, readBytes(path, stop)});
    }
    return files;
}

Source withPaths(Source source, const std::function<QString(const QString&)>& change) {
    const auto changed = [&](const std::string& path) {
        return QFile::encodeName(change(QFile::decodeName(path.c_str()))).toStdString();
    };
    std::ranges::transform(source.files, source.files.begin(), changed);
    source.demands = source.demands.empty() ? source.demands : changed(source.demands);
    return source;
}

} // namespace

std::string digestOfFiles(const std::vector<TextFile>& files) {
    QCryptographicHash hash(QCryptographicHash::Md5);
    for (const TextFile& file : files)
        hash.addData(QByteArrayView(file.text.data(), std::ssize(file.text)));
    return hash.result().toHex().toStdString();
}

LoadedProblem readSource(const Source& source, MapOptions map, const std::stop_token& stop) {
    map.linesAreOneWay = source.linesAreOneWay;
    std::vector<TextFile> files = contentsOf(source, stop);
    const std::string digest = digestOfFiles(files);
    LoadedProblem loaded = readContents(
        std::move(files), {source.decimalMark,
                           stop,
                           source.layout,
                           source.demands,
                           false,
                           map,
                           {.memoryLimit = chosenMemoryLimit(), .looksInFolder = true, .keepsFlaw = true}});
    loaded.source = source;
    loaded.source.digest = digest;
    addFilesFoundBeside(loaded, stop);
    return loaded;
}

void addFilesFoundBeside(LoadedProblem& loaded, const std::stop_token& stop) {
    const auto* program = std::get_if<Program>(&loaded.problem);
    if (!program || !program->model || loaded.isProjectFile)
        return;
    Source& source = loaded.source;
    const std::size_t given = source.files.size();
    for (const ModelFile& file : program->model->files)
        if (std::ranges::count(source.files, file.path) == 0)
            source.files.push_back(file.path);
    if (source.files.size() > given)
        source.digest = digestOfFiles(contentsOf(source, stop));
}

Source relativeSource(Source source, const QString& projectPath) {
    return withPaths(std::move(source), [folder = QFileInfo(projectPath).absoluteDir()](const QString& path) {
        return folder.relativeFilePath(path);
    });
}

Source absoluteSource(Source source, const QString& projectPath) {
    return withPaths(std::move(source), [folder = QFileInfo(projectPath).absoluteDir()](const QString& path) {
        return QDir::cleanPath(folder.absoluteFilePath(path));
    });
}

SourceWatch::SourceWatch() {
    // A spreadsheet saves in several steps.
    constexpr int millisecondsToSettle = 400;
    settling_.setSingleShot(true);
    settling_.setInterval(millisecondsToSettle);
    connect(&settling_, &QTimer::timeout, this, &SourceWatch::look);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    // A file that is replaced drops out of the watch, and its folder tells when it is back.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().size() < std::ssize(source_.files))
            settling_.start();
    });
}

void SourceWatch::watch(Source source) {
    job_.abandon();
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.empty())
        watcher_.removePaths(watched);
    source_ = std::move(source);
    news_.clear();
    emit changed();
    look();
}

void SourceWatch::look() {
    for (const std::string& name : source_.files) {
        const QFileInfo file(QFile::decodeName(name.c_str()));
        for (const QString& path : {file.absoluteFilePath(), file.absolutePath()})
            if (QFileInfo::exists(path) && !watcher_.files().contains(path) && !watcher_.directories().contains(path))
                watcher_.addPath(path);
    }
    if (source_.files.empty())
        return;
    job_.start([this, source = source_](const std::stop_token& stop, const Job::Report& report) {
        std::string digest = source.digest;
        failureOf([&] { digest = digestOfFiles(contentsOf(source, stop)); });
        report([this, news = digest == source.digest ? std::string() : digest] {
            if (std::exchange(news_, news) != news)
                emit changed();
        });
    });
}

} // namespace paretoscope
