#include "models/output/output_folder.hpp"

#include <algorithm>
#include <chrono>
#include <fstream>
#include <map>
#include <system_error>

#include "models/output/folder_files.hpp"
#include "models/output/hdf5_writer.hpp"
#include "models/output/listings.hpp"
#include "models/output/saved_results.hpp"
#include "models/output/sql_writer.hpp"
#include "runtime/exhaustion.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::output {
namespace {

namespace fs = std::filesystem;

using runtime::FolderLock;

bool has_checkpoint(const fs::path& folder) {
  std::error_code error;
  return fs::exists(folder / "checkpoint.bin", error) ||
         fs::exists(folder / "checkpoint-previous.bin", error);
}

/// The report's name is a common one, and a user's own file of that name must stay.
bool names_this_program(const fs::path& path) {
  std::string start(512, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return start.find("name=\"generator\" content=\"heatfront") != std::string::npos;
}

Plan plain_plan(const input::Building& building) {
  static const input::Weather kNoWeather;
  Plan plan{{building, kNoWeather, {}}, select_columns(building), {}};
  add_probes(plan.selection.columns, building, plan.probing);
  return plan;
}

Streams::Choice choice_of(const Plan& plan) {
  const std::vector<Column>& columns = plan.selection.columns;
  const bool has_meters =
      std::any_of(columns.begin(), columns.end(), [](const Column& column) { return column.is_meter; });
  return streams_for(plan.setting.building, has_meters, plan.hdf5);
}

}  // namespace

void OutputFolder::withdraw_summary(const fs::path& folder) {
  std::error_code error;
  if (!fs::is_directory(folder, error)) return;
  const FolderLock lock(folder, FolderLock::Use::kTidying);
  remove_result(folder / kSummaryName);
}

void OutputFolder::withdraw_results(const fs::path& folder, const FileNames& names) {
  std::error_code error;
  if (!fs::is_directory(folder, error)) return;
  const FolderLock lock(folder, FolderLock::Use::kTidying);
  remove_result(folder / kSummaryName);
  for (const char* extension : {".end", ".err", ".sql", ".h5", ".rdd", ".mdd"})
    remove_result(folder / names.with(extension));
  std::vector<std::string> streamed = Streams::all_names(names);
  if (names_this_program(folder / kReportName)) streamed.emplace_back(kReportName);
  const bool may_restart = has_checkpoint(folder);
  for (const std::string& name : streamed) {
    const fs::path path = folder / name;
    if (may_restart && !fs::exists(partial_path(path), error)) fs::rename(path, partial_path(path), error);
    remove_result(path);
  }
}

void OutputFolder::record_failure(const fs::path& folder, const FileNames& names, const std::string& cause,
                                  double seconds) noexcept {
  try {
    const FolderLock lock(folder, FolderLock::Use::kTidying);
    withdraw_results(folder, names);
    if (!has_checkpoint(folder)) remove_partial_files(folder, names);
    write_verdict(folder, names, {.failure = runtime::in_plain_words(cause), .seconds = seconds});
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first failure is the one to tell.
  }
}

OutputFolder::OutputFolder(const fs::path& folder, const input::Building& building)
    : OutputFolder(folder, plain_plan(building)) {}

OutputFolder::OutputFolder(const fs::path& folder, Plan plan)
    : folder_(folder),
      lock_(std::make_unique<FolderLock>(folder, FolderLock::Use::kResults)),
      plan_(std::move(plan)),
      summarizer_(plan_.setting.building),
      streams_(std::make_unique<Streams>(folder_, plan_.names, choice_of(plan_), plan_.selection.columns,
                                         plan_.setting, plan_.probing)) {
  if (plan_.hdf5) require_hdf5();
  if (!lock_->warning().empty()) plan_.selection.warnings.push_back(lock_->warning());
}

OutputFolder::~OutputFolder() = default;

void OutputFolder::add(const building::DayResults& results) {
  summarizer_.add(results);
  streams_->add(results);
  if (attachment_) attachment_->add(results);
}

std::string OutputFolder::save() {
  return encode_results(summarizer_, {streams_->save(), plan_.hdf5, attachment_ ? attachment_->save() : ""});
}

std::vector<Column> OutputFolder::columns_named(std::span<const std::string> identities) const {
  // Keys may repeat, so each column is taken once and in turn.
  std::multimap<std::string, const Column*> left;
  for (const Column& column : plan_.selection.columns) left.emplace(Streams::identity_of(column), &column);
  const std::vector<Column> earlier = columns_of_format_one(plan_.setting.building);
  for (const Column& column : earlier) left.emplace(Streams::identity_of(column), &column);
  std::vector<Column> unfed;
  if (!std::ranges::all_of(identities, [&](const std::string& identity) { return left.contains(identity); }))
    unfed = unfed_meters_without_fuels(plan_.setting.building);
  for (const Column& column : unfed) left.emplace(Streams::identity_of(column), &column);
  std::vector<Column> columns;
  for (const std::string& identity : identities) {
    const auto found = left.lower_bound(identity);
    if (found == left.end() || found->first != identity)
      throw std::runtime_error("cannot restart: this run does not report " + one_line(identity));
    columns.push_back(*found->second);
    left.erase(found);
  }
  return columns;
}

void OutputFolder::resume(const fs::path& earlier, std::string_view saved) {
  // The files go on as they began, whatever release began them and in whatever order of columns.
  std::vector<Column> columns;
  SavedResults results;
  if (is_format_one(saved)) {
    columns = columns_of_format_one(plan_.setting.building);
    results = decode_format_one(saved, columns.size(), summarizer_);
  } else {
    results = decode_results(saved, summarizer_);
    columns = columns_named(results.streams.columns);
  }
  const Streams::Choice begun = results.streams.choice;
  if (const auto warning =
          check_begun(begun, choice_of(plan_), columns.size() == plan_.selection.columns.size(), plan_.hdf5))
    plan_.selection.warnings.push_back(*warning);
  for (const Column& column : columns) {
    if (!column.is_meter || !column.formula.terms.empty()) continue;
    plan_.selection.warnings.push_back(
        column.title() + " is 0 after the checkpoint, whose release did not read the ideal systems' fuels.");
  }
  plan_.hdf5 |= results.hdf5;
  streams_.reset();
  streams_ = std::make_unique<Streams>(folder_, plan_.names, begun, std::move(columns), plan_.setting,
                                       plan_.probing);
  streams_->resume(earlier, std::move(results.streams));
  if (attachment_) attachment_->resume(earlier, results.attachment);
}

Summary OutputFolder::finish(building::RunReport report, double seconds) {
  const auto start = std::chrono::steady_clock::now();
  Summary summary = summarizer_.summary();
  summary.run = std::move(report);
  std::vector<std::string>& warnings = summary.run.warnings;
  warnings.insert(warnings.end(), plan_.selection.warnings.begin(), plan_.selection.warnings.end());

  const input::FileRequests& files = plan_.setting.building.files;
  const auto path = [&](std::string_view extension) { return folder_ / plan_.names.with(extension); };
  if (Recording* recording = streams_->recording()) {
    if (files.sql) write_sql(path(".sql"), streams_->columns(), *recording, plan_.setting, warnings);
    if (plan_.hdf5) write_hdf5(path(".h5"), streams_->columns(), *recording, plan_.setting);
  }
  streams_->finish();
  if (files.rdd) write_file(path(".rdd"), dictionary_text(plan_.selection.on_offer, files, false));
  if (files.mdd) write_file(path(".mdd"), dictionary_text(plan_.selection.on_offer, files, true));

  summary.seconds = seconds + std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  if (attachment_) attachment_->finish(summary);
  conclude_folder(folder_, plan_.names, summary);
  lock_.reset();
  return summary;
}

}  // namespace heatfront::output
