// Stacks materials into constructions.
#include "models/input/objects/construction_book.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::input {
namespace {

using Kind = Construction::Kind;
using Position = ShadingDevice::Position;
using Stack = std::vector<const Material*>;

template <class Alternative>
bool is(const Material* material) {
  return std::holds_alternative<Alternative>(*material);
}

Construction stack_opaque(const Stack& stack) {
  Construction construction;
  for (const Material* material : stack)
    construction.layers.push_back(std::get<OpaqueMaterial>(*material).layer);
  const auto& outer = std::get<OpaqueMaterial>(*stack.front());
  construction.outside = outer.finish;
  construction.inside = std::get<OpaqueMaterial>(*stack.back()).finish;
  if (stack.size() == 1 && outer.is_infrared_transparent) construction.kind = Kind::kInfraredTransparent;
  return construction;
}

/// Moves a shade or blind from `stack` to `glazing`. One between panes also takes its second gap along.
double extract_device(Stack& stack, Glazing& glazing) {
  const auto at = std::find_if(stack.begin(), stack.end(), is<ShadingDevice>);
  if (at == stack.end()) return 0;
  ShadingDevice& device = glazing.device.emplace(std::get<ShadingDevice>(**at));
  if (at == stack.begin() || at + 1 == stack.end()) {
    device.position = at == stack.begin() ? Position::kExterior : Position::kInterior;
    stack.erase(at);
    return 0;
  }
  if (!is<Gap>(at[-1]) || !is<Gap>(at[1])) return 0;
  device.position = Position::kBetweenGlass;
  device.gap = static_cast<int>(at - stack.begin()) / 2 - 1;
  const double second_half_m = std::get<Gap>(*at[1]).thickness_m;
  stack.erase(at, at + 2);
  return second_half_m;
}

std::optional<Construction> stack_glazing(Stack stack) {
  Construction construction;
  construction.kind = Kind::kGlazing;
  construction.outside = construction.inside = {Roughness::kVerySmooth, 0.84, 0, 0};
  Glazing& glazing = construction.glazing;
  const double second_half_m = extract_device(stack, glazing);
  if (stack.size() == 1 && is<SimpleGlazing>(stack[0])) {
    glazing.simple = std::get<SimpleGlazing>(*stack[0]);
    return construction;
  }
  if (stack.size() % 2 == 0) return std::nullopt;
  for (std::size_t i = 0; i < stack.size(); ++i) {
    if (i % 2 == 0 ? !is<Pane>(stack[i]) : !is<Gap>(stack[i])) return std::nullopt;
    if (i % 2 == 0) glazing.panes.push_back(std::get<Pane>(*stack[i]));
    if (i % 2 == 1) glazing.gaps.push_back(std::get<Gap>(*stack[i]));
  }
  if (glazing.device && second_half_m > 0) glazing.gaps[glazing.device->gap].thickness_m += second_half_m;
  for (std::size_t i = 1; i < glazing.panes.size(); ++i) glazing.panes[i].dirt_factor = 1;
  construction.outside.thermal_absorptance = glazing.panes.front().front_emissivity;
  construction.inside.thermal_absorptance = glazing.panes.back().back_emissivity;
  return construction;
}

bool diffuses_before_last_pane(const Glazing& glazing) {
  const std::vector<Pane>& panes = glazing.panes;
  return !panes.empty() &&
         std::any_of(panes.begin(), panes.end() - 1, [](const Pane& pane) { return pane.is_diffusing; });
}

/// Six inches of concrete on as much massless insulation as makes up `resistance_m2k_w`. See the
/// Engineering Reference, "Ground Heat Transfer Calculations using C and F Factor Constructions".
Construction slab_of_resistance(const Object& object, double resistance_m2k_w) {
  const Layer concrete{"Concrete", 0.15 / 1.95, 0.15, 1.95, 2240, 900};
  if (resistance_m2k_w <= concrete.resistance_m2k_w)
    object.fail("its factor is higher than that of bare concrete");
  Construction construction;
  construction.layers = {{"Equivalent insulation", resistance_m2k_w - concrete.resistance_m2k_w}, concrete};
  return construction;
}

Construction build_f_factor_floor(const Object& o) {
  constexpr double kFilmsM2kW = 0.125 + 0.03;
  constexpr double kUnexposedM2kW = 177;
  const double edge_w_k = o["f_factor"].number(kPositive) * o["perimeterexposed"].number_or(0, kNotNegative);
  const double area_m2 = o["area"].number(kPositive);
  return slab_of_resistance(o, edge_w_k > 0 ? area_m2 / edge_w_k - kFilmsM2kW : kUnexposedM2kW);
}

Construction build_c_factor_wall(const Object& o) {
  const double height_m = o["height"].number(kPositive);
  double soil_m2k_w = 0.0607 + 0.3479 * height_m;
  if (height_m <= 0.25) soil_m2k_w = 0.12;
  if (height_m >= 2.5) soil_m2k_w = 0.92;
  return slab_of_resistance(o, 1 / o["c_factor"].number(kPositive) + soil_m2k_w);
}

void turn_around(Optics& optics) { std::swap(optics.front_reflectance, optics.back_reflectance); }

void turn_around(Glazing& glazing) {
  std::reverse(glazing.panes.begin(), glazing.panes.end());
  std::reverse(glazing.gaps.begin(), glazing.gaps.end());
  glazing.device.reset();
  for (Pane& pane : glazing.panes) {
    turn_around(pane.solar);
    turn_around(pane.visible);
    for (SpectralPoint& point : pane.spectrum) turn_around(point.optics);
    std::swap(pane.front_emissivity, pane.back_emissivity);
    pane.dirt_factor = 1;
  }
}

}  // namespace

ConstructionBook::ConstructionBook(const Document& document, std::vector<Construction>& stored)
    : stored_(stored),
      diagnostics_(document.diagnostics()),
      materials_(read_materials(document)),
      objects_(document.by_name("Construction Construction:InternalSource Construction:FfactorGroundFloor "
                                "Construction:CfactorUndergroundWall "
                                "Construction:AirBoundary Construction:ComplexFenestrationState "
                                "Construction:WindowEquivalentLayer Construction:WindowDataFile")) {
  for (const Object& object : document.all("Construction")) {
    for (const Field& layer : object.from("outside_layer")) {
      if (!layer.empty())
        static_cast<void>(layer.find_in(materials_, "material"));  // Also of those not in use.
    }
  }
}

Index ConstructionBook::use(const Field& name) {
  if (const auto known = used_.find(name.text()); known != used_.end()) return known->second;
  const Object* object = name.find_in(objects_, "construction");
  if (object == nullptr) return kNone;
  std::optional<Construction> construction = build(*object);
  if (construction) {
    construction->name = object->name();
    construction->line = object->line();
  }
  return used_[name.text()] = construction ? store(std::move(*construction), *object) : kNone;
}

Index ConstructionBook::reversed(Index construction) {
  if (construction == kNone) return kNone;
  if (const auto known = reversed_.find(construction); known != reversed_.end()) return known->second;
  Construction other = stored_[construction];
  other.name += " reversed";
  std::reverse(other.layers.begin(), other.layers.end());
  std::swap(other.outside, other.inside);
  turn_around(other.glazing);
  return reversed_[construction] = store(std::move(other), sources_[construction]);
}

Index ConstructionBook::with_device(Index construction, const Field& material, Position position) {
  const Material* device = material.find_in(materials_, "material");
  if (device == nullptr || construction == kNone) return kNone;
  if (!is<ShadingDevice>(device) || position == Position::kBetweenGlass) {
    material.fail(
        "it must be an interior or exterior shade, screen or blind; otherwise give a construction with "
        "shading");
    return kNone;
  }
  const auto [entry, is_new] = with_device_.try_emplace({construction, device, position});
  if (is_new) {
    Construction shaded = stored_[construction];
    shaded.name.append(" with ").append(material.text());
    shaded.glazing.device.emplace(std::get<ShadingDevice>(*device)).position = position;
    entry->second = store(std::move(shaded), sources_[construction]);
  }
  return entry->second;
}

Index ConstructionBook::store(Construction construction, Object source) {
  stored_.push_back(std::move(construction));
  sources_.push_back(source);
  diagnostics_.note(Journal::kConstructions);
  return static_cast<Index>(stored_.size()) - 1;
}

std::optional<Construction> ConstructionBook::build(const Object& object) const {
  if (object.type() == "Construction" || object.type() == "Construction:InternalSource")
    return build_layered(object);
  if (object.type() == "Construction:FfactorGroundFloor") return build_f_factor_floor(object);
  if (object.type() == "Construction:CfactorUndergroundWall") return build_c_factor_wall(object);
  if (object.type() == "Construction:AirBoundary") {
    Construction air;
    air.kind = Kind::kAirBoundary;
    return air;
  }
  object.fail(
      "this kind of window cannot be simulated; describe it by a Construction of glass and gas, or of simple "
      "glazing");
  return std::nullopt;
}

std::optional<Construction> ConstructionBook::build_layered(const Object& object) const {
  Stack stack;
  for (const Field& layer : object.from("outside_layer")) {
    if (layer.empty()) continue;
    const Material* material = layer.find_in(materials_, "material");
    if (material == nullptr) return std::nullopt;
    if (is<std::monostate>(material)) {
      layer.fail("glass given by BSDF or by tables over angles cannot be simulated");
      return std::nullopt;
    }
    stack.push_back(material);
  }
  if (stack.empty()) {
    object.fail("it has no layers");
    return std::nullopt;
  }
  if (std::all_of(stack.begin(), stack.end(), is<OpaqueMaterial>)) return stack_opaque(stack);
  std::optional<Construction> window = stack_glazing(stack);
  if (!window)
    object.fail(
        "its layers must be all opaque, or one simple glazing, or panes with gas between them; a window may "
        "add one shade or blind");
  if (window && diffuses_before_last_pane(window->glazing))
    object.fail("only its innermost pane may be solar diffusing");
  return window;
}

bool mirrors(const Construction& a, const Construction& b) {
  const auto is_near = [](double x, double y) { return std::abs(x - y) <= 1e-3 * std::abs(x); };
  return a.glazing.panes.size() == b.glazing.panes.size() &&
         std::equal(a.layers.begin(), a.layers.end(), b.layers.rbegin(), b.layers.rend(),
                    [&](const Layer& x, const Layer& y) {
                      return is_near(x.resistance_m2k_w, y.resistance_m2k_w) &&
                             is_near(x.density_kg_m3, y.density_kg_m3);
                    });
}

}  // namespace heatfront::input
