#include "ui/decide/best_panel.h"

#include "core/editing/guess.h"
#include "core/methods/best/criterion.h"
#include "core/model/failure.h"
#include "core/solve.h"
#include "ui/common/widgets.h"
#include "ui/decide/profile_chart.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace paretoscope {

BestPanel::BestPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), sense_(new QComboBox), measure_(new QComboBox), verdict_(plainLabel()),
      select_(new QPushButton(tr("Select it"))), only_(new QCheckBox(tr("Only this solution, without the frontier"))),
      profile_(new ProfileChart(document.exploration())) {
    sense_->setObjectName("bestSense");
    sense_->setAccessibleName(tr("Sense of the measure"));
    sense_->addItem(tr("most"), QStringLiteral("max"));
    sense_->addItem(tr("least"), QStringLiteral("min"));
    measure_->setObjectName("bestMeasure");
    measure_->setAccessibleName(tr("Further measure"));
    measure_->setEditable(true);
    measure_->setInsertPolicy(QComboBox::NoInsert);
    measure_->setCompleter(nullptr);
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    measure_->setMinimumContentsLength(14);
    verdict_->setObjectName("bestVerdict");
    verdict_->setWordWrap(true);
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    select_->setObjectName("selectBest");
    only_->setObjectName("bestOnly");
    only_->setToolTip(tr("This is much quicker where the measure is one objective less a multiple of the other."));
    auto* sentence = new QHBoxLayout;
    sentence->addWidget(faintLabel(tr("Of all efficient solutions, the one with the")));
    sentence->addWidget(sense_);
    sentence->addWidget(measure_, 1);
    sentence->addWidget(select_);
    auto* words = new QVBoxLayout;
    words->addLayout(sentence);
    words->addWidget(verdict_, 1);
    words->addWidget(only_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 8, 8, 2);
    layout->addLayout(words, 52);
    layout->addWidget(profile_, 48);

    connect(sense_, &QComboBox::activated, this, &BestPanel::ask);
    connect(measure_, &QComboBox::activated, this, &BestPanel::ask);
    connect(measure_->lineEdit(), &QLineEdit::editingFinished, this, &BestPanel::ask);
    connect(only_, &QCheckBox::clicked, this, &BestPanel::ask);
    connect(select_, &QPushButton::clicked, this,
            [this] { document_.exploration().select(document_.exploration().current()->result.best->location); });
    connect(&document, &Document::questionChanged, this, &BestPanel::showQuestion);
    connect(&document.exploration(), &Exploration::answerChanged, this, &BestPanel::showAnswer);
}

void BestPanel::showQuestion() {
    if (!document_.problem() || measure_->lineEdit()->isModified())
        return;
    measure_->clear();
    measure_->lineEdit()->setPlaceholderText(document_.network() ? tr("an attribute, or a sum")
                                                                 : tr("such as 2 x - y"));
    if (const Program* program = document_.program()) {
        constexpr std::size_t mostOffered = 200;
        for (const Variable& variable :
             std::span(program->variables).first(std::min(program->variables.size(), mostOffered)))
            measure_->addItem(text(variable.name));
    } else {
        for (const Objective& objective : offeredObjectives(*document_.problem(), Kind::routes))
            if (objective.countsEachUnit())
                measure_->addItem(text(objective.name));
    }
    const QString asked = text(document_.question().best).trimmed();
    only_->setChecked(document_.question().bestOnly);
    only_->setEnabled(!asked.isEmpty());
    if (!asked.isEmpty())
        sense_->setCurrentIndex(asked.startsWith(u"max", Qt::CaseInsensitive) ? 0 : 1);
    measure_->setEditText(QString(asked).remove(QRegularExpression(QStringLiteral("^\\w+\\s*:?\\s*"))));
}

void BestPanel::ask() {
    Question question = document_.question();
    const QString typed = measure_->currentText().trimmed();
    question.best = typed.isEmpty()
                        ? std::string()
                        : QStringLiteral("%1: %2").arg(sense_->currentData().toString(), typed).toStdString();
    question.bestOnly = only_->isChecked() && !typed.isEmpty();
    // A slip of the finger should not take the frontier away.
    const auto check = [&] {
        const Criterion readable(*document_.problem(), question);
        checkRequest(*document_.problem(), question, document_.settings());
    };
    if (const std::optional<Message> fault = typed.isEmpty() ? std::nullopt : failureOf(check)) {
        select_->setEnabled(false);
        profile_->present({}, {});
        return verdict_->setText(translated(*fault));
    }
    measure_->lineEdit()->setModified(false);
    document_.setQuestion(question);
    showAnswer();
}

void BestPanel::showAnswer() {
    const Answer* answer = document_.exploration().current();
    const Best* best =
        answer && answer->result.best && !answer->frontier().points.empty() ? &*answer->result.best : nullptr;
    select_->setEnabled(best != nullptr);
    profile_->present(tr("best value"), {{{}, best ? best->profile : decltype(Best::profile)()}});
    if (best)
        verdict_->setText(tr("%1 can be %2, at %3. It is marked on the chart.")
                              .arg(text(best->name), formatNumber(best->value, 8),
                                   answer->wording.values(answer->result, best->location)));
    else if (document_.question().best.empty())
        verdict_->setText(
            tr("The objectives leave many solutions to choose from. Type or pick a further measure to choose by."));
    else if (answer && !document_.exploration().isSolving() && !answer->result.messages.empty())
        verdict_->setText(translated(answer->result.messages.back()));
    else
        verdict_->setText(tr("It is known once the frontier is complete."));
}

} // namespace paretoscope
