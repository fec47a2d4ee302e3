// The texts of the small files: the verdict on a run, and the dictionaries of what it can report.
#pragma once

#include <optional>

#include "models/output/variables.hpp"

namespace heatfront::output {

struct Verdict {
  std::span<const std::string> warnings = {};
  std::optional<std::string> failure = {};  ///< The cause, with a line for each problem.
  double seconds = 0;
};

std::string err_text(const Verdict& verdict);
std::string end_text(const Verdict& verdict);

/// A line of an RDD or MDD file, in the form of an IDF object or not.
std::string listing_line(const Measure& measure, bool as_idf);

/// The RDD file of the variables on offer, or the MDD file of the meters.
std::string dictionary_text(std::span<const Measure> on_offer, const input::FileRequests& files,
                            bool of_meters);

}  // namespace heatfront::output
