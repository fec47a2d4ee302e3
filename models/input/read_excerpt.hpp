// Internal. Runs the readers of a whole model on the objects of some of its zones.
#pragma once

#include <cstdint>
#include <string>

#include "models/input/building.hpp"
#include "models/input/syntax/journal.hpp"

namespace heatfront::input {

/// The checks that change nothing in a Building need not be repeated on objects that have passed them.
enum class Checks : std::uint8_t { kAll, kPassedBefore };

/// Throws InputError with what is wrong outside the halo. Warnings go to the journal, and `sources` holds
/// only the schedule files.
Building read_excerpt(std::string text, const Excerpt& excerpt, Journal& journal,
                      const std::string& file_name, Quirks quirks, Checks checks);

}  // namespace heatfront::input
