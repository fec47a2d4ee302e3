#include "models/report/report_sink.hpp"

#include "models/output/shared_folder.hpp"
#include "models/report/building_report.hpp"

namespace heatfront::report {
namespace {

constexpr const char* kReportSection = "report";
constexpr std::uint32_t kReportSectionVersion = 1;

class ReportSink final : public output::Sink {
 public:
  ReportSink(std::filesystem::path folder, bool has_other_method, sync::Transport& transport)
      : folder_(std::move(folder)), has_other_method_(has_other_method), transport_(transport) {}

  void plan(const output::Setting& setting, building::Probing& probing) override {
    building_ = &setting.building;
    weather_ = &setting.weather;
    if (has_other_method_) return;
    building::RunOptions asking;
    add_probes(setting.building, asking);
    probing.probes.insert(probing.probes.end(), asking.probing.probes.begin(), asking.probing.probes.end());
  }

  void open(const Opening& opening) override {
    const bool restarts = !opening.saved_in.empty();
    std::string saved;
    if (restarts && opening.saved->head(kReportSection, kReportSectionVersion) != nullptr) {
      const std::vector<sync::Snapshot::Key> keys(transport_.rank() == 0 ? 1 : 0);
      for (auto& record : opening.saved->take(kReportSection, keys, transport_)) saved = record.value_or("");
    }
    sync::on_first_rank(transport_, [&] {
      if (page_) return;
      page_.emplace(folder_, *building_, *weather_, opening.probing);
      if (!restarts) return;
      if (const auto* earlier = opening.saved->head(output::kEarlierResultsSection, 1))
        saved = output::earlier_attachment(*building_, earlier->common);
      page_->resume(opening.saved_in, saved);
    });
  }

  void add(const building::DayResults& results) override {
    if (page_) page_->add(results);
  }

  void save(sync::Snapshot& snapshot) override {
    sync::Snapshot::Section section{{kReportSectionVersion, ""}, {}};
    sync::on_first_rank(transport_, [&] { section.records.push_back({0, page_.value().save()}); });
    snapshot.add(kReportSection, std::move(section));
  }

  // It has all zones, wherever they are stepped.
  void leave(sync::Snapshot& /*snapshot*/) override {}

  void finish(output::Summary& summary) override {
    sync::on_first_rank(transport_, [&] { page_.value().finish(summary); });
  }

 private:
  std::filesystem::path folder_;
  bool has_other_method_;
  sync::Transport& transport_;
  const input::Building* building_ = nullptr;
  const input::Weather* weather_ = nullptr;
  std::optional<BuildingReport> page_;  ///< On rank 0.
};

}  // namespace

std::unique_ptr<output::Sink> report_sink(std::filesystem::path folder, bool has_other_method,
                                          sync::Transport& transport) {
  return std::make_unique<ReportSink>(std::move(folder), has_other_method, transport);
}

}  // namespace heatfront::report
