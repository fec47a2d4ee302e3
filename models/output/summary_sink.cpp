// Each rank tallies the zones that it steps, and rank 0 gets the tallies at the end.
#include "kernel/sync/packing.hpp"
#include "models/output/saved_results.hpp"
#include "models/output/shared_folder.hpp"

namespace heatfront::output {
namespace {

/// Its head holds the hours, and its records a ZoneTally under each zone's number.
constexpr const char* kSummarySection = "summary";
constexpr std::uint32_t kSummaryVersion = 1;
static_assert(sizeof(ZoneTally) == 48, "checkpoints depend on this layout");

class SummarySink final : public Sink {
 public:
  explicit SummarySink(sync::Transport& transport) : transport_(transport) {}

  void plan(const Setting& setting, building::Probing& /*probing*/) override {
    building_ = &setting.building;
  }

  void open(const Opening& opening) override {
    zones_ = opening.own_zones;
    tallies_.assign(zones_.size(), {});
    hours_ = 0;
    if (opening.saved == nullptr) return;
    if (const sync::Snapshot::Head* head = opening.saved->head(kSummarySection, kSummaryVersion)) {
      resume(*head, *opening.saved);
    } else if (const sync::Snapshot::Head* earlier =
                   opening.saved->head(kEarlierResultsSection, UINT32_MAX)) {
      Summarizer whole(*building_);
      decode_any_results(earlier->common, *building_, whole);
      hours_ = whole.hours();
      for (std::size_t at = 0; at < zones_.size(); ++at) tallies_[at] = whole.tallies()[zones_[at]];
    }
  }

  void add(const building::DayResults& results) override {
    for (std::size_t at = 0; at < zones_.size(); ++at) tallies_[at].add(results.zones[zones_[at]]);
    hours_ += building::kHoursPerDay;
  }

  void save(sync::Snapshot& snapshot) override {
    sync::Snapshot::Section section{{kSummaryVersion, sync::Packer().put(hours_).bytes()}, {}};
    section.records.reserve(zones_.size());
    for (std::size_t at = 0; at < zones_.size(); ++at)
      section.records.push_back({number_of(at), sync::Packer().put(tallies_[at]).bytes()});
    snapshot.add(kSummarySection, std::move(section));
  }

  void leave(sync::Snapshot& snapshot) override { save(snapshot); }

  void finish(Summary& summary) override {
    sync::Packer own;
    for (std::size_t at = 0; at < zones_.size(); ++at) {
      const input::Zone& zone = building_->zones[zones_[at]];
      own.put(
          Entry{tallies_[at], zone.floor_area_m2, zone.multiplier, static_cast<input::Index>(number_of(at))});
      own.put_text(zone.name);
    }
    std::vector<std::string> by_rank = transport_.gather(own.bytes());
    if (transport_.rank() != 0) return;
    summary.zones.assign(input::whole_zone_count(*building_), {});
    std::vector<std::uint64_t> hashes(summary.zones.size());
    for (std::string& of_rank : by_rank) {
      const std::string bytes = std::move(of_rank);
      for (sync::Unpacker rest(bytes); !rest.empty();) {
        const auto entry = rest.take<Entry>();
        summary.zones[entry.number] =
            entry.tally.summary(rest.take_text(), entry.multiplier, entry.floor_area_m2, hours_);
        hashes[entry.number] = entry.tally.hash;
      }
    }
    summary.hours = hours_;
    add_up_zones(summary, hashes);
  }

 private:
  struct Entry {
    ZoneTally tally;
    double floor_area_m2 = 0;
    int multiplier = 1;
    input::Index number = 0;
  };

  [[nodiscard]] sync::Snapshot::Key number_of(std::size_t own) const {
    return input::number_in_whole(*building_, zones_[own]);
  }

  void resume(const sync::Snapshot::Head& head, sync::Snapshot& saved) {
    hours_ = sync::Unpacker(head.common).take<std::int64_t>();
    std::vector<sync::Snapshot::Key> keys(zones_.size());
    for (std::size_t at = 0; at < keys.size(); ++at) keys[at] = number_of(at);
    const auto records = saved.take(kSummarySection, keys, transport_);
    sync::on_all_ranks(transport_, [&] {
      for (std::size_t at = 0; at < keys.size(); ++at) {
        if (!records[at]) throw std::runtime_error("cannot restart: the checkpoint lacks a zone's totals");
        tallies_[at] = sync::Unpacker(*records[at]).take<ZoneTally>();
      }
    });
  }

  sync::Transport& transport_;
  const input::Building* building_ = nullptr;
  std::span<const input::Index> zones_;
  std::vector<ZoneTally> tallies_;
  std::int64_t hours_ = 0;
};

}  // namespace

std::unique_ptr<Sink> summary_sink(sync::Transport& transport) {
  return std::make_unique<SummarySink>(transport);
}

}  // namespace heatfront::output
