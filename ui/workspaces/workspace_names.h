#pragma once

#include <QJsonValue>

#include <algorithm>
#include <array>

namespace nms {

struct WorkspaceName {
    const char* name; ///< in the view entry "workspace"
    const char* label;
};

inline constexpr std::array workspaceNames{WorkspaceName{"explore", "Explore"},
                                           WorkspaceName{"tune", "Tune"},
                                           WorkspaceName{"benchmark", "Benchmark"}};

/// That of Explore if the entry names none.
inline int workspaceIndex(const QJsonValue& entry)
{
    const auto* found = std::ranges::find(workspaceNames, entry.toString(), &WorkspaceName::name);
    return found == workspaceNames.end() ? 0 : static_cast<int>(found - workspaceNames.begin());
}

} // namespace nms
