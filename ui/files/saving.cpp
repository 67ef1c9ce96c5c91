#include "ui/files/saving.h"

#include "core/model/failure.h"
#include "ui/files/recent_files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace paretoscope {

QMessageBox* plainBox(QWidget* window, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::NoButton, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

Saving::Saving(Document& document, QWidget* window) : QObject(window), document_(document), window_(window) {
    writer_.setMaxThreadCount(1); // so that a later save is never overtaken
    connect(&document, &Document::opened, this, [this] { known_ = QFileInfo(document_.savePath()).lastModified(); });
}

void Saving::save(const Then& then) {
    if (document_.savePath().isEmpty())
        saveAs(then);
    else if (const QFileInfo file(document_.savePath());
             file.exists() && file.lastModified() != known_ && writing_ == 0)
        askToReplace(
            tr("%1 has been changed by another window or program since this one read it.").arg(file.fileName()),
            document_.savePath(), then);
    else
        write(document_.savePath(), then);
}

void Saving::saveAs(const Then& then) {
    auto* dialog = new QFileDialog(window_, tr("Save the Project"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setNameFilter(tr("Paretoscope project (*.pscope)"));
    dialog->selectFile(document_.savePath().isEmpty()
                           ? QFileInfo(document_.name()).completeBaseName() + QStringLiteral(".pscope")
                           : document_.savePath());
    connect(
        dialog, &QFileDialog::fileSelected, this, [this, then](const QString& path) { confirmAndWrite(path, then); },
        Qt::QueuedConnection);
    dialog->open();
}

void Saving::confirmAndWrite(const QString& chosen, const Then& then) {
    // Whatever is typed, no file of another format is ever written over.
    const QString path = chosen.endsWith(u".pscope", Qt::CaseInsensitive) ? chosen : chosen + QStringLiteral(".pscope");
    if (path == document_.savePath())
        save(then);
    else if (QFileInfo::exists(path))
        askToReplace(tr("%1 already exists.").arg(QFileInfo(path).fileName()), path, then);
    else
        write(path, then);
}

void Saving::askToReplace(const QString& question, const QString& path, const Then& then) {
    QMessageBox* box = plainBox(window_, tr("Save the Project"), question);
    connect(
        box->addButton(tr("Save &Elsewhere…"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
        [this, then] { saveAs(then); }, Qt::QueuedConnection);
    connect(box->addButton(tr("&Replace It"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
            [=, this] { write(path, then); });
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    box->open();
}

void Saving::write(const QString& path, const Then& then) {
    emit document_.typingWanted();
    ++writing_;
    writer_.start([this, path, then, snapshot = document_.snapshot()] {
        const std::optional<Message> failure = failureOf([&] {
            Project project = snapshot.project();
            project.source = relativeSource(project.source, path);
            saveProject(QFile::encodeName(path).toStdString(), project);
        });
        const auto conclude = [this, path, then, snapshot, failure] {
            --writing_;
            if (failure) {
                QMessageBox* box = plainBox(
                    window_, tr("Cannot Save"),
                    tr("%1\n\nYour work is still here, and any earlier file is unchanged.").arg(translated(*failure)));
                connect(
                    box->addButton(tr("Save &Elsewhere…"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
                    [this, then] { saveAs(then); }, Qt::QueuedConnection);
                box->addButton(QMessageBox::Cancel);
                return box->open();
            }
            folder = QFileInfo(path).absolutePath();
            addRecentFiles({path});
            document_.markSaved(snapshot, path);
            known_ = QFileInfo(document_.savePath()).lastModified();
            emit announced(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
            if (then)
                whenSafe(then);
        };
        QMetaObject::invokeMethod(this, conclude, Qt::QueuedConnection);
    });
}

void Saving::whenSafe(const Then& then) {
    emit document_.typingWanted();
    if (!document_.hasUnsavedWork())
        return then();
    if (std::exchange(asking_, true))
        return;
    QMessageBox* box = plainBox(window_, tr("Unsaved Work"), tr("Save the changes to %1?").arg(document_.name()));
    QPushButton* keep = box->addButton(QMessageBox::Save);
    QPushButton* discard = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    box->setDefaultButton(keep);
    connect(box, &QDialog::finished, this, [this] { asking_ = false; });
    connect(
        keep, &QPushButton::clicked, this, [this, then] { save(then); }, Qt::QueuedConnection);
    connect(discard, &QPushButton::clicked, this, then, Qt::QueuedConnection);
    box->open();
}

} // namespace paretoscope
