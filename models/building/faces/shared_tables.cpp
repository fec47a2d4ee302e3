#include "models/building/faces/shared_tables.hpp"

#include <string>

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
  return bytes;
}

std::string bytes_of(const SolarTable& table) {
  std::string bytes;
  append_values(bytes, table.stride, table.diffuse.size());
  append_bytes<float>(bytes, table.diffuse);
  append_bytes<float>(bytes, table.direct);
  return bytes;
}

}  // namespace

template <class Table>
const Table& SharedTables::find_or_keep(std::multimap<std::size_t, Table>& by_hash, Table table) {
  const std::string bytes = bytes_of(table);
  const std::size_t hash = std::hash<std::string>()(bytes);
  const std::scoped_lock lock(mutex_);
  for (auto [known, end] = by_hash.equal_range(hash); known != end; ++known) {
    if (bytes_of(known->second) == bytes) return known->second;
  }
  return by_hash.emplace(hash, std::move(table))->second;
}

const Faces& SharedTables::share(Faces faces) { return find_or_keep(faces_, std::move(faces)); }

const SolarTable& SharedTables::share(SolarTable sunlight) {
  return find_or_keep(sunlight_, std::move(sunlight));
}

}  // namespace heatfront::building
