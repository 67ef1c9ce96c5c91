#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <set>

class QLabel;

namespace paretoscope {

class NamedList;
class SheetView;

/// The Compare tab: the bookmarks, and those that are ticked side by side.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(Document& document, QWidget* parent = nullptr);

    /// Of the selected solution, ready to be named.
    void addBookmark();

protected:
    void showEvent(QShowEvent*) override { refresh(); }
    void hideEvent(QHideEvent*) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();

    Document& document_;
    NamedList* list_;
    SheetView* sheet_;
    QLabel* hint_;
    std::set<std::string> unticked_;
};

} // namespace paretoscope
