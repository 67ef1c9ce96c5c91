#pragma once

#include "ui/document/job.h"

#include <QListWidget>

namespace paretoscope {

/// The examples as cards under their purposes, each with its thumbnail and what to notice.
class ExampleGallery : public QListWidget {
    Q_OBJECT

public:
    explicit ExampleGallery(QWidget* parent = nullptr);

    /// By the example's place among `examples()`. The other items are headings.
    QListWidgetItem* card(int example) const { return cards_[example]; }

signals:
    void chosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintThumbnails();

    QList<QListWidgetItem*> cards_;
    Job painter_;
};

} // namespace paretoscope
