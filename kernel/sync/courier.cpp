#include "kernel/sync/courier.hpp"

namespace heatfront::sync {
namespace {

/// It follows the mail.
struct Stamp {
  std::uint64_t run;
  std::int64_t rank;
  Note note;
};

constexpr std::size_t kStampWords = devs::wiring::words_for(sizeof(Stamp));

Stamp stamp_of(const Batch& batch) { return devs::wiring::unpack<Stamp>(&batch[batch.size() - kStampWords]); }

}  // namespace

void Courier::begin_run() {
  ++transport_.runs_;
  for (Batch& batch : transport_.early_batches_) kept_.push_back(std::move(batch));
  transport_.early_batches_.clear();
}

void Courier::send(int rank, Batch& batch, const Note& note) {
  for (const Word word : devs::wiring::pack(Stamp{transport_.runs_, transport_.rank(), note}))
    batch.push_back(word);
  transport_.send(rank, batch);
}

std::optional<Courier::Received> Courier::receive(Batch& batch) {
  if (!kept_.empty()) {
    batch.swap(kept_.front());
    kept_.pop_front();
  } else {
    while (true) {
      if (!transport_.receive(batch)) return std::nullopt;
      if (stamp_of(batch).run <= transport_.runs_) break;
      transport_.early_batches_.push_back(std::exchange(batch, {}));
    }
  }
  const Stamp stamp = stamp_of(batch);
  batch.resize(batch.size() - kStampWords);
  return Received{static_cast<int>(stamp.rank), stamp.note};
}

}  // namespace heatfront::sync
