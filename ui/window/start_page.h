#pragma once

#include "ui/document/opening.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace paretoscope {

/// What the window shows while nothing is open: ways to begin, recent files and the examples.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

    /// Offers the way back to the open problem.
    void offerReturnTo(const QString& name);

signals:
    void browseRequested();
    void templateRequested();
    void openRequested(const paretoscope::OpenRequest& request);
    void returnRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* return_;
    QListWidget* recent_;
};

} // namespace paretoscope
