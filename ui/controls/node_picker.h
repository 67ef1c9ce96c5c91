#pragma once

#include "ui/document/document.h"

#include <QComboBox>

namespace paretoscope {

/// A list of all nodes, narrowed by typing any part of a name.
class NodePicker : public QComboBox {
    Q_OBJECT

public:
    explicit NodePicker(Document& document, QWidget* parent = nullptr);

    /// Lists the document's nodes, with the one of this name as the present choice.
    void present(const std::string& name);

    /// Wider for the names of streets, where there is room.
    QSize sizeHint() const override;

signals:
    /// By the name that a Question takes. What was typed goes through even if no node has that name.
    void chosen(const std::string& name);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    class Names;

    void refresh();
    void search(const QString& typed);
    void takeTyped();
    void choose(int node);

    Document& document_;
    std::string name_;
    Names* all_;
    Names* matches_;
    QCompleter* suggestions_;
};

} // namespace paretoscope
