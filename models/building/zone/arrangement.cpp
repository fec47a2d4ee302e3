#include "models/building/zone/arrangement.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <tuple>

namespace heatfront::building {
namespace {

/// One lane of every member of a struct of lanes.
template <class Block>
auto lane_of(const Block& block, std::size_t lane) {
  const auto members = std::bit_cast<std::array<Lanes, sizeof(Block) / sizeof(Lanes)>>(block);
  std::array<float, sizeof(Block) / sizeof(Lanes)> values{};
  for (std::size_t at = 0; at < values.size(); ++at) values[at] = members[at][lane];
  return values;
}

template <class Block>
void copy_lane(const Block& from, std::size_t from_lane, Block& to, std::size_t to_lane) {
  const auto values = lane_of(from, from_lane);
  auto members = std::bit_cast<std::array<Lanes, sizeof(Block) / sizeof(Lanes)>>(to);
  for (std::size_t at = 0; at < values.size(); ++at) members[at][to_lane] = values[at];
  to = std::bit_cast<Block>(members);
}

/// Equal but for the rounding of floats.
bool are_same(float a, float b) {
  return std::abs(a - b) <= 2e-6F * std::max(std::abs(a), std::abs(b)) + 1e-9F;
}

template <class Block>
bool are_same_lanes(const Block& a, std::size_t a_lane, const Block& b, std::size_t b_lane) {
  return std::ranges::equal(lane_of(a, a_lane), lane_of(b, b_lane), are_same);
}

/// Whether all that changes during a run, at or beyond two whole walls, has one cause.
bool have_same_causes(const FaceSpec& a, const FaceSpec& b) {
  if (a.link != nullptr || b.link != nullptr || a.wall != b.wall || a.resistance != b.resistance)
    return false;
  const auto causes = [](const input::Surface& surface) {
    const bool feels_height = surface.boundary == input::Boundary::kOtherSide;
    return std::tuple(surface.boundary, surface.other_side, surface.inside_convection.model,
                      surface.inside_convection.schedule, surface.outside_convection.model,
                      surface.outside_convection.schedule, surface.wind_exposed,
                      feels_height ? surface.centroid[2] : 0);
  };
  return causes(*a.surface) == causes(*b.surface);
}

bool have_same_sunlight(const SolarTable& table, std::size_t a, std::size_t b) {
  for (const std::vector<float>* values : {&table.diffuse, &table.direct}) {
    for (std::size_t row = 0; row < values->size(); row += table.stride) {
      if (!are_same((*values)[row + a], (*values)[row + b])) return false;
    }
  }
  return true;
}

/// What face `to` gains for each W/m² of black emission at the temperature of face `from`.
template <class AnyFaces>
decltype(auto) exchange_of(AnyFaces& faces, std::size_t to, std::size_t from) {
  return faces.exchange[to / kLanes * faces.blocks.size() * kLanes + from][to % kLanes];
}

bool have_same_exchange(const Listing& listing, std::size_t a, std::size_t b) {
  const Faces& faces = listing.faces;
  if (!faces.radiant_groups.empty()) {
    const std::vector<RadiantGroups::Member>& members = faces.radiant_groups.members;
    // A share for each square metre may be far below the floor of `are_same`, so their ratio is compared.
    const auto [least, most] = std::minmax(members[a].share_per_m2, members[b].share_per_m2);
    return members[a].group == members[b].group && (most == 0 || are_same(least / most, 1));
  }
  for (std::size_t other = 0; other < listing.specs.size(); ++other) {
    if (other != a && other != b && !are_same(exchange_of(faces, a, other), exchange_of(faces, b, other)))
      return false;
  }
  return true;
}

/// Whether every square metre of two faces obeys the same equations.
bool are_alike(const Listing& listing, std::size_t a, std::size_t b) {
  const Faces& faces = listing.faces;
  if (!have_same_causes(listing.specs[a], listing.specs[b]) ||
      !are_same_lanes<FaceProperties>(faces.blocks[a / kLanes], a % kLanes, faces.blocks[b / kLanes],
                                      b % kLanes)) {
    return false;
  }
  const std::size_t sources = faces.sources.size() / faces.blocks.size();
  for (std::size_t source = 0; source < sources; ++source) {
    if (!are_same_lanes(faces.sources[a / kLanes * sources + source], a % kLanes,
                        faces.sources[b / kLanes * sources + source], b % kLanes)) {
      return false;
    }
  }
  return have_same_exchange(listing, a, b) && have_same_sunlight(*listing.sunlight, a, b);
}

bool are_always_alike(std::span<const Listing> positions, std::size_t a, std::size_t b) {
  return std::all_of(positions.begin(), positions.end(),
                     [&](const Listing& listing) { return are_alike(listing, a, b); });
}

/// For each face, the first that is like it.
std::vector<std::uint32_t> first_alike_of_few(std::span<const Listing> positions) {
  std::vector<std::uint32_t> firsts;
  std::vector<std::uint32_t> first_of_face;
  for (std::uint32_t face = 0; face < positions.front().specs.size(); ++face) {
    const auto alike = std::find_if(firsts.begin(), firsts.end(), [&](std::uint32_t first) {
      return are_always_alike(positions, first, face);
    });
    first_of_face.push_back(alike == firsts.end() ? firsts.emplace_back(face) : *alike);
  }
  return first_of_face;
}

/// A number for each face, in which faces that are alike differ only by rounding and others seldom agree.
std::vector<double> fingerprints(std::span<const Listing> positions) {
  std::vector<double> sums(positions.front().specs.size());
  for (const Listing& listing : positions) {
    for (std::size_t face = 0; face < sums.size(); ++face) {
      const auto values = lane_of<FaceProperties>(listing.faces.blocks[face / kLanes], face % kLanes);
      for (std::size_t at = 0; at < values.size(); ++at)
        sums[face] += values[at] * (1 + 0.01 * static_cast<double>(at));
    }
    const SolarTable& table = *listing.sunlight;
    const std::size_t columns = std::min(sums.size(), table.stride);
    double weight = 1;
    for (const std::vector<float>* values : {&table.diffuse, &table.direct}) {
      for (std::size_t row = 0; row < values->size(); row += table.stride) {
        weight += 1e-3;
        for (std::size_t face = 0; face < columns; ++face) sums[face] += weight * (*values)[row + face];
      }
    }
  }
  return sums;
}

/// The same without comparing all pairs: sorting brings together those that are alike. One that is missed
/// costs a lane and no accuracy.
std::vector<std::uint32_t> first_alike_of_many(std::span<const Listing> positions) {
  const Listing& listing = positions.front();
  const std::vector<double> fingerprint = fingerprints(positions);
  const auto key = [&](std::uint32_t face) {
    const input::Surface* surface = listing.specs[face].surface;
    return std::tuple(listing.faces.radiant_groups.members[face].group,
                      surface != nullptr ? surface->construction : input::kNone, fingerprint[face], face);
  };
  std::vector<std::uint32_t> order(fingerprint.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) { return key(a) < key(b); });

  std::vector<std::uint32_t> first_of_face(order.size());
  for (auto first = order.begin(); first != order.end();) {
    const auto end = std::find_if_not(first + 1, order.end(), [&](std::uint32_t face) {
      return are_always_alike(positions, *first, face);
    });
    const std::uint32_t lowest = *std::min_element(first, end);
    for (; first != end; ++first) first_of_face[*first] = lowest;
  }
  return first_of_face;
}

bool is_outdoors(const FaceSpec& face) {
  return face.link == nullptr && face.surface->boundary == input::Boundary::kOutdoors;
}

/// Outdoor faces, other whole walls, and halves. Those with the most modes meet where the first two kinds do.
auto rank_of(const FaceSpec& face) {
  const auto modes = static_cast<int>(face.wall->modes.size());
  return std::tuple(!is_outdoors(face), face.link != nullptr, is_outdoors(face) ? modes : -modes,
                    face.surface != nullptr ? face.surface->construction : input::kNone);
}

}  // namespace

Arrangement::Arrangement(std::span<const Listing> positions) {
  const std::vector<FaceSpec>& specs = positions.front().specs;
  const std::vector<std::uint32_t> first_of_face = positions.front().faces.radiant_groups.empty()
                                                       ? first_alike_of_few(positions)
                                                       : first_alike_of_many(positions);
  for (std::uint32_t face = 0; face < specs.size(); ++face) {
    if (first_of_face[face] == face) first_faces_.push_back(face);
  }
  std::sort(first_faces_.begin(), first_faces_.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::pair(rank_of(specs[a]), a) < std::pair(rank_of(specs[b]), b);
  });
  place_of_face_.resize(specs.size());
  for (std::uint32_t place = 0; place < first_faces_.size(); ++place)
    place_of_face_[first_faces_[place]] = place;
  for (std::size_t face = 0; face < specs.size(); ++face)
    place_of_face_[face] = place_of_face_[first_of_face[face]];
}

Faces Arrangement::arrange(const Listing& listing, WallLibrary& walls) const {
  Faces faces;
  faces.blocks.resize(blocks_for(first_faces_.size()));
  put_properties(listing, walls, faces);
  add_areas(listing, faces);
  put_radiation(listing.faces, faces);
  return faces;
}

void Arrangement::put_properties(const Listing& listing, WallLibrary& walls, Faces& faces) const {
  std::size_t amplitudes = 0;
  std::span<const std::uint32_t> left = first_faces_;
  for (FaceBlock& block : faces.blocks) {
    std::vector<const physics::ModalWall*> behind;
    for (; behind.size() < kLanes && !left.empty(); left = left.subspan(1)) {
      const std::size_t face = left.front();
      const FaceSpec& spec = listing.specs[face];
      copy_lane<FaceProperties>(listing.faces.blocks[face / kLanes], face % kLanes, block, behind.size());
      (spec.link != nullptr ? block.has_half_walls : block.has_far_boundary) = true;
      block.has_outdoors |= is_outdoors(spec);
      behind.push_back(spec.wall);
    }
    block.walls = &walls.block(behind);
    block.first_amplitude = amplitudes;
    amplitudes += block.walls->modes.size();
    faces.most_modes = std::max(faces.most_modes, block.walls->modes.size());
  }
}

void Arrangement::add_areas(const Listing& listing, Faces& faces) const {
  for (std::size_t face = 0; face < place_of_face_.size(); ++face) {
    const FaceBlock& from = listing.faces.blocks[face / kLanes];
    FaceBlock& to = faces.blocks[place_of_face_[face] / kLanes];
    const std::size_t lane = place_of_face_[face] % kLanes;
    for (Lanes FaceBlock::*amount : {&FaceBlock::area_m2, &FaceBlock::area_share, &FaceBlock::emissive_share,
                                     &FaceBlock::outer_area_m2}) {
      (to.*amount)[lane] += (from.*amount)[face % kLanes];
    }
    const float weight = to.area_m2[lane] > 0 ? from.area_m2[face % kLanes] / to.area_m2[lane] : 0;
    to.radiant_link[lane] += weight * (from.radiant_link[face % kLanes] - to.radiant_link[lane]);
  }
}

void Arrangement::put_radiation(const Faces& listed, Faces& faces) const {
  const std::size_t sources = listed.sources.size() / listed.blocks.size();
  faces.sources.resize(faces.blocks.size() * sources);
  for (std::size_t place = 0; place < first_faces_.size(); ++place) {
    const std::size_t face = first_faces_[place];
    for (std::size_t source = 0; source < sources; ++source) {
      copy_lane(listed.sources[face / kLanes * sources + source], face % kLanes,
                faces.sources[place / kLanes * sources + source], place % kLanes);
    }
  }
  if (listed.radiant_groups.empty()) {
    put_exchange(listed, faces);
  } else {
    put_radiant_groups(listed, faces);
  }
}

void Arrangement::put_exchange(const Faces& listed, Faces& faces) const {
  faces.exchange.resize(faces.blocks.size() * faces.blocks.size() * kLanes);
  for (std::size_t place = 0; place < first_faces_.size(); ++place) {
    for (std::size_t other = 0; other < place_of_face_.size(); ++other)
      exchange_of(faces, place, place_of_face_[other]) += exchange_of(listed, first_faces_[place], other);
  }
}

void Arrangement::put_radiant_groups(const Faces& listed, Faces& faces) const {
  const RadiantGroups& groups = listed.radiant_groups;
  faces.radiant_groups = {std::vector<RadiantGroups::Member>(faces.blocks.size() * kLanes), groups.sizes,
                          groups.between_groups_m2};
  for (std::size_t place = 0; place < first_faces_.size(); ++place) {
    RadiantGroups::Member& member = faces.radiant_groups.members[place];
    member = groups.members[first_faces_[place]];
    member.share = member.share_per_m2 * faces.blocks[place / kLanes].area_m2[place % kLanes];
  }
}

SolarTable Arrangement::arrange(const SolarTable& table) const {
  const std::size_t stride = blocks_for(first_faces_.size()) * kLanes;
  const auto arranged = [&](const std::vector<float>& values) {
    const std::size_t rows = values.size() / table.stride;
    std::vector<float> result(rows * stride);
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t place = 0; place < first_faces_.size(); ++place) {
        const std::size_t face = first_faces_[place];
        // Openings come last, and have no columns.
        if (face < table.stride) result[row * stride + place] = values[row * table.stride + face];
      }
    }
    return result;
  };
  return {stride, arranged(table.direct), arranged(table.diffuse), {}, {}};
}

}  // namespace heatfront::building
