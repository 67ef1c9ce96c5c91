#include "ui/export/figure_frontier_list.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace paretoscope {

FigureFrontierList::FigureFrontierList(FigureSettings& settings, FigureSubject subject, QString folder)
    : settings_(settings), subject_(std::move(subject)), folder_(std::move(folder)), ownName_(new QLineEdit),
      list_(new QListWidget), news_(plainLabel()) {
    ownName_->setObjectName("frontierName");
    ownName_->setPlaceholderText(tr("none"));
    connect(ownName_, &QLineEdit::textEdited, this, [this](const QString& typed) {
        settings_.frontierName = typed.toStdString();
        emit changed();
    });
    list_->setObjectName("frontiers");
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::itemChanged, this, &FigureFrontierList::takeEdit);
    connect(list_, &QListWidget::currentRowChanged, this, &FigureFrontierList::showButtons);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& title, const std::function<void()>& act) {
        auto* button = new QPushButton(title);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    add_ = addButton("addFrontier", tr("&Add…"), [this] { chooseFiles(); });
    stop_ = addButton("stopFrontier", tr("Stop"), [this] {
        waiting_ = waiting_.mid(0, 1);
        reading_.stop();
    });
    rename_ = addButton("renameFrontier", tr("Rename"), [this] { list_->editItem(list_->currentItem()); });
    remove_ = addButton("removeFrontier", tr("Remove"), [this] { removeCurrent(); });
    news_->setObjectName("frontierNews");
    news_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    for (const auto& [title, field] :
         {std::pair<QString, QWidget*>{tr("&Name of this frontier in the legend"), ownName_},
          {tr("&Other frontiers"), list_}}) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        layout->addWidget(label);
        layout->addWidget(field);
    }
    layout->addLayout(buttons);
    layout->addWidget(news_);
    showFrontiers();
}

void FigureFrontierList::showFrontiers() {
    const QSignalBlocker quiet(list_);
    ownName_->setText(text(settings_.frontierName));
    list_->clear();
    const auto addRow = [this](const std::string& name, bool isHidden, const QString& tip) {
        auto* item = new QListWidgetItem(text(name), list_);
        item->setFlags(item->flags() | Qt::ItemIsEditable | Qt::ItemIsUserCheckable);
        item->setCheckState(isHidden ? Qt::Unchecked : Qt::Checked);
        item->setToolTip(asRichText(tip));
    };
    for (const Baseline& baseline : subject_.baselines) {
        const BaselineChoice choice = settings_.choiceFor(baseline);
        addRow(choice.name, choice.isHidden, tr("The baseline “%1”").arg(text(baseline.name)));
    }
    for (const Baseline& added : settings_.addedFrontiers)
        addRow(added.name, added.isHidden, tr("Added from a file"));
    list_->setCurrentRow(list_->count() - 1);
    showButtons();
}

void FigureFrontierList::showButtons() {
    add_->setVisible(!isBusy());
    stop_->setVisible(isBusy());
    rename_->setEnabled(list_->currentRow() >= 0);
    remove_->setEnabled(addedAt(list_->currentRow()) >= 0);
    QFont weight = news_->font();
    weight.setBold(!isBusy() && !complaints_.empty());
    news_->setFont(weight);
    news_->setText(isBusy()               ? tr("Solving %1…").arg(QFileInfo(waiting_[0]).fileName())
                   : !complaints_.empty() ? complaints_.mid(0, 2).join(u'\n')
                                          : tr("Add projects, problems or results that have the same objectives. Their "
                                               "points are saved with this project. Baselines are listed here too."));
}

void FigureFrontierList::takeEdit(const QListWidgetItem* item) {
    const int row = list_->row(item);
    const bool isHidden = item->checkState() != Qt::Checked;
    const std::string name = item->text().trimmed().toStdString();
    // A frontier without a name would have no row in the legend.
    if (name.empty())
        return list_->item(row)->setText(
            text(addedAt(row) < 0 ? subject_.baselines[row].name : settings_.addedFrontiers[addedAt(row)].name));
    if (addedAt(row) < 0) {
        settings_.choose(subject_.baselines[row], name, isHidden);
    } else {
        settings_.addedFrontiers[addedAt(row)].name = name;
        settings_.addedFrontiers[addedAt(row)].isHidden = isHidden;
    }
    emit changed();
}

void FigureFrontierList::chooseFiles() {
    auto* dialog = new QFileDialog(this, tr("Add Frontiers to the Figure"), folder_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters({tr("Projects and results (%1)").arg(u"*.pscope *.json *.json.gz"), tr("All files (*)")});
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        folder_ = QFileInfo(paths.value(0)).absolutePath();
        complaints_.clear();
        waiting_ = paths;
        addNextFile();
    });
    dialog->open();
}

void FigureFrontierList::addNextFile() {
    showFrontiers();
    emit changed();
    if (waiting_.empty())
        return;
    reading_.start(
        [this, path = waiting_[0], subject = subject_](const std::stop_token& stop, const Job::Report& report) {
            Baseline frontier;
            const std::optional<Message> failure = failureOf([&] { frontier = frontierInFile(path, subject, stop); });
            report([this, frontier, failure] {
                if (failure)
                    complaints_ << translated(*failure);
                else
                    addFrontier(settings_, frontier, {}, subject_);
                waiting_.removeFirst();
                addNextFile();
            });
        });
}

void FigureFrontierList::removeCurrent() {
    settings_.addedFrontiers.erase(settings_.addedFrontiers.begin() + addedAt(list_->currentRow()));
    complaints_.clear();
    showFrontiers();
    emit changed();
}

} // namespace paretoscope
