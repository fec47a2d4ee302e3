#include "models/run/period_run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "kernel/sync/packing.hpp"
#include "kernel/sync/simulation_state.hpp"
#include "models/building/gather.hpp"
#include "models/building/preparation.hpp"
#include "models/building/probing/site_probes.hpp"
#include "models/run/crossings.hpp"
#include "models/run/placement.hpp"

namespace heatfront::building {
namespace {

constexpr const char* kPeriodSection = "period";
constexpr std::uint32_t kPeriodVersion = 1;

/// Enough days between two meetings of all workers that the meeting costs nothing. Threads meet quickly, so
/// their days can be few enough to stay in cache. It is the same on all ranks.
std::size_t days_to_buffer(const input::Building& building, std::size_t ranks) {
  const std::size_t zones = whole_zone_count(building);
  const std::size_t in_cache = std::clamp<std::size_t>(256 / zones, 1, 16);
  if (ranks == 1) return in_cache;
  constexpr std::size_t kZoneDaysOfRank = 20'000;
  return std::max(in_cache, std::min<std::size_t>(kZoneDaysOfRank * (building.part ? ranks : 1) / zones, 8));
}

sync::Simulation make_simulation(BuildingModel& model, const sync::Share* share, std::size_t days,
                                 const RunOptions& options) {
  devs::Network network(model);
  model.forget_couplings();
  sync::Options chosen = share != nullptr ? driver::place_share(network, *share, options)
                                          : place(network, static_cast<Time::rep>(days) * kDay, options);
  prepare_in_parallel(model, network, chosen);
  return sync::Simulation(std::move(network), std::move(chosen));
}

/// What rank 0 learns of each zone at the end of a period.
struct ZoneOutcome {
  input::Index number = 0;
  int worker = 0;
  HeatAccount change;
};

}  // namespace

PeriodRun::PeriodRun(const input::Building& building, const input::Weather& weather,
                     const input::RunPeriod& period, const RunOptions& options)
    : PeriodRun(building, weather, period, options, nullptr, Delivery::kAllToFirstRank) {}

PeriodRun::PeriodRun(const input::Building& building, const input::Weather& weather,
                     const input::RunPeriod& period, const RunOptions& options,
                     const driver::Division* division, Delivery delivery)
    : weather_(weather),
      probing_(options.probing),
      transport_(*options.transport),
      delivery_(delivery),
      days_at_once_(days_to_buffer(building, transport_.size())),
      scene_(building,
             options.site_tables != nullptr ? *options.site_tables : *std::make_unique<SiteTables>(weather),
             period, options.quantum_k, face_kernel(options.instruction_set)),
      probe_table_(building, probing_, days_at_once_),
      model_(scene_, options.controller, probe_table_.sampled()),
      share_(division != nullptr
                 ? std::make_unique<sync::Share>(driver::share_of(building, model_, *division))
                 : nullptr),
      simulation_(make_simulation(model_, share_.get(), scene_.days.size(), options)),
      buffer_(days_at_once_),
      // A controller may share memory with the sink.
      holds_back_(simulation_.options().threads > 1 && !options.controller),
      position_{WarmUp(building.warm_up)} {
  for (DayOfZones& day : buffer_) day.resize(building.zones.size());
  if (holds_back_) held_.zones = buffer_;
  observe_zones();
}

void PeriodRun::observe_zones() {
  for (const ZoneGroup* group : model_.groups()) {
    if (!simulation_.is_local(*group)) continue;
    for (std::size_t member = 0; member < group->members().size(); ++member) {
      const input::Index zone = group->members()[member];
      local_zones_.push_back(zone);
      simulation_.observe(group->hours[member], [this, zone](Time end, const ZoneHour& hour) {
        const auto index = static_cast<std::size_t>((end - buffer_start_) / kHour - 1);
        buffer_[index / kHoursPerDay][zone][index % kHoursPerDay] = hour;
      });
      if (probe_table_.sampled().empty()) continue;
      simulation_.observe(group->samples[member], [this, zone](Time end, const Samples& samples) {
        probe_table_.add(zone, end - buffer_start_, samples);
      });
    }
  }
  std::ranges::sort(local_zones_);
}

void PeriodRun::run_days(std::size_t count) {
  buffer_start_ = simulation_.now();
  probe_table_.clear();
  simulation_.run_until(buffer_start_ + static_cast<Time::rep>(count) * kDay, [this] { flush(); });
  if (delivery_ == Delivery::kOwn || !position_.is_warm) return;
  for (std::size_t day = 0; day < count; ++day) {
    gather_by_zone(transport_, local_zones_,
                   [&](input::Index zone) { return std::span(buffer_[day][zone]); });
  }
  probe_table_.gather(transport_, local_zones_);
}

template <class Archive>
void PeriodRun::Position::serialize(Archive& archive, unsigned /*version*/) {
  std::size_t zones = opening_accounts.size();
  archive& warm_up& is_warm& days_done& zones;
  opening_accounts.resize(zones);
  for (HeatAccount& account : opening_accounts) {
    archive& account.net_gain_j& account.gross_gain_j& account.stored_j;
  }
}

std::string PeriodRun::position() const {
  Position all = position_;
  const auto gather = [&](auto& by_zone) {
    if (by_zone.empty()) return;
    gather_by_zone(transport_, local_zones_, [&](input::Index zone) { return std::span(&by_zone[zone], 1); });
  };
  gather(all.warm_up.yesterday());
  gather(all.opening_accounts);
  return devs::to_bytes(all);
}

void PeriodRun::resume(std::string_view position) { devs::from_bytes(position, position_); }

std::vector<sync::Snapshot::Key> PeriodRun::own_numbers() const {
  std::vector<sync::Snapshot::Key> numbers;
  numbers.reserve(local_zones_.size());
  for (const input::Index zone : local_zones_) numbers.push_back(number_in_whole(scene_.building, zone));
  return numbers;
}

void PeriodRun::save(sync::Snapshot& snapshot) {
  sync::save_state(simulation_, snapshot);
  WarmUp& warm_up = position_.warm_up;
  sync::Packer common;
  common.put(warm_up.days()).put(warm_up.has_converged()).put(position_.is_warm).put(position_.days_done);
  sync::Snapshot::Section section{{kPeriodVersion, std::move(common.bytes())}, {}};
  for (const input::Index zone : local_zones_) {
    sync::Packer record;
    if (position_.is_warm) {
      const HeatAccount& opening = position_.opening_accounts[zone];
      record.put(opening.net_gain_j).put(opening.gross_gain_j).put(opening.stored_j);
    } else if (warm_up.days() > 0) {
      record.put(warm_up.yesterday()[zone]);
    }
    section.records.push_back({static_cast<sync::Snapshot::Key>(number_in_whole(scene_.building, zone)),
                               std::move(record.bytes())});
  }
  snapshot.add(kPeriodSection, std::move(section));
}

void PeriodRun::restore(sync::Snapshot& snapshot) {
  sync::restore_state(simulation_, snapshot);
  const sync::Snapshot::Head* head = snapshot.head(kPeriodSection, kPeriodVersion);
  if (head == nullptr) throw std::runtime_error("the checkpoint is not of a building's run");
  sync::Unpacker common(head->common);
  const auto warm_up_days = common.take<int>();
  position_.warm_up.resume(warm_up_days, common.take<bool>());
  position_.is_warm = common.take<bool>();
  position_.days_done = common.take<std::size_t>();

  position_.warm_up.yesterday().resize(scene_.building.zones.size());
  position_.opening_accounts.resize(scene_.building.zones.size());
  const auto records = snapshot.take(kPeriodSection, own_numbers(), transport_);
  for (std::size_t at = 0; at < records.size(); ++at) {
    sync::Unpacker record(records[at].value());
    if (position_.is_warm) {
      position_.opening_accounts[local_zones_[at]] = {record.take<double>(), record.take<double>(),
                                                      record.take<double>()};
    } else if (warm_up_days > 0) {
      position_.warm_up.yesterday()[local_zones_[at]] = record.take<WarmUp::Extremes>();
    }
  }
}

void PeriodRun::warm_up_one_day() {
  run_days(1);
  WarmUp& warm_up = position_.warm_up;
  warm_up.end_day(!transport_.any(!warm_up.compare_day(buffer_.front(), local_zones_)));
  position_.is_warm = warm_up.is_over();
  if (!position_.is_warm) return;
  simulation_.inject(model_.end_of_warm_up, {});
  position_.opening_accounts.resize(scene_.building.zones.size());
  for (const input::Index zone : local_zones_)
    position_.opening_accounts[zone] = model_.account(simulation_, zone);
}

void PeriodRun::advance(std::size_t most_days, ResultSink& sink) {
  if (!position_.is_warm) return warm_up_one_day();
  const std::size_t count = std::min({most_days, days_left(), buffer_.size()});
  run_days(count);
  const std::size_t first_day = std::exchange(position_.days_done, days_done() + count);
  if (transport_.rank() != 0 && delivery_ == Delivery::kAllToFirstRank) return;
  const auto probed = [&](std::size_t day) {
    return probing_.probes.empty() ? std::span<float>() : probe_table_.day(day);
  };
  if (!holds_back_ || days_left() == 0) {
    for (std::size_t day = 0; day < count; ++day) give(first_day + day, buffer_[day], probed(day), sink);
    return;
  }
  held_.sink = &sink;
  held_.first_day = first_day;
  held_.zones.swap(buffer_);
  for (std::size_t day = 0; day < count; ++day) {
    const std::span<float> values = probed(day);
    held_.probed.emplace_back(values.begin(), values.end());
  }
}

void PeriodRun::flush() {
  for (std::size_t day = 0; day < held_.probed.size(); ++day)
    give(held_.first_day + day, held_.zones[day], held_.probed[day], *held_.sink);
  held_.probed.clear();
}

void PeriodRun::give(std::size_t day, const DayOfZones& zones, std::span<float> probed,
                     ResultSink& sink) const {
  DayResults results{.day = scene_.days[day],
                     .next_day = day + 1 < scene_.days.size() ? &scene_.days[day + 1] : nullptr,
                     .zones = zones};
  for (std::size_t hour = 0; hour < kHoursPerDay; ++hour)
    results.outdoor_air_c[hour] = scene_.climate.during(day, hour).mean.air_c;
  if (!probing_.probes.empty()) {
    probe_day(scene_.building, weather_, probing_, results, scene_.days[std::max<std::size_t>(day, 1) - 1],
              !probe_table_.samples_hourly_results(), probed);
    results.probed = probed;
  }
  sink.add(results);
}

HeatAccount PeriodRun::report(RunReport& report) const {
  const sync::Statistics statistics = simulation_.statistics();
  report.engine = sync::to_string(simulation_.options().engine);
  report.instruction_set = scene_.kernel.instruction_set;
  report.ranks = transport_.size();
  report.threads = simulation_.options().threads;
  report.logical_processes = share_ ? share_->model_count : model_.groups().size();
  report.warm_up_days += position_.warm_up.days();
  report.events += statistics.events;
  report.messages += statistics.messages;
  report.rollbacks += statistics.rollbacks;
  if (!position_.warm_up.has_converged()) {
    report.warnings.push_back(
        fmt::format("The warm-up had not converged after its limit of {} days, so the first days "
                    "still feel the initial temperatures.",
                    position_.warm_up.days()));
  }

  std::vector<ZoneOutcome> own;
  for (const ZoneGroup* group : model_.groups()) {
    if (!simulation_.is_local(*group)) continue;
    const auto worker = static_cast<int>(worker_of(*group, simulation_.network(), simulation_.options()));
    for (const input::Index zone : group->members()) {
      const HeatAccount closing = model_.account(simulation_, zone);
      const HeatAccount& opening = position_.opening_accounts[zone];
      own.push_back({number_in_whole(scene_.building, zone),
                     worker,
                     {closing.net_gain_j - opening.net_gain_j, closing.gross_gain_j - opening.gross_gain_j,
                      closing.stored_j - opening.stored_j, closing.steps}});
    }
  }
  // The sums are in the order of the whole, so that they have the same bits on any ranks.
  std::vector<ZoneOutcome> all(transport_.rank() == 0 ? whole_zone_count(scene_.building) : 0);
  for (const std::string& bytes : transport_.gather(sync::Packer().put_all(own).bytes())) {
    for (const ZoneOutcome& zone : sync::Unpacker(bytes).take_all<ZoneOutcome>()) all[zone.number] = zone;
  }
  HeatAccount change;
  report.worker_of_zone.clear();
  for (const ZoneOutcome& zone : all) {
    change.net_gain_j += zone.change.net_gain_j;
    change.gross_gain_j += zone.change.gross_gain_j;
    change.stored_j += zone.change.stored_j;
    report.zone_steps += zone.change.steps;
    report.worker_of_zone.push_back(zone.worker);
  }
  return change;
}

}  // namespace heatfront::building
