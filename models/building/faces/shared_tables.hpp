// One copy of the tables that zones have in common, so that rooms that repeat take the cache of one.
#pragma once

#include <map>
#include <mutex>

#include "models/building/faces/faces.hpp"

namespace heatfront::building {

/// Tables are shared only if they agree in every bit. Threads may use it at once.
class SharedTables {
 public:
  const Faces& share(Faces faces);
  /// It has no lights and windows.
  const SolarTable& share(SolarTable sunlight);

 private:
  template <class Table>
  const Table& find_or_keep(std::multimap<std::size_t, Table>& by_hash, Table table);

  std::mutex mutex_;
  std::multimap<std::size_t, Faces> faces_;
  std::multimap<std::size_t, SolarTable> sunlight_;
};

}  // namespace heatfront::building
