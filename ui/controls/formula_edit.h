#pragma once

#include "core/model/network.h"

#include <QLineEdit>

class QCompleter;

namespace paretoscope {

/// A line that offers to complete the name being typed, anywhere in a formula.
class FormulaEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FormulaEdit(const QStringList& words, QWidget* parent = nullptr);

    /// The names of the columns, and the functions for them.
    static QStringList wordsFor(const Network& network, Owner owner);

protected:
    bool event(QEvent* event) override;

private:
    int startOfWord() const;
    void offer();
    void complete(const QString& word);

    QCompleter* completer_;
};

} // namespace paretoscope
