#include "kernel/sync/team.hpp"

#include <limits>

#include "kernel/sync/backoff.hpp"

namespace heatfront::sync {
namespace {

/// Orders memory at the start and the end of each job; see Threads. It is no member, since a thread must
/// pass it before it touches the team at all.
std::atomic<std::uint64_t> handovers = 0;

constexpr std::uint64_t kNextRun = std::numeric_limits<std::uint64_t>::max();

}  // namespace

Team::Team(std::vector<std::unique_ptr<Synchronizer>> synchronizers, Exchange& exchange, int threads,
           bool takes_over)
    : exchange_(exchange),
      takes_over_(takes_over),
      seats_(synchronizers.size()),
      crews_(threads == 1 ? 1 : std::min(threads, available_cores())),
      threads_(static_cast<int>(crews_.size())) {
  for (std::size_t i = 0; i < seats_.size(); ++i) seats_[i].synchronizer = std::move(synchronizers[i]);
  for (std::size_t i = 0; i < crews_.size(); ++i) {
    crews_[i].seats = {seats_.data() + i * seats_.size() / crews_.size(),
                       seats_.data() + (i + 1) * seats_.size() / crews_.size()};
  }
}

void Team::run(Time start, Time end, const std::function<void()>& meanwhile) {
  for (Seat& seat : seats_) {
    seat.synchronizer->begin(start, end);
    seat.waits_for = 0;
  }
  for (Crew& crew : crews_) crew.attended = false;
  unfinished_ = seats_.size();
  meanwhile_ = &meanwhile;
  ++handovers;
  threads_.run([](void* team, int index) { static_cast<Team*>(team)->attend(index); }, this);
  ++handovers;
  if (breakage_) std::rethrow_exception(breakage_);
}

void Team::attend(std::size_t index) {
  ++handovers;
  try {
    if (index == 0 && *meanwhile_) (*meanwhile_)();
    crews_[index].attended = true;
    work(index);
  } catch (...) {
    if (!broken_.exchange(true)) breakage_ = std::current_exception();
  }
  ++handovers;
}

void Team::work(std::size_t index) {
  for (Backoff backoff; !broken_ && unfinished_ > 0;) {
    const std::uint64_t rounds = exchange_.finished_rounds();
    bool progress = false;
    for (Seat& seat : crews_[index].seats) progress |= serve(seat, rounds);
    if (index == 0) progress |= exchange_.pump();
    progress |= help_others(index, rounds);
    progress ? backoff.reset() : backoff.wait();
  }
}

bool Team::help_others(std::size_t index, std::uint64_t rounds) {
  bool progress = false;
  for (std::size_t step = 1; step < crews_.size(); ++step) {
    Crew& crew = crews_[(index + step) % crews_.size()];
    if (!takes_over_ && crew.attended) continue;
    // From the back, since their own thread begins at the front and has those in its cache.
    for (std::size_t at = crew.seats.size(); at-- > 0;) progress |= serve(crew.seats[at], rounds);
  }
  return progress;
}

bool Team::serve(Seat& seat, std::uint64_t rounds) {
  if (rounds < seat.waits_for.load(std::memory_order_relaxed) || seat.taken.load(std::memory_order_relaxed) ||
      seat.taken.exchange(true, std::memory_order_acquire)) {
    return false;
  }
  Synchronizer& synchronizer = *seat.synchronizer;
  bool progress = false;
  if (!synchronizer.done()) {
    progress = synchronizer.poll();
    if (takes_over_) seat.waits_for.store(synchronizer.rounds() + 1, std::memory_order_relaxed);
    if (synchronizer.done()) {
      seat.waits_for.store(kNextRun, std::memory_order_relaxed);
      --unfinished_;
    }
  }
  seat.taken.store(false, std::memory_order_release);
  return progress;
}

void Team::add_costs(Statistics& statistics) const {
  for (const Seat& seat : seats_) seat.synchronizer->add_costs(statistics);
}

}  // namespace heatfront::sync
