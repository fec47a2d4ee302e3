#include "models/output/folder_files.hpp"

#include <system_error>

namespace heatfront::output {

Streams::Choice streams_for(const input::Building& building, bool has_meters, bool hdf5) {
  return {.meter_csv = has_meters,
          .eso = building.files.eso && !(building.outputs.empty() && building.meters.empty()),
          .mtr = building.files.mtr && has_meters,
          .recording = building.files.sql || hdf5};
}

std::optional<std::string> check_begun(const Streams::Choice& begun, const Streams::Choice& wanted,
                                       bool has_wanted_columns, bool wants_hdf5) {
  if (wants_hdf5 && !begun.recording)
    throw std::runtime_error("cannot restart with --hdf5: the run began without it");
  if (has_wanted_columns && wanted.eso == begun.eso && (begun.recording || !wanted.recording))
    return std::nullopt;
  return "The checkpoint is of an earlier release, so only the columns and files that it began are written.";
}

void remove_result(const std::filesystem::path& path) {
  std::error_code error;
  if (!std::filesystem::remove(path, error) && error)
    throw std::system_error(error, "cannot replace " + path.string());
}

void remove_partial_files(const std::filesystem::path& folder, const FileNames& names) {
  std::vector<std::string> all = Streams::all_names(names);
  all.insert(all.end(), {std::string(kReportName), names.with(".sql"), names.with(".h5")});
  for (const std::string& name : all) remove_result(partial_path(folder / name));
}

void write_verdict(const std::filesystem::path& folder, const FileNames& names, const Verdict& verdict) {
  write_file(folder / names.with(".err"), err_text(verdict));
  write_file(folder / names.with(".end"), end_text(verdict));
}

void conclude_folder(const std::filesystem::path& folder, const FileNames& names, const Summary& summary) {
  // An earlier run may have left partial files of kinds that this one does not write.
  remove_partial_files(folder, names);
  write_verdict(folder, names, {.warnings = summary.run.warnings, .seconds = summary.seconds});
  OutputFile file(folder / kSummaryName);
  summary_json(summary, [&](std::string_view piece) { file.write(piece); });
  file.finish();
}

}  // namespace heatfront::output
