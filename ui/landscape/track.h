#pragma once

#include "ui/landscape/plane.h"

namespace nms {

/// A run's points in a plane, as far as the history budget has kept them.
class Track {
public:
    /// In a plane of variables this is free, and the run may go on growing. In that of a path every
    /// point is projected now.
    Track(std::shared_ptr<const Run> run, Plane plane);

    const Run& run() const { return *m_run; }
    const Plane& plane() const { return m_plane; }

    /// The last step that has a point.
    int lastStep() const { return m_lastStep; }
    QPointF operator[](int step) const;

private:
    std::shared_ptr<const Run> m_run;
    Plane m_plane;
    int m_lastStep;
    std::vector<QPointF> m_projected;
};

/// For each step up to `last`, whether a return by then has undone the move from it.
std::vector<bool> undoneMoves(const Run& run, int last);

/// An even sample of about `most` steps whose points no return has undone, with the first and last.
std::vector<int> keptSteps(const Run& run, int most);

} // namespace nms
