#pragma once

#include <QDialog>

namespace paretoscope {

/// The version, what the program is built on, and the licence. It deletes itself when it is closed.
class AboutDialog : public QDialog {
    Q_OBJECT

public:
    explicit AboutDialog(QWidget* parent);

private:
    static QString papers();
    static QString libraries();
};

} // namespace paretoscope
