#pragma once

#include "ui/experiment/run.h"

#include <QPointF>

#include <span>

namespace nms {

/// The two directions that a map shows: two variables, or the main directions of a path. With one
/// variable there is only the first.
class Plane {
public:
    Plane(int across, std::optional<int> up) : m_across(across), m_up(up) {}

    /// The principal axes of the points that a finished run kept, with its last point as origin.
    static Plane ofPath(const Run& run, const std::stop_token& stop = {});

    bool isOfPath() const { return m_axes != nullptr; }
    bool isLine() const { return !m_axes && !m_up; }

    /// The variable along an axis, if it is one.
    std::optional<int> variable(Qt::Orientation axis) const;
    QString title(Qt::Orientation axis, const Problem& problem) const;

    QPointF project(std::span<const double> x) const;

    /// Moves x parallel to the plane, until it projects on `position`.
    void place(std::span<double> x, const QPointF& position) const;

    bool operator==(const Plane&) const = default;

private:
    struct Axes {
        std::vector<double> origin;
        std::vector<double> across;
        std::vector<double> up;
    };

    int m_across;
    std::optional<int> m_up;
    std::shared_ptr<const Axes> m_axes;
};

} // namespace nms
