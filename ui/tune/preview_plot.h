#pragma once

#include "ui/plots/plot.h"
#include "ui/tune/sweeps.h"

namespace nms {

/// How the runs of the cell under the pointer converge, or else those of the current setting.
class PreviewPlot : public Plot {
public:
    /// One run, as points (step, log₁₀ of the residual).
    struct Trace {
        std::vector<QPointF> points;
        bool isSolved = false;
    };

    struct Preview {
        QString setting;
        std::vector<Trace> traces;    ///< from the sweep's first starts
        std::optional<Trace> current; ///< to compare a single run with
        double tolerance = 0;
        int starts = 0; ///< of the sweep
    };

    explicit PreviewPlot(Sweeps& sweeps);

    const Preview& preview() const { return m_preview; }

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {160, 10 * fontMetrics().height()}; }

protected:
    void refresh() override;

private:
    StudyJob::Work prepare();
    void setRanges();
    void drawTraces(QCPPainter& painter) const;
    void drawTrace(QCPPainter& painter, const Trace& trace, const QPen& pen) const;
    QPointF pixelOf(const QPointF& point) const;

    Sweeps& m_sweeps;
    StudyJob* m_job;
    Preview m_preview;
};

} // namespace nms
