#include "models/output/stream_set.hpp"

#include <utility>

#include "kernel/sync/packing.hpp"
#include "models/output/csv_format.hpp"
#include "models/output/eso_format.hpp"
#include "models/output/record_format.hpp"

namespace heatfront::output {
namespace {

bool is_of_meters(StreamKind kind) { return kind == StreamKind::kMeterCsv || kind == StreamKind::kMtr; }
bool is_csv(StreamKind kind) { return kind == StreamKind::kCsv || kind == StreamKind::kMeterCsv; }
bool is_eso(StreamKind kind) { return kind == StreamKind::kEso || kind == StreamKind::kMtr; }

bool is_in(StreamKind kind, const ColumnTraits& column) {
  if (is_csv(kind)) return CsvFormat::has(column, is_of_meters(kind));
  return !is_eso(kind) || EsoFormat::has(column, is_of_meters(kind));
}

bool is_chosen(StreamKind kind, const Streams::Choice& choice) {
  return std::array{choice.recording, true, choice.meter_csv, choice.eso, choice.mtr}.at(
      static_cast<std::size_t>(kind));
}

std::string name_of(StreamKind kind, const FileNames& names) {
  constexpr std::array kExtensions{".values", ".csv", "", ".eso", ".mtr"};
  return kind == StreamKind::kMeterCsv ? names.meter_csv()
                                       : names.with(kExtensions.at(static_cast<std::size_t>(kind)));
}

/// Streams has the recording last.
const StreamFile::Saved& earlier_file(StreamKind kind, const Streams::Saved& saved) {
  if (kind == StreamKind::kRecording) return saved.files.back();
  const auto is_before = [&](StreamKind other) {
    return other != StreamKind::kRecording && other < kind && is_chosen(other, saved.choice);
  };
  return saved.files.at(std::ranges::count_if(kStreamKinds, is_before));
}

}  // namespace

Census::Census(const OwnColumns& columns, sync::Transport& transport) {
  std::vector<std::uint64_t> words(kStreamKinds.size() * kFrequencies.size());
  const auto count = [&](OwnColumns::Entry entry) {
    const ColumnTraits traits = columns.traits(entry);
    for (const StreamKind kind : kStreamKinds)
      words[static_cast<std::size_t>(kind) * kFrequencies.size() +
            static_cast<std::size_t>(traits.frequency)] += is_in(kind, traits) ? 1 : 0;
  };
  std::ranges::for_each(columns.own(), count);
  if (transport.rank() == 0) std::ranges::for_each(columns.shared(), count);
  words = transport.sum(std::move(words));
  for (std::size_t at = 0; at < words.size(); ++at)
    counts_.at(at / kFrequencies.size()).at(at % kFrequencies.size()) = words[at];
}

FrequencySet Census::frequencies(StreamKind kind) const {
  FrequencySet set = 0;
  for (const Frequency frequency : kFrequencies)
    set |= counts(kind).at(static_cast<std::size_t>(frequency)) > 0 ? set_of(frequency) : 0;
  return set;
}

std::unique_ptr<LineFormat> Stream::format(const Slab& slab, const Census& census,
                                           const Setting& setting) const {
  const FrequencySet frequencies = census.frequencies(kind);
  if (is_csv(kind)) return std::make_unique<CsvFormat>(slab, frequencies, is_of_meters(kind));
  if (!is_eso(kind)) return std::make_unique<RecordFormat>(slab, frequencies);
  return std::make_unique<EsoFormat>(
      slab, frequencies, is_of_meters(kind), setting,
      minutes_between_moments(census.frequencies(StreamKind::kRecording), setting.building.steps_per_hour));
}

StreamSet::StreamSet(const std::filesystem::path& folder, const FileNames& names, Streams::Choice choice,
                     int writers, sync::Transport& transport)
    : choice_(choice), writers_(writers), transport_(transport) {
  for (const StreamKind kind : kStreamKinds) {
    if (is_chosen(kind, choice))
      streams_.emplace_back(kind, folder / name_of(kind, names), writers, transport);
  }
}

void StreamSet::begin(const OwnColumns& columns, Position most_at_once) {
  if (std::exchange(has_begun_, true)) return;
  for (Stream& stream : streams_) {
    stream.file.begin();
    if (stream.kind != StreamKind::kRecording) add_header(stream, columns, most_at_once);
  }
}

/// A band of columns at a time, since all headings would take more memory than anything else here.
void StreamSet::add_header(Stream& stream, const OwnColumns& columns, Position most_at_once) {
  const bool of_meters = is_of_meters(stream.kind);
  const bool as_csv = is_csv(stream.kind);
  const auto heading = [&](const Column& column, Position position) {
    return as_csv ? CsvFormat::heading(column, of_meters) : EsoFormat::heading(column, position, of_meters);
  };
  const Position run_length = std::min(even_run_length(columns.count(), writers_), most_at_once);
  std::uint64_t first = 0;
  do {
    std::string text = columns.deal(heading, run_length, writers_, first).joined();
    if (first == 0 && transport_.rank() == 0)
      text.insert(0, as_csv ? std::string(CsvFormat::kHeaderStart) : EsoFormat::header_start(of_meters));
    first += std::uint64_t{run_length} * writers_;
    if (first >= columns.count() && transport_.rank() + 1 == writers_)
      text += as_csv ? CsvFormat::kHeaderEnd : EsoFormat::kHeaderEnd;
    stream.file.append(std::move(text));
  } while (first < columns.count());
}

std::string StreamSet::marks() {
  sync::Packer packer;
  for (Stream& stream : streams_) {
    const SharedFile::Mark mark = stream.file.mark();
    packer.put_text(stream.file.path().filename().string()).put(mark.size).put(mark.digest);
    packer.put(transport_.sum({stream.own_records}).front());
  }
  return std::move(packer.bytes());
}

void StreamSet::resume(const std::filesystem::path& earlier, std::string_view marks) {
  has_begun_ = true;
  sync::Unpacker rest(marks);
  for (Stream& stream : streams_) {
    const std::string_view name = rest.take_text();
    stream.file.resume(earlier / name, {rest.take<std::uint64_t>(), rest.take<Wide>()});
    const auto records = rest.take<std::uint64_t>();
    stream.own_records = transport_.rank() == 0 ? records : 0;
  }
}

void StreamSet::adopt(const Streams::Saved& saved) {
  has_begun_ = true;
  for (Stream& stream : streams_) {
    const std::vector<std::uint64_t>& ends = earlier_file(stream.kind, saved).bookmark.ends;
    stream.file.adopt(ends.empty() ? 0 : ends.back());
    if (transport_.rank() == 0 && is_eso(stream.kind))
      stream.own_records = (is_of_meters(stream.kind) ? saved.mtr : saved.eso).records;
  }
}

void StreamSet::put_on_disk() {
  for (Stream& stream : streams_) stream.file.put_on_disk();
}

void StreamSet::finish() {
  for (Stream& stream : streams_) {
    if (is_eso(stream.kind)) {
      const auto records = static_cast<std::int64_t>(transport_.sum({stream.own_records}).front());
      stream.file.append(transport_.rank() == 0 ? EsoFormat::footer(records) : "");
    }
    if (stream.kind != StreamKind::kRecording || stream.file.is_kept()) stream.file.finish();
  }
}

void restore_earlier_files(const std::filesystem::path& folder, const FileNames& names,
                           const std::filesystem::path& earlier, const Streams::Saved& saved) {
  for (const StreamKind kind : {StreamKind::kCsv, StreamKind::kMeterCsv, StreamKind::kEso, StreamKind::kMtr,
                                StreamKind::kRecording}) {
    if (is_chosen(kind, saved.choice))
      StreamFile(folder / name_of(kind, names)).resume(earlier, earlier_file(kind, saved));
  }
}

}  // namespace heatfront::output
