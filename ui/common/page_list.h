#pragma once

#include <QWidget>

class QListWidget;
class QStackedWidget;

namespace paretoscope {

/// The parts of one tab: their names in a column, and beside it the one that is chosen. With a single part to choose,
/// there is no column.
class PageList : public QWidget {
    Q_OBJECT

public:
    PageList(const char* name, const QString& description, QWidget* parent = nullptr);

    void add(QWidget* page, const QString& title, const QString& toolTip);
    void setOffered(QWidget* page, bool offered);
    bool isOffered(QWidget* page) const;
    void turnTo(QWidget* page);
    void turnToFirst();
    QWidget* current() const;

signals:
    void turned();

private:
    void fitList();

    QListWidget* list_;
    QStackedWidget* pages_;
};

} // namespace paretoscope
