// Internal. Carries the engines' batches between ranks, each with a note, and keeps those of two runs apart.
#pragma once

#include <deque>

#include "kernel/sync/outboxes.hpp"

namespace heatfront::sync {

/// What a conservative rank tells a neighbour with its mail, or without any.
struct Note {
  devs::Time bound{};                 ///< It will run no earlier event, and has sent the mail of all those.
  devs::Time failure = devs::kNever;  ///< The earliest that it knows of.
  devs::Time first_waking = devs::kNever;  ///< The earliest arrival in this batch that causes an event.
};

/// No barrier ends a run, so a neighbour may begin the next one, even of another simulation, while this rank
/// is still in the last. What it sends then waits in the transport's keeping.
class Courier {
 public:
  struct Received {
    int rank;
    Note note;
  };

  explicit Courier(Transport& transport) : transport_(transport) {}

  /// All ranks begin the same runs in the same order.
  void begin_run();

  /// Leaves the batch empty.
  void send(int rank, Batch& batch, const Note& note);

  /// Replaces `batch` with one of this run, if any has arrived.
  std::optional<Received> receive(Batch& batch);

 private:
  Transport& transport_;
  std::deque<Batch> kept_;  ///< Those that came before this run began.
};

}  // namespace heatfront::sync
