// What a stack of panes does with sunlight, with all the reflections between them.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "models/physics/solar/pane_optics.hpp"

namespace heatfront::physics {

/// The fate of light that falls on glazing. What is absorbed is given to the window's two faces.
struct LightShares {
  double transmitted = 0;
  double outer = 0;
  double inner = 0;

  [[nodiscard]] double reflected() const { return 1 - transmitted - outer - inner; }

  void add(const LightShares& other, double factor) {
    transmitted += factor * other.transmitted;
    outer += factor * other.outer;
    inner += factor * other.inner;
  }
};

struct OpticalPane {
  std::vector<PaneByAngle> bands;  ///< One for all sunlight, or one for each of `solar_spectrum()`.
  double inner_share = 0.5;        ///< Of what it absorbs.
};

/// Light falls on the front from outdoors, and on the back from the room.
enum class Incidence : bool { kFront, kBack };

/// How optics are integrated over angle for diffuse light. Trapezoids, which EnergyPlus uses, are 1 % low.
enum class Quadrature : bool { kTrapezoids, kSimpson };

class GlazingOptics {
 public:
  /// From outside to inside. No panes let all light through.
  explicit GlazingOptics(std::span<const OpticalPane> panes = {});
  GlazingOptics(std::span<const OpticalPane> panes, Quadrature quadrature);

  [[nodiscard]] LightShares beam(Incidence side, double cosine) const;
  [[nodiscard]] const LightShares& diffuse(Incidence side) const {
    return sides_[side == Incidence::kBack].diffuse;
  }

 private:
  struct Side {
    std::array<LightShares, 7> powers{};  ///< The coefficients of a polynomial in the cosine.
    LightShares diffuse;
  };

  std::array<Side, 2> sides_;
};

}  // namespace heatfront::physics
