// Internal. What a batch says of itself as a whole, in summary.json and on the terminal.
#pragma once

#include <nlohmann/json.hpp>

#include "models/district/batch_results.hpp"

namespace heatfront::district {

using Json = nlohmann::json;

/// Fills the summary's `input_counts` and `warnings`.
void count_input(const input::District& district, std::span<const Outcome> outcomes, BatchSummary& summary);

/// The same, with the defaults and doubts of the buildings that `is_used` picks.
void count_input(const input::District& district, const std::function<bool(std::size_t)>& is_used,
                 InputCounts& counts, std::vector<std::string>& warnings);

/// Lines for the terminal.
std::string counts_text(const InputCounts& counts);

std::string summary_json(const BatchSummary& summary);

/// A message may quote bytes of a file that are no text.
inline std::string json_text(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

inline double in_thousandths(double value) { return std::round(value * 1000) / 1000; }

}  // namespace heatfront::district
