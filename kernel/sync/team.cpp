#include "kernel/sync/team.hpp"

#include <ctime>
#include <limits>

namespace heatfront::sync {
namespace {

/// Orders memory at the start and the end of each job; see Threads. It is no member, since a thread must
/// pass it before it touches the team at all.
std::atomic<std::uint64_t> handovers = 0;

constexpr std::uint64_t kNextRun = std::numeric_limits<std::uint64_t>::max();

/// Adds up the processor time of those stretches between a thread's waits in which it served a worker.
class WorkClock {
 public:
  WorkClock(std::chrono::nanoseconds& total, bool is_on) : total_(total), is_on_(is_on) { start(); }

  void start() {
    if (is_on_) started_ = thread_time();
  }

  void note_work() { has_worked_ = is_on_; }

  void stop() {
    if (std::exchange(has_worked_, false)) total_ += thread_time() - started_;
  }

 private:
  static std::chrono::nanoseconds thread_time() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
  }

  std::chrono::nanoseconds& total_;
  std::chrono::nanoseconds started_{};
  bool is_on_;
  bool has_worked_ = false;
};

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
  exchange_.begin(start, end);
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
    work(index);
  } catch (...) {
    if (!broken_.exchange(true)) breakage_ = std::current_exception();
    exchange_.wake_all();
  }
  ++handovers;
}

void Team::work(std::size_t index) {
  Crew& own = crews_[index];
  const bool awaits_mail = seats_.front().synchronizer->acts_on_mail();
  WorkClock clock(own.worked, exchange_.has_other_ranks());
  own.backoff.reset();
  while (!broken_ && unfinished_ > 0) {
    if (!own.attended.load(std::memory_order_relaxed)) own.attended.store(true, std::memory_order_relaxed);
    const std::uint64_t rounds = exchange_.finished_rounds();
    bool served = false;
    for (Seat& seat : own.seats) served |= serve(seat, rounds);
    const bool pumped = index == 0 && exchange_.pump();
    served |= help_others(index, rounds, own.backoff.is_long());
    if (served) clock.note_work();
    if (served || pumped) {
      own.backoff.reset();
      continue;
    }
    clock.stop();
    if (own.backoff.is_long()) own.attended.store(false, std::memory_order_relaxed);
    exchange_.wait(own.backoff, index == 0, awaits_mail);
    clock.start();
  }
  clock.stop();
}

bool Team::help_others(std::size_t index, std::uint64_t rounds, bool has_waited) {
  bool progress = false;
  for (std::size_t step = 1; step < crews_.size(); ++step) {
    Crew& crew = crews_[(index + step) % crews_.size()];
    const bool is_late = !takes_over_ && crew.attended.load(std::memory_order_relaxed);
    if (is_late && !has_waited) continue;
    bool served = false;
    // From the back, since their own thread begins at the front and has those in its cache.
    for (std::size_t at = crew.seats.size(); at-- > 0;) served |= serve(crew.seats[at], rounds);
    if (served && is_late) crew.attended.store(false, std::memory_order_relaxed);
    progress |= served;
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
      if (--unfinished_ == 0) exchange_.wake_all();
    }
  }
  seat.taken.store(false, std::memory_order_release);
  return progress;
}

double Team::working_seconds() const {
  std::chrono::nanoseconds total{};
  for (const Crew& crew : crews_) total += crew.worked;
  return devs::to_seconds(total);
}

void Team::add_costs(Statistics& statistics) const {
  for (const Seat& seat : seats_) seat.synchronizer->add_costs(statistics);
}

}  // namespace heatfront::sync
