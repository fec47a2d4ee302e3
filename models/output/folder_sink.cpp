// The files of a run, from the choice of their columns to summary.json.
#include <chrono>
#include <numeric>
#include <utility>

#include "kernel/sync/packing.hpp"
#include "models/output/folder_files.hpp"
#include "models/output/hdf5_tables.hpp"
#include "models/output/hdf5_writer.hpp"
#include "models/output/pipeline.hpp"
#include "models/output/saved_results.hpp"
#include "models/output/shared_folder.hpp"
#include "models/output/sql_beside.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::output {
namespace {

/// Its head holds a SavedFiles.
constexpr const char* kFilesSection = "files";
constexpr std::uint32_t kFilesVersion = 1;

struct SavedFiles {
  Streams::Choice choice;
  bool hdf5 = false;
  bool in_energyplus_order = false;
  DayCount days;
  std::string marks;

  [[nodiscard]] std::string packed() const {
    sync::Packer packer;
    packer.put(choice.meter_csv)
        .put(choice.eso)
        .put(choice.mtr)
        .put(choice.recording)
        .put(hdf5)
        .put(in_energyplus_order);
    return packer.put(days.period).put(days.days_of_period).put_text(marks).bytes();
  }

  static SavedFiles unpacked(std::string_view bytes) {
    sync::Unpacker rest(bytes);
    const auto flag = [&] { return rest.take<char>() != 0; };
    return {{flag(), flag(), flag(), flag()},
            flag(),
            flag(),
            {rest.take<std::int32_t>(), rest.take<std::int32_t>()},
            std::string(rest.take_text())};
  }
};

/// Collective. There may be a dozen meters for each zone.
void write_meter_dictionary(SharedFile file, const ColumnChoice& choice, const input::FileRequests& files,
                            int writers, sync::Transport& transport) {
  const std::vector<BookedMeter> meters = choice.meters_on_offer();
  SortKeys keys;
  for (const BookedMeter& meter : meters) {
    if (files.dictionaries_are_sorted) keys.text(meter.name);
    keys.number(meter.order[0]).number(meter.order[1]).number(meter.order[2]).end();
  }
  const Positions positions = positions_in_whole(keys, transport);
  const auto line = [&](std::size_t at) {
    return listing_line({meters[at].name, "J", true}, files.dictionaries_are_idf);
  };
  std::string text =
      deal_texts(positions, line, even_run_length(positions.count, writers), transport).joined();
  if (transport.rank() == 0) text.insert(0, dictionary_text({}, files, true));
  file.begin();
  file.append(std::move(text));
  file.finish();
}

class SharedFolder final : public FolderSink {
 public:
  SharedFolder(FolderWishes wishes, sync::Transport& transport)
      : wishes_(std::move(wishes)), transport_(transport) {}

  void plan(const Setting& setting, building::Probing& probing) override {
    setting_.emplace(setting);
    const input::Building& building = setting.building;
    // Of a whole building, it is not yet known which zones will be whose.
    chosen_for_ = building.part ? building.part->own_zones : all_zones_of(building);
    choose(building.part || transport_.size() == 1 ? transport_ : sync::single_rank());
    ProbeCollector probes(probing);
    sync::on_all_ranks(transport_, [&] {
      for (std::size_t at = 0; at < choice_->size(); ++at) probes.add(choice_->column(at));
      for (const Loan& loan : choice_->loans()) probes.add(loan.probe);
    });
    if (transport_.any(probes.needs_steps()))
      probing.slots_per_hour = std::lcm(probing.slots_per_hour, building.steps_per_hour);
  }

  void open(const Opening& opening) override {
    if (!writers_) take_folder();
    const bool is_chosen =
        (building().part || transport_.size() == 1) && std::ranges::equal(opening.own_zones, chosen_for_);
    if (transport_.any(!is_chosen)) {
      chosen_for_.assign(opening.own_zones.begin(), opening.own_zones.end());
      choose(transport_);
    }
    warnings_ = choice_->warnings();
    warnings_.insert(warnings_.end(), wishes_.warnings.begin(), wishes_.warnings.end());
    if (lock_ && !lock_->warning().empty()) warnings_.push_back(lock_->warning());

    const auto head = [&](const char* name, std::uint32_t latest) {
      return opening.saved != nullptr ? opening.saved->head(name, latest) : nullptr;
    };
    if (const sync::Snapshot::Head* files = head(kFilesSection, kFilesVersion)) {
      resume(opening, SavedFiles::unpacked(files->common));
    } else if (const sync::Snapshot::Head* earlier = head(kEarlierResultsSection, UINT32_MAX)) {
      resume_earlier_release(opening, earlier->common);
    } else if (opening.saved == nullptr) {
      make_files(arrange_columns());
      start_pipeline(opening.probing);
    } else {
      throw std::runtime_error("cannot restart: the checkpoint is of a run that wrote no files");
    }
  }

  void add(const building::DayResults& results) override { pipeline_->add(results); }

  void save(sync::Snapshot& snapshot) override {
    add_sections(snapshot);
    files_->put_on_disk();
  }

  void leave(sync::Snapshot& snapshot) override {
    add_sections(snapshot);
    sync::on_first_rank(transport_, [&] {
      if (sql_) sql_->wait();
    });
    let_go();
  }

  void hand_over_warnings(Summary& summary) override {
    if (std::exchange(has_handed_over_, true)) return;
    summary.run.warnings.insert(summary.run.warnings.end(), warnings_.begin(), warnings_.end());
  }

  void finish(Summary& summary) override {
    const auto start = std::chrono::steady_clock::now();
    hand_over_warnings(summary);
    pipeline_->drain();
    pipeline_.reset();
    if (const SharedFile* recording = files_->recording()) finish_recorded(*recording, summary.run.warnings);
    files_->finish();
    files_.reset();
    write_dictionaries();
    summary.seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    sync::on_first_rank(transport_, [&] { conclude_folder(wishes_.folder, wishes_.names, summary); });
    let_go();
    lock_.reset();
    writers_.reset();
  }

 private:
  [[nodiscard]] const input::Building& building() const { return setting_->building; }
  [[nodiscard]] std::filesystem::path path_of(std::string_view extension) const {
    return wishes_.folder / wishes_.names.with(extension);
  }

  void take_folder() {
    sync::on_first_rank(transport_, [&] {
      lock_.emplace(wishes_.folder, runtime::FolderLock::Use::kResults);
      if (wishes_.hdf5) require_hdf5();
    });
    writers_ = count_writers(wishes_.folder, transport_);
  }

  void choose(sync::Transport& transport) {
    const Asking asking{
        .has_other_method = wishes_.has_other_method,
        .elevation_m = input::simulated_location(building().site, setting_->weather).elevation_m};
    choice_.emplace(building(), Requests{building().outputs, building().meters}, asking, chosen_for_,
                    transport);
  }

  /// Returns the files that they want.
  Streams::Choice arrange_columns() {
    columns_.emplace(*choice_, wishes_.in_energyplus_order, transport_);
    census_.emplace(*columns_, transport_);
    return streams_for(building(), census_->frequencies(StreamKind::kMeterCsv) != 0, wishes_.hdf5);
  }

  /// The files go on as they began, whatever release began them and in whatever order of columns.
  void arrange_as_begun(const Streams::Choice& begun,
                        const std::function<std::vector<std::string>()>& take_columns) {
    const Streams::Choice wanted = arrange_columns();
    const Position wanted_count = columns_->count();
    const std::vector<std::string> of_columns = take_columns();
    census_.emplace(*columns_, transport_);
    if (const auto warning = check_begun(begun, wanted, columns_->count() == wanted_count, wishes_.hdf5))
      warnings_.push_back(*warning);
    warnings_.insert(warnings_.end(), of_columns.begin(), of_columns.end());
  }

  void make_files(const Streams::Choice& choice) {
    sql_.reset();
    files_.reset();
    files_.emplace(wishes_.folder, wishes_.names, choice, *writers_, transport_);
  }

  void resume(const Opening& opening, const SavedFiles& saved) {
    wishes_.in_energyplus_order = saved.in_energyplus_order;
    arrange_as_begun(saved.choice,
                     [&] { return columns_->resume(*opening.saved, building(), opening.own_zones); });
    wishes_.hdf5 |= saved.hdf5;
    // After `leave`, the files are as it left them.
    if (!files_ || files_->marks() != saved.marks) {
      sql_.reset();
      if (!files_) make_files(saved.choice);
      files_->resume(opening.saved_in.empty() ? wishes_.folder : opening.saved_in, saved.marks);
    }
    start_pipeline(opening.probing);
    pipeline_->days() = saved.days;
    pipeline_->rows().resume(*opening.saved, transport_);
  }

  void resume_earlier_release(const Opening& opening, std::string_view bytes) {
    Summarizer unused(building());
    const SavedResults results = decode_any_results(bytes, building(), unused);
    const Streams::Saved& saved = results.streams;
    arrange_as_begun(saved.choice,
                     [&] { return columns_->resume(saved.columns, building(), opening.own_zones); });
    wishes_.hdf5 |= results.hdf5;
    sync::on_first_rank(
        transport_, [&] { restore_earlier_files(wishes_.folder, wishes_.names, opening.saved_in, saved); });
    make_files(saved.choice);
    files_->adopt(saved);
    start_pipeline(opening.probing);
    pipeline_->days() = {saved.reporter.period, saved.reporter.days_of_period};
    pipeline_->rows().resume(saved.reporter.tallies);
  }

  /// Collective. Only rank 0 gets any.
  TextRun all_labels() {
    return columns_->to_first_rank([](const Column& column, Position) { return packed_label(column); });
  }

  void start_pipeline(const building::Probing& probing) {
    const auto follow = [this](std::uint64_t size) {
      if (sql_) sql_->follow(size);
    };
    pipeline_.emplace(Pipeline::Parts{*setting_, probing, choice_->loans(), *columns_, *census_, *files_,
                                      *writers_, wishes_.batching, transport_, follow});
    const SharedFile* recording = files_->recording();
    if (recording == nullptr || !building().files.sql || transport_.any(sql_.has_value())) return;
    TextRun labels = all_labels();
    if (transport_.rank() != 0) return;
    sql_.emplace(path_of(".sql"), partial_path(recording->path()), std::move(labels), *setting_,
                 Pipeline::is_worth_a_thread(*census_, building().steps_per_hour, transport_.size()));
  }

  void add_sections(sync::Snapshot& snapshot) {
    pipeline_->drain();
    const SavedFiles saved{files_->choice(), wishes_.hdf5, wishes_.in_energyplus_order, pipeline_->days(),
                           files_->marks()};
    snapshot.add(kFilesSection, {{kFilesVersion, saved.packed()}, {}});
    columns_->save(snapshot);
    pipeline_->rows().save(snapshot);
  }

  void let_go() {
    pipeline_.reset();
    columns_.reset();
    choice_.reset();
    setting_.reset();
  }

  /// The files that are made from the recording. The SQL thread goes on while the ranks write HDF5.
  void finish_recorded(const SharedFile& recording, std::span<const std::string> warnings) {
    sync::on_first_rank(transport_, [&] {
      if (sql_) sql_->follow(recording.size());
    });
    if (wishes_.hdf5) {
      const TextRun packed = all_labels();
      const Labels labels{packed.texts.size(),
                          [&](std::size_t at) { return unpacked_label(packed.texts[at]); }};
      write_hdf5_tables(path_of(".h5"), {partial_path(recording.path()), recording.size(), labels, *setting_},
                        *writers_, transport_);
    }
    sync::on_first_rank(transport_, [&] {
      if (sql_) sql_->finish(recording.size(), warnings);
      sql_.reset();
    });
  }

  void write_dictionaries() {
    const input::FileRequests& files = building().files;
    if (files.rdd) {
      const std::vector<Measure> variables = choice_->variables_on_offer();
      sync::on_first_rank(transport_,
                          [&] { write_file(path_of(".rdd"), dictionary_text(variables, files, false)); });
    }
    if (files.mdd)
      write_meter_dictionary({path_of(".mdd"), *writers_, transport_}, *choice_, files, *writers_,
                             transport_);
  }

  FolderWishes wishes_;
  sync::Transport& transport_;
  std::vector<std::string> warnings_;
  bool has_handed_over_ = false;

  // These last from `open` to `finish`, whatever zones the rank has meanwhile.
  std::optional<runtime::FolderLock> lock_;
  std::optional<int> writers_;
  std::optional<StreamSet> files_;
  std::optional<SqlBeside> sql_;

  // These belong to the rank's present zones.
  std::optional<Setting> setting_;
  std::vector<input::Index> chosen_for_;
  std::optional<ColumnChoice> choice_;
  std::optional<OwnColumns> columns_;
  std::optional<Census> census_;
  std::optional<Pipeline> pipeline_;
};

}  // namespace

std::unique_ptr<FolderSink> folder_sink(FolderWishes wishes, sync::Transport& transport) {
  return std::make_unique<SharedFolder>(std::move(wishes), transport);
}

}  // namespace heatfront::output
