#include "models/run/first_rank_sink.hpp"

#include "models/output/shared_folder.hpp"

namespace heatfront::driver {
namespace {

constexpr std::uint32_t kBytesVersion = 1;

class FirstRankSink final : public output::Sink {
 public:
  FirstRankSink(building::ResultSink& sink, const building::RunOptions& options)
      : sink_(sink), wishes_(options.checkpointing), transport_(*options.transport) {}

  void plan(const output::Setting& /*setting*/, building::Probing& /*probing*/) override {}

  void open(const Opening& opening) override {
    if (wishes_ && opening.saved != nullptr && !opening.saved_in.empty())
      resume_callers_results(*wishes_, *opening.saved, transport_);
  }

  void add(const building::DayResults& results) override {
    if (transport_.rank() == 0) sink_.add(results);
  }

  void save(sync::Snapshot& snapshot) override {
    if (wishes_) save_callers_results(*wishes_, snapshot, transport_);
  }

  // It has all zones, wherever they are stepped.
  void leave(sync::Snapshot& /*snapshot*/) override {}
  void finish(output::Summary& /*summary*/) override {}

 private:
  building::ResultSink& sink_;
  const std::optional<building::Checkpointing>& wishes_;
  sync::Transport& transport_;
};

}  // namespace

std::unique_ptr<output::Sink> first_rank_sink(building::ResultSink& sink,
                                              const building::RunOptions& options) {
  return std::make_unique<FirstRankSink>(sink, options);
}

void add_results_as_bytes(std::string bytes, sync::Snapshot& snapshot) {
  snapshot.add(output::kEarlierResultsSection, {{kBytesVersion, std::move(bytes)}, {}});
}

void save_callers_results(const building::Checkpointing& wishes, sync::Snapshot& snapshot,
                          sync::Transport& transport) {
  std::string bytes;
  sync::on_first_rank(transport, [&] { bytes = wishes.save_results(); });
  add_results_as_bytes(std::move(bytes), snapshot);
}

void resume_callers_results(const building::Checkpointing& wishes, const sync::Snapshot& snapshot,
                            sync::Transport& transport) {
  const sync::Snapshot::Head* head = snapshot.head(output::kEarlierResultsSection, kBytesVersion);
  if (head == nullptr) throw std::runtime_error("cannot restart: the checkpoint's run had other sinks");
  sync::on_first_rank(transport, [&] { wishes.resume_results(head->common); });
}

}  // namespace heatfront::driver
