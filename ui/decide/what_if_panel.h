#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QPlainTextEdit;

namespace paretoscope {

class NamedList;
class VariationPanel;

/// The What If tab: frontiers kept as baselines, and how the present one differs from each. Beside them are a program's
/// variation or a network's failures.
class WhatIfPanel : public QWidget {
    Q_OBJECT

public:
    explicit WhatIfPanel(Document& document, QWidget* parent = nullptr);

    /// Of the present frontier, ready to be named.
    void addBaseline();

    VariationPanel& variation() const { return *variation_; }

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();

    Document& document_;
    NamedList* list_;
    QPlainTextEdit* words_;
    VariationPanel* variation_;
};

} // namespace paretoscope
