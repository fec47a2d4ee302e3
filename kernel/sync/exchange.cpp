#include "kernel/sync/exchange.hpp"

#include <mutex>

#include "kernel/sync/backoff.hpp"

namespace heatfront::sync {
namespace {

void lower(std::atomic<std::int64_t>& least, devs::Time time) {
  std::int64_t seen = least.load(std::memory_order_relaxed);
  while (time.count() < seen && !least.compare_exchange_weak(seen, time.count(), std::memory_order_relaxed)) {
  }
}

}  // namespace

void Exchange::Mailbox::lock() {
  for (Backoff backoff; locked.exchange(true, std::memory_order_acquire);) backoff.wait();
}

void Exchange::Mailbox::put(std::span<const Word> label, std::span<const Word> batch) {
  const std::lock_guard guard(*this);
  words.insert(words.end(), label.begin(), label.end());
  words.insert(words.end(), batch.begin(), batch.end());
  filled.store(true, std::memory_order_relaxed);
}

bool Exchange::Mailbox::take(Batch& batch) {
  if (!filled.load(std::memory_order_relaxed)) return false;
  batch.clear();
  const std::lock_guard guard(*this);
  words.swap(batch);
  filled.store(false, std::memory_order_relaxed);
  return true;
}

Exchange::Exchange(std::uint32_t threads, Transport& transport, const Border& border,
                   std::span<const Layout::Peer> peers)
    : transport_(transport),
      threads_(threads),
      ranks_(transport.size()),
      neighbours_(border.neighbours),
      local_(threads),
      remote_(neighbours_.size()) {
  for (const Layout::Peer& peer : peers) {
    const auto neighbour = std::ranges::lower_bound(neighbours_, peer.rank, {}, &Border::Neighbour::rank);
    peers_.emplace_back(neighbour - neighbours_.begin(), peer.worker);
  }
}

void Exchange::post(std::uint32_t worker, Batch& batch) {
  if (worker < threads_) {
    local_[worker].put({}, batch);
  } else {
    const auto [neighbour, there] = peers_[worker - threads_];
    remote_[neighbour].put(std::array<Word, 2>{there, batch.size()}, batch);
  }
  batch.clear();
}

bool Exchange::collect(std::uint32_t worker, Batch& batch) { return local_[worker].take(batch); }

void Exchange::report(const Verdict& report) {
  lower(minima_[0], report.gvt);
  lower(minima_[1], report.failure);
  const bool last = reports_.fetch_add(1, std::memory_order_acq_rel) + 1 == threads_;
  if (last && ranks_ == 1) finish_round(take_reports());
}

Transport::Minima Exchange::take_reports() {
  Transport::Minima minima{};
  for (std::size_t i = 0; i < minima.size(); ++i) {
    minima[i] = minima_[i].load(std::memory_order_relaxed);
    minima_[i].store(devs::kNever.count(), std::memory_order_relaxed);
  }
  reports_.store(0, std::memory_order_relaxed);
  return minima;
}

void Exchange::finish_round(const Transport::Minima& minima) {
  verdict_ = {devs::Time(minima[0]), devs::Time(minima[1])};
  finished_.fetch_add(1, std::memory_order_release);
}

bool Exchange::move_mail() {
  bool moved = false;
  for (std::size_t neighbour = 0; neighbour < remote_.size(); ++neighbour) {
    if (!remote_[neighbour].take(passing_)) continue;
    transport_.send(neighbours_[neighbour].rank, passing_);
    moved = true;
  }
  while (transport_.receive(passing_)) {
    for (std::span<const Word> rest = passing_; !rest.empty(); rest = rest.subspan(2 + rest[1])) {
      local_[rest[0]].put({}, rest.subspan(2, rest[1]));
    }
    moved = true;
  }
  return moved;
}

bool Exchange::pump() {
  if (ranks_ == 1) return false;
  // Read before the mail is moved: what a worker posted before its report must be sent before the minima.
  const bool all_reported = reports_.load(std::memory_order_acquire) == threads_;
  const bool moved = move_mail();
  if (all_reported) {
    transport_.start_minima(take_reports());
    reducing_ = true;
  }
  if (!reducing_) return moved;
  const std::optional<Transport::Minima> minima = transport_.finish_minima();
  if (!minima) return moved;
  reducing_ = false;
  finish_round(*minima);
  return true;
}

void Exchange::discard_traffic() {
  if (ranks_ == 1) return;
  move_mail();
  transport_.start_minima({});
  for (Backoff backoff; !transport_.finish_minima(); backoff.wait()) move_mail();
}

}  // namespace heatfront::sync
