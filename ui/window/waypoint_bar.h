#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QHBoxLayout;

namespace paretoscope {

class NodePicker;

/// The second line of the question's sentence: "via Lyon, Milan, avoiding Paris". It shows while it has anything to
/// say, or has been asked for.
class WaypointBar : public QWidget {
    Q_OBJECT

public:
    explicit WaypointBar(Document& document, QWidget* parent = nullptr);

    void startChoosing();

private:
    struct List {
        std::vector<std::string> Question::*names;
        QWidget* whole;
        QHBoxLayout* chips;
        NodePicker* picker;
    };

    List addList(std::vector<std::string> Question::*names, const char* objectName, const QString& word,
                 const QString& description);
    void refresh();

    Document& document_;
    QHBoxLayout* row_;
    std::array<List, 2> lists_;
    bool isWanted_ = false;
};

} // namespace paretoscope
