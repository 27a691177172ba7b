#include "ui/tune/tune_workspace.h"

#include "ui/controls/parts.h"
#include "ui/controls/scrolling.h"
#include "ui/tune/preview_plot.h"
#include "ui/tune/search_panel.h"
#include "ui/tune/sweep_view.h"

namespace nms {

TuneWorkspace::TuneWorkspace(Lab& lab)
{
    setAccessibleName("Tune workspace");
    useCanvas(*this);
    auto* sweep = new SweepView(lab);
    auto* preview = new PreviewPlot(sweep->sweeps());

    auto* side = new QWidget;
    useCanvas(*side);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 6, 0, 0);
    column->setSpacing(0);
    column->addWidget(preview, 2);
    column->addWidget(divider());
    column->addWidget(new SearchPanel(lab), 3);

    // What a search finds appears at the bottom, and must not arrive out of sight.
    QScrollArea* scroller = scrolling(side);
    QScrollBar* bar = scroller->verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, bar,
            [bar](int /*top*/, int end) { bar->setValue(end); });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(sweep, 2);
    row->addWidget(divider(Qt::Vertical));
    row->addWidget(scroller, 1);
}

} // namespace nms
