#include "ui/export/figure_dialog.h"

#include "core/model/failure.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/export/figure_formats.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <cmath>

namespace paretoscope {
namespace {

/// Without trailing zeros.
class PlainSpinBox : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override { return typedNumber(Decimal::fromDouble(value)); }
};

} // namespace

FigureDialog::FigureDialog(FigureSource source, std::optional<FigureSource> marked, FigureSettings settings,
                           QWidget* parent)
    : QDialog(parent), source_(std::move(source)), marked_(std::move(marked)), settings_(std::move(settings)),
      form_(new QFormLayout), format_(new QComboBox), preview_(plainLabel()), note_(faintLabel()) {
    setWindowTitle(tr("Export a Figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    format_->setObjectName("format");
    format_->addItem(tr("PNG image"), QStringLiteral("png"));
    format_->addItem(tr("SVG drawing"), QStringLiteral("svg"));
    format_->addItem(tr("PDF document"), QStringLiteral("pdf"));
    format_->addItem(tr("LaTeX (pgfplots, TikZ)"), QStringLiteral("tex"));
    connect(format_, &QComboBox::currentIndexChanged, &pause_, qOverload<>(&QTimer::start));
    form_->setHorizontalSpacing(10);
    form_->setVerticalSpacing(6);
    form_->addRow(tr("&Format"), format_);
    addSizeRows();
    addContentRows();
    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setWordWrap(true);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setMinimumSize(320, 240);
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
    grid->addLayout(form_, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(note_, 1, 1);
    grid->addWidget(box, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    grid->setHorizontalSpacing(16);
    pause_.setSingleShot(true);
    pause_.setInterval(60);
    connect(&pause_, &QTimer::timeout, this, &FigureDialog::showPreview);
    resize(1060, 560);
    showSettings();
}

QString FigureDialog::format() const {
    return format_->currentData().toString();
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
    form_->addRow(tr("F&ont (pt)"), numberField("fontSize", tr("Font size"), &FigureSettings::fontSize, 4, 72));
}

void FigureDialog::addContentRows() {
    addTextRow("title", tr("&Title"), &FigureSettings::title, true);
    addTextRow("xLabel", tr("&x-axis label"), &FigureSettings::xLabel, source_.hasAxes);
    addTextRow("yLabel", tr("&y-axis label"), &FigureSettings::yLabel, source_.hasAxes);
    for (QWidget* field :
         {switchField("legend", tr("&Legend"), &FigureSettings::legend),
          switchField("pointLabels", tr("&Number the points"), &FigureSettings::pointLabels, source_.hasPoints),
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

void FigureDialog::showPreview() {
    const std::optional<Message> fault = failureOf([this] {
        Figure figure = styledFigure(source(), settings_);
        const QSizeF centimetres = QSizeF(settings_.width, settings_.height) * settings_.inchesPerUnit() * 2.54;
        const QString size =
            tr("%1 × %2 cm").arg(formatFixed(centimetres.width(), 1), formatFixed(centimetres.height(), 1));
        note_->setText(format() == u"png"
                           ? tr("%1, %2 × %3 pixels").arg(size).arg(figure.pixels.width()).arg(figure.pixels.height())
                       : format() == u"tex" ? tr("%1, in the document’s own font").arg(size)
                                            : size);
        figure.pixels = figure.size.scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio);
        figure.dpi = 96.0 * figure.pixels.width() / figure.size.width();
        QPixmap picture = QPixmap::fromImage(figureAsImage(figure));
        picture.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(picture);
    });
    if (fault) {
        preview_->setText(translated(*fault));
        note_->clear();
    }
    for (QPushButton* button : buttons_)
        button->setEnabled(!fault);
}

} // namespace paretoscope
