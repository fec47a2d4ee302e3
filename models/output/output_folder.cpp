#include "models/output/output_folder.hpp"

#include <system_error>

namespace heatfront::output {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSummaryName = "summary.json";

const fs::path& made(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw std::system_error(error, "cannot make the folder " + folder.string());
  return folder;
}

}  // namespace

void OutputFolder::withdraw_summary(const fs::path& folder) {
  std::error_code error;
  if (fs::is_directory(folder, error) && !fs::remove(folder / kSummaryName, error) && error) {
    throw std::system_error(error, "cannot replace " + (folder / kSummaryName).string());
  }
}

OutputFolder::OutputFolder(const fs::path& folder, const input::Building& building)
    : folder_(made(folder)),
      selection_(select_columns(building)),
      summarizer_(building),
      csv_(folder / "eplusout.csv", std::move(selection_.columns)) {}

void OutputFolder::add(const building::DayResults& results) {
  summarizer_.add(results);
  csv_.add(results);
}

Summary OutputFolder::finish(building::RunReport report, double seconds) {
  csv_.finish();
  Summary summary = summarizer_.summary();
  summary.run = std::move(report);
  summary.run.warnings.insert(summary.run.warnings.end(), selection_.warnings.begin(),
                              selection_.warnings.end());
  summary.seconds = seconds;
  OutputFile file(folder_ / kSummaryName);
  file.write(summary_json(summary));
  file.finish();
  return summary;
}

}  // namespace heatfront::output
