#pragma once

#include "ui/plots/marks.h"

#include <limits>

namespace nms {

/// The span of some logarithms. QCustomPlot's own scaling stops at one infinity, so this passes
/// over them; they are drawn at the edges.
class LogRange {
public:
    void include(double value)
    {
        if (std::isfinite(value)) {
            m_lowest = std::min(m_lowest, value);
            m_highest = std::max(m_highest, value);
        }
    }

    bool isEmpty() const { return m_lowest > m_highest; }
    double lowest() const { return isEmpty() ? 0 : m_lowest; }
    double highest() const { return isEmpty() ? 0 : m_highest; }
    double size() const { return highest() - lowest(); }

    /// Makes room for marks that are off the scale, apart from those on it.
    void reserveEdgeFor(double value);

    /// Sets the axis to this range, at least `leastSize` wide, with room for marks at both ends.
    void applyTo(QCPAxis& axis, double leastSize, double padding) const;

    /// Where to draw the value: at itself, or at the edge that it is beyond.
    double place(double value) const;
    /// The mark that says that the value is off the scale, if it is.
    std::optional<Mark> edgeMark(double value) const;

private:
    double edgeGap() const { return std::max(0.18 * size(), 0.25); }

    double m_lowest = std::numeric_limits<double>::infinity();
    double m_highest = -std::numeric_limits<double>::infinity();
    bool m_hasLowerEdge = false;
    bool m_hasUpperEdge = false;
};

} // namespace nms
