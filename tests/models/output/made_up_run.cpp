#include "tests/models/output/made_up_run.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/building/probing/reader.hpp"
#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/input/parts/model_in_parts.hpp"
#include "models/output/output_folder.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

void cut_after(std::string& text, std::string_view mark, std::size_t length = 0) {
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + 1)) {
    const std::size_t from = at + mark.size();
    text.erase(from, length > 0 ? length : text.find('\n', from) - from);
  }
}

std::string block_of_rooms() {
  std::string text = input::grid_idf({.rooms = {3, 2, 2}, .occupied = true});
  for (const std::string_view type : {"\nRunPeriod,", "\nOutput:Variable,"}) {
    for (std::size_t at = text.find(type); at != std::string::npos; at = text.find(type))
      text.erase(at, text.find(';', at) + 1 - at);
  }
  return text + "RunPeriod, Winter, 1, 30, , 2, 1, , Monday; RunPeriod, Late, 12, 30, 2019, 12, 31, 2019;\n";
}

/// Of very different sizes, so that the order of a sum shows in its bits.
float made_up_value(const std::string& name, std::size_t what, std::size_t day, std::size_t slot) {
  const std::uint64_t bits =
      (std::hash<std::string>()(name) + ((what * 31 + day) * 1441 + slot) * 0x632be59bd9b4e019) *
      0x9e3779b97f4a7c15;
  return std::ldexp(1 + static_cast<float>(bits >> 44U) / (1 << 20),
                    static_cast<int>((bits >> 32U) % 16) - 3);
}

}  // namespace

Contents contents_of(const std::filesystem::path& folder) {
  Contents contents;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    std::string& text = contents[entry.path().filename()] = read_file(entry.path());
    cut_after(text, "YMD=", 16);
    cut_after(text, "Elapsed Time=");
    cut_after(text, "\"seconds\":");
  }
  return contents;
}

std::vector<std::string> differences(const Contents& a, const Contents& b) {
  Contents unshared;
  std::ranges::set_symmetric_difference(a, b, std::inserter(unshared, unshared.end()));
  std::vector<std::string> names;
  for (const auto& entry : unshared) names.push_back(entry.first);
  return names;
}

MadeUpRun::MadeUpRun(const std::string& requests)
    : model_(scratch_.write("in.idf", block_of_rooms() + requests)), whole_(input::read_building(model_)) {
  static const input::Weather kYear = input::read_weather(scratch_.write("in.epw", input::made_up_epw()));
  weather_ = kYear;
  for (const input::RunPeriod& period : whole_.run_periods)
    periods_.push_back(input::simulated_days(whole_, period, weather_));
}

void MadeUpRun::give(std::size_t day, const input::Building& building, std::span<const input::Index> own,
                     const building::Probing& probing,
                     const std::function<void(const building::DayResults&)>& take) const {
  constexpr float kNotStepped = -7777;
  std::vector<std::array<building::ZoneHour, building::kHoursPerDay>> zones(building.zones.size());
  for (input::Index zone = 0; zone < std::ssize(zones); ++zone) {
    for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
      const auto value = [&](std::size_t what) {
        return std::ranges::binary_search(own, zone)
                   ? made_up_value(building.zones[zone].name, what, day, hour)
                   : kNotStepped;
      };
      zones[zone][hour] = {value(0), value(1), value(2), value(3), value(4), value(5)};
    }
  }
  const std::size_t count = probing.probes.size();
  std::vector<float> probed(count * building::kHoursPerDay * probing.slots_per_hour, kNotStepped);
  for (std::size_t at = 0; at < count; ++at) {
    const building::Probe probe = building::where_it_is_solved(building, probing.probes[at]);
    const input::Index zone = building::solving_zone(building, probe);
    if (zone != input::kNone && !std::ranges::binary_search(own, zone)) continue;
    const std::string name = zone == input::kNone ? ""
                                                  : (building::is_of_surface(probe.quantity)
                                                         ? building.surfaces[probe.subject].name
                                                         : building.zones[zone].name);
    for (std::size_t slot = 0; slot * count < probed.size(); ++slot)
      probed[slot * count + at] = made_up_value(name, static_cast<std::size_t>(probe.quantity), day, slot);
  }
  const bool is_first = day < periods_[0].size();
  const std::vector<input::Day>& days = periods_[is_first ? 0 : 1];
  const std::size_t at = is_first ? day : day - periods_[0].size();
  building::DayResults results{days[at], at + 1 < days.size() ? &days[at + 1] : nullptr, {}, zones, probed};
  std::iota(results.outdoor_air_c.begin(), results.outdoor_air_c.end(), static_cast<float>(day));
  take(results);
}

MadeUpRun::Rank::Rank(const MadeUpRun& run, const output::FolderWishes& wishes, sync::Transport& transport)
    : run_(run),
      transport_(transport),
      sinks_{output::summary_sink(transport), output::folder_sink(wishes, transport)} {}

void MadeUpRun::Rank::open(const Layout& layout, sync::Snapshot* saved,
                           const std::filesystem::path& saved_in) {
  const int ranks = transport_.size();
  const int busy = ranks < 3 ? ranks : ranks - 1;
  own_.clear();
  for (input::Index zone = 0; zone < std::ssize(run_.whole_.zones); ++zone) {
    if ((zone * 7 / 2 % busy + layout.shift) % ranks == transport_.rank()) own_.push_back(zone);
  }
  building_ = run_.whole_;
  if (layout.in_parts) {
    const auto parts = input::ModelInParts::open(run_.model_, building_.quirks, transport_);
    if (!parts) throw std::logic_error("the model cannot be read in parts");
    building_ = parts->read(own_);
    own_ = building_.part->own_zones;
  }
  probing_ = {};
  for (const auto& sink : sinks_) sink->plan({building_, run_.weather_, building_.run_periods}, probing_);
  for (const auto& sink : sinks_) sink->open({own_, probing_, saved, saved_in});
}

void MadeUpRun::Rank::add(std::size_t first_day, std::size_t end_day) {
  for (std::size_t day = first_day; day < end_day; ++day) {
    run_.give(day, building_, own_, probing_, [&](const building::DayResults& results) {
      for (const auto& sink : sinks_) sink->add(results);
    });
  }
}

sync::Snapshot MadeUpRun::Rank::save() {
  sync::Snapshot snapshot;
  for (const auto& sink : sinks_) sink->save(snapshot);
  return snapshot;
}

sync::Snapshot MadeUpRun::Rank::leave() {
  sync::Snapshot snapshot;
  for (const auto& sink : sinks_) sink->leave(snapshot);
  return snapshot;
}

output::Summary MadeUpRun::Rank::finish() {
  output::Summary summary;
  for (const auto& sink : sinks_) sink->finish(summary);
  return summary;
}

void MadeUpRun::write(output::FolderWishes wishes, const Layout& layout) const {
  wishes.batching = layout.batching;
  on_thread_ranks(layout.ranks, [&](sync::Transport& transport) {
    Rank rank(*this, wishes, transport);
    rank.open(layout);
    rank.add(0, kDays);
    rank.finish();
  });
}

std::string MadeUpRun::write_alone(const output::FolderWishes& wishes, std::size_t end_day) const {
  output::Plan plan{
      {whole_, weather_, whole_.run_periods},
      output::select_columns(whole_, {wishes.has_other_method, wishes.in_energyplus_order,
                                      input::simulated_location(whole_.site, weather_).elevation_m}),
      {},
      wishes.names,
      wishes.hdf5};
  output::add_probes(plan.selection.columns, whole_, plan.probing);
  const building::Probing probing = plan.probing;
  output::OutputFolder folder(wishes.folder, std::move(plan));
  std::vector<input::Index> zones(whole_.zones.size());
  std::iota(zones.begin(), zones.end(), 0);
  for (std::size_t day = 0; day < end_day; ++day)
    give(day, whole_, zones, probing, [&](const building::DayResults& results) { folder.add(results); });
  if (end_day < kDays) return folder.save();
  folder.finish({}, 0);
  return "";
}

}  // namespace heatfront::testing
