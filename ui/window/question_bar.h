#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <array>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QToolButton;

namespace paretoscope {

class NodePicker;

/// The question as a sentence: "Routes from Kiel to Rome trading min cost against min delay".
class QuestionBar : public QWidget {
    Q_OBJECT

public:
    explicit QuestionBar(Document& document, QWidget* parent = nullptr);

    /// Adds a button at the right-hand end.
    void addButton(QWidget* button);

private:
    /// The sentences that the bar can be, each with its first word in `fillForms`. Some kinds have several.
    enum class Form { routes, linkBackup, nodeBackup, amount, supplies, spare, demands, program };

    Form form() const;

    void refresh();
    void fillForms();
    void fillObjectives(QComboBox& box, std::size_t slot) const;
    void fillMethods();
    void fillMore();
    std::vector<Objective> offered() const;
    void chooseForm(Form chosen);
    void chooseObjective(std::size_t slot, const std::string& spelling);
    /// Acts on the item that has been picked in its list.
    void takeObjective(std::size_t slot);
    void chooseAmount();
    void askForObjective(std::size_t slot);
    void askForAttribute(std::size_t slot);

    Document& document_;
    QHBoxLayout* row_;
    QComboBox* task_;
    QLineEdit* amount_;
    NodePicker* from_;
    NodePicker* to_;
    std::array<QComboBox*, 2> objectives_{};
    QComboBox* travel_;
    QComboBox* method_;
    QToolButton* more_;
    QToolButton* waypoints_;
    QList<QWidget*> amountParts_;
    QList<QWidget*> endParts_;
};

} // namespace paretoscope
