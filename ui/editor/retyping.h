#pragma once

#include "ui/experiment/experiment.h"

namespace nms {

/// Gives the problem its edited text, and lets what was typed take effect: a parameter whose line
/// changed loses its slider's value, and a start whose line changed becomes the chosen one.
void retype(Setup& setup, const QString& text);

} // namespace nms
