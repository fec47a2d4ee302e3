#include "models/building/faces/shared_tables.hpp"

#include <string>
#include <string_view>

namespace heatfront::building {
namespace {

template <class T>
void append_bytes(std::string& bytes, std::span<const T> values) {
  bytes.append(reinterpret_cast<const char*>(values.data()), values.size_bytes());
}

template <class... Values>
void append_values(std::string& bytes, const Values&... values) {
  (append_bytes(bytes, std::span(&values, 1)), ...);
}

/// Without padding, and without what follows from the walls.
std::string bytes_of(const Faces& faces) {
  std::string bytes;
  append_values(bytes, faces.blocks.size());
  for (const FaceBlock& block : faces.blocks) {
    append_values(bytes, static_cast<const FaceProperties&>(block), block.area_m2, block.area_share,
                  block.emissive_share, block.outer_area_m2, block.radiant_link, block.walls,
                  block.has_far_boundary, block.has_outdoors, block.has_half_walls);
  }
  append_bytes<Lanes>(bytes, faces.exchange);
  append_bytes<SourceLanes>(bytes, faces.sources);
  append_bytes<RadiantGroups::Member>(bytes, faces.radiant_groups.members);
  append_bytes<std::uint32_t>(bytes, faces.radiant_groups.sizes);
  append_bytes<double>(bytes, faces.radiant_groups.between_groups_m2);
  return bytes;
}

std::size_t hash_of(const Faces& faces) { return std::hash<std::string>()(bytes_of(faces)); }
bool have_same_bits(const Faces& a, const Faces& b) { return bytes_of(a) == bytes_of(b); }

// A solar table may be most of a run's memory, so it is not copied.
std::string_view bytes_in(const std::vector<float>& values) {
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(float)};
}
std::size_t hash_of(const SolarTable& table) {
  const std::hash<std::string_view> hash;
  return hash(bytes_in(table.diffuse)) + hash(bytes_in(table.direct));
}
bool have_same_bits(const SolarTable& a, const SolarTable& b) {
  return a.stride == b.stride && bytes_in(a.diffuse) == bytes_in(b.diffuse) &&
         bytes_in(a.direct) == bytes_in(b.direct) && a.slot_of_row == b.slot_of_row;
}

}  // namespace

template <class Table>
const Table& SharedTables::find_or_keep(std::multimap<std::size_t, Table>& by_hash, Table table) {
  const std::size_t hash = hash_of(table);
  const std::scoped_lock lock(mutex_);
  for (auto [known, end] = by_hash.equal_range(hash); known != end; ++known) {
    if (have_same_bits(known->second, table)) return known->second;
  }
  return by_hash.emplace(hash, std::move(table))->second;
}

const Faces& SharedTables::share(Faces faces) { return find_or_keep(faces_, std::move(faces)); }

const SolarTable& SharedTables::share(SolarTable sunlight) {
  return find_or_keep(sunlight_, std::move(sunlight));
}

}  // namespace heatfront::building
