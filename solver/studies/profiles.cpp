#include "solver/studies/profiles.h"

#include <algorithm>
#include <cmath>

namespace nms {

int PerformanceProfile::countWithin(double tau) const
{
    return static_cast<int>(std::ranges::upper_bound(ratios, tau) - ratios.begin());
}

double PerformanceProfile::shareWithin(double tau) const
{
    return runs == 0 ? 0 : static_cast<double>(countWithin(tau)) / runs;
}

std::optional<double> PerformanceProfile::meanRatio() const
{
    if (ratios.empty())
        return std::nullopt;
    double sum = 0;
    for (const double ratio : ratios)
        sum += std::log(ratio);
    return std::exp(sum / solved());
}

std::optional<double> costRatio(const std::vector<std::optional<double>>& run, int contender)
{
    if (!run[contender])
        return std::nullopt;
    double least = *run[contender];
    for (const std::optional<double>& cost : run)
        least = std::min(least, cost.value_or(least));
    return std::max(1.0, *run[contender]) / std::max(1.0, least);
}

std::vector<PerformanceProfile> performanceProfiles(const CostTable& costs, int contenders)
{
    std::vector<PerformanceProfile> profiles(contenders, {.runs = static_cast<int>(costs.size())});
    for (int contender = 0; contender < contenders; ++contender) {
        for (const auto& run : costs) {
            if (const std::optional<double> ratio = costRatio(run, contender))
                profiles[contender].ratios.push_back(*ratio);
        }
        std::ranges::sort(profiles[contender].ratios);
    }
    return profiles;
}

} // namespace nms
