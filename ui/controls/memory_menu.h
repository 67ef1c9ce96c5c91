#pragma once

#include <QMenu>

#include <optional>

namespace paretoscope {

class Document;

/// Sets how much memory a run may take. A run that the limit has cut short is made again.
class MemoryMenu : public QMenu {
    Q_OBJECT

public:
    MemoryMenu(Document& document, QWidget* parent);

private:
    void fill();
    void addChoice(const QString& title, std::optional<std::size_t> bytes);

    Document& document_;
};

} // namespace paretoscope
