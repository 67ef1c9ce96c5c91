#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace paretoscope {

class ProfileChart;

/// The Usage tab: which arcs or variables are in every efficient solution, in some and in none, and how they change
/// along the frontier.
class UsagePanel : public QWidget {
    Q_OBJECT

public:
    explicit UsagePanel(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();

    Document& document_;
    ProfileChart* profile_;
    QLabel* summary_;
};

} // namespace paretoscope
