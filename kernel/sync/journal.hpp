// What Time Warp must remember of each speculative instant, to undo it or to commit it.
#pragma once

#include "kernel/sync/ring.hpp"
#include "kernel/sync/slot.hpp"

namespace heatfront::sync {

/// Entries are added in the order of execution, so the oldest are collected from the front. Undone ones
/// stay in place until then.
struct Journal {
  /// A position in each list of entries.
  struct Marks {
    std::uint32_t states, consumed, sent, reads, outputs;
  };

  /// All that one logical process did at one time.
  struct Instant {
    devs::Time time;
    std::uint32_t leader;
    std::uint32_t previous;  ///< The position of this process's instant before.
    Marks begin, end;
    bool undone;
  };

  struct SavedState {
    Slot* slot;
    void* copy;
    std::uint32_t pool;
    devs::Time last, next;
    std::uint64_t messages_sent, events;
  };

  struct Kept {
    Header header;
    std::array<Word, devs::wiring::words_for(devs::kMaxPayloadBytes)> payload;
  };

  struct Sent {
    Header header;
    std::uint32_t worker;
  };

  /// Spare copies of one type of state. Assigning to one reuses the memory that it holds.
  struct Pool {
    const devs::Operations* operations;
    std::vector<void*> spare;
  };

  [[nodiscard]] Marks marks() const {
    return {states.tail(), consumed.tail(), sent.tail(), reads.tail(), outputs.tail()};
  }

  void save(Slot& slot) {
    const devs::Operations& operations = slot.operations();
    std::uint32_t pool = 0;
    while (pool < pools.size() && pools[pool].operations != &operations) ++pool;
    if (pool == pools.size()) pools.push_back({&operations, {}});
    std::vector<void*>& spare = pools[pool].spare;
    if (spare.empty()) {
      spare.push_back(
          copies.emplace_back(operations.clone(slot.state.get()), StateDeleter{&operations}).get());
    } else {
      operations.assign(spare.back(), slot.state.get());
    }
    states.push() = {&slot, spare.back(), pool, slot.last, slot.next, slot.messages_sent, slot.events};
    spare.pop_back();
    slot.saved = true;
  }

  void release(const SavedState& saved) { pools[saved.pool].spare.push_back(saved.copy); }

  static void keep(Ring<Kept>& list, const Header& header, const Word* payload) {
    Kept& kept = list.push();
    kept.header = header;
    copy_payload(payload, header.words, kept.payload.data());
  }

  Ring<Instant> instants;
  Ring<SavedState> states;
  Ring<Kept> consumed;
  Ring<Sent> sent;
  Ring<devs::wiring::Channel*> reads;  ///< One for each lazy message that was read.
  Ring<Kept> outputs;                  ///< For observers; the port is the number of their list.
  std::vector<Pool> pools;
  std::vector<StatePointer> copies;
};

}  // namespace heatfront::sync
