#pragma once

#include "ui/plots/plot.h"

namespace nms {

class ReportRuns;

/// Our Jacobian counts against the report's, for the cells where both met the tolerance.
class AgreementPlot : public Plot {
public:
    explicit AgreementPlot(const ReportRuns& runs);

protected:
    void refresh() override;

private:
    struct Point {
        QPointF logarithms; ///< of the report's count and of ours
        int column = 0;
        bool hasCaveat = false;
    };

    void drawPoints(QCPPainter& painter) const;

    const ReportRuns& m_runs;
    std::vector<Point> m_points;
};

} // namespace nms
