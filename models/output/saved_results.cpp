#include "models/output/saved_results.hpp"

#include "kernel/devs/serialization.hpp"
#include "models/output/shared_folder.hpp"

namespace heatfront::output {
namespace {

/// Format 1 starts with a zero byte.
constexpr std::string_view kMarkOfFormatTwo = "results 2\n";

struct FormatTwo {
  Summarizer& summarizer;
  SavedResults& saved;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    const auto plain = [&](auto& value) { devs::detail::transfer(archive, value); };
    Streams::Saved& streams = saved.streams;
    archive& summarizer& saved.hdf5& saved.attachment& streams.columns& streams.files;
    archive& streams.reporter.period& streams.reporter.days_of_period;
    streams.reporter.tallies.resize(streams.columns.size());
    for (Reporter::Tally& tally : streams.reporter.tallies) plain(tally);
    plain(streams.choice);
    plain(streams.eso);
    plain(streams.mtr);
    plain(streams.counts);
  }
};

struct FormatOne {
  struct Intervals {
    std::vector<Reporter::Tally>& tallies;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      for (Reporter::Tally& tally : tallies) archive& tally.sum& tally.count;
    }
  };

  Summarizer& summarizer;
  Intervals intervals;
  OutputFile::Bookmark& bookmark;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& summarizer& intervals& bookmark;
  }
};

}  // namespace

std::string encode_results(Summarizer& summarizer, SavedResults saved) {
  return std::string(kMarkOfFormatTwo) + devs::to_bytes(FormatTwo{summarizer, saved});
}

bool is_format_one(std::string_view bytes) { return bytes.starts_with('\0'); }

SavedResults decode_results(std::string_view bytes, Summarizer& summarizer) {
  if (!bytes.starts_with(kMarkOfFormatTwo))
    throw std::runtime_error("cannot restart: the checkpoint is of a later release");
  SavedResults saved;
  FormatTwo parts{summarizer, saved};
  devs::from_bytes(bytes.substr(kMarkOfFormatTwo.size()), parts);
  return saved;
}

SavedResults decode_format_one(std::string_view bytes, std::size_t columns, Summarizer& summarizer) {
  SavedResults saved;
  saved.streams.files.push_back({"eplusout.csv", {}});
  saved.streams.reporter.tallies.resize(columns);
  FormatOne parts{summarizer, {saved.streams.reporter.tallies}, saved.streams.files.front().bookmark};
  devs::from_bytes(bytes, parts);
  return saved;
}

SavedResults decode_any_results(std::string_view bytes, const input::Building& building,
                                Summarizer& summarizer) {
  if (!is_format_one(bytes)) return decode_results(bytes, summarizer);
  const std::vector<Column> columns = columns_of_format_one(building);
  SavedResults saved = decode_format_one(bytes, columns.size(), summarizer);
  for (const Column& column : columns) saved.streams.columns.push_back(Streams::identity_of(column));
  return saved;
}

std::string earlier_attachment(const input::Building& building, std::string_view earlier_results) {
  Summarizer unused(building);
  return decode_any_results(earlier_results, building, unused).attachment;
}

}  // namespace heatfront::output
