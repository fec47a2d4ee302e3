// All that a worker keeps about one model.
#pragma once

#include <algorithm>
#include <span>

#include "kernel/devs/operations.hpp"
#include "kernel/sync/inbox.hpp"

namespace heatfront::sync {

struct StateDeleter {
  const devs::Operations* operations;
  void operator()(void* state) const { operations->destroy(state); }
};

using StatePointer = std::unique_ptr<void, StateDeleter>;

/// Two cache lines.
struct alignas(64) Slot : devs::wiring::Binding {
  [[nodiscard]] const devs::Operations& operations() const { return *state.get_deleter().operations; }

  /// Of its next event, internal or external.
  [[nodiscard]] devs::Time first_time() const {
    return devs::Time(std::min(next.count(), inbox.first_time().count()));
  }

  void prefetch() const {
    __builtin_prefetch(this);
    __builtin_prefetch(&inbox);
  }

  /// A model's parameters and ports follow its base.
  void prefetch_model() const {
    __builtin_prefetch(state.get());
    __builtin_prefetch(routes);
    __builtin_prefetch(reinterpret_cast<const char*>(model) + sizeof *model);
  }

  void prefetch_lazy_messages() const {
    for (const devs::wiring::Channel& channel : std::span(channels, channel_count))
      __builtin_prefetch(channel.entry(channel.head));
  }

  StatePointer state;
  devs::Time next = devs::kNever;  ///< Of its internal event.
  std::uint64_t events = 0;
  Inbox inbox;
  std::uint32_t process = 0;  ///< Among those of this worker.
  bool alone = false;         ///< Nothing reaches it without delay, and it follows Parallel DEVS.
  bool classic = false;
  bool active = false;  ///< It is listed for a transition in this step.
  bool saved = false;   ///< The journal has its state from before this instant.
};

}  // namespace heatfront::sync
