#pragma once

#include "solver/studies/profiles.h"
#include "ui/plots/plot.h"

namespace nms {

class BenchmarkRuns;

/// Dolan and Moré's performance profiles: for each contender, the share of runs that it solves
/// within τ times the least cost.
class ProfilePlot : public Plot {
public:
    explicit ProfilePlot(const BenchmarkRuns& runs);

protected:
    void refresh() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void layOutRatios();
    void drawProfiles(QPainter& painter) const;
    void drawReadOut(QPainter& painter) const;

    const BenchmarkRuns& m_runs;
    std::vector<PerformanceProfile> m_profiles;
    std::optional<QPointF> m_pointer;
};

} // namespace nms
