#include "ui/window/method_settings.h"

#include "core/model/names.h"
#include "core/solve.h"
#include "ui/common/widgets.h"
#include "ui/document/question_edits.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace paretoscope {

MethodSettings::MethodSettings(Document& document, QWidget* parent)
    : QToolButton(parent), document_(document), panel_(new QFrame(this, Qt::Popup)), form_(new QFormLayout(panel_)) {
    setObjectName("settings");
    setText(tr("⚙"));
    setAccessibleName(tr("Settings of the question and the method"));
    setToolTip(accessibleName());
    panel_->setObjectName("settingsPanel");
    panel_->setFrameShape(QFrame::StyledPanel);
    form_->setSizeConstraint(QLayout::SetFixedSize);

    const auto isFlow = [this] { return document_.network() && (document_.question().whole || !mayRun("labels")); };
    addSwitch("whole", tr("Send &whole units only"), tr("Integer flows: finds the points between the corners too"),
              isFlow, [](Question& question) -> bool& { return question.whole; });
    addSwitch(
        "relax", tr("Allow &fractions"), tr("Solves the linear relaxation"),
        [this] {
            return document_.program() && std::ranges::any_of(document_.program()->variables, &Variable::integer);
        },
        [](Question& question) -> bool& { return question.relax; });
    addSwitch(
        "allSolutions", tr("List &all solutions of each point"),
        tr("Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list "
           "them gives way to one that can."),
        [] { return true; }, [](Question& question) -> bool& { return question.allSolutions; });
    addSwitch(
        "weightedCuts", tr("Add the w&eighted cuts"),
        tr("Without them Benders accepts points that no solution has. For showing just that."),
        [this] { return document_.question().method == "benders" || !document_.question().weightedCuts; },
        [](Question& question) -> bool& { return question.weightedCuts; });
    addBranchingRows();
    connect(this, &QToolButton::clicked, this, &MethodSettings::open);
    connect(&document, &Document::questionChanged, this, [this] {
        if (panel_->isVisible())
            open();
    });
}

void MethodSettings::addBranchingRows() {
    const auto branches = [this] { return mayRun("branch-and-bound") && document_.question().method != "epsilon"; };
    const auto relaxes = [=, this] { return branches() && document_.question().method != "fixed-charge"; };
    const auto cuts = [this] {
        return mayRun("branch-and-cut") && isOneOf(document_.question().method, {"auto", "branch-and-cut"});
    };
    addChoice<Branching::Order>("order", tr("Next &node"), {tr("depth first"), tr("breadth first"), tr("at random")},
                                branches,
                                [](Question& question) -> Branching::Order& { return question.branching.order; });
    addSwitch("paretoBranching", tr("&Pareto branching"),
              tr("One child for each local nadir point that is still in play"), branches,
              [](Question& question) -> bool& { return question.branching.paretoBranching; });
    addSwitch("coverCuts", tr("Multi-point &cover cuts"), tr("Branch and cut takes these if neither kind is ticked"),
              cuts, [](Question& question) -> bool& { return question.branching.coverCuts; });
    addSwitch("solverCuts", tr("&GLPK’s cuts and heuristics"),
              tr("For some weights at each node, GLPK solves its own root node"), cuts,
              [](Question& question) -> bool& { return question.branching.solverCuts; });
    auto* weights = new QSpinBox;
    weights->setObjectName("weights");
    weights->setRange(0, Branching::mostWeights);
    weights->setSpecialValueText(tr("all"));
    weights->setKeyboardTracking(false);
    weights->setToolTip(tr("Below the root, bound a node by only this many weighted sums"));
    connect(weights, &QSpinBox::valueChanged, this,
            [this](int count) { change([count](Question& question) { question.branching.weights = count; }); });
    addRow(tr("W&eights at a node"), weights, relaxes,
           [weights](const Question& question) { weights->setValue(question.branching.weights); });
    addChoice<Branching::WeightRule>(
        "weightRule", tr("C&hosen"), {tr("by dichotomy"), tr("evenly"), tr("by the parent’s chords")},
        [=, this] { return relaxes() && document_.question().branching.weights > 0; },
        [](Question& question) -> Branching::WeightRule& { return question.branching.weightRule; });
}

void MethodSettings::addRow(const QString& label, QWidget* field, const Condition& applies,
                            const std::function<void(Question)>& show) {
    label.isEmpty() ? form_->addRow(field) : form_->addRow(label, field);
    refreshers_.emplace_back([=, this] {
        const QSignalBlocker quiet(field);
        show(document_.question());
        form_->setRowVisible(field, applies());
    });
}

void MethodSettings::addSwitch(const char* name, const QString& title, const QString& toolTip, const Condition& applies,
                               Setting<bool> setting) {
    auto* box = new QCheckBox(title);
    box->setObjectName(name);
    box->setToolTip(toolTip);
    connect(box, &QCheckBox::clicked, this,
            [=, this](bool on) { change([=](Question& question) { setting(question) = on; }); });
    addRow({}, box, applies, [=](Question question) { box->setChecked(setting(question)); });
}

template <class Enum>
void MethodSettings::addChoice(const char* name, const QString& label, const QStringList& choices,
                               const Condition& applies, Setting<Enum> setting) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        change([=](Question& question) { setting(question) = static_cast<Enum>(index); });
    });
    addRow(label, box, applies, [=](Question question) { box->setCurrentIndex(static_cast<int>(setting(question))); });
}

void MethodSettings::change(const std::function<void(Question&)>& edit) {
    Question question = document_.question();
    edit(question);
    fitMethod(*document_.problem(), question);
    document_.setQuestion(question);
}

bool MethodSettings::mayRun(std::string_view method) const {
    return answers(*std::ranges::find(methods(), method, &Method::name), *document_.problem(), document_.question());
}

void MethodSettings::open() {
    for (const std::function<void()>& refresh : refreshers_)
        refresh();
    form_->activate();
    const QPoint corner = mapToGlobal(rect().bottomRight());
    panel_->move(std::max(corner.x() - panel_->sizeHint().width(), window()->x()), corner.y() + 3);
    panel_->show();
}

} // namespace paretoscope
