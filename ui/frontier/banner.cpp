#include "ui/frontier/banner.h"

#include "core/editing/offered_objectives.h"
#include "core/kinds/common/sites.h"
#include "core/question/network_objective.h"
#include "ui/common/widgets.h"
#include "ui/controls/memory_menu.h"
#include "ui/document/question_edits.h"

#include <QBoxLayout>
#include <QFile>
#include <QFileInfo>
#include <QPushButton>

namespace paretoscope {

Banner::Banner(Document& document, QWidget* parent)
    : QFrame(parent), document_(document), words_(plainLabel()), memory_(new QPushButton(tr("Memory limit"))),
      remedy_(new QPushButton), next_(new QPushButton(tr("Next"))), dismiss_(new QPushButton) {
    setObjectName("banner");
    words_->setObjectName("bannerWords");
    words_->setWordWrap(true);
    words_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    words_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    memory_->setObjectName("bannerMemory");
    memory_->setMenu(new MemoryMenu(document, this));
    memory_->setToolTip(tr("Solve again with another limit"));
    remedy_->setObjectName("bannerRemedy");
    remedy_->setProperty("primary", true);
    next_->setObjectName("nextWarning");
    dismiss_->setObjectName("dismissWarnings");
    dismiss_->setToolTip(tr("Warnings stay listed under Messages"));
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {memory_, remedy_, next_, dismiss_})
        buttons->addWidget(button);
    auto* layout = layout_ = new QBoxLayout(QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(words_, 1);
    layout->addLayout(buttons);
    hide();

    connect(next_, &QPushButton::clicked, this, [this] { dismiss(1); });
    connect(dismiss_, &QPushButton::clicked, this, [this] { dismiss(waiting_.size()); });
    connect(&document, &Document::opened, this, [this] {
        dismissed_.clear();
        refresh();
    });
    connect(&document, &Document::edited, this, &Banner::refresh);
    connect(remedy_, &QPushButton::clicked, this, &Banner::applyRemedy);
    connect(&document.sourceWatch(), &SourceWatch::changed, this, &Banner::refresh);
    connect(&document.exploration(), &Exploration::answerChanged, this, &Banner::refresh);
}

/// Without its place, so that a warning does not come back when an edit moves its line. News of the files is for one
/// state of them.
QString Banner::identityOf(Message message) const {
    message.place = {};
    const SourceWatch& watch = document_.sourceWatch();
    return text(english(message) + (message.code == Code::sourceChanged ? watch.news()
                                    : message.code == Code::reloaded    ? watch.source().digest
                                                                        : ""));
}

/// The question with the total cost in place of the cost that it extends. Nothing if there is no such total.
std::optional<Question> Banner::withTotalCost() const {
    if (waiting_[0].code != Code::uncounted || !document_.network())
        return std::nullopt;
    const Problem& problem = *document_.problem();
    Question question = document_.question();
    for (const Objective& total : offeredObjectives(problem, kindOf(problem, question))) {
        const auto isExtended = [&](const std::string& spelling) {
            const std::optional<Objective> own = findObjective(problem, spelling);
            return own && own->measure == Measure::sum &&
                   columnsUsed(*document_.network(), total, Owner::arcs).contains(own->index);
        };
        if (const auto cost =
                total.parts.empty() ? question.objectives.end() : std::ranges::find_if(question.objectives, isExtended);
            cost != question.objectives.end()) {
            *cost = total.spelling();
            return question;
        }
    }
    return std::nullopt;
}

void Banner::applyRemedy() {
    if (waiting_[0].code == Code::sourceChanged)
        return document_.reload();
    if (waiting_[0].code == Code::assumedMedian) {
        Question question = document_.question();
        question.missing = {Missing::skip};
        return document_.setQuestion(question);
    }
    if (waiting_[0].code == Code::maybeOneWay) {
        document_.edit(tr("Make One-Way"), [](NetworkEdit& edit) {
            for (Arc& arc : edit.network.arcs)
                arc.twoWay = false;
        });
        return;
    }
    if (const std::optional<Question> question = withTotalCost()) {
        Request request{*question, document_.settings()};
        dropStrayLimits(*document_.problem(), document_.question().objectives, request.question);
        fitMethod(*document_.problem(), request);
        return document_.setRequest(request);
    }
    document_.edit(tr("Make Sources"), [](NetworkEdit& edit) {
        const int capacity = edit.network.findNodeColumn(Network::capacityColumn);
        for (const int node : idleSources(edit.network))
            edit.setSupply(node, edit.network.nodeColumns[capacity].number(node).value_or(Decimal{}));
        edit.question.spare = true;
    });
}

void Banner::dismiss(std::size_t count) {
    for (std::size_t index = 0; index < count; ++index)
        dismissed_.insert(identityOf(waiting_[index]));
    refresh();
}

void Banner::refresh() {
    waiting_.clear();
    const auto isNews = [](const Message& message) {
        return message.code == Code::sourceChanged || message.code == Code::reloaded;
    };
    const auto collect = [&](const std::vector<Message>& messages) {
        for (const Message& message : messages)
            if ((isWarning(message.code) || message.code == Code::memoryLimit || isNews(message)) &&
                !dismissed_.contains(identityOf(message)))
                waiting_.push_back(message);
    };
    if (const SourceWatch& watch = document_.sourceWatch(); !watch.news().empty()) {
        std::vector<std::string> names;
        for (const std::string& path : watch.source().files)
            names.push_back(QFileInfo(QFile::decodeName(path.c_str())).fileName().toStdString());
        collect({makeMessage(Code::sourceChanged, {},
                             document_.model() ? Core::tr("a file of the model has changed; reloading takes that file "
                                                          "as it is now, and keeps your edits to the others")
                                               : Core::tr("the data in %1 have changed; reloading takes all their "
                                                          "values, also where you have typed others"),
                             listOf(names))});
    }
    // A dimmed answer is still on the chart, and so are its warnings.
    if (const Answer* answer = document_.exploration().answer().get())
        collect(answer->result.messages);
    collect(document_.readingNotes());
    const Network* network = document_.network();
    std::erase_if(waiting_, [network](const Message& message) {
        return message.code == Code::maybeOneWay && (!network || std::ranges::none_of(network->arcs, &Arc::twoWay));
    });
    std::stable_partition(waiting_.begin(), waiting_.end(), isNews);
    setVisible(!waiting_.empty());
    if (waiting_.empty())
        return;
    const bool several = waiting_.size() > 1;
    remedy_->setText(waiting_[0].code == Code::sourceChanged   ? tr("Reload")
                     : waiting_[0].code == Code::idleSource    ? tr("Use as sources")
                     : waiting_[0].code == Code::assumedMedian ? tr("Leave them out")
                     : waiting_[0].code == Code::maybeOneWay   ? tr("Make all one-way")
                     : withTotalCost()                         ? tr("Count them")
                                                               : QString());
    remedy_->setVisible(!remedy_->text().isEmpty());
    words_->setText(isNews(waiting_[0]) ? translated(waiting_[0])
                    : several
                        ? tr("Warning, with %L1 more to come: %2").arg(waiting_.size() - 1).arg(translated(waiting_[0]))
                        : tr("Warning: %1").arg(translated(waiting_[0])));
    memory_->setVisible(waiting_[0].code == Code::memoryLimit);
    next_->setVisible(several);
    dismiss_->setText(several ? tr("Dismiss all") : tr("Dismiss"));
    // A lone button fits beside the words, which leaves the chart its height.
    layout_->setDirection(several || !remedy_->text().isEmpty() || waiting_[0].code == Code::memoryLimit
                              ? QBoxLayout::TopToBottom
                              : QBoxLayout::LeftToRight);
}

} // namespace paretoscope
