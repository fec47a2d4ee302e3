#include "models/building/building_model.hpp"

#include <algorithm>

namespace heatfront::building {
namespace {

// What a step and its parts cost, from counts of instructions. They guide placement only.
constexpr double kSecondsPerInstruction = 0.25e-9;
constexpr double kPerStep = 1400;
constexpr double kPerBlock = 1100;
constexpr double kPerPairOfBlocks = 26;
constexpr double kPerOutdoorBlock = 400;
constexpr double kPerWindow = 50;
constexpr double kPerLink = 110;

}  // namespace

double seconds_per_step(const input::Building& building, const Topology& topology, input::Index of_zone) {
  const input::Zone& zone = building.zones[of_zone];
  const std::size_t links = topology.links_of_zone[of_zone].size();
  std::size_t outdoors = 0;
  std::size_t trims = 0;
  std::size_t windows = 0;
  for (const input::Index at : zone.surfaces) {
    const input::Surface& surface = building.surfaces[at];
    outdoors += surface.boundary == input::Boundary::kOutdoors ? 1 : 0;
    windows += surface.surface_class == input::SurfaceClass::kWindow ? 1 : 0;
    trims += (surface.frame_area_m2 > 0 ? 1 : 0) + (surface.divider_area_m2 > 0 ? 1 : 0);
  }
  const auto blocks = static_cast<double>(blocks_for(zone.surfaces.size() + trims));
  return kSecondsPerInstruction *
         (kPerStep + blocks * (kPerBlock + blocks * kPerPairOfBlocks) +
          kPerOutdoorBlock * static_cast<double>(blocks_for(outdoors + trims)) +
          kPerWindow * static_cast<double>(windows) + kPerLink * static_cast<double>(links));
}

class BuildingModel::ZoneControls final : public Controls {
 public:
  ZoneControls(const input::Building& building, BuildingModel& model) : building_(building), model_(model) {}

  [[nodiscard]] const input::Building& building() const override { return building_; }
  devs::Coupled& model() override { return model_; }

  ZonePorts zone(input::Index zone, double quantum_k) override {
    if (static_cast<std::size_t>(zone) >= building_.zones.size())
      throw std::out_of_range("the building has no zone " + std::to_string(zone));
    const Topology::Place place = model_.topology_.place_of_zone[zone];
    return model_.controlled_[place.group]->ports(place.member, quantum_k);
  }

 private:
  const input::Building& building_;
  BuildingModel& model_;
};

BuildingModel::BuildingModel(const Scene& scene, const Controller& controller,
                             std::span<const std::vector<Probe>> probes_of_zone)
    : devs::Coupled(std::filesystem::path(scene.building.file).stem().string()), topology_(scene) {
  const input::Building& building = scene.building;
  if (controller && building.part) throw std::invalid_argument("a controller needs the whole model");
  built_.resize(topology_.groups.size());
  for (std::size_t index = 0; index < topology_.groups.size(); ++index) {
    const std::vector<input::Index>& members = topology_.groups[index];
    if (!is_own(building, members.front())) continue;
    // The kernel keeps the slash for paths.
    std::string name = building.zones[members.front()].name;
    std::replace(name.begin(), name.end(), '/', '\\');
    if (controller)
      controlled_.push_back(&add<ControlledGroup>(name, scene, topology_, index, probes_of_zone));
    ZoneGroup& group =
        controller ? *controlled_.back() : add<ZoneGroup>(name, scene, topology_, index, probes_of_zone);
    double work = 0;
    for (const input::Index zone : members)
      work += kTypicalStepsPerSecond * seconds_per_step(building, topology_, zone);
    set_work(group, work);
    connect(end_of_warm_up, group.end_of_warm_up);
    groups_.push_back(built_[index] = &group);
  }
  for (const ZoneGroup* group : groups_) connect_borders(*group);
  if (!controller) return;
  ZoneControls controls(building, *this);
  controller(controls);
}

HeatAccount BuildingModel::account(const sync::Simulation& simulation, input::Index zone) const {
  const Topology::Place place = topology_.place_of_zone[zone];
  const ZoneGroup& group = *built_[place.group];
  return group.account(
      controlled_.empty() ? simulation.state(group) : simulation.state(*controlled_[place.group]).group,
      place.member);
}

void BuildingModel::connect_borders(const ZoneGroup& group) {
  for (std::size_t from = 0; from < group.borders().size(); ++from) {
    const ZoneGroup::Border border = group.borders()[from];
    const Link& link = topology_.links_of_zone[group.members()[border.member]][border.link];
    const Topology::Place place = topology_.place_of_zone[link.other_zone];
    const Time delay = devs::from_seconds(link.delay_s);
    if (built_[place.group] == nullptr) {
      open_borders_.push_back({&group, from, group.members()[border.member], link.other_zone, delay});
      continue;
    }
    const ZoneGroup& other = *built_[place.group];
    const std::size_t to = other.border_of(place.member, link.other_link);
    connect(group.lines_out[from], other.lines_in[to], delay, kTypicalLinesPerSecond);
    connect(group.alerts_out[from], other.alerts_in[to], delay);
  }
}

}  // namespace heatfront::building
