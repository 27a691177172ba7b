#include "solver/directions/direction.h"
#include "solver/directions/piece_search.h"

namespace nms {
namespace {

/// Han, Pang and Rangaraj's Newton method: H + H′(x; d) = 0, with σ = 2θ.
class HprNewton final : public DirectionRule {
public:
    Finding find(const Iterate& at, DirectionRecord& direction) override
    {
        const std::vector<Kink> kinks = at.system.kinks(at.point);
        const bool isSolved =
            kinks.empty() ? solveNewtonSystem(at, direction) : solveAtKinks(at, kinks, direction);
        if (!isSolved)
            return at.stop.stop_requested() ? Finding::Cancelled : Finding::Singular;
        return conclude(direction, DirectionKind::Newton, 2 * at.point.theta);
    }

private:
    static bool solveAtKinks(const Iterate& at, const std::vector<Kink>& kinks,
                             DirectionRecord& direction)
    {
        PieceSearch search(kinks);
        std::vector<Kink> wanted;
        do {
            wanted = search.piece();
            if (at.system.choosePieces(search.piece()) && solveNewtonSystem(at, direction)) {
                wanted = search.entered(at.system, direction.d);
                if (search.isAt(wanted)) {
                    direction.refusal.reset();
                    return true;
                }
            }
        } while (!at.stop.stop_requested() && search.advance(wanted));
        direction.refusal.reset();
        return false;
    }
};

} // namespace

std::unique_ptr<DirectionRule> makeHprNewton()
{
    return std::make_unique<HprNewton>();
}

} // namespace nms
