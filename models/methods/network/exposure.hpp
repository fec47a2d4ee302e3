// What acts on every face of the fabric at an instant, apart from conduction and a room's long-wave exchange.
#pragma once

#include <memory>
#include <vector>

#include "models/building/zone/gains.hpp"
#include "models/methods/network/fabric.hpp"
#include "models/methods/network/spans.hpp"

namespace heatfront::methods {

/// A flux into a face, and how it falls for each kelvin that the face rises.
struct Tangent {
  double flux_w_m2 = 0;
  double h_w_m2k = 0;
};

/// Where EnergyPlus starts its warm-up.
inline constexpr double kStartC = 23;

/// Ties a face to a temperature that is imposed on it.
inline constexpr double kContactWM2K = 5e4;

/// A value that follows the fabric from span to span. The fabric must outlive it.
class Exposure {
 public:
  /// At the start of the first day.
  explicit Exposure(const Fabric& fabric);

  /// Spans are entered in their order. The zones' air and loads at that instant move the shades.
  void enter(const Span& span, std::span<const double> air_c, std::span<const double> load_w);
  /// Moves to an instant of the span.
  void set_time(double second);
  /// People's radiant heat follows their zone's air.
  void set_air(Index zone, double air_c);

  [[nodiscard]] const Span& span() const { return span_; }
  [[nodiscard]] const building::StepWeather& weather() const { return weather_; }
  [[nodiscard]] const Radiosity& radiosity(std::size_t room) const { return *radiosities_[room]; }

  /// From the sun, lights, people and equipment.
  [[nodiscard]] double absorbed_w_m2(std::size_t face) const {
    const Drive& drive = drives_[face];
    return drive.sun_w_m2[0] + late_share_ * (drive.sun_w_m2[1] - drive.sun_w_m2[0]) + drive.gains_w_m2;
  }
  /// Of a face in a zone.
  [[nodiscard]] Tangent convection(std::size_t face, double face_c, double air_c) const;
  /// Of a face that bounds the building, given its wall's other face and the air before that.
  [[nodiscard]] Tangent boundary(std::size_t face, double face_c, double near_c, double air_c) const;
  /// Of a wall without layers.
  [[nodiscard]] double glazing_w_m2k(std::size_t wall, double far_c, double near_c) const;
  /// What the face counts for in its zone's mean radiant temperature.
  [[nodiscard]] double radiant_share(std::size_t face) const { return drives_[face].radiant_share; }

  /// The far and the near face of a wall that is steady at the start of a run.
  [[nodiscard]] std::array<double, 2> steady_faces_c(std::size_t at) const;

 private:
  struct Drive {
    std::array<double, 2> sun_w_m2{};  ///< At the solar nodes before and after the span.
    double gains_w_m2 = 0;
    double gains_share_per_m2 = 0;  ///< Of its room's long-wave gains.
    double radiant_share = 0;
    double given_h_w_m2k = 0;
    double convection_factor = 1;
    double emissivity = 0;  ///< Outdoors.
    const physics::GlazingResistance* glazing = nullptr;
    building::Slot schedule = 0;  ///< Of a given film, or of the other side's temperature.
  };
  struct ZoneInputs {
    building::ScheduleSlots slots;
    building::Gains gains;
  };

  /// Calls `visit(face, column)` for the faces that a zone's solar tables hold.
  template <class Visit>
  void for_owned_faces(Index zone, const Visit& visit) const;
  void enter_zone(Index zone, std::uint8_t met_triggers);
  [[nodiscard]] Tangent outdoors(std::size_t at, double face_c) const;
  [[nodiscard]] double beyond_c(std::size_t at, double air_c) const;

  const Fabric* fabric_;
  /// They are constant once built, so copies share them.
  std::shared_ptr<const std::vector<ZoneInputs>> inputs_;
  std::vector<building::ScheduleSlots::State> schedules_;
  std::vector<building::Gains::State> gains_;
  std::vector<std::size_t> positions_;  ///< Of each zone's shades.
  std::vector<Drive> drives_;
  std::vector<const Radiosity*> radiosities_;
  Span span_;
  building::StepWeather weather_;
  double late_share_ = 0;  ///< Of the way between two solar nodes.
};

}  // namespace heatfront::methods
