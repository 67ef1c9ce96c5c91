#pragma once

#include "ui/common/block_table.h"
#include "ui/document/document.h"

namespace paretoscope {

/// The selected solution as a table, worked out while it is on show. Picking rows picks their arcs and nodes.
class PlanPane : public BlockView {
    Q_OBJECT

public:
    explicit PlanPane(Document& document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;
    struct Source;

    void refresh();
    void fitColumns();
    void pickRows();

    Document& document_;
    Model* model_;
    std::shared_ptr<Source> source_;
    QString whyEmpty_;
    Job job_;
};

} // namespace paretoscope
