#include "models/output/output_folder.hpp"

#include <system_error>

#include "kernel/devs/serialization.hpp"

namespace heatfront::output {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSummaryName = "summary.json";
constexpr std::string_view kCsvName = "eplusout.csv";

struct Saved {
  Summarizer& summarizer;
  CsvWriter& csv;
  OutputFile::Bookmark csv_bookmark;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& summarizer& csv& csv_bookmark;
  }
};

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
      csv_(folder / kCsvName, std::move(selection_.columns)) {}

void OutputFolder::add(const building::DayResults& results) {
  summarizer_.add(results);
  csv_.add(results);
}

std::string OutputFolder::save() { return devs::to_bytes(Saved{summarizer_, csv_, csv_.bookmark()}); }

void OutputFolder::resume(const fs::path& earlier, std::string_view saved) {
  Saved parts{summarizer_, csv_, {}};
  devs::from_bytes(saved, parts);
  csv_.resume(earlier / kCsvName, std::move(parts.csv_bookmark));
}

Summary OutputFolder::finish(building::RunReport report, double seconds) {
  csv_.finish();
  Summary summary = summarizer_.summary();
  summary.run = std::move(report);
  summary.run.warnings.insert(summary.run.warnings.end(), selection_.warnings.begin(),
                              selection_.warnings.end());
  summary.seconds = seconds;
  write_file(folder_ / kSummaryName, summary_json(summary));
  return summary;
}

}  // namespace heatfront::output
