#pragma once

#include "ui/files/saving.h"
#include "ui/lessons/page.h"

#include <QObject>

namespace paretoscope {

/// The dialogs of opening and exporting. None of them blocks the event loop.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, QWidget* window);

    Saving& saving() { return *saving_; }

    void chooseAndOpen();
    /// Asks first if there is unsaved work.
    void open(const OpenRequest& request);

    /// Saves a workbook of plants, depots, customers and lanes to fill in, and opens it.
    void chooseAndWriteTemplate();
    /// In another program's format. It says what that cannot hold.
    void chooseAndExportProblem();

    /// Each filter ends in its pattern, as in "(*.png)". `what` goes into the suggested name, and `write` runs in the
    /// background.
    void chooseAndWrite(const QStringList& filters, const QString& what,
                        const std::function<void(const QString&)>& write, const QString& title = tr("Export"));
    /// The same without asking.
    void writeTo(const QString& path, const std::function<void(const QString&)>& write);
    /// A box that is yet to be opened.
    QMessageBox* complain(const QString& title, const Message& reason);

signals:
    /// For an export that has been written but lacks something. Any thread may emit it.
    void exportLacks(const QString& what);
    void announced(const QString& news);

private:
    /// A workbook with several sheets is shown first.
    void previewOrOpen(const OpenRequest& request);
    void reportOpenFailure(const OpenRequest& request, const Message& reason);
    void askForColumns(const OpenRequest& request, const Message& reason);

    Document& document_;
    QWidget* window_;
    Saving* saving_;
    QMetaObject::Connection remembering_;
    Job previewing_;
};

} // namespace paretoscope
