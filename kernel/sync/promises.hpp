// Internal. How far a conservative rank may run, from what its neighbours have promised: the null messages of
// Chandy, Misra and Bryant.
//
// A rank's bound is the earliest time at which it may yet run an event. It notes the bound with its mail, and
// so promises that nothing more will arrive before the bound plus the lookahead between the two. A rank may
// run up to the least promise that it holds, its horizon.
//
// All ranks meet only in an agreement, a reduction that blocks nobody and that each joins when it has a
// reason. As a rule that is the end of its run. The other reasons are in `wants_agreement`.
#pragma once

#include "kernel/sync/border.hpp"
#include "kernel/sync/courier.hpp"

namespace heatfront::sync {

/// The arrivals of those messages that cause an event.
struct Wakings {
  devs::Time first = devs::kNever;
  devs::Time last = devs::Time::min();
};

/// It only decides; Exchange does the sending. The rank's workers run in rounds, and rest between them.
class Promises {
 public:
  /// With `hides_latency` a lookahead takes two rounds, so that the note of one is on its way during the
  /// next. That costs twice the notes, and tiles stay in the cache for half as long.
  Promises(const Border& border, bool hides_latency);

  /// Returns the last time of the first round.
  devs::Time begin(devs::Time start, devs::Time end);

  /// After the note's mail has gone to the workers.
  void hear(std::size_t neighbour, const Note& note);

  /// The workers have ended a round, with these least reports.
  void rest(devs::Time next, devs::Time failure);

  /// The result of an agreement that this rank has joined.
  void conclude(const Transport::Minima& result);

  [[nodiscard]] bool is_resting() const { return is_resting_; }
  [[nodiscard]] bool is_agreeing() const { return is_agreeing_; }

  /// All ranks have reached the end, nothing is on its way, and all know the time of the earliest failure.
  [[nodiscard]] bool is_over() const { return is_over_; }
  [[nodiscard]] bool has_events_left() const { return has_events_left_; }

  /// The neighbour without whose next note this rank can do nothing, if there is one.
  [[nodiscard]] std::optional<std::size_t> awaited() const;

  [[nodiscard]] devs::Time bound() const { return bound_; }
  /// Of the neighbours that send anything here.
  [[nodiscard]] devs::Time least_bound() const;
  [[nodiscard]] devs::Time failure() const { return failure_; }

  // While the workers rest, in this order:

  /// Works out the bound from all that is known now.
  void update();

  /// Whether a neighbour is to get its mail now, with `note_for` it.
  [[nodiscard]] bool owes_note(std::size_t index) const;
  Note note_for(std::size_t index, const Wakings& mail);

  [[nodiscard]] bool wants_agreement() const;

  /// Returns this rank's values for the reduction.
  Transport::Minima join_agreement();

  /// Begins a round and returns its last time, if one is worth running.
  std::optional<devs::Time> resume();

 private:
  struct Neighbour {
    devs::Time lookahead_in;
    devs::Time lookahead_out;
    devs::Time bound{};
    Note told{};
    bool may_have_mail = false;  ///< A round has run since it was told.
  };

  [[nodiscard]] bool creeps() const;
  [[nodiscard]] bool can_run() const;
  [[nodiscard]] bool is_finished() const { return bound_ > end_; }
  [[nodiscard]] devs::Time last_of_round() const;
  void note_failure(devs::Time failure);

  std::vector<Neighbour> neighbours_;
  devs::Time lookahead_ = devs::kNever;  ///< The least that comes in.
  devs::Time stride_;                    ///< The longest round.

  devs::Time end_{};
  devs::Time next_{};  ///< The earliest event that is known here. In a round, only of those that came since.
  devs::Time horizon_{};
  devs::Time bound_{};
  devs::Time failure_ = devs::kNever;

  Wakings sent_;  ///< The first is only of what was sent since it last joined an agreement.
  devs::Time agreed_failure_ = devs::kNever;
  unsigned steps_ = 0;       ///< Of the bound, since it last joined an agreement.
  unsigned idle_steps_ = 0;  ///< Of the horizon, since the last round.
  bool is_resting_ = false;
  bool is_agreeing_ = false;
  bool is_over_ = true;
  bool has_events_left_ = false;
};

}  // namespace heatfront::sync
