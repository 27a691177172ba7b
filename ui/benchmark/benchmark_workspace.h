#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// Two pages: performance profiles over a suite or a folder, and the report's tables. Each computes
/// only while it shows.
class BenchmarkWorkspace : public QWidget {
public:
    explicit BenchmarkWorkspace(Lab& lab);
};

} // namespace nms
