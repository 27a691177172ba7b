#pragma once

#include <stdexcept>

namespace nms {

/// Something that the user gave is wrong. The message is for them, and names the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace nms
