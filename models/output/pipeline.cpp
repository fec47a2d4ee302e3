#include "models/output/pipeline.hpp"

#include <utility>

namespace heatfront::output {
namespace {

/// Of a day on which no longer interval ends.
std::size_t words_per_day(const Census& census, int steps_per_hour) {
  const auto count = [&](Frequency frequency) {
    return census.counts(StreamKind::kRecording).at(static_cast<std::size_t>(frequency));
  };
  return building::kHoursPerDay *
             ((count(Frequency::kDetailed) + count(Frequency::kTimestep)) * steps_per_hour +
              count(Frequency::kHourly)) +
         count(Frequency::kDaily) * (1 + kWordsOfExtremes);
}

/// A value takes some 40 bytes on its way. One rank keeps to a day, which caches may hold; several ranks take
/// some days of a large model at once, since each batch costs them two round trips.
std::size_t usual_values_per_writer(std::size_t per_day, int ranks) {
  constexpr std::size_t kMost = 1 << 20;
  if (ranks == 1) return std::clamp<std::size_t>(per_day, 1 << 13, kMost);
  return std::clamp<std::size_t>(4 * kMost / ranks, kMost / 4, kMost);
}

}  // namespace

bool Pipeline::is_worth_a_thread(const Census& census, int steps_per_hour, int ranks) {
  constexpr std::size_t kLeastWordsPerDay = 1 << 14;
  return ranks > 1 || words_per_day(census, steps_per_hour) >= kLeastWordsPerDay;
}

Pipeline::Pipeline(Parts parts)
    : parts_(std::move(parts)),
      minutes_between_(minutes_between_moments(parts_.census.frequencies(StreamKind::kRecording),
                                               parts_.setting.building.steps_per_hour)),
      lengths_(parts_.census.counts(StreamKind::kRecording)),
      batch_words_(parts_.writers * parts_.batching.values_per_writer.value_or(usual_values_per_writer(
                                        words_per_day(parts_.census, parts_.setting.building.steps_per_hour),
                                        parts_.transport.size()))),
      loans_(parts_.loans, parts_.probing, parts_.transport),
      background_(
          parts_.transport.rank() < parts_.writers &&
          is_worth_a_thread(parts_.census, parts_.setting.building.steps_per_hour, parts_.transport.size())) {
  sync::Transport& transport = parts_.transport;
  const Dealing dealing(parts_.columns.count(), parts_.writers, parts_.batching.slab_columns);
  OwnRows::Parcels introductions;
  sync::on_all_ranks(transport, [&] {
    rows_.emplace(parts_.columns, dealing, parts_.setting.building, parts_.probing, transport.rank() == 0);
    introductions = rows_->introductions(parts_.columns);
  });
  introductions = transport.exchange(std::move(introductions));
  sync::on_all_ranks(transport, [&] {
    writer_.emplace(dealing, transport.rank(), introductions, parts_.files.streams(), parts_.census,
                    parts_.setting);
  });
}

template <class Action>
void Pipeline::guarded(const Action& action) {
  if (parts_.transport.size() == 1) return action();
  try {
    if (!fault_) action();
  } catch (const std::exception&) {
    fault_ = std::current_exception();
  }
}

std::vector<std::uint64_t> Pipeline::sum_unless_failed(std::vector<std::uint64_t> words) {
  words.push_back(fault_ ? 1 : 0);
  words = parts_.transport.sum(std::move(words));
  if (words.back() != 0) {
    sync::on_all_ranks(parts_.transport, [&] {
      if (fault_) std::rethrow_exception(fault_);
    });
  }
  return words;
}

void Pipeline::add(const building::DayResults& results) {
  stamp_day(results, minutes_between_, days_, today_);
  const std::size_t day_words = lengths_(today_);
  // Whole days are quicker to report than parts of them.
  if (!held_.empty() && day_words <= batch_words_ && held_words_ + day_words > batch_words_) flush();
  building::DayResults completed = results;
  completed.probed = loans_.with_borrowed(results.probed);
  guarded([&] { rows_->begin_day(completed, today_); });
  ++held_days_;
  for (std::span<const Stamp> rest = today_; !rest.empty();) {
    std::size_t count = 0;
    while (count < rest.size() && (held_words_ == 0 || held_words_ + lengths_(rest[count]) <= batch_words_))
      held_words_ += lengths_(rest[count++]);
    if (count > 0) guarded([&] { rows_->report(rest.first(count)); });
    held_.insert(held_.end(), rest.begin(), rest.begin() + count);
    rest = rest.subspan(count);
    if (!rest.empty()) flush();
  }
  if (held_days_ >= parts_.batching.most_days) flush();
}

void Pipeline::flush() {
  parts_.files.begin(parts_.columns, parts_.batching.slab_columns);
  // Also after a fault, since the thread must have left the sheets.
  try {
    background_.wait();
  } catch (const std::exception&) {
    guarded([] { throw; });
  }
  std::vector<std::uint64_t> words;
  guarded([&] { rows_->append_meter_words(words); });
  const std::size_t meter_words = std::exchange(held_days_, 0) * rows_->meter_words_per_day();
  words.resize(meter_words);
  writer_->append_lengths(words);
  words = sum_unless_failed(std::move(words));

  const SharedFile* recording = parts_.files.recording();
  if (recording != nullptr) guarded([&] { parts_.on_recorded(recording->size()); });
  writer_->place(words.data() + meter_words);
  writer_->begin_batch(held_, batches_);
  OwnRows::Parcels parcels;
  if (!held_.empty()) {
    guarded([&] {
      rows_->take_meter_totals(words.data());
      parcels = rows_->take_parcels(held_, batches_);
    });
    parcels = parts_.transport.exchange(std::move(parcels));
    ++batches_;
  }
  background_.post([this, parcels = std::move(parcels)] {
    writer_->write();
    writer_->format(parcels);
  });
  held_.clear();
  held_words_ = 0;
}

void Pipeline::drain() {
  if (!held_.empty()) flush();
  flush();
  guarded([&] { background_.wait(); });
  sum_unless_failed({});
}

}  // namespace heatfront::output
