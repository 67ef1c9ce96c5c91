#pragma once

#include "core/methods/method_table.h"
#include "ui/document/document.h"

#include <QToolButton>

class QFormLayout;
class QFrame;

namespace paretoscope {

/// A button in the question bar, and the panel that it opens: the settings that bear on the present question.
class MethodSettings : public QToolButton {
    Q_OBJECT

public:
    explicit MethodSettings(Document& document, QWidget* parent = nullptr);

private:
    using Condition = std::function<bool()>;
    /// Where a request keeps a setting.
    template <class Value>
    using Setting = Value& (*)(Request&);

    void addAccuracyRows();
    void addProgramRows();
    void addBranchingRows();
    /// `show` puts the request's setting into the field. The row is there only while it `applies`.
    void addRow(const QString& label, QWidget* field, const Condition& applies,
                const std::function<void(Request)>& show);
    void addSwitch(const char* name, const QString& title, const QString& toolTip, const Condition& applies,
                   Setting<bool> setting);
    template <class Enum>
    void addChoice(const char* name, const QString& label, const QStringList& choices, const Condition& applies,
                   Setting<Enum> setting);
    void change(const std::function<void(Request&)>& edit);
    /// Whether a method that may run reads the option.
    Condition whereUsed(Method::Option option) const;
    void open();

    Document& document_;
    QFrame* panel_;
    QFormLayout* form_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace paretoscope
