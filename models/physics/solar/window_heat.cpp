// A window reduced to two faces with one resistance between them.
#include "models/physics/solar/window_heat.hpp"

#include <algorithm>
#include <cstddef>

namespace heatfront::physics {
namespace {

// Conditions under which shares and the networks of devices are worked out.
constexpr double kNominalOuterC = 15;
constexpr double kNominalInnerC = 25;
constexpr double kNominalExcessK = 8;
constexpr double kNominalWindConvectionWM2K = 10;

/// Long-wave transmittance and reflectances of the device as a whole.
PaneOptics infrared_of(const WindowDesign::Device& device) {
  return device.blind ? blind_diffuse(device.blind->slats, device.infrared) : device.infrared;
}

/// Glass, a device beside it and the air between them, as one face behind one resistance.
struct Cover {
  WindowHeat::Face face;
  double resistance_m2k_w = 0;  ///< From the glass to that face.
  double source_m2k_w = 0;      ///< From that face back to where the device's heat seems to arise.
};

/// The resistance gives the true network's conductance from the glass to its surroundings.
Cover cover(const WindowDesign& design, const WindowDesign::Device& device, bool is_inside) {
  const double glass =
      is_inside ? design.panes.back().back_emissivity : design.panes.front().front_emissivity;
  const PaneOptics infrared = infrared_of(device);
  const double near_reflectance = is_inside ? infrared.front_reflectance : infrared.back_reflectance;
  const double far_reflectance = is_inside ? infrared.back_reflectance : infrared.front_reflectance;
  const double near = 1 - infrared.transmittance - near_reflectance;
  const double bounces = 1 / (1 - (1 - glass) * near_reflectance);
  const double glass_seen = glass * infrared.transmittance * bounces;
  const double device_seen =
      1 - infrared.transmittance - far_reflectance + near * (1 - glass) * infrared.transmittance * bounces;

  const GasGap gap{{kFillAir}, device.distance_to_glass_m, design.height_m, design.tilt_deg};
  const VentedGap star = vented_gap(gap, design.width_m, device.openings, kNominalExcessK);
  const double star_sum = 2 * star.face_to_gap + star.gap_to_air;
  const double vent = star.face_to_gap * star.gap_to_air / star_sum;
  const double film = is_inside ? nominal_room_convection_w_m2k(design.height_m) : kNominalWindConvectionWM2K;

  const double across =
      star.face_to_gap * star.face_to_gap / star_sum + kNominalBlackWM2K * glass * near * bounces;
  const double from_glass = vent + kNominalBlackWM2K * glass_seen;
  const double beyond_m2k_w = 1 / (film + kNominalBlackWM2K * device_seen);
  const double from_device = vent + 1 / (beyond_m2k_w + device.resistance_m2k_w);
  const double to_glass = across / (across + from_device);
  const double whole_m2k_w = 1 / (from_glass + to_glass * from_device);
  const double film_m2k_w = 1 / (film + 2 * vent + kNominalBlackWM2K * (glass_seen + device_seen));
  // The device absorbs sunlight in its middle, so an insulating one gives less of it to its near face.
  const double at_near_face = 1 - device.resistance_m2k_w / 2 / (beyond_m2k_w + device.resistance_m2k_w);
  return {{glass_seen + device_seen, 1 + 2 * vent / film},
          whole_m2k_w - film_m2k_w,
          at_near_face * to_glass * whole_m2k_w - film_m2k_w};
}

GlazingChain glass_chain(const WindowDesign& design) {
  GlazingChain chain;
  chain.edge_factor = design.edge_factor;
  for (const WindowDesign::Pane& pane : design.panes) chain.solids_m2k_w.push_back(pane.resistance_m2k_w);
  for (std::size_t i = 0; i < design.gaps.size(); ++i) {
    chain.gaps.push_back({design.gaps[i].gases, design.gaps[i].thickness_m, design.height_m, design.tilt_deg,
                          design.panes[i].back_emissivity, design.panes[i + 1].front_emissivity});
  }
  return chain;
}

/// Radiation that passes the device counts as absorbed and emitted again.
void hang_between(const WindowDesign::Device& device, GlazingChain& chain) {
  const auto at = static_cast<std::ptrdiff_t>(device.panes_in_front);
  const PaneOptics infrared = infrared_of(device);
  GasGap& front = chain.gaps[at - 1];
  front.thickness_m /= 2;
  GasGap back = front;
  front.inner_emissivity = 1 - infrared.front_reflectance;
  back.outer_emissivity = 1 - infrared.back_reflectance;
  chain.gaps.insert(chain.gaps.begin() + at, back);
  chain.solids_m2k_w.insert(chain.solids_m2k_w.begin() + at, device.resistance_m2k_w);
}

}  // namespace

double nominal_room_convection_w_m2k(double height_m) {
  constexpr double kRoomK = 293;
  return gas_state({&kFillAir, 1}, kRoomK).plate_convection_w_m2k(height_m, kNominalExcessK / kRoomK);
}

WindowHeat window_heat(const WindowDesign& design) {
  GlazingChain chain = glass_chain(design);
  Cover outside{{design.panes.front().front_emissivity, design.convection_factor}};
  Cover inside{{design.panes.back().back_emissivity, design.convection_factor}};
  const std::size_t panes_in_front = design.device ? design.device->panes_in_front : 0;
  const bool is_between = panes_in_front > 0 && panes_in_front < design.panes.size();
  if (is_between) {
    hang_between(*design.device, chain);
  } else if (design.device) {
    (panes_in_front == 0 ? outside : inside) = cover(design, *design.device, panes_in_front > 0);
  }
  const std::vector<double> solids_m2k_w = chain.solids_m2k_w;
  chain.solids_m2k_w.front() += outside.resistance_m2k_w;
  chain.solids_m2k_w.back() += inside.resistance_m2k_w;

  std::vector<double> gaps_m2k_w;
  const auto resistance = [&](double outer_c, double inner_c) {
    return chain.resistance_m2k_w(outer_c, inner_c, gaps_m2k_w);
  };
  WindowHeat heat{GlazingResistance(resistance), outside.face, inside.face, {}, 0};

  const double total_m2k_w = resistance(kNominalOuterC, kNominalInnerC);
  double passed_m2k_w = outside.resistance_m2k_w;
  for (std::size_t i = 0; i < solids_m2k_w.size(); ++i) {
    heat.pane_inner_shares.push_back((passed_m2k_w + solids_m2k_w[i] / 2) / total_m2k_w);
    passed_m2k_w += solids_m2k_w[i] + (i < gaps_m2k_w.size() ? gaps_m2k_w[i] : 0);
  }
  if (is_between) {
    heat.device_inner_share = heat.pane_inner_shares[panes_in_front];
    heat.pane_inner_shares.erase(heat.pane_inner_shares.begin() +
                                 static_cast<std::ptrdiff_t>(panes_in_front));
  } else {
    heat.device_inner_share =
        panes_in_front == 0 ? outside.source_m2k_w / total_m2k_w : 1 - inside.source_m2k_w / total_m2k_w;
  }
  return heat;
}

}  // namespace heatfront::physics
