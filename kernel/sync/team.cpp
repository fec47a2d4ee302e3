#include "kernel/sync/team.hpp"

#include "kernel/sync/backoff.hpp"

namespace heatfront::sync {
namespace {

/// Orders memory at the start and the end of each job; see Threads. It is no member, since a thread must
/// pass it before it touches the team at all.
std::atomic<std::uint64_t> handovers = 0;

}  // namespace

Team::Team(std::vector<std::unique_ptr<Synchronizer>> synchronizers, Exchange& exchange)
    : synchronizers_(std::move(synchronizers)),
      exchange_(exchange),
      crews_(synchronizers_.size() == 1 ? 1
                                        : std::min<std::size_t>(synchronizers_.size(), available_cores())),
      threads_(static_cast<int>(crews_.size())) {
  for (std::size_t i = 0; i < synchronizers_.size(); ++i) {
    crews_[i * crews_.size() / synchronizers_.size()].members.push_back(synchronizers_[i].get());
  }
}

void Team::run(Time start, Time end) {
  for (const auto& synchronizer : synchronizers_) synchronizer->begin(start, end);
  for (Crew& crew : crews_) {
    crew.attended = false;
    crew.done = false;
  }
  ++handovers;
  threads_.run([](void* team, int index) { static_cast<Team*>(team)->attend(index); }, this);
  ++handovers;
  if (breakage_) std::rethrow_exception(breakage_);
}

void Team::attend(int index) {
  ++handovers;
  try {
    index == 0 ? lead() : follow(crews_[index]);
  } catch (...) {
    if (!broken_.exchange(true)) breakage_ = std::current_exception();
  }
  ++handovers;
}

bool Team::Crew::poll() {
  bool progress = false;
  bool all_done = true;
  for (Synchronizer* member : members) {
    if (!member->done() && member->poll()) progress = true;
    all_done = all_done && member->done();
  }
  if (all_done) done.store(true, std::memory_order_release);
  return progress;
}

void Team::lead() {
  const auto is_done = [](const Crew& crew) { return crew.done.load(std::memory_order_acquire); };
  for (Backoff backoff; !broken_ && !std::all_of(crews_.begin(), crews_.end(), is_done);) {
    bool progress = crews_[0].poll();
    if (exchange_.pump()) progress = true;
    for (std::size_t i = 1; i < crews_.size(); ++i) {
      Crew& crew = crews_[i];
      if (crew.attended) continue;
      crew.borrowed = true;
      if (!crew.attended && crew.poll()) progress = true;
      crew.borrowed = false;
    }
    progress ? backoff.reset() : backoff.wait();
  }
}

void Team::follow(Crew& crew) {
  crew.attended = true;
  Backoff backoff;
  while (!broken_ && crew.borrowed) backoff.wait();
  while (!broken_ && !crew.done.load(std::memory_order_acquire))
    crew.poll() ? backoff.reset() : backoff.wait();
}

void Team::add_costs(Statistics& statistics) const {
  for (const auto& synchronizer : synchronizers_) synchronizer->add_costs(statistics);
}

}  // namespace heatfront::sync
