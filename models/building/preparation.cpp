#include "models/building/preparation.hpp"

#include <atomic>

#include "kernel/sync/threads.hpp"

namespace heatfront::building {
namespace {

/// Orders the threads' memory in a way that ThreadSanitizer can see; see kernel/sync/threads.hpp.
std::atomic<unsigned> preparation_handovers;

struct Preparation {
  std::vector<ZoneGroup*> groups;
  std::atomic<std::size_t> taken;

  static void take_part(void* context, int /*thread*/) {
    ++preparation_handovers;
    Preparation& all = *static_cast<Preparation*>(context);
    for (std::size_t next = all.taken++; next < all.groups.size(); next = all.taken++) {
      try {
        all.groups[next]->prepare();
      } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the kernel meets it again.
      }
    }
    ++preparation_handovers;
  }
};

}  // namespace

std::uint32_t worker_of(const ZoneGroup& group, const devs::Network& network, const sync::Options& options) {
  return options.placement[network.models()[network.number_of(group)].process];
}

void prepare_in_parallel(const BuildingModel& model, const devs::Network& network,
                         const sync::Options& options) {
  const int threads = options.threads == 1 ? 1 : std::min(options.threads, sync::available_cores());
  if (threads == 1) return;
  Preparation preparation;
  for (ZoneGroup* group : model.groups()) {
    if (static_cast<int>(worker_of(*group, network, options)) / options.threads == options.transport->rank())
      preparation.groups.push_back(group);
  }
  ++preparation_handovers;
  sync::Threads(threads).run(Preparation::take_part, &preparation);
  ++preparation_handovers;
}

}  // namespace heatfront::building
