// An output folder's part of a checkpoint, in every format that there has been.
#pragma once

#include "models/output/streams.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {

struct SavedResults {
  Streams::Saved streams;
  bool hdf5 = false;
  std::string attachment;
};

std::string encode_results(Summarizer& summarizer, SavedResults saved);

/// Format 1 has the CSV file alone, with the columns of `columns_of_format_one`.
bool is_format_one(std::string_view bytes);

SavedResults decode_results(std::string_view bytes, Summarizer& summarizer);
SavedResults decode_format_one(std::string_view bytes, std::size_t columns, Summarizer& summarizer);

/// Of either format. One of format 1 gets the names of its columns too.
SavedResults decode_any_results(std::string_view bytes, const input::Building& building,
                                Summarizer& summarizer);

}  // namespace heatfront::output
