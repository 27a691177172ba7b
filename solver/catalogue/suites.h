#pragma once

#include "solver/formula/model.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nms {

/// One problem of the catalogue from one of its starts.
struct SuiteRun {
    std::string label;   ///< "Watson, n = 6, start 2"; unique in its suite
    std::string problem; ///< its name in the catalogue
    ParameterValues parameters;
    int start = 0; ///< in Model::starts, from 0
    bool hasRoot = true;
};

struct Suite {
    std::string name; ///< "report", "minpack" or "sciml"
    std::string title;
    std::vector<SuiteRun> runs;
};

/// The benchmark suites of resources/problems/suites.txt.
std::span<const Suite> suites();

/// The suite of that name, or null.
const Suite* findSuite(std::string_view name);

/// Compiles the run's problem with the run's parameters.
Model readModel(const SuiteRun& run);

} // namespace nms
