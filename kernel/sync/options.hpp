// How a simulation is run. None of this changes its results.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "kernel/sync/transport.hpp"

namespace heatfront::sync {

struct Share;

enum class Engine : std::uint8_t {
  kSequential,    ///< One thread of rank 0 runs every model.
  kConservative,  ///< Workers run only as far as the lookahead of the cut couplings makes safe.
  kOptimistic,    ///< Time Warp: workers run ahead, and roll back when a message comes late.
};

/// "sequential", "conservative" or "optimistic".
std::string_view to_string(Engine engine);
std::optional<Engine> engine_named(std::string_view name);

/// The worker of each logical process. Thread t of rank r is worker `r * threads + t`.
using Placement = std::vector<std::uint32_t>;

struct Options {
  Engine engine = Engine::kSequential;
  int threads = 1;        ///< Workers on each rank. They share the cores if there are fewer of those.
  Placement placement{};  ///< If empty: runs of consecutive logical processes, of equal work.
  Transport* transport = &single_rank();
  std::uint32_t max_steps_per_instant = 1'000'000;  ///< More than this is taken for a zero-time loop.
  /// If set, the network is only this rank's share of the whole. It must outlive the simulation.
  const Share* share = nullptr;
};

}  // namespace heatfront::sync
