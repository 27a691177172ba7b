#pragma once

#include "solver/formula/model.h"

#include <array>

namespace nms {

enum class StartScope { This, All, Cloud };

/// As flags and files spell them, in the order of the enumeration.
inline constexpr std::array<std::string_view, 3> startScopeNames{"this", "all", "cloud"};

/// Random points about a problem's starts, which take turns as the centre. Each component x moves
/// by up to spread · max(1, |x|), uniformly within its bounds.
struct Cloud {
    static constexpr int mostPoints = 10'000;
    static constexpr double mostSpread = 1000;

    int size = 20;
    int seed = 1;
    double spread = 1;

    bool operator==(const Cloud&) const = default;
};

/// The starts of one problem that a study runs from. Points are made on demand, so a set is cheap
/// to build and copy however large the problem is.
class StartSet {
public:
    /// `current` is "this start". If it is none of the model's, a cloud has it as a further centre.
    StartSet(std::shared_ptr<const Model> model, std::vector<double> current, StartScope scope,
             const Cloud& cloud = {});

    /// A cloud that shares no point with the ordinary one of any seed.
    static StartSet unseen(std::shared_ptr<const Model> model, std::vector<double> current,
                           const Cloud& cloud);

    const Problem& problem() const { return *m_model->problem; }
    StartScope scope() const { return m_scope; }
    const Cloud& cloud() const { return m_cloud; }

    int size() const;
    std::vector<double> point(int index) const;

    bool operator==(const StartSet&) const = default;

private:
    std::vector<double> cloudPoint(int index) const;

    std::shared_ptr<const Model> m_model;
    std::vector<double> m_current; ///< empty where it makes no difference
    StartScope m_scope;
    Cloud m_cloud;
    bool m_isUnseen = false;
};

} // namespace nms
