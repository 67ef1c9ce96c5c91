#pragma once

#include <QListWidget>

class QPushButton;

namespace paretoscope {

/// Things that the user has named: each with a tick, renamed in place, and with buttons to add and to remove one.
class NamedList : public QWidget {
    Q_OBJECT

public:
    NamedList(const char* name, const QString& title, const QString& addTitle, QWidget* parent = nullptr);

    void present(const std::vector<std::pair<QString, bool>>& items);
    /// Gives each name a ring in the colour that stands for it elsewhere.
    void markWith(const std::function<QColor(int row)>& colourOf);
    int count() const { return list_->count(); }
    void setCanAdd(bool can);
    /// The first of "stem 1", "stem 2"… that is not in the list. `pattern` has %1 for the number.
    QString freshName(const QString& pattern) const;
    void renameLast();

signals:
    void addWanted();
    void removeWanted(int row);
    void edited(int row, const QString& name, bool ticked);
    void chosen(int row);

private:
    QListWidget* list_;
    QPushButton* add_;
    QPushButton* remove_;
};

} // namespace paretoscope
