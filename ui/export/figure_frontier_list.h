#pragma once

#include "ui/document/job.h"
#include "ui/export/figure_frontiers.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QListWidgetItem;
class QPushButton;

namespace paretoscope {

/// The figure dialog's page on which frontiers are named, added from files, and left out.
class FigureFrontierList : public QWidget {
    Q_OBJECT

public:
    FigureFrontierList(FigureSettings& settings, FigureSubject subject, QString folder);

    /// Whether files are still being read or solved.
    bool isBusy() const { return !waiting_.empty(); }

signals:
    void changed();

private:
    void showFrontiers();
    void showButtons();
    void takeEdit(const QListWidgetItem* item);
    void chooseFiles();
    void addNextFile();
    void removeCurrent();
    /// Among the settings' added frontiers; negative for a baseline.
    int addedAt(int row) const { return row - static_cast<int>(subject_.baselines.size()); }

    FigureSettings& settings_;
    FigureSubject subject_;
    QString folder_;
    QLineEdit* ownName_;
    QListWidget* list_;
    QPushButton* add_;
    QPushButton* rename_;
    QPushButton* remove_;
    QPushButton* stop_;
    QLabel* news_;
    QStringList waiting_;
    QStringList complaints_;
    Job reading_;
};

} // namespace paretoscope
