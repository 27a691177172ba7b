#pragma once

#include "ui/convergence/lane.h"
#include "ui/convergence/step_zoom.h"

namespace nms {

class Lab;

/// Four lanes on one step axis. A click selects a step, the wheel zooms, a drag pans, and a double
/// click shows the whole run again.
class ConvergencePlot : public Plot {
public:
    explicit ConvergencePlot(Lab& lab, QWidget* parent = nullptr);

    QSize minimumSizeHint() const override { return {300, 270}; }

    /// The lines of the read-out under the pointer; none while there is no step there.
    QStringList readOut() const;

protected:
    void refresh() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        double startPixel = 0;
        QCPRange startRange;
        bool isPanning = false;
    };

    template <typename LaneType>
    void addLane(double stretch);
    void followPins();
    void followPlayback();
    void paintCursors(QCPPainter& painter) const;
    void paintAxisTitle(QCPPainter& painter) const;
    std::optional<int> stepAt(double pixel) const;
    int lastScaledStep() const;

    Lab& m_lab;
    StepZoom m_zoom;
    LaneScene m_scene;
    QCPMarginGroup* m_margins = new QCPMarginGroup(this);
    std::vector<std::unique_ptr<Lane>> m_lanes;
    std::optional<QPointF> m_pointer;
    std::optional<Drag> m_drag;
    int m_selected = 0;
};

} // namespace nms
