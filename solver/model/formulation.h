#pragma once

// The choices that turn a problem into equations H = 0 and a merit θ.

namespace nms {

enum class Reformulation { Mangasarian, Min, Minty, FischerBurmeister };

enum class Merit { Squared, Power, PNorm, MaxNorm };

} // namespace nms
