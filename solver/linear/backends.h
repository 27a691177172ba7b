#pragma once

#include "solver/linear/linear_solver.h"

namespace nms {

std::unique_ptr<LinearSolver> makeSmallSolver(int size);
std::unique_ptr<LinearSolver> makeDenseSolver(int size);
std::unique_ptr<LinearSolver> makeSparseSolver(int size);

/// A solver that estimates its condition number from a few solves.
class EstimatingSolver : public LinearSolver {
public:
    double condition() override;

protected:
    explicit EstimatingSolver(int size) : m_work(size) {}

    /// ‖A‖₁
    virtual double matrixNorm() = 0;

    /// Replaces b by A⁻ᵀb.
    virtual void solveTransposed(Vector b) = 0;

private:
    double inverseNorm();

    std::vector<double> m_work;
};

} // namespace nms
