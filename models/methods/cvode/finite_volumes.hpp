// The heat balance as ordinary differential equations: the temperatures of every wall's nodes, then of the
// air.
#pragma once

#include "models/methods/cvode/stiff_integrator.hpp"
#include "models/methods/network/exposure.hpp"
#include "models/methods/network/zone_air.hpp"
#include "models/methods/solver.hpp"

namespace heatfront::methods {

class FiniteVolumes : public StiffSystem {
 public:
  /// What the latest `derivative` found.
  struct Flows {
    std::vector<AirFlows> zones;
    double net_gain_w = 0;  ///< Of the faces, across the building's boundary.
    double gross_gain_w = 0;
  };

  enum class Zones : std::uint8_t { kAll, kWithRelays };

  /// Nodes lie on the faces and between layers, and so close that no cell's resistance times capacity exceeds
  /// `cell_s`.
  FiniteVolumes(const Fabric& fabric, double cell_s);

  [[nodiscard]] std::size_t first_air() const { return first_air_; }
  [[nodiscard]] std::vector<double> initial_state() const;
  [[nodiscard]] const Flows& flows() const { return flows_; }
  [[nodiscard]] double stored_j(std::span<const double> state) const;
  [[nodiscard]] bool has_switches() const { return has_switches_; }

  void enter(const Span& span, std::span<const double> state);
  /// Shows the air to the vents and the mixing that switch by it. They hold until the next call.
  void sense(std::span<const double> state);
  /// Trips relays, and lets unlimited systems take the air to their set points. Returns whether any did.
  bool react(std::span<double> state, std::span<building::Ledger> ledgers, Zones which);

  void derivative(double second, std::span<const double> state, std::span<double> slope) override;
  void jacobian(const AddEntry& add) const override;

 private:
  struct Zone {
    ZoneAir air;
    ZoneAir::State inputs;
    bool has_switches = false;
    double radiant_share = 0;  ///< In the temperature that its holder senses.
  };

  void add_wall(const Wall& wall, double cell_s);
  void conduct(std::span<const double> state, std::span<double> heat_w_m2);
  void radiate(std::span<const double> state, std::span<double> heat_w_m2);
  void heat_outer_faces(std::span<const double> state, std::span<double> heat_w_m2);
  /// Adds to the heat of the zone's faces, and returns that of its air.
  double heat_zone_w(Index at, std::span<const double> state, std::span<double> heat_w_m2);
  void add_face_entries(std::size_t at, const AddEntry& add) const;
  void add_air_entries(Index at, const AddEntry& add) const;

  const Fabric& fabric_;
  Exposure exposure_;
  std::vector<Zone> zones_;
  bool has_switches_ = false;
  std::vector<double> sensed_c_;

  std::size_t first_air_ = 0;
  std::vector<std::size_t> node_of_face_;
  std::vector<double> per_capacity_;  ///< m²K/J of each node.
  std::vector<double> link_w_m2k_;    ///< To the next node; zero at a wall's end.

  // Of the latest `derivative`.
  Flows flows_;
  std::vector<double> film_w_m2k_;   ///< Of each face.
  std::vector<double> black_w_m2k_;  ///< Of each face: the slope of a black body's emission.
  std::vector<double> emission_w_m2_;
  std::vector<double> long_wave_w_;
  std::vector<double> sources_c_;
  std::vector<double> sensed_sources_c_;
};

}  // namespace heatfront::methods
