#include "ui/window/main_window.h"

#include "ui/controls/sheet_view.h"
#include "ui/files/export_actions.h"
#include "ui/files/file_actions.h"
#include "ui/files/recovery.h"
#include "ui/frontier/chart_view.h"
#include "ui/frontier/frontier_panel.h"
#include "ui/network/network_canvas.h"
#include "ui/network/network_panel.h"
#include "ui/program/program_panel.h"
#include "ui/steps/steps_panel.h"
#include "ui/window/details.h"
#include "ui/window/focus.h"
#include "ui/window/lecture_view.h"
#include "ui/window/menus.h"
#include "ui/window/question_bar.h"
#include "ui/window/run_status.h"
#include "ui/window/start_page.h"
#include "ui/window/style.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QHeaderView>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QShortcut>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableView>
#include <QToolTip>

namespace paretoscope {
namespace {

QStringList localFiles(const QMimeData* data) {
    QStringList paths;
    for (const QUrl& url : data ? data->urls() : QList<QUrl>())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(orientation == Qt::Horizontal ? "columns" : "rows");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(orientation == Qt::Horizontal ? 8 : 4);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(shares);
    return splitter;
}

} // namespace

MainWindow::MainWindow()
    : files_(new FileActions(document_, this)), exports_(new ExportActions(document_, *files_, this)),
      recovery_(new Recovery(document_, this)), start_(new StartPage), pages_(new QStackedWidget) {
    setWindowTitle(tr("Paretoscope"));
    setWindowIcon(QIcon(QStringLiteral(":/icons/paretoscope.svg")));
    setAcceptDrops(true);
    applyStyle(*this);

    auto* exportMenu = new QMenu(tr("&Export"), this);
    pages_->addWidget(start_);
    pages_->addWidget(makeWorkspace(exportMenu));
    pages_->addWidget(lecture_ = new LectureView(document_, *stepsPanel_));
    setCentralWidget(pages_);
    setStatusBar(new RunStatus(document_));
    addSideWindows();
    for (QWidget* button : (new Menus(*this, *exportMenu))->makeButtons())
        questionBar_->addButton(button);
    // A slide hides the menu bar, which would take its shortcuts along.
    addActions(menuBar()->actions());
    addFocusKeys();
    resize(QSize(1400, 860).boundedTo(screen()->availableSize() - QSize(10, 50)));

    connect(start_, &StartPage::browseRequested, files_, &FileActions::chooseAndOpen);
    connect(start_, &StartPage::templateRequested, files_, &FileActions::chooseAndWriteTemplate);
    connect(start_, &StartPage::openRequested, files_, &FileActions::open);
    connect(start_, &StartPage::returnRequested, this, [this] { pages_->setCurrentIndex(1); });
    const auto announce = [this](const QString& news) {
        // A status bar that is given a message while hidden later paints it over its own text.
        if (presenting_)
            QToolTip::showText(mapToGlobal(rect().center()), asRichText(news), this, {}, 4000);
        else
            statusBar()->showMessage(news, 6000);
    };
    connect(files_, &FileActions::announced, this, announce);
    connect(recovery_, &Recovery::announced, this, announce);
    connect(&document_, &Document::opened, this, &MainWindow::showProblem);
    connect(&document_, &Document::editRefused, this, &MainWindow::showRefusal);
    connect(&document_, &Document::edited, this, [this] {
        pages_->setCurrentIndex(presenting_ ? 2 : 1);
        statusBar()->clearMessage();
    });
    connect(&document_, &Document::savingStateChanged, this, [this] {
        setWindowTitle(tr("%1[*] — Paretoscope")
                           .arg(QString(document_.name()).replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))));
        setWindowModified(document_.hasUnsavedWork());
    });
}

MainWindow& MainWindow::another() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->restoreLayout();
    // A little down from the others, so that it is seen to be another, and still on the screen.
    int offset = 0;
    for (const QWidget* other : QApplication::topLevelWidgets())
        offset += other->isVisible() && qobject_cast<const MainWindow*>(other) ? 32 : 0;
    const QRect room = window->screen()->availableGeometry().adjusted(6 + offset % 160, 30 + offset % 160, -6, -10);
    if (offset > 0 && !window->isMaximized())
        window->setGeometry({room.topLeft(), window->size().boundedTo(room.size())});
    window->show();
    return *window;
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("layout/window").toByteArray());
    for (QSplitter* splitter : findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value(QStringLiteral("layout/") + splitter->objectName()).toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    emit document_.typingWanted();
    if (!mayClose_ && document_.hasUnsavedWork()) {
        event->ignore();
        return files_->saving().whenSafe([this] {
            mayClose_ = true;
            close();
        });
    }
    recovery_->discard();
    document_.stop();
    if (presenting_)
        setPresenting(false);
    QSettings settings;
    settings.setValue("layout/window", saveGeometry());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty() && document_.problem())
            settings.setValue(QStringLiteral("layout/") + splitter->objectName(), splitter->saveState());
}

void MainWindow::restart() {
    files_->saving().whenSafe([this] {
        mayClose_ = true;
        close();
        QSettings().sync();
        QProcess::startDetached(QCoreApplication::applicationFilePath(), document_.sourcePaths());
    });
}

void MainWindow::addFocusKeys() {
    ring_ = new FocusRing(*this);
    new QShortcut(Qt::Key_F6, this, this, [this] { focusNextArea(1); });
    new QShortcut(Qt::SHIFT | Qt::Key_F6, this, this, [this] { focusNextArea(-1); });
    new QShortcut(Qt::SHIFT | Qt::Key_F10, this, this, [this] {
        QWidget* view = focusWidget() ? focusWidget() : this;
        QContextMenuEvent event(QContextMenuEvent::Keyboard, view->rect().center(),
                                view->mapToGlobal(view->rect().center()));
        QApplication::sendEvent(view, &event);
    });
    for (int tab = 0; tab < details_->count(); ++tab) {
        const QKeySequence keys(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + tab));
        details_->setTabToolTip(tab, keys.toString(QKeySequence::NativeText));
        new QShortcut(keys, details_, this, [this, tab] {
            if (!details_->isTabEnabled(tab))
                return;
            details_->setCurrentIndex(tab);
            ring_->moveTo(*tabStops(*details_->currentWidget()).value(0, details_), Qt::ShortcutFocusReason);
        });
    }
}

void MainWindow::focusNextArea(int step) {
    QTabWidget* problem = document_.program() ? &programPanel_->tabs() : networkPanel_;
    ring_->moveToNextArea({{questionBar_, questionBar_},
                           {problem, problem->currentWidget()},
                           {frontierPanel_, frontierPanel_->findChild<QStackedWidget*>()},
                           {stepsPanel_->stage(), stepsPanel_->stage()},
                           {details_, details_->currentWidget()}},
                          step);
}

bool MainWindow::focusNextPrevChild(bool next) {
    return ring_->moveToNextStop(*centralWidget(), next ? 1 : -1) || QMainWindow::focusNextPrevChild(next);
}

void MainWindow::offerRecovery() {
    const std::vector<Orphan> orphans = claimOrphans();
    if (orphans.empty())
        return;
    QStringList lines{tr("Paretoscope did not close properly, and kept a copy of this unsaved work:"), {}};
    for (const Orphan& orphan : orphans)
        lines << tr("%1, as of %2").arg(orphan.name, QLocale().toString(orphan.written, QLocale::ShortFormat));
    QMessageBox* box = plainBox(this, tr("Restore Unsaved Work"), lines.join(u'\n'));
    QPushButton* restore = box->addButton(tr("&Restore"), QMessageBox::AcceptRole);
    connect(restore, &QPushButton::clicked, this, [this, orphans] {
        for (const Orphan& orphan : orphans)
            (document_.problem() || document_.isOpening() ? another() : *this).recovery_->restore(orphan);
    });
    // The box holds the locks, so that "Later" lets go of them.
    connect(box->addButton(tr("&Discard"), QMessageBox::DestructiveRole), &QPushButton::clicked, box,
            [orphans] { std::ranges::for_each(orphans, &Orphan::discard); });
    box->setEscapeButton(box->addButton(tr("&Later"), QMessageBox::RejectRole));
    box->setDefaultButton(restore);
    box->open();
}

void MainWindow::showSteps() {
    details_->showSteps();
}

void MainWindow::fitDetails() {
    auto* rows = static_cast<QSplitter*>(details_->parentWidget());
    const QList<int> sizes = rows->sizes();
    if (!details_->needsHeight()) {
        if (sizes == std::exchange(raisedRows_[1], {}))
            rows->setSizes(raisedRows_[0]);
    } else if (100 * sizes[1] <= 42 * (sizes[0] + sizes[1])) {
        rows->setSizes({5700, 4300});
        raisedRows_ = {sizes, rows->sizes()};
    }
}

void MainWindow::setPresenting(bool presenting) {
    presenting_ = presenting;
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    statusBar()->clearMessage();
    statusBar()->setVisible(!presenting);
    menuBar()->setVisible(!presenting);
    showSteps();
    pages_->setCurrentIndex(presenting ? 2 : 1);
    (presenting ? static_cast<QWidget*>(lecture_) : stepsPanel_)->setFocus();
}

void MainWindow::showStartPage() {
    start_->offerReturnTo(document_.name());
    pages_->setCurrentIndex(0);
}

void MainWindow::showRefusal(const Message& reason) {
    statusBar()->showMessage(translated(reason), 8000);
    // Where the user is looking, too; and after the key that caused it, which would close a tip.
    QTimer::singleShot(150, this, [this, words = asRichText(translated(reason))] {
        const QWidget* view = focusWidget();
        if (!view || !isActiveWindow() || QApplication::activeModalWidget())
            return;
        const QRect cursor = view->inputMethodQuery(Qt::ImCursorRectangle).toRect();
        QToolTip::showText(view->mapToGlobal(view->height() < 50 ? cursor.bottomLeft() : view->rect().center()), words,
                           this, {}, 5000);
    });
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they must go before it does. Taking them out first would restyle them.
    document_.blockSignals(true);
    document_.exploration().blockSignals(true);
    document_.choosing().blockSignals(true);
    delete centralWidget();
    delete messages_;
    delete methods_;
}

QWidget* MainWindow::makeWorkspace(QMenu* exportMenu) {
    questionBar_ = new QuestionBar(document_);
    problemPanels_ = new QStackedWidget;
    problemPanels_->addWidget(networkPanel_ = new NetworkPanel(document_));
    problemPanels_->addWidget(programPanel_ = new ProgramPanel(document_));
    frontierPanel_ = new FrontierPanel(document_, exportMenu);

    details_ = new Details(document_, networkPanel_->demandPane());
    stepsPanel_ = &details_->steps();
    connect(details_, &Details::turned, this, &MainWindow::fitDetails);
    connect(details_, &Details::copyWanted, exports_, &ExportActions::copyTable);
    connect(details_, &Details::planWanted, exports_, &ExportActions::exportPlan);
    connect(details_, &Details::dualWanted, this, &MainWindow::openBeside);
    connect(networkPanel_, &NetworkPanel::demandsWanted, details_, &Details::showDemands);
    answerPanels_ = new QStackedWidget;
    answerPanels_->addWidget(frontierPanel_);
    answerPanels_->addWidget(stepsPanel_->stage());
    connectSteps();

    auto* workspace = new QWidget;
    auto* layout = new QVBoxLayout(workspace);
    layout->setContentsMargins(8, 6, 8, 0);
    layout->setSpacing(8);
    layout->addWidget(questionBar_);
    layout->addWidget(
        split(Qt::Vertical, split(Qt::Horizontal, problemPanels_, answerPanels_, {5200, 4800}), details_, {7000, 3000}),
        1);
    return workspace;
}

void MainWindow::showProblem(const OpenRequest& request) {
    problemPanels_->setCurrentWidget(document_.network() ? static_cast<QWidget*>(networkPanel_) : programPanel_);
    pages_->setCurrentIndex(presenting_ ? 2 : 1);
    if (presenting_)
        lecture_->setFocus();
    else if (document_.network())
        networkPanel_->view().setFocus();
    else if (request.make && !document_.notebook().isExercise)
        programPanel_->startWriting();
    else
        frontierPanel_->setFocus();
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        applyStyle(*this);
    QMainWindow::changeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(event->mimeData()).empty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    if (const QStringList paths = localFiles(event->mimeData()); !paths.empty()) {
        event->acceptProposedAction();
        files_->open({paths});
    }
}

} // namespace paretoscope
