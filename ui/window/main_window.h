#pragma once

#include "ui/document/document.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace paretoscope {

class Details;
class ExportActions;
class FileActions;
class FocusRing;
class LectureView;
class FrontierPanel;
class NetworkPanel;
class ProgramPanel;
class QuestionBar;
class Recovery;
class StartPage;
class StepsPanel;

/// Assembles the parts round one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// A further window, shown, which deletes itself when it is closed.
    static MainWindow& another();

    /// Takes the size and the splits that the last window was closed with.
    void restoreLayout();
    /// Asks about any work that a killed program left behind.
    void offerRecovery();
    /// Hands its files to a new process and closes, once nothing is unsaved.
    void restart();
    void showStartPage();
    void showSteps();
    /// These open in windows of their own, which stay while the work goes on.
    void showMessages();
    void showMethods();
    /// In a further window. If it cannot be made, this one says why.
    void openBeside(const OpenRequest& request);
    /// The steps as slides on the whole screen.
    void setPresenting(bool presenting);
    bool isPresenting() const { return presenting_; }

    Document& document() { return document_; }
    FileActions& files() { return *files_; }
    ExportActions& exports() { return *exports_; }
    NetworkPanel& networkPanel() { return *networkPanel_; }
    Details& details() { return *details_; }
    StepsPanel& stepsPanel() { return *stepsPanel_; }
    FrontierPanel& frontierPanel() { return *frontierPanel_; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeWorkspace(QMenu* exportMenu);
    void addFocusKeys();
    void focusNextArea(int step);
    void showProblem(const OpenRequest& request);
    void connectSteps();
    void addSideWindows();
    /// Gives the details the height that their tab needs, and takes it back afterwards.
    void fitDetails();
    void showRefusal(const Message& reason);

    Document document_;
    FileActions* files_;
    ExportActions* exports_;
    Recovery* recovery_;
    StartPage* start_;
    FocusRing* ring_ = nullptr;
    bool mayClose_ = false;
    bool presenting_ = false;
    QStackedWidget* pages_ = nullptr;
    QStackedWidget* problemPanels_ = nullptr;
    QStackedWidget* answerPanels_ = nullptr;
    LectureView* lecture_ = nullptr;
    QuestionBar* questionBar_ = nullptr;
    NetworkPanel* networkPanel_ = nullptr;
    ProgramPanel* programPanel_ = nullptr;
    FrontierPanel* frontierPanel_ = nullptr;
    StepsPanel* stepsPanel_ = nullptr;
    Details* details_ = nullptr;
    QWidget* messages_ = nullptr;
    QWidget* methods_ = nullptr;
    std::array<QList<int>, 2> raisedRows_; ///< their heights before and after the details were given more
};

} // namespace paretoscope
