#include "models/output/streams.hpp"

namespace heatfront::output {

std::vector<std::string> Streams::all_names(const FileNames& names) {
  return {names.with(".csv"), names.meter_csv(), names.with(".eso"), names.with(".mtr"),
          names.with(".values")};
}

std::string Streams::identity_of(const Column& column) {
  return column.title() + (column.is_cumulative ? "+" : ",") + column.schedule_name;
}

Streams::Streams(const std::filesystem::path& folder, const FileNames& names, Choice choice,
                 std::vector<Column> columns, const Setting& setting, const building::Probing& probing)
    : choice_(choice),
      columns_(std::move(columns)),
      reporter_(columns_, setting.building, probing, [this](const Moment& moment) { take(moment); }),
      cells_(columns_),
      csv_(folder / names.with(".csv"), columns_, false),
      files_{&csv_.file()} {
  const auto open = [&]<class Writer>(std::unique_ptr<Writer>& writer, const std::string& name,
                                      const auto&... more) {
    writer = std::make_unique<Writer>(folder / name, columns_, more...);
    files_.push_back(&writer->file());
  };
  if (choice.meter_csv) open(meter_csv_, names.meter_csv(), true);
  if (choice.eso) open(eso_, names.with(".eso"), setting, false);
  if (choice.mtr) open(mtr_, names.with(".mtr"), setting, true);
  if (choice.recording) open(recording_, names.with(".values"));
}

void Streams::take(const Moment& moment) {
  cells_.take(moment);
  csv_.add(moment.stamp, cells_);
  if (meter_csv_) meter_csv_->add(moment.stamp, cells_);
  if (eso_) eso_->add(moment, cells_);
  if (mtr_) mtr_->add(moment, cells_);
  if (recording_) recording_->add(moment);
}

Streams::Saved Streams::save() {
  has_checkpoint_ = true;
  Saved saved;
  saved.choice = choice_;
  for (const Column& column : columns_) saved.columns.push_back(identity_of(column));
  for (StreamFile* file : files_) saved.files.push_back(file->save());
  saved.reporter = reporter_.state();
  if (eso_) saved.eso = eso_->state();
  if (mtr_) saved.mtr = mtr_->state();
  if (recording_) saved.counts = recording_->counts();
  return saved;
}

void Streams::resume(const std::filesystem::path& earlier, Saved saved) {
  has_checkpoint_ = true;
  for (std::size_t at = 0; at < files_.size(); ++at)
    files_[at]->resume(earlier, std::move(saved.files.at(at)));
  reporter_.state() = std::move(saved.reporter);
  if (eso_) eso_->state() = saved.eso;
  if (mtr_) mtr_->state() = saved.mtr;
  if (recording_) recording_->counts() = saved.counts;
}

void Streams::finish() {
  if (eso_) eso_->end();
  if (mtr_) mtr_->end();
  if (recording_ && !has_checkpoint_) {
    files_.pop_back();
    recording_.reset();
  }
  for (StreamFile* file : files_) file->finish();
}

}  // namespace heatfront::output
