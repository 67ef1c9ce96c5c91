#pragma once

#include <QFrame>

#include <functional>
#include <optional>

class QLineEdit;

namespace paretoscope {

/// A few labelled fields that float over a view, to edit something where it is shown. Enter or leaving it accepts,
/// and Esc cancels. It deletes itself.
class FieldPopup : public QFrame {
    Q_OBJECT

public:
    struct Field {
        QString label;
        QString value;
        bool numeric = false;
    };
    /// Gets the fields that were changed, and nothing for the others. False keeps the popup open.
    using Accept = std::function<bool(const std::vector<std::optional<QString>>&)>;

    FieldPopup(QWidget& view, QPointF centre, const std::vector<Field>& fields, Accept accept);

    /// Starts the first field with this text. Enter then moves on through the others before it accepts.
    void beginWith(const QString& typed);
    /// Accepts if it can, and goes in any case.
    void finish();
    void cancel();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void mousePressEvent(QMouseEvent*) override {}

private:
    bool tryAccept();
    void focusField(std::size_t index);

    std::vector<Field> fields_;
    std::vector<QLineEdit*> edits_;
    Accept accept_;
    bool enterMovesOn_ = false;
    bool busy_ = false;
    int lastKey_ = 0;
};

} // namespace paretoscope
