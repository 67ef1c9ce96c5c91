#include "ui/files/export_actions.h"

#include "core/model/failure.h"
#include "ui/export/figure_dialog.h"
#include "ui/export/figure_formats.h"
#include "ui/export/plan_file.h"
#include "ui/export/report.h"
#include "ui/export/table.h"
#include "ui/files/file_actions.h"
#include "ui/files/saving.h"
#include "ui/paint/sheet_text.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>

namespace paretoscope {

ExportActions::ExportActions(Document& document, FileActions& files, QWidget* window)
    : QObject(window), document_(document), files_(files), window_(window) {
    connect(&files, &FileActions::exportLacks, this,
            [this](const QString& what) { plainBox(window_, tr("Exported in Part"), what)->open(); });
}

void ExportActions::attempt(const std::function<void()>& work) {
    if (const std::optional<Message> failure = failureOf(work))
        files_.complain(tr("Cannot Export"), *failure)->open();
}

void ExportActions::exportFigure(const FigureSource& source, const std::optional<FigureSource>& marked) {
    auto* dialog = new FigureDialog(source, marked, document_.notebook().figure, FigureSubject(document_),
                                    files_.saving().folder, window_);
    const auto keepSettings = [this, dialog] {
        document_.editNotebook(tr("Change Export Settings"),
                               [dialog](Notebook& notebook) { notebook.figure = dialog->settings(); });
    };
    connect(dialog, &FigureDialog::copyWanted, this, [=, this] {
        keepSettings();
        copyFigure(dialog->source());
        dialog->close();
    });
    connect(dialog, &QDialog::accepted, this, [=, this] {
        attempt([&] {
            const Figure figure = styledFigure(dialog->source(), dialog->settings());
            keepSettings();
            files_.chooseAndWrite({tr("%1 file (*.%2)").arg(dialog->format().toUpper(), dialog->format())}, source.name,
                                  [figure](const QString& path) { saveFigure(figure, path); });
        });
    });
    dialog->open();
}

void ExportActions::copyFigure(const FigureSource& source) {
    attempt([&] {
        QApplication::clipboard()->setImage(figureAsImage(styledFigure(source, document_.notebook().figure)));
        emit files_.announced(tr("Copied as an image"));
    });
}

void ExportActions::exportTable() {
    const ResultTable table{document_.exploration().answer(), document_.choosing().marks().limits};
    const Request request = document_.request();
    auto* dialog = new QDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Export the Table"));
    auto* format = new QComboBox;
    format->setObjectName("format");
    for (const auto& [title, suffix] : {std::pair{tr("CSV"), "csv"},
                                        {tr("JSON"), "json"},
                                        {tr("LaTeX"), "tex"},
                                        {tr("Markdown"), "md"},
                                        {tr("CSV with a row for each value"), "csv"}})
        format->addItem(title, QLatin1String(suffix).toString());
    auto* solutions = new QCheckBox(tr("With the &solutions"));
    solutions->setObjectName("withSolutions");
    solutions->setChecked(true);
    auto* filtered = new QCheckBox(tr("Only points within the &limits"));
    filtered->setObjectName("filtered");
    filtered->setEnabled(limitsAnything(table.limits));
    filtered->setChecked(filtered->isEnabled());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* form = new QFormLayout(dialog);
    form->addRow(tr("&Format"), format);
    for (QWidget* row : QList<QWidget*>{solutions, filtered, buttons})
        form->addRow(row);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const ResultTable chosen{table.answer, filtered->isChecked() ? table.limits : Limits(), solutions->isChecked(),
                                 format->currentIndex() == format->count() - 1, request};
        files_.chooseAndWrite(
            {tr("%1 file (*.%2)")
                 .arg(chosen.isTidy ? tr("CSV") : format->currentText(), format->currentData().toString())},
            tr("table"), [chosen](const QString& path) { chosen.save(path); });
    });
    dialog->open();
}

void ExportActions::exportPlan() {
    attempt([&] {
        const PlanFile plan(document_);
        files_.chooseAndWrite(
            plan.filters(), tr("plan"),
            [plan, &files = files_](const QString& path) {
                if (const std::optional<Message> warning = plan.save(path))
                    emit files.exportLacks(translated(*warning));
            },
            tr("Export the Selected Plan"));
    });
}

void ExportActions::copyTable() {
    if (!document_.exploration().currentSelection())
        return;
    copying_.start([this, table = ResultTable{document_.exploration().answer(), document_.choosing().marks().limits}](
                       const std::stop_token&, const Job::Report& report) {
        QString cells;
        const std::optional<Message> failure =
            failureOf([&] { cells = sheetAsCells(table.sheet(ResultRows::Digits::forComputing)); });
        report([this, cells, failure] {
            if (failure)
                return files_.complain(tr("Cannot Copy"), *failure)->open();
            QApplication::clipboard()->setText(cells);
            emit files_.announced(tr("Copied the table"));
        });
    });
}

void ExportActions::exportReport(const std::optional<FigureSource>& chart) {
    attempt([&] {
        files_.chooseAndWrite({tr("PDF document (*.pdf)"), tr("Web page (*.html)")}, tr("report"),
                              [report = Report(document_, chart)](const QString& path) { report.save(path); });
    });
}

} // namespace paretoscope
