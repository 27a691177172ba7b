#include "ui/convergence/log_range.h"

namespace nms {

void LogRange::reserveEdgeFor(double value)
{
    m_hasLowerEdge = m_hasLowerEdge || value < lowest();
    m_hasUpperEdge = m_hasUpperEdge || value > highest();
}

void LogRange::applyTo(QCPAxis& axis, double leastSize, double padding) const
{
    const double lower = lowest() - (m_hasLowerEdge ? edgeGap() : 0);
    const double upper = highest() + (m_hasUpperEdge ? edgeGap() : 0);
    axis.setRange((lower + upper) / 2, (1 + 2 * padding) * std::max(upper - lower, leastSize),
                  Qt::AlignCenter);
}

double LogRange::place(double value) const
{
    // Ever nearer the edge, so that a fast finish does not look like a stall.
    if (value < lowest())
        return lowest() - edgeGap() * (1 - 0.75 * std::exp((value - lowest()) / 14));
    return value > highest() ? highest() + edgeGap() : value;
}

std::optional<Mark> LogRange::edgeMark(double value) const
{
    if (value < lowest())
        return Mark::Below;
    return value > highest() ? std::optional(Mark::Above) : std::nullopt;
}

} // namespace nms
