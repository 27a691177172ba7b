#pragma once

#include "tests/ui/support/driving.h"
#include "ui/landscape/basins_plot.h"
#include "ui/landscape/landscape_pane.h"
#include "ui/landscape/landscape_plot.h"

namespace nms::test {

/// The pane on an experiment, with everything computed.
struct ShownPane {
    explicit ShownPane(Experiment experiment, const QJsonObject& view = {})
        : lab(std::move(experiment))
    {
        lab.document().restoreView(view);
        showWidget(pane, {360, 330});
        settle();
    }

    void settle() { test::settle(lab, &pane); }
    LandscapePlot& landscape() const { return *pane.findChild<LandscapePlot*>(); }
    BasinsPlot& basins() const { return *pane.findChild<BasinsPlot*>(); }
    std::shared_ptr<const Run> run() { return lab.runner().run(); }

    Lab lab;
    LandscapePane pane{lab};
};

} // namespace nms::test
