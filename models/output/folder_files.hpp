// Internal. What every writer of an output folder does to it as a whole.
#pragma once

#include <filesystem>

#include "models/output/listings.hpp"
#include "models/output/streams.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {

inline constexpr std::string_view kSummaryName = "summary.json";
inline constexpr std::string_view kReportName = "report.html";

Streams::Choice streams_for(const input::Building& building, bool has_meters, bool hdf5);

/// Throws if what a run wants cannot be made of what its checkpoint began. Returns a warning if it gets less.
std::optional<std::string> check_begun(const Streams::Choice& begun, const Streams::Choice& wanted,
                                       bool has_wanted_columns, bool wants_hdf5);

void remove_result(const std::filesystem::path& path);
void remove_partial_files(const std::filesystem::path& folder, const FileNames& names);
void write_verdict(const std::filesystem::path& folder, const FileNames& names, const Verdict& verdict);

/// The last of a run: the verdict, and then summary.json.
void conclude_folder(const std::filesystem::path& folder, const FileNames& names, const Summary& summary);

}  // namespace heatfront::output
