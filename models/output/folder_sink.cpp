// Brings the results of a whole building to rank 0, which writes them.
#include <utility>

#include "kernel/sync/packing.hpp"
#include "models/output/output_folder.hpp"
#include "models/output/shared_folder.hpp"

namespace heatfront::output {
namespace {

class GatheredFolder final : public FolderSink {
 public:
  GatheredFolder(FolderWishes wishes, sync::Transport& transport)
      : wishes_(std::move(wishes)), transport_(transport) {}

  void plan(const Setting& setting, building::Probing& probing) override {
    if (setting.building.part) throw std::logic_error("the files need the whole building");
    const double elevation_m = input::simulated_location(setting.building.site, setting.weather).elevation_m;
    Selection selection = select_columns(
        setting.building, {wishes_.has_other_method, wishes_.in_energyplus_order, elevation_m});
    warnings_ = std::exchange(selection.warnings, {});
    warnings_.insert(warnings_.end(), wishes_.warnings.begin(), wishes_.warnings.end());
    add_probes(selection.columns, setting.building, probing);
    plan_.emplace(Plan{setting, std::move(selection), {}, wishes_.names, wishes_.hdf5});
  }

  void open(const Opening& opening) override {
    own_zones_ = opening.own_zones;
    plan_->probing = opening.probing;
    sync::on_first_rank(transport_, [&] {
      auto folder = std::make_unique<OutputFolder>(wishes_.folder, std::move(*plan_));
      if (opening.saved != nullptr) {
        folder->resume(opening.saved_in.empty() ? wishes_.folder : opening.saved_in,
                       opening.saved->head(kEarlierResultsSection, UINT32_MAX)->common);
      }
      folder_ = std::move(folder);
    });
  }

  void add(const building::DayResults& results) override {
    if (transport_.size() == 1) return folder_->add(results);
    std::vector zones(results.zones.begin(), results.zones.end());
    std::vector probed(results.probed.begin(), results.probed.end());
    sync::Packer own;
    own.put_all(probed);
    for (const input::Index zone : own_zones_) own.put(zone).put(zones[zone]);
    for (const std::string& bytes : transport_.gather(own.bytes())) {
      sync::Unpacker rest(bytes);
      const std::vector<float> values = rest.take_all<float>();
      for (std::size_t at = 0; at < values.size(); ++at)
        probed[at] = values[at] != 0 ? values[at] : probed[at];
      while (!rest.empty()) {
        auto& hours = zones[rest.take<input::Index>()];
        hours = rest.take<decltype(zones)::value_type>();
      }
    }
    sync::on_first_rank(transport_, [&] {
      folder_->add({results.day, results.next_day, results.outdoor_air_c, zones, probed});
    });
  }

  void save(sync::Snapshot& snapshot) override {
    std::string bytes;
    sync::on_first_rank(transport_, [&] { bytes = folder_->save(); });
    snapshot.add(kEarlierResultsSection, {{1, transport_.broadcast(bytes)}, {}});
  }

  void leave(sync::Snapshot& snapshot) override {
    save(snapshot);
    folder_.reset();
  }

  void hand_over_warnings(Summary& summary) override {
    for (std::string& warning : std::exchange(warnings_, {}))
      summary.run.warnings.push_back(std::move(warning));
  }

  void finish(Summary& summary) override {
    hand_over_warnings(summary);
    sync::on_first_rank(transport_, [&] { summary = folder_->finish(summary.run, summary.seconds); });
  }

 private:
  FolderWishes wishes_;
  sync::Transport& transport_;
  std::optional<Plan> plan_;
  std::vector<std::string> warnings_;
  std::span<const input::Index> own_zones_;
  std::unique_ptr<OutputFolder> folder_;
};

}  // namespace

std::unique_ptr<FolderSink> folder_sink(FolderWishes wishes, sync::Transport& transport) {
  return std::make_unique<GatheredFolder>(std::move(wishes), transport);
}

}  // namespace heatfront::output
