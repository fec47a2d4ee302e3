// The temperatures and heat flows of one face in a solved step, in the terms of the heat balance.
#pragma once

#include <algorithm>
#include <cmath>

#include "models/building/zone/zone.hpp"

namespace heatfront::building {

using Span = OverStep<float>;

inline Span level(float value) { return {value, value}; }
inline Span operator+(Span a, Span b) { return {a.mean + b.mean, a.end + b.end}; }
inline Span operator-(Span a, Span b) { return {a.mean - b.mean, a.end - b.end}; }
inline Span operator*(float factor, Span a) { return {factor * a.mean, factor * a.end}; }

template <class Value>
Span over_suns(const FaceStep& step, const Value& value) {
  Span sum;
  for (const SunSample& sun : std::span(step.suns).first(step.sun_count)) sum = sum + value(sun) * sun.weight;
  return sum;
}

/// Flows are positive towards the face.
class FaceReading {
 public:
  FaceReading(const FaceState& state, const Zone::Work& work, const Envelope::Face& face)
      : work_(work),
        place_(face.place),
        lane_(place_ % kLanes),
        block_(work.faces->blocks[place_ / kLanes]),
        state_(state.blocks[place_ / kLanes]),
        solved_(work.face_work.blocks[place_ / kLanes]),
        area_m2_(face.area_m2) {}

  [[nodiscard]] float emissive_share() const {
    return area_m2_ > 0 ? block_.emissive_share[lane_] * (area_m2_ / block_.area_m2[lane_]) : 0;
  }
  [[nodiscard]] Span inside_c() const { return own(solved_.near_c); }

  /// Of a whole wall, as is `outside_conduction_w`.
  [[nodiscard]] Span outside_c() const {
    return own(solved_.far_c) + state_.skin_m2k_w[lane_] * inflow_w_m2();
  }
  [[nodiscard]] Span outside_conduction_w() const { return -area_m2_ * inflow_w_m2(); }

  [[nodiscard]] Span inside_conduction_w() const {
    return (area_m2_ * kRoomFilmWM2K) * (inside_c() - own(solved_.drive_c[physics::kNear]));
  }

  [[nodiscard]] Span convection_w() const {
    return area_m2_ * (solved_.h_convective[lane_] * (work_.air.air_c - inside_c()) +
                       level(solved_.convective_offset_w_m2[lane_]));
  }

  [[nodiscard]] float film_w_m2k() const {
    const float excess_k = inside_c().mean - work_.air.air_c.mean;
    const PowerLawLanes& law = excess_k < 0 ? block_.cool : block_.warm;
    return std::max(law.coefficient[lane_] * std::pow(std::abs(excess_k), law.exponent[lane_]) +
                        state_.given_h_w_m2k[physics::kNear][lane_],
                    block_.least_h_w_m2k[lane_]);
  }

  [[nodiscard]] Span solar_w(physics::Face side) const {
    return area_m2_ * over_suns(work_.step, [&](const SunSample& sun) {
             return sun.table->absorbed_w_m2(*sun.node,
                                             (side == physics::kNear ? sun.table->stride : 0) + place_);
           });
  }

  [[nodiscard]] Span gains_w() const {
    const std::span<const SourcePower> sources = work_.step.sources;
    float absorbed_w_m2 = 0;
    for (std::size_t i = 0; i < sources.size(); ++i) {
      const SourceLanes& share = work_.faces->sources[place_ / kLanes * sources.size() + i];
      absorbed_w_m2 += sources[i].long_wave_w * share.long_wave[lane_] +
                       sources[i].short_wave_w * share.short_wave[physics::kNear][lane_];
    }
    return level(area_m2_ * absorbed_w_m2);
  }

  /// What the face's balance leaves.
  [[nodiscard]] Span long_wave_w() const {
    return -1 * (inside_conduction_w() + convection_w() + solar_w(physics::kNear) + gains_w());
  }

 private:
  [[nodiscard]] Span own(const OverStep<Lanes>& lanes) const { return {lanes.mean[lane_], lanes.end[lane_]}; }

  [[nodiscard]] Span inflow_w_m2() const {
    return block_.walls->far_film_w_m2k[lane_] * (own(solved_.drive_c[physics::kFar]) - own(solved_.far_c));
  }

  const Zone::Work& work_;
  std::size_t place_;
  std::size_t lane_;
  const FaceBlock& block_;
  const BlockState& state_;
  const BlockWork& solved_;
  float area_m2_;
};

}  // namespace heatfront::building
