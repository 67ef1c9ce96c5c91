#include "ui/export/figure_dialog.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/export/figure_formats.h"
#include "ui/export/figure_frontier_list.h"
#include "ui/export/figure_label_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

#include <cmath>

namespace paretoscope {
namespace {

/// Without trailing zeros.
class PlainSpinBox : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override { return typedNumber(Decimal::fromDouble(value)); }
};

/// To settings that cannot fail, for finding out what it can show.
Figure trialOf(const FigureSource& source) {
    Figure figure;
    failureOf([&] { figure = source.make({}, exportSize); });
    return figure;
}

QLabel* hintLabel(const QString& words = {}) {
    QLabel* hint = faintLabel(words);
    hint->setWordWrap(true);
    return hint;
}

} // namespace

FigureDialog::FigureDialog(FigureSource source, std::optional<FigureSource> marked, FigureSettings settings,
                           FigureSubject subject, const QString& folder, QWidget* parent)
    : QDialog(parent), source_(std::move(source)), marked_(std::move(marked)), settings_(std::move(settings)),
      format_(new QComboBox), preview_(new FigurePreview(settings_)), note_(hintLabel()) {
    setWindowTitle(tr("Export a Figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    format_->setObjectName("format");
    format_->addItem(tr("PNG image"), QStringLiteral("png"));
    format_->addItem(tr("SVG drawing"), QStringLiteral("svg"));
    format_->addItem(tr("PDF document"), QStringLiteral("pdf"));
    format_->addItem(tr("LaTeX (pgfplots, TikZ)"), QStringLiteral("tex"));
    connect(format_, &QComboBox::currentIndexChanged, &pause_, qOverload<>(&QTimer::start));
    auto* pages = new QTabWidget;
    pages->setObjectName("figurePages");
    pages->addTab(beginPage(), tr("Figure"));
    form_->addRow(tr("&Format"), format_);
    addSizeRows();
    addChartRows();
    pages->addTab(beginPage(), tr("Labels"));
    addLabelRows();
    const Figure trial = trialOf(source_);
    // The points of a chart in three dimensions have labels, though it has no axes to name.
    const bool hasPoints = source_.hasPoints || std::ranges::any_of(trial.labels.all, [](const PlacedLabel& label) {
                               return label.own.mark.empty();
                           });
    form_->addRow(tr("Points"),
                  switchField("pointLabels", tr("&Number the points"), &FigureSettings::pointLabels, hasPoints));
    form_->addRow(QString(),
                  switchField("pointValues", tr("Show their &values"), &FigureSettings::pointValues, hasPoints));
    if (hasPoints || !trial.labels.all.empty()) {
        connect(new FigureLabelEditor(settings_, *preview_, *form_), &FigureLabelEditor::changed, &pause_,
                qOverload<>(&QTimer::start));
        form_->addRow(hintLabel(tr("Drag a label in the preview to move it. There, Page Up and Page Down pick a label, "
                                   "the arrow keys move it, and Delete puts it back.")));
    }
    // A drag must not keep putting the preview off.
    connect(preview_, &FigurePreview::labelMoved, this, [this] {
        if (!pause_.isActive())
            pause_.start();
    });
    if (trial.showsOtherFrontiers) {
        pages->addTab(frontiers_ = new FigureFrontierList(settings_, std::move(subject), folder), tr("Frontiers"));
        connect(frontiers_, &FigureFrontierList::changed, &pause_, qOverload<>(&QTimer::start));
    }
    note_->setObjectName("note");
    note_->setAlignment(Qt::AlignCenter);
    auto* box = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons_ = {box->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole),
                box->addButton(tr("&Copy as an Image"), QDialogButtonBox::ActionRole)};
    buttons_[0]->setObjectName("export");
    buttons_[0]->setDefault(true);
    buttons_[1]->setObjectName("copy");
    connect(box, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons_[1], &QPushButton::clicked, this, &FigureDialog::copyWanted);
    auto* grid = new QGridLayout(this);
    grid->addWidget(pages, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(note_, 1, 1);
    grid->addWidget(box, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    grid->setHorizontalSpacing(16);
    pause_.setSingleShot(true);
    pause_.setInterval(40);
    connect(&pause_, &QTimer::timeout, this, &FigureDialog::showPreview);
    resize(1160, 600);
    showSettings();
}

QString FigureDialog::format() const {
    return format_->currentData().toString();
}

QWidget* FigureDialog::beginPage() {
    auto* page = new QWidget;
    form_ = new QFormLayout(page);
    form_->setHorizontalSpacing(10);
    form_->setVerticalSpacing(6);
    return page;
}

QWidget* FigureDialog::numberField(const char* name, const QString& description, double FigureSettings::*setting,
                                   double least, double most) {
    auto* field = new PlainSpinBox;
    field->setObjectName(name);
    field->setAccessibleName(description);
    field->setRange(least, most);
    connect(field, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
        settings_.*setting = value;
        pause_.start();
    });
    showers_.emplace_back([=, this] {
        const QSignalBlocker quiet(field);
        field->setValue(settings_.*setting);
    });
    return field;
}

QWidget* FigureDialog::switchField(const char* name, const QString& title, bool FigureSettings::*setting,
                                   bool applies) {
    auto* box = new QCheckBox(title);
    box->setObjectName(name);
    box->setEnabled(applies);
    connect(box, &QCheckBox::clicked, this, [=, this](bool on) {
        settings_.*setting = on;
        pause_.start();
    });
    showers_.emplace_back([=, this] { box->setChecked(settings_.*setting); });
    return box;
}

void FigureDialog::addTextRow(const char* name, const QString& label, std::string FigureSettings::*setting,
                              bool applies) {
    auto* field = new QLineEdit(text(settings_.*setting));
    field->setObjectName(name);
    field->setEnabled(applies);
    field->setPlaceholderText(setting == &FigureSettings::title || !applies ? tr("none") : tr("the objective"));
    connect(field, &QLineEdit::textEdited, this, [=, this](const QString& typed) {
        settings_.*setting = typed.toStdString();
        pause_.start();
    });
    form_->addRow(label, field);
}

void FigureDialog::addSizeRows() {
    auto* presets = new QHBoxLayout;
    for (const auto& [name, title, preset] :
         {std::tuple{"journal", tr("&Journal column"), &FigureSettings::presetJournalColumn},
          {"slide", tr("&Slide"), &FigureSettings::presetSlide}}) {
        auto* button = new QPushButton(title);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, apply = preset] {
            (settings_.*apply)();
            showSettings();
        });
        presets->addWidget(button);
    }
    form_->addRow(tr("Preset"), presets);
    auto* unit = new QComboBox;
    unit->setObjectName("unit");
    unit->setAccessibleName(tr("Unit"));
    unit->addItems({tr("pixels"), tr("cm"), tr("inches")});
    connect(unit, &QComboBox::activated, this, [this](int index) {
        const double before = settings_.inchesPerUnit();
        settings_.unit = static_cast<FigureSettings::Unit>(index);
        const double fineness = settings_.unit == FigureSettings::Unit::px ? 1 : 100;
        for (double* length : {&settings_.width, &settings_.height})
            *length = std::round(*length * before / settings_.inchesPerUnit() * fineness) / fineness;
        showSettings();
    });
    showers_.emplace_back([this, unit] { unit->setCurrentIndex(static_cast<int>(settings_.unit)); });
    auto* size = new QHBoxLayout;
    for (QWidget* part :
         QList<QWidget*>{numberField("width", tr("Width"), &FigureSettings::width, 0.1, 12'000), faintLabel(tr("×")),
                         numberField("height", tr("Height"), &FigureSettings::height, 0.1, 12'000), unit})
        size->addWidget(part);
    form_->addRow(tr("Size"), size);
    form_->addRow(tr("Resolution (&dpi)"), numberField("dpi", tr("Resolution"), &FigureSettings::dpi, 30, 2400));
    addFontRow();
    form_->addRow(tr("Font size (&pt)"), numberField("fontSize", tr("Font size"), &FigureSettings::fontSize, 4, 72));
}

void FigureDialog::addFontRow() {
    auto* font = new QComboBox;
    font->setObjectName("font");
    font->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    font->addItem(tr("The program’s own"), QString());
    for (const QString& family : figureFontFamilies())
        font->addItem(family, family);
    const QString saved = text(settings_.font);
    int row = saved.isEmpty() ? 0 : font->findData(saved, Qt::UserRole, Qt::MatchFixedString);
    if (row < 0) {
        const bool isMissing = failureOf([this] { checkFigureFont(settings_); }).has_value();
        font->insertItem(row = 1, isMissing ? tr("%1 (not installed)").arg(saved) : saved, saved);
    }
    font->setCurrentIndex(row);
    connect(font, &QComboBox::currentIndexChanged, this, [this, font] {
        settings_.font = font->currentData().toString().toStdString();
        pause_.start();
    });
    form_->addRow(tr("F&ont"), font);
}

void FigureDialog::addLabelRows() {
    addTextRow("title", tr("&Title"), &FigureSettings::title, true);
    addTextRow("xLabel", tr("&x-axis label"), &FigureSettings::xLabel, source_.hasAxes);
    addTextRow("yLabel", tr("&y-axis label"), &FigureSettings::yLabel, source_.hasAxes);
    auto* style = new QComboBox;
    style->setObjectName("labelStyle");
    style->addItems({tr("Text with subscripts and Greek"), tr("Plain text"), tr("LaTeX")});
    QLabel* hint = hintLabel();
    hint->setAlignment(Qt::AlignTop);
    hint->setMinimumHeight(2 * fontMetrics().lineSpacing());
    const auto follow = [this, hint](int index) {
        settings_.labelStyle = static_cast<LabelStyle>(index);
        hint->setText(std::array{
            tr("Type CO_{2} for CO₂, km^2 for km², and \\lambda_1 for λ₁."),
            tr("Every character is shown as it is typed."),
            tr("A LaTeX file gets the labels as they are typed. The other formats show what they can.")}[index]);
        pause_.start();
    };
    style->setCurrentIndex(static_cast<int>(settings_.labelStyle));
    follow(style->currentIndex());
    connect(style, &QComboBox::currentIndexChanged, this, follow);
    form_->addRow(tr("Labels are"), style);
    form_->addRow(hint);
}

void FigureDialog::addChartRows() {
    for (QWidget* field : {switchField("legend", tr("&Legend"), &FigureSettings::legend),
                           switchField("logX", tr("Loga&rithmic x-axis"), &FigureSettings::logX, source_.hasAxes),
                           switchField("logY", tr("Logarithmic y-ax&is"), &FigureSettings::logY, source_.hasAxes),
                           switchField("grey", tr("Print-safe &grey"), &FigureSettings::grey)})
        form_->addRow(QString(), field);
    if (!marked_)
        return;
    auto* mark = new QCheckBox(tr("&Mark the selection or step"));
    mark->setObjectName("mark");
    connect(mark, &QCheckBox::clicked, this, [this](bool on) {
        marks_ = on;
        pause_.start();
    });
    form_->addRow(QString(), mark);
}

void FigureDialog::showSettings() {
    for (const std::function<void()>& show : showers_)
        show();
    pause_.start();
}

QString FigureDialog::noteOn(const Figure& figure) const {
    const QSizeF centimetres = FigurePage(settings_).inches * 2.54;
    QString size = tr("%1 × %2 cm").arg(formatFixed(centimetres.width(), 1), formatFixed(centimetres.height(), 1));
    if (format() == u"png")
        return tr("%1, %2 × %3 pixels").arg(size).arg(figure.pixels.width()).arg(figure.pixels.height());
    if (format() != u"tex")
        return size;
    QString note = (figure.latexFamily.isEmpty()          ? tr("%1, in the document’s own font")
                    : figure.latexFamily == u"\\rmfamily" ? tr("%1, in the document’s own serif font")
                    : figure.latexFamily == u"\\sffamily" ? tr("%1, in the document’s own sans-serif font")
                                                          : tr("%1, in the document’s own typewriter font"))
                       .arg(size);
    if (const std::vector<Message> unsound = notesOnLatex(settings_); !unsound.empty())
        note += u'\n' + translated(unsound[0]);
    return note;
}

void FigureDialog::showPreview() {
    const std::optional<Message> fault = failureOf([this] {
        Figure figure = styledFigure(source(), settings_);
        note_->setText(noteOn(figure));
        layout()->activate(); // a longer note leaves the preview less room
        preview_->showFigure(std::move(figure));
    });
    if (fault) {
        preview_->showFault(translated(*fault));
        note_->clear();
    }
    for (QPushButton* button : buttons_)
        button->setEnabled(!fault && !(frontiers_ && frontiers_->isBusy()));
}

} // namespace paretoscope
