#include "solver/model/system.h"

#include "solver/model/problem_check.h"

namespace nms {
namespace {

constexpr PairValue pieceOfF{.byFirst = 0, .bySecond = 1};
constexpr PairValue pieceOfBound{.byFirst = 1, .bySecond = 0};

SparsityPattern withDiagonal(const SparsityPattern& pattern)
{
    SparsityPattern result;
    result.rowStart.reserve(pattern.rowStart.size());
    result.column.reserve(pattern.column.size() + pattern.rowStart.size());
    result.rowStart.push_back(0);
    for (int i = 0; i + 1 < std::ssize(pattern.rowStart); ++i) {
        std::set_union(pattern.column.begin() + pattern.rowStart[i],
                       pattern.column.begin() + pattern.rowStart[i + 1], &i, &i + 1,
                       std::back_inserter(result.column));
        result.rowStart.push_back(static_cast<int>(result.column.size()));
    }
    return result;
}

std::vector<int> placesWithin(const SparsityPattern& part, const SparsityPattern& whole)
{
    std::vector<int> places;
    if (part.column.size() == whole.column.size())
        return places;
    places.reserve(part.column.size());
    for (int i = 0; i + 1 < std::ssize(part.rowStart); ++i) {
        int place = whole.rowStart[i];
        for (int entry = part.rowStart[i]; entry < part.rowStart[i + 1]; ++entry) {
            while (whole.column[place] != part.column[entry])
                ++place;
            places.push_back(place);
        }
    }
    return places;
}

} // namespace

System::System(const Problem& problem, const Formulation& formulation)
    : m_problem(checked(problem)),
      m_bounds(problem.bounds()),
      m_hasBounds(problem.hasBounds()),
      m_ranges(problem.allowedRanges()),
      m_limits(limitsOf(problem)),
      m_formulation(formulation),
      m_evaluator(checkedEvaluator(problem)),
      m_pattern(withDiagonal(problem.pattern())),
      m_hasWholeDiagonal(m_pattern.column.size() == problem.pattern().column.size()),
      m_placeOfEntry(placesWithin(problem.pattern(), m_pattern)),
      m_packedEntries(m_placeOfEntry.size()),
      m_jacobianOfF(m_pattern),
      m_jacobian(m_pattern),
      m_pairs(m_hasBounds ? m_bounds.size() : 0)
{
}

void System::project(Vector x) const
{
    for (int i = 0; i < size(); ++i)
        x[i] = std::clamp(x[i], m_bounds[i].lower, m_bounds[i].upper);
}

void System::keepInside(ConstVector from, Vector to) const
{
    for (std::size_t i = 0; i < m_ranges.size(); ++i)
        to[i] = cutToRange(from[i], to[i], m_ranges[i]);
    if (m_formulation.projects && m_hasBounds)
        project(to);
}

void System::setScaling(const Scaling& scaling)
{
    m_scaling = scaling;
    m_isScaled = true;
}

PairValue System::pair(int index, double x, double F) const
{
    Bounds bounds = m_bounds[index];
    if (m_isScaled) { // from the nearer bound, so that a small gap keeps its digits
        const double nearer = x - bounds.lower < bounds.upper - x ? bounds.lower : bounds.upper;
        const double origin = bounds.isFree() ? 0 : nearer;
        bounds = {(bounds.lower - origin) / sizeOf(index), (bounds.upper - origin) / sizeOf(index)};
        x = (x - origin) / sizeOf(index);
        F *= weightOf(index);
    }
    switch (m_formulation.reformulation) {
    case Reformulation::Mangasarian: return mangasarian(x, F, bounds);
    case Reformulation::FischerBurmeister:
        return fischerBurmeister(x, F, bounds, m_formulation.penalty);
    default: return minMap(x, F, bounds);
    }
}

PairValue System::mintyPair(int index, const Point& point) const
{
    const double outside = point.unknown[index] - point.x[index];
    const bool followsF = outside == 0 && m_bounds[index].lower < m_bounds[index].upper;
    PairValue piece = followsF ? pieceOfF : pieceOfBound;
    piece.value = weightOf(index) * point.F[index] + outside / sizeOf(index);
    return piece;
}

[[gnu::flatten]] void System::evaluate(Point& point)
{
    if (!m_hasBounds) {
        evaluateF(point.unknown, point.F);
        reformulateEquations(point);
        return;
    }
    if (m_formulation.projects)
        project(point.unknown);
    assignScaled(point.x, 1, point.unknown);
    if (isMinty())
        project(point.x);
    evaluateF(point.x, point.F);
    reformulatePairs(point);
}

// H is F. Basins spend their time here, so one pass finds all that is asked of the point.
void System::reformulateEquations(Point& point) const
{
    double largest = 0;
    double residual = 0;
    double squares = 0;
    for (int i = 0; i < size(); ++i) {
        const double x = point.x[i] = point.unknown[i];
        const double H = point.H[i] = m_isScaled ? weightOf(i) * point.F[i] : point.F[i];
        largest = std::max(largest, std::abs(x));
        residual = std::max(residual, std::abs(point.F[i]));
        squares += H * H + 0 * x; // NaN if x is not finite
    }
    point.size = largest;
    point.isDefined = squares < infinity || (allFinite(point.H) && allFinite(point.x));
    if (!point.isDefined) {
        point.residual = point.theta = infinity;
        return;
    }
    point.residual = residual;
    const MeritFunction& merit = m_formulation.merit;
    point.theta = merit.kind == Merit::Squared ? 0.5 * squares : merit(point.H);
}

void System::reformulatePairs(Point& point)
{
    const bool minty = isMinty();
    double residual = 0;
    for (int i = 0; i < size(); ++i) {
        const double x = point.x[i];
        const double F = point.F[i];
        m_pairs[i] = minty ? mintyPair(i, point) : pair(i, x, F);
        point.H[i] = m_pairs[i].value;
        residual = std::max(residual, std::abs(naturalResidual(x, F, m_bounds[i])));
    }
    const bool hasF = allFinite(point.F) && allFinite(point.unknown);
    point.size = maxNorm(point.unknown);
    point.residual = hasF ? residual : infinity;
    point.isDefined = hasF && allFinite(point.H);
    point.theta = point.isDefined ? m_formulation.merit(point.H) : infinity;
}

const Matrix& System::differentiateF(ConstVector x)
{
    Matrix& J = isHTheSameAsF() ? m_jacobian : m_jacobianOfF;
    const Vector entries = J.entries();
    if (m_hasWholeDiagonal) {
        m_evaluator->jacobian(x, entries);
    } else {
        m_evaluator->jacobian(x, m_packedEntries);
        std::ranges::fill(entries, 0); // the matrix may have held H's Jacobian
        for (std::size_t entry = 0; entry < m_packedEntries.size(); ++entry)
            entries[m_placeOfEntry[entry]] = m_packedEntries[entry];
    }
    return J;
}

bool System::boundRoundingErrors(ConstVector x, Vector errors)
{
    return m_evaluator->boundRoundingErrors(x, errors);
}

bool System::rescale(Point& point, const Scaling& scaling)
{
    if (isHTheSameAsF())
        m_jacobianOfF = m_jacobian;
    setScaling(scaling);
    if (m_hasBounds)
        reformulatePairs(point);
    else
        reformulateEquations(point);
    return reformulateJacobian();
}

bool System::reformulateJacobian()
{
    if (!m_hasBounds)
        return m_jacobian.assignScaled(m_jacobianOfF, m_scaling.rowWeights,
                                       m_scaling.variableSizes);
    m_weights = m_pairs;
    return applyChainRule();
}

bool System::applyChainRule()
{
    const bool byColumn = isMinty();
    const double* entryOfF = m_jacobianOfF.entries().data();
    double sum = 0;
    for (int i = 0; i < size(); ++i) {
        const double rowWeight = weightOf(i);
        const PairValue ofRow = m_weights[i];
        m_jacobian.forEachInRow(i, [&](int j, double& entry) {
            // A derivative of F that H does not use may be infinite, as that of √x at its bound.
            const double byF = byColumn ? m_weights[j].bySecond : ofRow.bySecond;
            const double ofF = byF == 0 ? 0 : byF * *entryOfF * sizeOf(j) * rowWeight;
            sum += entry = i == j ? ofF + ofRow.byFirst : ofF;
            ++entryOfF;
        });
    }
    return std::isfinite(sum) || allFinite(m_jacobian.entries());
}

bool System::isWithinRounding(const Point& point, double tol, double roundings) const
{
    for (int i = 0; i < size(); ++i) {
        double reach = 0;
        m_jacobian.forEachInRow(i, [&](int j, double entry) {
            reach += std::abs(entry * point.unknown[j] / sizeOf(j));
        });
        if (std::abs(point.H[i]) > roundings * roundingError * reach
            && std::abs(naturalResidual(point.x[i], point.F[i], m_bounds[i])) > tol)
            return false;
    }
    return true;
}

std::vector<Kink> System::kinks(const Point& point) const
{
    std::vector<Kink> kinks;
    if (!m_hasBounds || m_formulation.reformulation == Reformulation::Mangasarian)
        return kinks;
    for (int i = 0; i < size(); ++i) {
        const auto isTiedAt = [&](double bound) {
            if (isMinty())
                return point.unknown[i] == bound;
            // Fischer and Burmeister's kink is at a root, where it has the min map's zeros.
            const bool hasKink =
                m_formulation.reformulation == Reformulation::Min || point.F[i] == 0;
            return hasKink && point.x[i] - bound == point.F[i];
        };
        const auto [lower, upper] = m_bounds[i];
        if (lower < upper && (isTiedAt(lower) || isTiedAt(upper)))
            kinks.push_back({.index = i, .isAtLower = isTiedAt(lower)});
    }
    return kinks;
}

bool System::choosePieces(std::span<const Kink> kinks)
{
    for (const Kink& kink : kinks)
        m_weights[kink.index] = kink.followsF ? pieceOfF : pieceOfBound;
    return applyChainRule();
}

void System::enterPieces(ConstVector d, std::span<Kink> kinks) const
{
    std::vector<double> changeOfF(d.size());
    if (!isMinty())
        m_jacobianOfF.multiply(d, changeOfF);
    const double rounding = 1e-13 * maxNorm(d);
    for (Kink& kink : kinks) {
        // How fast the point that gets projected, x − F or Minty's unknown, rises.
        const double rise = d[kink.index] - changeOfF[kink.index];
        if (std::abs(rise) > rounding)
            kink.followsF = (rise > 0) == kink.isAtLower;
    }
}

} // namespace nms
