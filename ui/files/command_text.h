#pragma once

#include "ui/experiment/run.h"

namespace nms {

/// The word as a POSIX shell reads it back. It must hold no control characters.
QString shellQuoted(const QString& word);

/// One line for a POSIX shell that repeats the run with `nmslab solve`. Text that is neither in the
/// catalogue nor in its file is piped in.
QString commandRepeating(const Run& run);

} // namespace nms
