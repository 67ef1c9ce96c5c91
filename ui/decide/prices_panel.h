#pragma once

#include "ui/decide/price_table.h"
#include "ui/document/job.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace paretoscope {

class TablePane;

/// The Prices tab: shadow prices, reduced costs and ranges at the selected point, worked out while it is on show.
class PricesPanel : public QWidget {
    Q_OBJECT
public:
    PricesPanel(Document& document, bool ofNetworks, QWidget* parent = nullptr);

signals:
    void dualWanted(const paretoscope::OpenRequest& request);
    void variationWanted(const QString& name);

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    void refresh();
    void present(std::shared_ptr<const Prices> prices, const QString& whyNone);
    void explain();
    QString conditions() const;
    void showDual();
    /// In the table's items; -1 if none is.
    int currentItem() const;

    Document& document_;
    PriceTable* table_;
    TablePane* pane_;
    QComboBox* side_;
    QPushButton* vary_;
    QPushButton* dual_;
    QLabel* words_;
    std::shared_ptr<const Answer> answer_;
    std::shared_ptr<const Prices> prices_;
    QString whyNone_;
    Job job_;
};

} // namespace paretoscope
