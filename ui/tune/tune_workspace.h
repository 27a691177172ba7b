#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// Sweeps of the current set-up's options, a preview of their runs, and the search for good
/// settings. It stands beside the set-up column, and computes only while it shows.
class TuneWorkspace : public QWidget {
public:
    explicit TuneWorkspace(Lab& lab);
};

} // namespace nms
