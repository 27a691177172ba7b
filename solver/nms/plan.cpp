#include "solver/nms/plan.h"

#include "solver/nms/chain.h"
#include "solver/nms/stages.h"

namespace nms {

Plan planOf(const Options& options, int stage)
{
    Plan plan{.options = stageOptions(options, stage)};
    plan.formulation = {.reformulation = plan.options.reformulation,
                        .merit = {plan.options.merit, plan.options.r, plan.options.p}};
    if (options.method == Method::Auto) {
        plan.formulation.penalty = 0.25;
        plan.formulation.projects = plan.options.reformulation == Reformulation::FischerBurmeister;
        plan.patience = linkOf(stage).patience;
        if (stage > 0) // the last step is kept for going back to the best point
            --plan.options.maxSteps;
    }
    return plan;
}

std::unique_ptr<DirectionRule> makeRule(const Options& options, int stage, const System& system)
{
    const int n = system.size();
    switch (options.method) {
    case Method::Alg1: {
        const std::int64_t M = stageOptions(options, stage).M;
        const std::optional<std::int64_t> window = options.alg1.window;
        return makeAlgorithm1(n, options.alg1.c, window.value_or(M * (options.N + 1)));
    }
    case Method::Alg2: return makeAlgorithm2(n, options.alg2);
    case Method::Alg3: return makeAlgorithm3(n, options.alg3);
    case Method::Newton: return makeNewton();
    case Method::SteepestDescent: return makeSteepestDescent();
    case Method::HprNewton: return makeHprNewton();
    case Method::HprGaussNewton: return makeHprGaussNewton(n, options.hprGaussNewton);
    case Method::HprQuadratic: return makeHprQuadratic(n, options.hprQuadratic);
    case Method::Minimax: return makeMinimax(system, options.minimax);
    case Method::Auto: break;
    }
    const Link link = linkOf(stage);
    return link.triesNewton ? makeGuardedNewton(n, link.damping)
                            : makeLevenbergMarquardt(n, link.damping);
}

} // namespace nms
