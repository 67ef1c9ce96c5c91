#pragma once

#include "ui/document/document.h"

#include <QTabWidget>

class QSplitter;

namespace paretoscope {

class ComparePanel;
class PageList;
class StepsPanel;
class WhatIfPanel;

/// The four tabs below the drawing and the chart.
class Details : public QTabWidget {
    Q_OBJECT

public:
    /// Takes the pane of a network's demands.
    Details(Document& document, QWidget* demands, QWidget* parent = nullptr);

    StepsPanel& steps() const { return *steps_; }
    void showSteps();
    void showDemands();
    void addBookmark();
    void addBaseline();
    /// Whether what is on show needs more height than a list of solutions does.
    bool needsHeight() const;

signals:
    /// Another tab, or another part of one.
    void turned();
    void copyWanted();
    void planWanted();
    void dualWanted(const paretoscope::OpenRequest& request);

private:
    QWidget* makeSolutions();
    QWidget* makeChoices();
    void offerParts();

    Document& document_;
    QWidget* demands_;
    StepsPanel* steps_;
    WhatIfPanel* whatIf_;
    ComparePanel* bookmarks_ = nullptr;
    QWidget* usage_ = nullptr;
    QWidget* flowPrices_ = nullptr;
    QWidget* programPrices_ = nullptr;
    PageList* selection_ = nullptr;
    PageList* choices_ = nullptr;
    bool askedForDemands_ = false;
};

} // namespace paretoscope
