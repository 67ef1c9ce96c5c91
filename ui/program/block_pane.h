#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;

namespace paretoscope {

/// The Blocks tab: a picker for Benders' master variables, and the matrix sorted into the blocks that they leave.
class BlockPane : public QWidget {
    Q_OBJECT

public:
    explicit BlockPane(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    class Matrix;

    void refresh();
    void choose(std::vector<std::string> patterns);

    Document& document_;
    QLineEdit* patterns_;
    QListWidget* variables_;
    QLabel* summary_;
    Matrix* matrix_;
    std::vector<bool> isMaster_;
};

} // namespace paretoscope
