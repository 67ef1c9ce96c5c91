#pragma once

#include "ui/document/document.h"

#include <QFrame>
#include <QSet>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace paretoscope {

/// Over the chart, one at a time, the messages that change what the answer means. Each stays until the user has seen to
/// it, or its cause is gone.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void dismiss(std::size_t count);
    std::optional<Question> withTotalCost() const;
    void applyRemedy();
    QString identityOf(Message message) const;

    Document& document_;
    std::vector<Message> waiting_;
    QSet<QString> dismissed_;
    QLabel* words_;
    QPushButton* memory_;
    QPushButton* remedy_;
    QPushButton* next_;
    QPushButton* dismiss_;
    QBoxLayout* layout_ = nullptr;
};

} // namespace paretoscope
