#include "ui/files/file_actions.h"

#include "core/io/text/atomic_write.h"
#include "core/model/failure.h"
#include "ui/files/import_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/files/workbook_dialog.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace paretoscope {
namespace {

QStringList openFilters() {
    QStringList filters;
    QStringList all;
    for (const Format& format : formats()) {
        QStringList patterns;
        for (const QString& extension : text(format.extensions).split(u' '))
            patterns << QStringLiteral("*.%1 *.%1.gz").arg(extension);
        filters << QStringLiteral("%1 (%2)").arg(translated(format.title), patterns.join(u' '));
        all << patterns;
    }
    const QString results = QStringLiteral("*.json *.json.gz");
    filters << FileActions::tr("Results of the command line (%1)").arg(results);
    filters.prepend(FileActions::tr("Networks, programs and results (%1)").arg((all << results).join(u' ')));
    return filters << FileActions::tr("All files (*)");
}

} // namespace

FileActions::FileActions(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window), saving_(new Saving(document, window)) {
    connect(saving_, &Saving::announced, this, &FileActions::announced);
    connect(&document, &Document::openFailed, this, &FileActions::reportOpenFailure);
    connect(&document, &Document::reloadFailed, this,
            [this](const Message& reason) { complain(tr("Cannot Reload"), reason)->open(); });
}

void FileActions::chooseAndOpen() {
    auto* dialog = new QFileDialog(window_, tr("Open a Program, or All Files of a Network"), saving_->folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setNameFilters(openFilters());
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) { open({paths}); });
    dialog->open();
}

void FileActions::open(const OpenRequest& request) {
    saving_->whenSafe([this, request] {
        OpenRequest withFallback = request;
        withFallback.problemOfResults = document_.sourcePaths();
        withFallback.findsCompanions = true;
        previewOrOpen(withFallback);
        if (request.paths.empty() || request.paths[0].startsWith(u':'))
            return;
        saving_->folder = QFileInfo(request.paths[0]).absolutePath();
        disconnect(remembering_);
        remembering_ = connect(&document_, &Document::opened, this, [paths = request.paths](const OpenRequest& done) {
            if (done.paths == paths)
                addRecentFiles(paths);
        });
    });
}

void FileActions::previewOrOpen(const OpenRequest& request) {
    previewing_.abandon();
    if (request.paths.size() != 1 || !request.paths[0].endsWith(u".xlsx", Qt::CaseInsensitive) ||
        request.layout != TableLayout{})
        return document_.open(request);
    previewing_.start([this, request](const std::stop_token& stop, const Job::Report& report) {
        const auto sheets = std::make_shared<std::vector<SheetPreview>>();
        failureOf([&] {
            *sheets = previewWorkbook(QFile::encodeName(request.paths[0]).toStdString(), request.layout, stop);
        });
        report([this, request, sheets] {
            if (sheets->size() < 2)
                return document_.open(request);
            auto* dialog = new WorkbookDialog(QFileInfo(request.paths[0]).fileName(), std::move(*sheets), window_);
            connect(dialog, &QDialog::accepted, this, [this, dialog, chosen = request]() mutable {
                chosen.layout.sheets = dialog->changedChoices();
                document_.open(chosen);
            });
            dialog->open();
        });
    });
}

void FileActions::chooseAndWriteTemplate() {
    const auto write = [this](const QString& path) {
        QFile bundled(QStringLiteral(":/template.xlsx"));
        bundled.open(QIODevice::ReadOnly);
        writeAtomically(QFile::encodeName(path).toStdString(), bundled.readAll().toStdString());
        QMetaObject::invokeMethod(
            this,
            [this, path] {
                open({{path}, {{"spare", "on"}}});
            },
            Qt::QueuedConnection);
    };
    chooseAndWrite({tr("Workbook (*.xlsx)")}, tr("template"), write, tr("Save the Template, to Fill It In"));
}

QMessageBox* FileActions::complain(const QString& title, const Message& reason) {
    QMessageBox* box = plainBox(window_, title, translated(reason));
    box->addButton(QMessageBox::Close);
    return box;
}

void FileActions::reportOpenFailure(const OpenRequest& request, const Message& reason) {
    if (reason.code == Code::needsColumns)
        return askForColumns(request, reason);
    QMessageBox* box = complain(request.make ? request.name : tr("Cannot Open"), reason);
    if (reason.code == Code::ambiguousNumber) {
        for (const auto& [title, mark] : {std::pair{tr("Decimal point (1,234.5)"), DecimalMark::point},
                                          {tr("Decimal comma (1.234,5)"), DecimalMark::comma}})
            connect(box->addButton(title, QMessageBox::AcceptRole), &QPushButton::clicked, this,
                    [this, again = request, chosen = mark]() mutable {
                        again.decimalMark = chosen;
                        document_.open(again);
                    });
    }
    box->open();
}

void FileActions::askForColumns(const OpenRequest& request, const Message& reason) {
    // A sheet goes by its workbook's name and its own.
    const auto blamed = std::ranges::find_if(request.paths, [&](const QString& path) {
        return reason.place.file.starts_with(QFile::encodeName(path).toStdString());
    });
    previewing_.start([=, this, path = blamed == request.paths.end() ? QString() : *blamed](const std::stop_token&,
                                                                                            const Job::Report& report) {
        std::vector<std::vector<std::string>> rows;
        failureOf([&] { rows = previewTable(QFile::encodeName(path).toStdString()); });
        report([=, this] {
            if (rows.empty() || !request.layout.columns.empty())
                return complain(tr("Cannot Open"), reason)->open();
            auto* dialog = new ImportDialog(QFileInfo(path).fileName(), rows, window_);
            connect(dialog, &QDialog::accepted, this, [this, dialog, again = request]() mutable {
                again.layout = dialog->chosenLayout();
                document_.open(again);
            });
            dialog->open();
        });
    });
}

void FileActions::chooseAndExportProblem() {
    QStringList filters;
    for (const Format& format : formats()) {
        const bool own = format.holds == (document_.network() ? Format::Holds::networks
                                          : document_.model() ? Format::Holds::models
                                                              : Format::Holds::programs);
        if (format.write && (own || format.holds == Format::Holds::programs))
            filters.insert(
                own ? 0 : filters.size(),
                QStringLiteral("%1 (*.%2)").arg(translated(format.title), text(format.extensions).section(u' ', 0, 0)));
    }
    chooseAndWrite(filters, tr("export"), [this, snapshot = document_.snapshot()](const QString& path) {
        QStringList lines;
        for (const Message& warning : saveProject(QFile::encodeName(path).toStdString(), snapshot.project()))
            lines << translated(warning);
        if (!lines.empty())
            QMetaObject::invokeMethod(
                this,
                [this, lines] {
                    plainBox(window_, tr("Exported, with Changes"), lines.join(QStringLiteral("\n\n")))->open();
                },
                Qt::QueuedConnection);
    });
}

void FileActions::chooseAndWrite(const QStringList& filters, const QString& what,
                                 const std::function<void(const QString&)>& write, const QString& title) {
    const auto suffixOf = [](const QString& filter) { return filter.section(u'.', -1).chopped(1); };
    auto* dialog = new QFileDialog(window_, title, saving_->folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOf(filters[0]));
    dialog->selectFile(QStringLiteral("%1-%2.%3")
                           .arg(QFileInfo(document_.name()).baseName(), what, dialog->defaultSuffix())
                           .mid(document_.name().isEmpty() ? 1 : 0));
    connect(dialog, &QFileDialog::filterSelected, dialog,
            [=](const QString& filter) { dialog->setDefaultSuffix(suffixOf(filter)); });
    connect(dialog, &QFileDialog::fileSelected, this, [this, write](const QString& path) { writeTo(path, write); });
    dialog->open();
}

void FileActions::writeTo(const QString& path, const std::function<void(const QString&)>& write) {
    // One job for each export, so that a second does not abandon the first.
    auto* job = new Job(this);
    job->start([=, this](const std::stop_token&, const Job::Report& report) {
        report([=, this, failure = failureOf([&] { write(path); })] {
            if (failure)
                complain(tr("Cannot Export"), *failure)->open();
            else
                emit announced(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
            job->deleteLater();
        });
    });
}

} // namespace paretoscope
