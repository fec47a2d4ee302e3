#include "models/output/own_rows.hpp"

#include "kernel/sync/packing.hpp"

namespace heatfront::output {
namespace {

/// Its records hold an IntervalTally under the position of each column that has one.
constexpr const char* kIntervalsSection = "open intervals";
constexpr std::uint32_t kIntervalsVersion = 1;

void append_words(const double* words, std::size_t count, std::string& bytes) {
  bytes.append(reinterpret_cast<const char*>(words), count * sizeof(double));
}

}  // namespace

OwnRows::OwnRows(const OwnColumns& columns, const Dealing& dealing, const input::Building& building,
                 const building::Probing& probing, bool is_first_rank)
    : dealing_(dealing), evaluator_(building, probing) {
  const ProbeIndex probes(probing.probes);
  evaluator_.reserve(columns.shared().size() + columns.own().size());
  for (const OwnColumns::Entry entry : columns.shared()) {
    meter_starts_.push_back(samples_of_meters_);
    samples_of_meters_ += evaluator_.sample_count(evaluator_.add(columns.column(entry), probes));
  }
  add_sender(columns.own(), columns, building.steps_per_hour,
             [&](const Column& column) { return evaluator_.add(column, probes); });
  if (!is_first_rank || columns.shared().empty()) return;
  std::uint32_t next = 0;
  add_sender(columns.shared(), columns, building.steps_per_hour, [&](const Column&) { return next++; });
}

void OwnRows::add_sender(std::span<const OwnColumns::Entry> entries, const OwnColumns& columns,
                         int steps_per_hour, const std::function<std::uint32_t(const Column&)>& number_of) {
  Sender& sender = senders_.emplace_back(Sender{Intervals(steps_per_hour)});
  auto entry = entries.begin();
  for (std::size_t slab = 0; slab < dealing_.slabs(); ++slab) {
    sender.before_slab.push_back(sender.intervals.counts());
    for (const std::size_t end = dealing_.columns_of(slab).end;
         entry != entries.end() && entry->position < end; ++entry) {
      const Column column = columns.column(*entry);
      sender.intervals.add(column, number_of(column), tallied_.size());
      if (Intervals::needs_tally(column)) tallied_.push_back(entry->position);
    }
  }
  sender.before_slab.push_back(sender.intervals.counts());
  sender.lengths = RowLengths(sender.before_slab.back());
  tallies_.resize(tallied_.size());
}

OwnRows::Parcels OwnRows::introductions(const OwnColumns& columns) const {
  Parcels parcels;
  for (std::size_t sender = 0; sender < senders_.size(); ++sender) {
    const std::span<const OwnColumns::Entry> entries = sender == 0 ? columns.own() : columns.shared();
    auto entry = entries.begin();
    for (std::size_t slab = 0; slab < dealing_.slabs(); ++slab) {
      const std::size_t end = dealing_.columns_of(slab).end;
      if (entry == entries.end() || entry->position >= end) continue;
      sync::Packer packer;
      packer.put(static_cast<char>(sender));
      for (; entry != entries.end() && entry->position < end; ++entry)
        packer.put(PlacedColumn{entry->position, columns.traits(*entry)});
      const Dealing::Range writers = dealing_.writers_of(slab);
      for (std::size_t writer = writers.first; writer < writers.end; ++writer)
        parcels.push_back({static_cast<int>(writer), packer.bytes()});
    }
  }
  return parcels;
}

void OwnRows::begin_day(const building::DayResults& results, std::span<const Stamp> stamps) {
  evaluator_.begin_day(results);
  if (meter_starts_.empty()) return;
  meter_rates_.resize(meter_rates_.size() + samples_of_meters_);
  const std::span<ExactSum> day = std::span(meter_rates_).last(samples_of_meters_);
  for (std::uint32_t meter = 0; meter < meter_starts_.size(); ++meter)
    evaluator_.add_rates(meter, 0, day.subspan(meter_starts_[meter], evaluator_.sample_count(meter)));
  if (senders_.size() > 1) meter_days_.emplace_back(stamps.begin(), stamps.end());
}

void OwnRows::report(std::span<const Stamp> stamps) {
  const auto samples = [this](std::uint32_t column, std::size_t first, std::span<double> values) {
    evaluator_.evaluate(column, first, values);
  };
  senders_.front().intervals.report(stamps, samples, tallies_, senders_.front().rows);
}

void OwnRows::append_meter_words(std::vector<std::uint64_t>& words) {
  for (const ExactSum& rate : meter_rates_) rate.append_to(words);
  meter_rates_.clear();
}

void OwnRows::take_meter_totals(const std::uint64_t* words) {
  for (const std::vector<Stamp>& stamps : meter_days_) {
    const auto samples = [&](std::uint32_t meter, std::size_t first, std::span<double> values) {
      for (std::size_t at = 0; at < values.size(); ++at)
        values[at] = evaluator_.sample_of(
            meter, ExactSum::from(words + (meter_starts_[meter] + first + at) * ExactSum::kWords));
    };
    senders_.back().intervals.report(stamps, samples, tallies_, senders_.back().rows);
    words += meter_words_per_day();
  }
  meter_days_.clear();
}

void OwnRows::append_slab(const Sender& sender, std::size_t slab, std::span<const Stamp> stamps,
                          const double* row, std::string& bytes) {
  const ColumnCounts& from = sender.before_slab[slab];
  const ColumnCounts& to = sender.before_slab[slab + 1];
  const ColumnCounts& all = sender.before_slab.back();
  if (from == ColumnCounts{} && to == all) return append_words(row, sender.lengths(stamps), bytes);
  ColumnCounts own{};
  std::ranges::transform(to, from, own.begin(), std::minus());
  bytes.reserve(bytes.size() + RowLengths(own)(stamps) * sizeof(double));
  for (const Stamp& stamp : stamps) {
    for_each_frequency(stamp.closed, [&](Frequency frequency) {
      const auto at = static_cast<std::size_t>(frequency);
      const auto append = [&](std::size_t words_each) {
        append_words(row + from[at] * words_each, own[at] * words_each, bytes);
        row += all[at] * words_each;
      };
      append(1);
      if (has_extremes(frequency)) append(kWordsOfExtremes);
    });
  }
}

OwnRows::Parcels OwnRows::take_parcels(std::span<const Stamp> stamps, std::size_t batch) {
  Parcels parcels;
  std::vector<std::size_t> starts(stamps.size() + 1);
  for (std::size_t number = 0; number < senders_.size(); ++number) {
    Sender& sender = senders_[number];
    for (std::size_t at = 0; at < stamps.size(); ++at)
      starts[at + 1] = starts[at] + sender.lengths(stamps[at]);
    for (std::size_t writer = 0; writer < dealing_.writers(); ++writer) {
      const std::size_t slab = dealing_.slab_of(writer);
      const Dealing::Range moments = dealing_.moments_of(writer, batch, stamps.size());
      if (moments.size() == 0 || sender.before_slab[slab] == sender.before_slab[slab + 1]) continue;
      parcels.push_back({static_cast<int>(writer), std::string(1, static_cast<char>(number))});
      append_slab(sender, slab, stamps.subspan(moments.first, moments.size()),
                  sender.rows.data() + starts[moments.first], parcels.back().bytes);
    }
    sender.rows.erase(sender.rows.begin(), sender.rows.begin() + starts.back());
  }
  return parcels;
}

void OwnRows::save(sync::Snapshot& snapshot) const {
  sync::Snapshot::Section section{{kIntervalsVersion, ""}, {}};
  section.records.reserve(tallies_.size());
  for (std::size_t at = 0; at < tallies_.size(); ++at)
    section.records.push_back({tallied_[at], sync::Packer().put(tallies_[at]).bytes()});
  snapshot.add(kIntervalsSection, std::move(section));
}

void OwnRows::resume(sync::Snapshot& snapshot, sync::Transport& transport) {
  if (snapshot.head(kIntervalsSection, kIntervalsVersion) == nullptr) return;
  const auto records = snapshot.take(kIntervalsSection, tallied_, transport);
  for (std::size_t at = 0; at < records.size(); ++at) {
    if (records[at]) tallies_[at] = sync::Unpacker(*records[at]).take<IntervalTally>();
  }
}

void OwnRows::resume(std::span<const IntervalTally> of_whole) {
  for (std::size_t at = 0; at < tallies_.size(); ++at) tallies_[at] = of_whole[tallied_[at]];
}

}  // namespace heatfront::output
