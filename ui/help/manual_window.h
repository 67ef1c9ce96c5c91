#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;

namespace paretoscope {

class ManualPage;

/// A file of the built-in manual, by its path in the source tree.
QString manualText(const QString& path);

/// The manual's pages beside their list, with a search through all of them.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// Brings up the one that belongs to `owner`, at a page such as "docs/window.md#keys".
    static void open(QWidget& owner, const QString& page);

private:
    explicit ManualWindow(QWidget& owner);

    void listPages();
    void keepPagesWith(const QString& words);
    void findNext();

    QLineEdit* search_;
    QListWidget* pages_;
    QLabel* note_;
    ManualPage* page_;
};

} // namespace paretoscope
