#include "models/district/same_batch.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <set>

#include "models/input/syntax/text.hpp"
#include "models/run/run_input.hpp"

namespace heatfront::district {
namespace {

struct ListedFile {
  std::string role;
  std::filesystem::path path;
  bool is_model;
};

/// Without a value for what cannot be read, or not twice, as a pipe.
cluster::InputPart file_part(std::string role, const std::filesystem::path& path) {
  cluster::InputPart part{std::move(role), "", path.string()};
  try {
    if (std::error_code error; std::filesystem::is_regular_file(path, error))
      part.value = input::stable_digest(input::read_bytes(path));
  } catch (const input::InputError&) {  // NOLINT(bugprone-empty-catch): whoever needs the file says so.
  }
  return part;
}

/// Those that a building needs, each once.
std::vector<ListedFile> listed_files(const Batch& batch, const input::District& district) {
  std::vector<ListedFile> files;
  std::set<std::filesystem::path> seen;
  bool has_common_weather = false;
  for (std::size_t at = 0; at < district.buildings.size(); ++at) {
    const input::DistrictEntry& entry = district.buildings[at];
    if (!entry.problem.empty()) continue;
    if (!entry.model.empty() && seen.insert(entry.model).second)
      files.push_back({fmt::format("the model of building {}", at + 1), entry.model, true});
    if (!entry.weather.empty() && seen.insert(entry.weather).second)
      files.push_back({fmt::format("the weather of building {}", at + 1), entry.weather, false});
    if (entry.weather.empty() && !std::exchange(has_common_weather, true))
      files.push_back({"the weather", batch.weather, false});
  }
  return files;
}

/// The same on every node for one file of a shared file system, and else different.
std::uint64_t stamp_of(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return 0;
  const std::string digest = input::stable_digest(fmt::format("{} {} {} {}", status.st_ino, status.st_size,
                                                              status.st_ctim.tv_sec, status.st_ctim.tv_nsec));
  return std::stoull(digest.substr(0, 16), nullptr, 16);
}

/// Collective. Nonzero for each file of which the ranks have copies of their own. Only those need be read.
std::vector<std::uint64_t> find_copies(const std::vector<ListedFile>& files, sync::Transport& transport) {
  std::vector<std::uint64_t> stamps;
  stamps.reserve(files.size());
  for (const ListedFile& file : files) stamps.push_back(stamp_of(file.path));
  std::vector<std::uint64_t> differs = transport.sum(stamps);
  for (std::size_t at = 0; at < files.size(); ++at)
    differs[at] = differs[at] == stamps[at] * static_cast<std::uint64_t>(transport.size()) ? 0 : 1;
  return transport.sum(differs);
}

void add_schedule_parts(const ListedFile& model, input::Quirks quirks,
                        std::vector<cluster::InputPart>& parts) {
  try {
    const std::string bytes = input::read_bytes(model.path);
    const std::string text = input::upper_case(input::decode_text(bytes, model.path.string()));
    if (text.find("SCHEDULE:FILE") == std::string::npos) return;
    const input::Building building = input::parse_building(bytes, model.path.string(), quirks);
    for (std::size_t at = 1; at < building.sources.size(); ++at) {
      const input::SourceFile& source = building.sources[at];
      parts.push_back({fmt::format("schedule file {} of {}", at, model.role), source.digest, source.path});
    }
  } catch (const input::InputError&) {  // NOLINT(bugprone-empty-catch): if all fail alike, it costs a row.
  }
}

}  // namespace

void require_same_batch(const Batch& batch, const input::District& district) {
  sync::Transport& transport = *batch.options.transport;
  if (transport.size() == 1) return;
  std::vector<cluster::InputPart> parts = building::input_parts({}, batch.quirks, {}, batch.options);
  parts.push_back(file_part("the district", batch.district));
  parts.push_back(file_part("the archetypes", batch.archetypes));
  parts.push_back({"the storeys", batch.every_storey ? "every one" : "with multipliers"});
  parts.push_back({"the CRS", batch.units.crs});
  if (const auto& unit_m = batch.units.height_unit_m)
    parts.push_back({"the unit of heights", fmt::format("{} m", *unit_m)});
  std::string fields;
  for (const input::FieldName& field : batch.units.fields) fields += input::to_string(field) + ' ';
  parts.push_back({"the names of fields", fields});
  const std::vector<ListedFile> files = listed_files(batch, district);
  cluster::require_same_input(transport, parts);
  // A district from a pipe has no digest, and the sums below must be of one length.
  cluster::require_same_input(transport,
                              {{"the district's buildings and files",
                                fmt::format("{} and {}", district.buildings.size(), files.size())}});

  parts.clear();
  const std::vector<std::uint64_t> is_copy = find_copies(files, transport);
  for (std::size_t at = 0; at < files.size(); ++at) {
    if (is_copy[at] == 0) continue;
    parts.push_back(file_part(files[at].role, files[at].path));
    if (files[at].is_model && !parts.back().value.empty()) add_schedule_parts(files[at], batch.quirks, parts);
  }
  cluster::require_same_input(transport, parts);
}

}  // namespace heatfront::district
