#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QPushButton;
class QSpinBox;
class QTreeWidget;

namespace paretoscope {

/// The Methods tab: runs several methods on the present question, and shows their time, their work and whether they
/// agree.
class MethodsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MethodsPanel(Document& document, QWidget* parent = nullptr);

private:
    enum Column { method, time, points, verdict, work };

    void listMethods();
    void runTicked();
    void setRunning(bool running);

    Document& document_;
    QTreeWidget* table_;
    QPushButton* run_;
    QSpinBox* limit_;
    bool running_ = false;
    Job job_;
};

} // namespace paretoscope
