#include "ui/figures/figure_dialog.h"

#include "ui/controls/labels.h"
#include "ui/experiment/lab.h"
#include "ui/figures/caption.h"
#include "ui/figures/frames.h"
#include "ui/files/file_bytes.h"
#include "ui/plots/plot.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>

namespace nms {
namespace {

QSpinBox* sideField(const QString& name)
{
    auto* field = new QSpinBox;
    field->setAccessibleName(name);
    field->setRange(Figure::shortestSide, Figure::longestSide / 2);
    field->setButtonSymbols(QSpinBox::NoButtons);
    field->setKeyboardTracking(false);
    return field;
}

} // namespace

FigureDialog::FigureDialog(Lab& lab, QWidget& window)
    : QDialog(&window),
      m_lab(lab),
      m_view(new QComboBox),
      m_format(new QComboBox),
      m_width(sideField("Width")),
      m_height(sideField("Height")),
      m_hasCaption(new QCheckBox("&Caption with the settings")),
      m_preview(new QLabel),
      m_error(new ErrorLabel)
{
    setWindowTitle("Export a Figure");
    for (Plot* plot : window.findChildren<Plot*>()) {
        if (plot->isVisible())
            m_views << plot;
    }
    std::ranges::sort(m_views, std::greater(),
                      [](const QWidget* view) { return view->width() * view->height(); });
    for (const QWidget* view : std::as_const(m_views))
        m_view->addItem(view->accessibleName());
    m_views << &window;
    m_view->addItem("The whole window");
    m_format->addItem("PDF", "pdf");
    m_format->addItem("SVG", "svg");
    m_format->addItem("PNG, twice as fine", "png");
    m_hasCaption->setChecked(true);
    m_preview->setAccessibleName("Preview");
    m_preview->setFixedSize(560, 420);
    m_preview->setAlignment(Qt::AlignCenter);

    auto* grid = new QGridLayout(this);
    grid->setSpacing(16);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->addLayout(makeForm(), 0, 0);
    grid->addWidget(m_preview, 0, 1);
    grid->addLayout(makeButtons(), 1, 0, 1, 2);

    connect(m_view, &QComboBox::currentIndexChanged, this, &FigureDialog::takeViewsSize);
    connect(m_width, &QSpinBox::valueChanged, this, &FigureDialog::showPreview);
    connect(m_height, &QSpinBox::valueChanged, this, &FigureDialog::showPreview);
    connect(m_hasCaption, &QCheckBox::toggled, this, &FigureDialog::showPreview);
    takeViewsSize();
}

QLayout* FigureDialog::makeForm()
{
    auto* size = new QHBoxLayout;
    size->addWidget(m_width, 1);
    size->addWidget(mutedLabel("×"));
    size->addWidget(m_height, 1);
    auto* form = new QFormLayout;
    form->setSpacing(10);
    form->addRow("&View", m_view);
    form->addRow("&Format", m_format);
    form->addRow("Size", size);
    form->addRow({},
                 mutedLabel("In screen pixels. A smaller figure\nhas larger type, in proportion."));
    form->addRow({}, m_hasCaption);
    form->addRow(m_error);
    auto* column = new QVBoxLayout;
    column->addLayout(form);
    column->addStretch(1);
    return column;
}

QLayout* FigureDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    const auto add = [this, row](const QString& text, auto act) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    add("Save F&rames…", &FigureDialog::saveFrames)
        ->setToolTip("The playback, as a numbered file for each step");
    row->addStretch();
    add("Cancel", &QDialog::reject);
    add("Cop&y", [this] {
        QGuiApplication::clipboard()->setImage(figureImage(figure()));
        accept();
    });
    add("&Save…", &FigureDialog::save);
    return row;
}

Figure FigureDialog::figure() const
{
    const auto run = m_lab.runner().run();
    return {.view = m_views[m_view->currentIndex()],
            .size = {m_width->value(), m_height->value()},
            .caption = m_hasCaption->isChecked() && run ? settingsCaption(*run) : "",
            .density = 2};
}

void FigureDialog::takeViewsSize()
{
    const QSignalBlocker widthSilence(m_width);
    const QSignalBlocker heightSilence(m_height);
    const QSize size = figure().view->size().expandedTo({560, 400});
    m_width->setValue(size.width());
    m_height->setValue(size.height());
    showPreview();
}

void FigureDialog::showPreview()
{
    const double ratio = devicePixelRatio();
    QImage image = figureImage(figure()).scaled(m_preview->size() * ratio, Qt::KeepAspectRatio,
                                                Qt::SmoothTransformation);
    image.setDevicePixelRatio(ratio);
    m_preview->setPixmap(QPixmap::fromImage(image));
}

QString FigureDialog::askForPath(const QString& title)
{
    const QString suffix = m_format->currentData().toString();
    QFileDialog chooser(this, title, {}, suffix.toUpper() + " (*." + suffix + ")");
    chooser.setAcceptMode(QFileDialog::AcceptSave);
    chooser.setDefaultSuffix(suffix);
    chooser.selectFile(m_lab.document().setup().problem.name + '.' + suffix);
    return chooser.exec() == Accepted ? chooser.selectedFiles().value(0) : "";
}

void FigureDialog::save()
try {
    if (const QString path = askForPath("Save the Figure"); !path.isEmpty()) {
        writeAtomically(path, figureBytes(figure(), figureFormatOf(path)));
        accept();
    }
} catch (const InputError& error) {
    m_error->setError(error.what());
}

void FigureDialog::saveFrames()
try {
    const QString path = askForPath("Save Numbered Frames");
    if (path.isEmpty())
        return;
    QProgressDialog progress("Saving the frames…", "Stop", 0, m_lab.playback().lastStep() + 1,
                             this);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(500);
    writeFrames(m_lab, figure(), path, [&progress](int step) {
        progress.setValue(step);
        return !progress.wasCanceled();
    });
    accept();
} catch (const InputError& error) {
    m_error->setError(error.what());
}

} // namespace nms
