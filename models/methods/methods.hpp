// The methods that can stand in for the default one, as `building::RunOptions::method`.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "models/building/simulate.hpp"

namespace heatfront::methods {

enum class ViewFactors : std::uint8_t {
  kApproximate,  ///< EnergyPlus's, as in the default method.
  kExact,        ///< From the polygons, in closed and convex rooms. The others are named in a warning.
};

/// The first-order quantized integrators.
enum class Integrator : std::uint8_t { kQss, kCqss, kLiqss };

inline constexpr double kLeastQuantumJ = 1;
inline constexpr double kMostQuantumJ = 1e9;

struct SstOptions {
  Integrator integrator = Integrator::kLiqss;
  /// Of every zone's air. When absent, a zone gets the paper's 3,000 J for each 45 m³, times the run's
  /// quantum over the default one.
  std::optional<double> quantum_j;
  ViewFactors view_factors = ViewFactors::kApproximate;
  /// Hears, after a run, how many fronts called 0, 1, 2 and more rooms. The warm-up does not count.
  std::function<void(std::span<const std::uint64_t>)> on_fronts;
};

/// Soto-Francés et al. (2020): walls by successive state transition, and quantized air.
std::shared_ptr<const building::Method> sst_method(SstOptions options = {});

/// Finite volumes under CVODE. Its cells and tolerances shrink with the run's quantum.
std::shared_ptr<const building::Method> cvode_method(ViewFactors view_factors = ViewFactors::kApproximate);

/// What `SstOptions::on_fronts` hears, with the columns rooms and fronts.
std::string fronts_csv(std::span<const std::uint64_t> fronts_by_rooms);

}  // namespace heatfront::methods
