// Which cache lines a worker fetches ahead for each logical process.
#include "kernel/sync/worker.hpp"

namespace heatfront::sync {

void Worker::add_footprint(const Slot& slot, devs::Footprint& footprint) const {
  slot.operations().footprint(*slot.model, slot.state.get(), footprint);
  footprint.add_bytes(&slot, sizeof slot);
  footprint.add_elements(std::span(slot.channels, slot.channel_count));
  for (const Route& route : std::span(slot.routes, slot.model->output_count())) {
    if (route.observers != 0) {
      footprint.add_bytes(&observers_[route.observers - 1], sizeof(Observer));
    } else if (route.link_count == 0 || !route.links->lazy) {
      continue;  // Where a model has both kinds of message, those that wake are the rare ones.
    }
    footprint.add_bytes(&route, sizeof route);
    route.direct != nullptr ? footprint.add_bytes(route.direct, sizeof(Channel))
                            : footprint.add_elements(std::span(route.links, route.link_count));
  }
}

void Worker::map_footprints() {
  constexpr std::size_t kLineBytes = devs::Footprint::kLineBytes;
  // A small second-level cache. Fetching what is there already only costs time.
  constexpr std::size_t kLinesInCache = (512 << 10) / kLineBytes;
  // A larger process would push out of the first-level cache what the ones before it still need.
  constexpr std::size_t kMostLinesOfProcess = 256;
  if (slots_.size() * kMostLinesOfProcess <= kLinesInCache) return;

  const auto line_of = [](const void* byte) { return reinterpret_cast<std::uintptr_t>(byte) / kLineBytes; };
  Footprints all{{}, {0}};
  std::vector<const void*> lines;
  for (const Slot& slot : slots_) {
    lines.clear();
    devs::Footprint footprint(lines);
    if (slot.alone && slot.operations().footprint != nullptr) add_footprint(slot, footprint);
    std::ranges::sort(lines, {}, line_of);
    lines.erase(std::ranges::unique(lines, {}, line_of).begin(), lines.end());
    if (lines.size() <= kMostLinesOfProcess) all.lines.insert(all.lines.end(), lines.begin(), lines.end());
    all.starts.push_back(static_cast<std::uint32_t>(all.lines.size()));
  }
  const auto outgrows_cache = [&](std::uint32_t from, std::uint32_t to) {
    return all.starts[to] - all.starts[from] > kLinesInCache;
  };
  if (std::ranges::adjacent_find(tiles_.bounds, outgrows_cache) != tiles_.bounds.end()) {
    all.lines.shrink_to_fit();
    footprints_ = std::move(all);
  }
}

}  // namespace heatfront::sync
