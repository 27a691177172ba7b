#pragma once

#include "solver/model/system.h"

#include <array>
#include <optional>

namespace nms {

/// A few numbers about the latest points of a run: enough to tell how it is going, and to explain
/// its ending when nothing was recorded.
class Trail {
public:
    struct Mark {
        double residual;
        double size;       ///< the largest magnitude in the unknown
        double position;   ///< one number that tells points apart
        double stepLength; ///< of the step that led here; 0 at the start and after a return
        double alpha;
    };

    void reset(const Point& start)
    {
        m_first = start.residual;
        m_count = 0;
        m_sinceBest = m_sinceProgress = 0;
        m_best = m_lastProgress = infinity;
        m_isScaled = false;
    }

    void add(const Point& point, double stepLength, double alpha)
    {
        const double position = point.x.front() + 0.618 * point.x.back();
        m_marks[m_count++ % capacity] = {point.residual, point.size, position, stepLength, alpha};
        m_sinceBest = point.residual < m_best ? 0 : m_sinceBest + 1;
        m_best = std::min(m_best, point.residual);
        ++m_sinceProgress;
        m_level = m_isScaled ? maxNorm(point.H) : point.residual;
        if (point.isDefined && m_level < progressFactor * m_lastProgress) {
            m_lastProgress = m_level;
            m_sinceProgress = 0;
        }
    }

    /// The latest point has been brought into other units, and progress is now measured in those.
    void changeUnits(const Point& point)
    {
        const double level = maxNorm(point.H);
        m_lastProgress = m_level > 0 ? m_lastProgress * (level / m_level) : level;
        m_level = level;
        m_isScaled = true;
    }

    int size() const { return static_cast<int>(std::min(m_count, capacity)); }

    /// The mark `age` steps ago, for an age below size().
    const Mark& back(int age = 0) const { return m_marks[(m_count - 1 - age) % capacity]; }

    double firstResidual() const { return m_first; }
    double bestResidual() const { return m_best; }
    int stepsSinceBest() const { return m_sinceBest; }

    /// Steps since the residual last reached a clearly lower level.
    int stepsSinceProgress() const { return m_sinceProgress; }
    bool isProgressing() const { return m_sinceProgress < 30; }

    /// The length of the cycle that the latest points repeat or are closing in on, if they do.
    std::optional<int> period() const;

    /// The order of convergence that the residuals up to `age` steps ago show, if they fall.
    std::optional<double> order(int age) const;

private:
    static constexpr unsigned capacity = 64;
    static constexpr double progressFactor = 0.7;

    std::array<Mark, capacity> m_marks{};
    unsigned m_count = 0;
    int m_sinceBest = 0;
    int m_sinceProgress = 0;
    double m_first = infinity;
    double m_best = infinity;
    double m_lastProgress = infinity;
    double m_level = infinity; ///< of the latest point, in the units of m_lastProgress
    bool m_isScaled = false;
};

} // namespace nms
