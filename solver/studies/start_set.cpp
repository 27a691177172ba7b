#include "solver/studies/start_set.h"

#include "solver/studies/random_stream.h"

#include <algorithm>
#include <cmath>

namespace nms {

StartSet::StartSet(std::shared_ptr<const Model> model, std::vector<double> current,
                   StartScope scope, const Cloud& cloud)
    : m_model(std::move(model)),
      m_scope(scope),
      m_cloud(scope == StartScope::Cloud ? cloud : Cloud{})
{
    const bool isOwn = std::ranges::count(m_model->starts, current, &NamedStart::x) > 0;
    if (scope == StartScope::This || (scope == StartScope::Cloud && !isOwn))
        m_current = std::move(current);
}

StartSet StartSet::unseen(std::shared_ptr<const Model> model, std::vector<double> current,
                          const Cloud& cloud)
{
    StartSet starts(std::move(model), std::move(current), StartScope::Cloud, cloud);
    starts.m_isUnseen = true;
    return starts;
}

int StartSet::size() const
{
    if (m_scope == StartScope::Cloud)
        return m_cloud.size;
    return m_scope == StartScope::All ? static_cast<int>(m_model->starts.size()) : 1;
}

std::vector<double> StartSet::point(int index) const
{
    if (m_scope == StartScope::Cloud)
        return cloudPoint(index);
    return m_scope == StartScope::All ? m_model->starts[index].x : m_current;
}

std::vector<double> StartSet::cloudPoint(int index) const
{
    const std::vector<NamedStart>& own = m_model->starts;
    const std::size_t centre = index % (own.size() + (m_current.empty() ? 0 : 1));
    std::vector<double> x = centre < own.size() ? own[centre].x : m_current;

    RandomStream random{static_cast<std::uint64_t>(m_cloud.seed), m_isUnseen ? 1U : 0U,
                        static_cast<std::uint64_t>(index)};
    const std::span<const Bounds> bounds = problem().bounds();
    for (std::size_t i = 0; i < x.size(); ++i) {
        const auto [lower, upper] = bounds[i];
        const double middle = std::clamp(x[i], lower, upper);
        const double reach = m_cloud.spread * std::max(1.0, std::abs(middle));
        x[i] = std::lerp(std::max(lower, middle - reach), std::min(upper, middle + reach),
                         random.fraction());
    }
    return x;
}

} // namespace nms
