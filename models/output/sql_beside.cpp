#include "models/output/sql_beside.hpp"

#include <algorithm>
#include <utility>

#include "models/output/record_format.hpp"

namespace heatfront::output {
namespace {

input::Building whole_of(const input::Building& part) {
  input::Building whole = input::read_building(part.file, part.quirks);
  if (!part.sources.empty() && whole.sources.front().digest != part.sources.front().digest)
    throw std::runtime_error("cannot describe the model in SQL: " + part.file +
                             " has changed during the run");
  return whole;
}

}  // namespace

SqlBeside::SqlBeside(std::filesystem::path path, std::filesystem::path recording, TextRun labels,
                     const Setting& setting, bool has_thread)
    : path_(std::move(path)),
      recording_(std::move(recording)),
      labels_(std::move(labels)),
      beginning_([this, setting] {
        if (!setting.building.part) return begin(setting);
        const input::Building whole = whole_of(setting.building);
        begin({whole, setting.weather, setting.periods});
      }),
      has_thread_(has_thread),
      background_(has_thread) {}

void SqlBeside::begin(const Setting& setting) {
  const Labels labels{labels_.texts.size(),
                      [&](std::size_t at) { return unpacked_label(labels_.texts[at]); }};
  columns_ = by_frequency(labels.traits());
  file_.emplace(path_, labels, setting);
  labels_ = {};
}

void SqlBeside::read_to(std::uint64_t size) {
  if (beginning_) background_.post(std::exchange(beginning_, nullptr));
  if (size == read_) return;
  background_.post([this, from = std::exchange(read_, size), size] {
    replay_records(recording_, columns_, from, size, [&](const Moment& moment) {
      file_->add(moment);
      return !background_.is_ending();
    });
  });
}

void SqlBeside::follow(std::uint64_t size) {
  if (!has_thread_) return;
  background_.check();
  read_to(size);
}

void SqlBeside::wait() {
  read_to(read_);
  background_.wait();
}

void SqlBeside::finish(std::uint64_t size, std::span<const std::string> warnings) {
  read_to(size);
  background_.wait();
  file_->finish(warnings);
}

}  // namespace heatfront::output
