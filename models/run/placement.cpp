#include "models/run/placement.hpp"

#include <fmt/core.h>

#include "cluster/plan.hpp"
#include "models/building/building_model.hpp"
#include "models/input/made_up_weather.hpp"
#include "partitioner/quality.hpp"

namespace heatfront::building {
namespace {

constexpr std::size_t kMostWorkersListed = 64;

/// A wall is four couplings: lines and alerts, each both ways.
constexpr std::size_t kCouplingsPerWall = 4;

/// The wall that a coupling between two groups goes through.
std::string describe_wall(const input::Building& building, const BuildingModel& model,
                          const devs::Network::Coupling& coupling) {
  const ZoneGroup& group = *model.groups()[coupling.source];
  const ZoneGroup::Border border =
      group.borders()[coupling.source_port - group.port(false, coupling.source_port).first];
  const input::Index zone = group.members()[border.member];
  const Link& link = model.topology().links_of_zone[zone][border.link];
  return fmt::format("{:.0f} s, limited by the wall \"{}\" between \"{}\" and \"{}\"", link.delay_s,
                     building.surfaces[link.subject].name, building.zones[zone].name,
                     building.zones[link.other_zone].name);
}

std::string list_workers(const BuildingModel& model, const sync::Placement& placement,
                         const std::vector<double>& shares, int threads) {
  std::vector<std::size_t> zones(shares.size());
  for (std::size_t group = 0; group < placement.size(); ++group) {
    zones[placement[group]] += model.groups()[group]->members().size();
  }
  std::string text = "\nRank  Thread   Zones     Work\n";
  for (std::size_t worker = 0; worker < std::min(zones.size(), kMostWorkersListed); ++worker) {
    text += fmt::format("{:>4}{:>8}{:>8}{:>7.1f} %\n", worker / threads, worker % threads, zones[worker],
                        100 * shares[worker]);
  }
  if (zones.size() > kMostWorkersListed)
    text += fmt::format("and {} more\n", zones.size() - kMostWorkersListed);
  return text;
}

}  // namespace

sync::Options place(const devs::Network& network, Time duration, const RunOptions& options) {
  return cluster::plan(network, {options.engine, options.threads.value_or(0), duration}, *options.transport);
}

std::string partition_report(const input::Building& building, double quantum_k, int ranks, int threads) {
  // The partition depends on no weather, but a scene needs one.
  const Scene scene(building, input::parse_weather(input::made_up_epw(), "made-up weather"),
                    input::whole_year(building), quantum_k, face_kernel(""));
  BuildingModel model(scene);
  const devs::Network network(model);
  const cluster::ProcessGraph processes(network);
  const sync::Placement placement = cluster::place(network, processes.graph, ranks, threads);
  const partitioner::Report report = partitioner::report(processes.graph, placement, ranks, threads);

  std::string text =
      fmt::format("Zones: {}\nLogical processes: {}\nWalls between them: {}\n", building.zones.size(),
                  placement.size(), processes.couplings.size() / kCouplingsPerWall);
  for (const auto& [title, quality] :
       {std::pair("Ranks", report.ranks), std::pair("Threads in all", report.workers)}) {
    text += fmt::format("\n{}: {}\n  Balance    the heaviest has {:.2f} times the mean work\n", title,
                        quality.shares.size(), quality.imbalance);
    text += fmt::format(
        "  Cut walls  {}\n  Lookahead  {}\n", quality.cut_edges / kCouplingsPerWall,
        quality.limiting_edge
            ? describe_wall(building, model, network.couplings()[processes.couplings[*quality.limiting_edge]])
            : "unlimited: no wall is cut");
  }
  return text + list_workers(model, placement, report.workers.shares, threads);
}

}  // namespace heatfront::building

namespace heatfront::driver {

sync::Options place_share(const devs::Network& network, const sync::Share& share,
                          const building::RunOptions& options) {
  if (options.threads.value_or(0) < 0) throw std::invalid_argument("the number of threads is negative");
  // A launcher is usually told to start a rank on each core, so ranks take threads only when asked.
  const int threads = std::max(options.threads.value_or(1), 1);
  sync::Placement placement(network.processes().size());
  if (threads > 1 && !placement.empty())
    placement = cluster::place(network, cluster::ProcessGraph(network).graph, 1, threads);
  for (std::uint32_t& worker : placement) worker += options.transport->rank() * threads;
  return {.engine = options.engine.value_or(sync::Engine::kConservative),
          .threads = threads,
          .placement = std::move(placement),
          .transport = options.transport,
          .share = &share};
}

}  // namespace heatfront::driver
