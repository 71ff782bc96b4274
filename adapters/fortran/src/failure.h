#pragma once

#include <stdexcept>
#include <string>

#include "spindrift.h"

namespace spindrift {

/** Carries a status and its message up to the C interface. */
struct Failure : std::runtime_error {
    Failure(spindrift_status kind, const std::string &message) : std::runtime_error(message), status(kind) {}

    spindrift_status status;
};

[[noreturn]] inline void refuse(const std::string &message) {
    throw Failure(SPINDRIFT_BAD_ARGUMENT, message);
}

}  // namespace spindrift
