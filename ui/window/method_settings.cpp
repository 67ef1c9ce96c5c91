#include "ui/window/method_settings.h"

#include "core/engines/highs/highs_engine.h"
#include "core/methods/method_choice.h"
#include "core/question/flag_values.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/document/question_edits.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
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

    const auto isFlow = [this] {
        return document_.network() &&
               (document_.question().whole ||
                itemValuesOf(kindOf(*document_.problem(), document_.question())) == ItemValues::flows);
    };
    addSwitch("whole", tr("Send &whole units only"), tr("Integer flows: finds the points between the corners too"),
              isFlow, [](Request& request) -> bool& { return request.question.whole; });
    addSwitch(
        "relax", tr("Allow &fractions"), tr("Solves the linear relaxation"),
        [this] {
            return document_.program() && std::ranges::any_of(document_.program()->variables, &Variable::integer);
        },
        [](Request& request) -> bool& { return request.question.relax; });
    addSwitch(
        "allSolutions", tr("List &all solutions of each point"),
        tr("Every efficient solution; of a continuous problem, every efficient extreme one. A method that cannot list "
           "them gives way to one that can."),
        [this] {
            const std::optional<ProblemClass> problem = problemClassOf(*document_.problem(), document_.question());
            return document_.question().allSolutions || !problem || problem->domain != Domain::mixed;
        },
        [](Request& request) -> bool& { return request.question.allSolutions; });
    addSwitch(
        "weightedCuts", tr("Add the w&eighted cuts"),
        tr("Without them Benders accepts points that no solution has. For showing just that."),
        [this] {
            const Method* named = findMethod(document_.settings().method);
            return (named && named->takes(Method::weightedCuts)) || !document_.settings().weightedCuts;
        },
        [](Request& request) -> bool& { return request.settings.weightedCuts; });
    addAccuracyRows();
    addSwitch(
        "prices", tr("Prices in exported &JSON"), tr("Each point’s shadow prices, reduced costs and ranges"),
        [=, this] { return document_.program() || isFlow() || document_.settings().prices; },
        [](Request& request) -> bool& { return request.settings.prices; });
    addProgramRows();
    addBranchingRows();
    connect(this, &QToolButton::clicked, this, &MethodSettings::open);
    connect(&document, &Document::questionChanged, this, [this] {
        if (panel_->isVisible())
            open();
    });
}

void MethodSettings::addAccuracyRows() {
    const Condition isFrontier = [this] { return !document_.question().lexicographic; };
    auto* gap = new QDoubleSpinBox;
    gap->setObjectName("gap");
    gap->setRange(0, 99);
    gap->setSingleStep(0.5);
    gap->setSuffix(tr(" %"));
    gap->setSpecialValueText(tr("exact"));
    gap->setKeyboardTracking(false);
    gap->setToolTip(tr(
        "Stop once no solution can beat the frontier by more than this share of the range in every objective at once"));
    connect(gap, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        change([percent](Request& request) { request.question.gap = parseGap(toArgument(percent) + "%"); });
    });
    addRow(tr("Stop wi&thin"), gap, isFrontier,
           [gap](const Request& request) { gap->setValue(100 * request.question.gap.value_or(Decimal{}).toDouble()); });

    auto* points = new QSpinBox;
    points->setObjectName("points");
    points->setRange(0, mostPointsAsked);
    points->setSpecialValueText(tr("all"));
    points->setKeyboardTracking(false);
    points->setToolTip(tr("They are chosen to stay as near the whole frontier as they can"));
    connect(points, &QSpinBox::valueChanged, this,
            [this](int count) { change([count](Request& request) { request.question.points = count; }); });
    addRow(tr("Points at &most"), points, isFrontier,
           [points](const Request& request) { points->setValue(request.question.points); });

    addSwitch(
        "lexicographic", tr("&Only the best point, by priority"),
        tr("The best in each objective in turn, or by the priorities and tolerances that the model gives"),
        [this] { return document_.question().objectives.size() > 1 || document_.question().lexicographic; },
        [](Request& request) -> bool& { return request.question.lexicographic; });
}

void MethodSettings::addProgramRows() {
    auto* variables = new QLineEdit;
    variables->setObjectName("listedVariables");
    variables->setPlaceholderText(tr("all"));
    variables->setToolTip(tr("The variables that tables and exports list, such as open_*, x"));
    connect(variables, &QLineEdit::editingFinished, this, [this, variables] {
        change([=](Request& request) { request.settings.variables = parseNames(variables->text().toStdString()); });
    });
    addRow(
        tr("&Variables listed"), variables, [this] { return document_.program() != nullptr; },
        [variables](const Request& request) {
            variables->setText(paretoscope::text(listOf(request.settings.variables, SIZE_MAX)));
        });

    addChoice<EngineChoice>(
        "engine", tr("&Solver"), {tr("automatic"), QStringLiteral("HiGHS"), QStringLiteral("GLPK")},
        [this] {
            const std::optional<ProblemClass> problem = problemClassOf(*document_.problem(), document_.question());
            const bool handsOut =
                problem &&
                (problem->isInteger() ||
                 (problem->kind == Kind::plan && (problem->approximate || document_.settings().method == "dichotomy")));
            return document_.settings().engine != EngineChoice::automatic || (handsOut && hasHighs());
        },
        [](Request& request) -> EngineChoice& { return request.settings.engine; });
}

void MethodSettings::addBranchingRows() {
    const Condition branches = whereUsed(Method::branchingOrder);
    const Condition relaxes = whereUsed(Method::nodeWeights);
    const Condition cuts = whereUsed(Method::cuts);
    addChoice<Branching::Order>("order", tr("Next &node"), {tr("depth first"), tr("breadth first"), tr("at random")},
                                branches,
                                [](Request& request) -> Branching::Order& { return request.settings.branching.order; });
    addSwitch("paretoBranching", tr("&Pareto branching"),
              tr("One child for each local nadir point that the node could still improve on"),
              whereUsed(Method::paretoBranching),
              [](Request& request) -> bool& { return request.settings.branching.paretoBranching; });
    addSwitch("coverCuts", tr("Multi-point &cover cuts"), tr("Branch and cut takes these if neither kind is ticked"),
              cuts, [](Request& request) -> bool& { return request.settings.branching.cuts.cover; });
    addSwitch("solverCuts", tr("The solver’s cuts and he&uristics"),
              tr("For some weights at each node, GLPK or HiGHS solves its own root node"), cuts,
              [](Request& request) -> bool& { return request.settings.branching.cuts.solver; });
    auto* weights = new QSpinBox;
    weights->setObjectName("weights");
    weights->setRange(0, Branching::mostWeights);
    weights->setSpecialValueText(tr("all"));
    weights->setKeyboardTracking(false);
    weights->setToolTip(tr("Below the root, bound a node by only this many weighted sums"));
    connect(weights, &QSpinBox::valueChanged, this,
            [this](int count) { change([count](Request& request) { request.settings.branching.weights = count; }); });
    addRow(tr("W&eights at a node"), weights, relaxes,
           [weights](const Request& request) { weights->setValue(request.settings.branching.weights); });
    addChoice<Branching::WeightRule>(
        "weightRule", tr("Weights c&hosen"), {tr("by dichotomy"), tr("evenly"), tr("by the parent’s chords")},
        [=, this] { return relaxes() && document_.settings().branching.weights > 0; },
        [](Request& request) -> Branching::WeightRule& { return request.settings.branching.weightRule; });
}

void MethodSettings::addRow(const QString& label, QWidget* field, const Condition& applies,
                            const std::function<void(Request)>& show) {
    label.isEmpty() ? form_->addRow(field) : form_->addRow(label, field);
    refreshers_.emplace_back([=, this] {
        const QSignalBlocker quiet(field);
        show(document_.request());
        form_->setRowVisible(field, applies());
    });
}

void MethodSettings::addSwitch(const char* name, const QString& title, const QString& toolTip, const Condition& applies,
                               Setting<bool> setting) {
    auto* box = new QCheckBox(title);
    box->setObjectName(name);
    box->setToolTip(toolTip);
    connect(box, &QCheckBox::clicked, this,
            [=, this](bool on) { change([=](Request& request) { setting(request) = on; }); });
    addRow({}, box, applies, [=](Request request) { box->setChecked(setting(request)); });
}

template <class Enum>
void MethodSettings::addChoice(const char* name, const QString& label, const QStringList& choices,
                               const Condition& applies, Setting<Enum> setting) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    connect(box, &QComboBox::activated, this,
            [=, this](int index) { change([=](Request& request) { setting(request) = static_cast<Enum>(index); }); });
    addRow(label, box, applies, [=](Request request) { box->setCurrentIndex(static_cast<int>(setting(request))); });
}

void MethodSettings::change(const std::function<void(Request&)>& edit) {
    Request request = document_.request();
    edit(request);
    fitMethod(*document_.problem(), request);
    document_.setRequest(request);
}

auto MethodSettings::whereUsed(Method::Option option) const -> Condition {
    return [this, option] {
        const std::optional<ProblemClass> problem = problemClassOf(*document_.problem(), document_.question());
        return problem && mayUse(option, *problem, document_.settings());
    };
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
