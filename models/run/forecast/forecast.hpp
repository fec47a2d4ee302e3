// Internal. Predicts a whole run on any number of ranks from its profile on one.
#pragma once

#include "cluster/scaling.hpp"
#include "models/run/forecast/profile.hpp"

namespace heatfront::driver {

/// The cluster that is assumed. Each rank has one core, as quick as the one that made the profile.
struct Platform {
  double latency_s = 2e-6;
  double network_bytes_s = 10e9;  ///< Of each rank.
  double disk_bytes_s = 5e9;      ///< Of the file system, for all ranks together.
  double start_s = 0.1;           ///< The processor time of MPI's start and end, on each rank.
  double message_s = 5e-6;        ///< The processor time to send a batch of messages and to receive one.
};

struct Forecast {
  int ranks = 1;
  double start_s = 0;
  Costs costs;           ///< The processor time of the busiest rank.
  double waiting_s = 0;  ///< For its neighbours, the network and the file system.

  [[nodiscard]] double busy_s() const { return start_s + costs.total_s(); }
  [[nodiscard]] double seconds() const { return busy_s() + waiting_s; }
};

/// One for each of the event loop's predictions, from which the waits for neighbours come.
std::vector<Forecast> forecast(const Profile& profile, std::span<const cluster::Scaling::Point> event_loop,
                               const Platform& platform);

std::string forecast_csv(std::span<const Forecast> forecasts);

/// For the terminal, with what is assumed.
std::string forecast_table(const Profile& profile, std::span<const Forecast> forecasts,
                           const Platform& platform);

}  // namespace heatfront::driver
