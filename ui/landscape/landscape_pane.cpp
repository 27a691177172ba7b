#include "ui/landscape/landscape_pane.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/controls/view_controls.h"
#include "ui/experiment/lab.h"
#include "ui/landscape/basins_plot.h"
#include "ui/landscape/landscape_plot.h"
#include "ui/landscape/map_choices.h"

namespace nms {
namespace {

QToolButton* equalScaleButton(Lab& lab)
{
    auto* button = new QToolButton;
    button->setText("1:1");
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setToolTip("Equal scale on both axes");
    button->setAccessibleName(button->toolTip());
    bindToViewEntry(*button, lab.document(), "equalScale", true);
    const auto follow = [&lab, button] {
        button->setEnabled(lab.runner().model() && lab.runner().model()->problem->size() > 1);
    };
    QObject::connect(&lab.runner(), &Runner::modelChanged, button, follow);
    follow();
    return button;
}

QToolButton* resetViewButton(Document& document)
{
    QToolButton* button = iconButton(Glyph::Reset, "Undo zooming and panning");
    QObject::connect(button, &QToolButton::clicked, &document,
                     [&document] { document.setViewEntry("window", QJsonValue::Undefined); });
    document.followViewEntry("window", button, [button](const QJsonValue& window) {
        button->setEnabled(!window.isUndefined());
    });
    return button;
}

} // namespace

LandscapePane::LandscapePane(Lab& lab)
{
    setAccessibleName("Landscape");
    useCanvas(*this);
    Document& document = lab.document();
    auto* tabs = new ViewTabs(document, "landscape", {{"merit", "Merit"}, {"basins", "Basins"}});

    auto* header = new QHBoxLayout;
    header->setContentsMargins(12, 6, 6, 2);
    header->setSpacing(0);
    header->addWidget(headingLabel("Landscape"));
    header->addSpacing(8);
    header->addWidget(tabs);
    header->addStretch();
    header->addWidget(equalScaleButton(lab));
    header->addWidget(resetViewButton(document));
    header->addWidget(new EnlargeButton(document, "landscape"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(new MapChoices(lab));

    auto* maps = new QStackedLayout;
    layout->addLayout(maps, 1);
    for (MapPlot* map : std::array<MapPlot*, 2>{new LandscapePlot(lab), new BasinsPlot(lab)}) {
        map->hideTitle();
        maps->addWidget(map);
    }
    maps->setCurrentIndex(tabs->currentIndex());
    connect(tabs, &QTabBar::currentChanged, maps, &QStackedLayout::setCurrentIndex);
}

} // namespace nms
