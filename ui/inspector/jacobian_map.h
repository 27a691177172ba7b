#pragma once

#include "ui/inspector/step_copy.h"

#include <functional>

namespace nms {

/// The Jacobian of H at a step, in no more cells than can be seen. Where a cell stands for a block
/// of entries, it holds the largest.
struct JacobianMap {
    int block = 1; ///< the rows, and columns, to a cell
    int side = 0;
    std::vector<double> cells; ///< row by row
    double least = infinity;   ///< of the sizes that are finite and not 0
    double most = 0;
    bool hasUndefined = false;
    std::optional<double> condition; ///< empty until it is known: it takes a factorization

    double at(int row, int column) const { return cells[row * side + column]; }

    /// From 0 to 1, by the logarithm of the entry's size.
    double strengthOf(double entry) const;
};

/// A large map is published twice, first without its condition number.
void mapJacobian(const StepCopy& step, const std::function<void(JacobianMap)>& publish,
                 const std::stop_token& stop);

} // namespace nms
