#pragma once

#include "ui/inspector/inspector_plot.h"
#include "ui/inspector/memory.h"

namespace nms {

/// The values in the memory as bars, under the W that follows from them. A click on a bar selects
/// its step.
class MemoryPlot : public InspectorPlot {
    Q_OBJECT

public:
    explicit MemoryPlot(Lab& lab);

protected:
    void refresh() override;
    void paint(QCPPainter& painter) const override;
    QStringList describe(const QPointF& pixel) const override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    enum class Role { Forgotten, Held, Setter, Present };

    struct Bar {
        int step = 0;
        double theta = 0;
        Role role = Role::Held;
    };

    static QColor colourOf(Role role);
    void fitAxes();
    const Bar* barAt(const QPointF& pixel) const;

    std::vector<Bar> m_bars;
    double m_reference = 0;
};

} // namespace nms
