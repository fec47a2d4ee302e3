#include "kernel/sync/exchange.hpp"

#include <mutex>

namespace heatfront::sync {
namespace {

constexpr std::chrono::microseconds kShortRound{50};
constexpr std::chrono::microseconds kLongestRingDelay{500};

void lower(std::atomic<std::int64_t>& least, devs::Time time) {
  std::int64_t seen = least.load(std::memory_order_relaxed);
  while (time.count() < seen && !least.compare_exchange_weak(seen, time.count(), std::memory_order_relaxed)) {
  }
}

/// Calls `visit(worker, messages)` for each part of the mail for one rank.
template <class Visit>
void for_each_addressee(std::span<const Word> mail, const Visit& visit) {
  for (; !mail.empty(); mail = mail.subspan(2 + mail[1])) visit(mail[0], mail.subspan(2, mail[1]));
}

Wakings wakings_of(std::span<const Word> mail) {
  Wakings wakings;
  for_each_addressee(mail, [&](Word /*worker*/, std::span<const Word> messages) {
    for_each_message(messages, [&](const Header& header, const Word* /*payload*/) {
      if (header.lazy || header.arrival == devs::kNever) return;
      wakings = {std::min(wakings.first, header.arrival), std::max(wakings.last, header.arrival)};
    });
  });
  return wakings;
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
      border_(border),
      local_(threads),
      remote_(border.neighbours.size()),
      drivers_bell_(ranks_ == 1 ? &bell_ : transport.doorbell()),
      courier_(transport) {
  if (drivers_bell_ == nullptr) drivers_bell_ = &spare_bell_;
  for (const Layout::Peer& peer : peers) peers_.emplace_back(neighbour_of(peer.rank), peer.worker);
}

std::size_t Exchange::neighbour_of(int rank) const {
  const std::vector<Border::Neighbour>& neighbours = border_.neighbours;
  return std::ranges::lower_bound(neighbours, rank, {}, &Border::Neighbour::rank) - neighbours.begin();
}

void Exchange::begin(devs::Time start, devs::Time end) {
  run_ticket_ = last_bell_.ticket();
  if (ranks_ > 1) courier_.begin_run();
  if (!promises_) return;
  last_of_round_ = promises_->begin(start, end);
  least_bound_ = start;
  round_began_ = Clock::now();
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
  if (reports_.fetch_add(1, std::memory_order_acq_rel) + 1 < threads_) return;
  ranks_ == 1 ? finish_round(take_reports()) : drivers_bell_->ring();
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
  bell_.ring();
}

void Exchange::wait(Backoff& backoff, bool is_driver, bool awaits_mail) {
  const bool pumps = is_driver && ranks_ > 1;
  if (!pumps && backoff.was_woken_in_vain()) return backoff.nap(last_bell_, run_ticket_);
  if (pumps) ring_addressees();
  backoff.wait(pumps ? *drivers_bell_ : bell_, !awaits_mail && (!pumps || transport_.will_ring()));
}

void Exchange::wake_all() {
  bell_.ring();
  last_bell_.ring();
  drivers_bell_->ring();
}

bool Exchange::send_mail() {
  bool sent = false;
  for (std::size_t neighbour = 0; neighbour < remote_.size(); ++neighbour) {
    if (!remote_[neighbour].take(passing_)) continue;
    courier_.send(border_.neighbours[neighbour].rank, passing_, {});
    sent = true;
  }
  return sent;
}

void Exchange::send_notes(Promises& promises) {
  for (std::size_t neighbour = 0; neighbour < remote_.size(); ++neighbour) {
    if (!promises.owes_note(neighbour)) continue;
    if (!remote_[neighbour].take(passing_)) passing_.clear();
    courier_.send(border_.neighbours[neighbour].rank, passing_,
                  promises.note_for(neighbour, wakings_of(passing_)));
  }
}

bool Exchange::receive_mail() {
  bool received = false;
  while (const std::optional<Courier::Received> from = courier_.receive(passing_)) {
    for_each_addressee(
        passing_, [&](Word worker, std::span<const Word> messages) { local_[worker].put({}, messages); });
    if (promises_) promises_->hear(neighbour_of(from->rank), from->note);
    received = true;
  }
  return received;
}

bool Exchange::pump() {
  if (ranks_ == 1) return false;
  if (!(promises_ ? pump_promises(*promises_) : pump_global_rounds())) return false;
  // While rounds are shorter than a wake takes, a sleeper has little to gain from an early one.
  if (round_took_ > kShortRound || Clock::now() - rang_at_ > kLongestRingDelay) ring_addressees();
  return true;
}

void Exchange::ring_addressees() {
  transport_.ring_addressees();
  rang_at_ = Clock::now();
}

bool Exchange::pump_global_rounds() {
  // Read before the mail is moved: what a worker posted before its report must be sent before the minima.
  const bool all_reported = reports_.load(std::memory_order_acquire) == threads_;
  bool moved = send_mail();
  moved |= receive_mail();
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

bool Exchange::pump_promises(Promises& promises) {
  if (promises.is_over()) return false;
  bool has_news = receive_mail();
  if (reports_.load(std::memory_order_acquire) == threads_) {
    const Transport::Minima reports = take_reports();
    round_took_ = Clock::now() - round_began_;
    promises.rest(devs::Time(reports[0]), devs::Time(reports[1]));
    has_news = true;
  }
  if (promises.is_agreeing()) {
    if (const std::optional<Transport::Minima> result = transport_.finish_minima()) {
      promises.conclude(*result);
      has_news = true;
    }
  }
  if (promises.is_over()) {
    ring_addressees();
    finish_round({devs::kNever.count(), promises.failure().count()});
  } else if (has_news && promises.is_resting()) {
    act_at_rest(promises);
    const std::optional<std::size_t> awaited = promises.awaited();
    drivers_bell_->await_only(awaited ? std::optional(border_.neighbours[*awaited].rank) : std::nullopt);
  }
  return has_news;
}

void Exchange::act_at_rest(Promises& promises) {
  promises.update();
  send_notes(promises);
  if (promises.wants_agreement()) transport_.start_minima(promises.join_agreement());
  if (const std::optional<devs::Time> last = promises.resume()) {
    last_of_round_ = *last;
    least_bound_ = promises.least_bound();
    round_began_ = Clock::now();
    finish_round({promises.bound().count(), promises.failure().count()});
  }
}

void Exchange::discard_traffic() {
  if (ranks_ == 1) return;
  transport_.start_minima({});
  for (Backoff backoff; !transport_.finish_minima(); wait(backoff, true, true)) {
    while (courier_.receive(passing_)) {
    }
  }
  ring_addressees();
}

}  // namespace heatfront::sync
