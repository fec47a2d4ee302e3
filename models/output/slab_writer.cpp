#include "models/output/slab_writer.hpp"

#include "kernel/sync/packing.hpp"

namespace heatfront::output {

SlabWriter::SlabWriter(const Dealing& dealing, int rank, const OwnRows::Parcels& introductions,
                       std::deque<Stream>& streams, const Census& census, const Setting& setting)
    : dealing_(dealing), rank_(rank), is_writer_(rank_ < dealing.writers()) {
  const std::size_t slab = is_writer_ ? dealing.slab_of(rank_) : 0;
  const Dealing::Range columns = is_writer_ ? dealing.columns_of(slab) : Dealing::Range();
  const std::vector<ColumnTraits> traits = meet(introductions, columns);
  for (Stream& stream : streams) {
    outlets_.push_back({stream,
                        stream.format({traits, static_cast<Position>(columns.first)}, census, setting),
                        Sheet(slab, dealing.slabs())});
  }
  cells_.emplace(traits);
  values_.resize(columns.size());
  if (census.frequencies(StreamKind::kRecording) >= set_of(Frequency::kDaily))
    extremes_.resize(columns.size());
}

std::vector<ColumnTraits> SlabWriter::meet(const OwnRows::Parcels& introductions, Dealing::Range columns) {
  std::vector<ColumnTraits> traits(columns.size());
  for (const sync::Transport::Parcel& parcel : introductions) {
    sync::Unpacker rest(parcel.bytes);
    rest.take<char>();
    ColumnsByFrequency& sender = senders_.emplace_back();
    while (!rest.empty()) {
      const auto column = rest.take<PlacedColumn>();
      traits.at(column.position - columns.first) = column.traits;
      sender.add(column.traits.frequency, column.position - columns.first);
    }
  }
  return traits;
}

void SlabWriter::begin_batch(std::span<const Stamp> stamps, std::size_t batch) {
  const Dealing::Range own = is_writer_ ? dealing_.moments_of(rank_, batch, stamps.size()) : Dealing::Range();
  for (Outlet& outlet : outlets_) {
    std::size_t lines = 0;
    if (outlet.sheet.has_all_columns()) {
      lines = stamps.empty() ? 0 : dealing_.writers();
      outlet.first_line = is_writer_ ? dealing_.turn_of(rank_, batch) : lines;
    } else {
      outlet.first_line = 0;
      for (std::size_t at = 0; at < stamps.size(); ++at) {
        lines += outlet.format->line_count(stamps[at]);
        if (at < own.first) outlet.first_line = lines;
      }
    }
    outlet.table_words = lines * outlet.sheet.words_per_line();
  }
  has_own_lines_ = false;
  own_stamps_.assign(stamps.begin() + own.first, stamps.begin() + own.end);
}

void SlabWriter::format(const OwnRows::Parcels& parcels) {
  for (Outlet& outlet : outlets_) outlet.sheet.clear();
  // A sender that has failed sends nothing, and will say so.
  if (parcels.size() != senders_.size()) return;
  std::vector<const char*> rows;
  rows.reserve(parcels.size());
  for (const sync::Transport::Parcel& parcel : parcels) rows.push_back(parcel.bytes.data() + 1);
  for (const Stamp& stamp : own_stamps_) {
    for (std::size_t at = 0; at < rows.size(); ++at) {
      const ColumnsByFrequency& columns = senders_[at];
      rows[at] =
          spread_row(rows[at], stamp.closed & columns.present(), columns, values_.data(), extremes_.data());
    }
    const Moment moment{stamp, values_, extremes_};
    cells_->take(moment);
    for (Outlet& outlet : outlets_)
      outlet.stream.own_records += outlet.format->put(moment, *cells_, outlet.sheet);
  }
  has_own_lines_ = !own_stamps_.empty();
}

void SlabWriter::append_lengths(std::vector<std::uint64_t>& words) const {
  for (const Outlet& outlet : outlets_) {
    words.resize(words.size() + outlet.table_words);
    if (has_own_lines_)
      outlet.sheet.enter_lengths(outlet.first_line, std::span(words).last(outlet.table_words));
  }
}

void SlabWriter::place(const std::uint64_t* words) {
  for (Outlet& outlet : outlets_) {
    outlet.pieces =
        outlet.sheet.place(outlet.first_line, {words, outlet.table_words}, outlet.stream.file.size());
    words += outlet.table_words;
  }
}

void SlabWriter::write() {
  for (Outlet& outlet : outlets_) {
    if (outlet.pieces.empty()) continue;
    for (const Sheet::Piece& piece : outlet.pieces) outlet.stream.file.write_at(piece.offset, piece.bytes);
    outlet.stream.file.write_held();
  }
}

}  // namespace heatfront::output
