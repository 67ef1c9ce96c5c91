#pragma once

#include "core/io/common/read_options.h"
#include "core/io/text/text_file.h"
#include "ui/document/job.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace paretoscope {

/// What tells whether the files' contents have changed.
std::string digestOfFiles(const std::vector<TextFile>& files);
/// Reads them as they are now, in the way in which they were read before. Its `source` has the new digest.
LoadedProblem readSource(const Source& source, MapOptions map, const std::stop_token& stop);
/// Adds to its source the data and the tables that a model has found in its folder.
void addFilesFoundBeside(LoadedProblem& loaded, const std::stop_token& stop);
/// With its paths counting from the project's folder, as it is saved; or the other way round.
Source relativeSource(Source source, const QString& projectPath);
Source absoluteSource(Source source, const QString& projectPath);

/// Notices when the files that a problem was read from come to hold something else.
class SourceWatch : public QObject {
    Q_OBJECT

public:
    SourceWatch();

    void watch(Source source);
    const Source& source() const { return source_; }
    /// The digest of what they hold now. Empty while that is what was read.
    const std::string& news() const { return news_; }

signals:
    void changed();

private:
    void look();

    Source source_;
    std::string news_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
    Job job_;
};

} // namespace paretoscope
