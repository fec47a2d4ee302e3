#include "kernel/sync/simulation.hpp"

#include <unordered_map>

#include "kernel/sync/conservative.hpp"
#include "kernel/sync/packing.hpp"
#include "kernel/sync/simulation_parts.hpp"
#include "kernel/sync/time_warp.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;

/// Each injection takes so many serials, of which a model gets one for each coupling that leads to it. So no
/// serial depends on a coupling to another model, which a share may not have.
constexpr std::uint64_t kSerialsPerInjection = 1 << 24;

/// The threads that a placement can name: those of all ranks, or for a share those of this one.
struct PlacedThreads {
  explicit PlacedThreads(const Options& options)
      : first(options.share != nullptr ? options.transport->rank() * options.threads : 0),
        count(options.share != nullptr ? options.threads : options.transport->size() * options.threads) {}

  std::uint32_t first;
  std::uint32_t count;
};

void complete_placement(const Network& network, Options& options) {
  if (options.threads < 1) throw std::invalid_argument("a simulation needs at least one thread");
  if (options.engine == Engine::kSequential) options.threads = 1;
  const PlacedThreads threads(options);
  Placement& placement = options.placement;
  if (options.engine == Engine::kSequential) placement.assign(network.processes().size(), threads.first);
  if (placement.empty()) {
    placement = place_in_blocks(network, threads.count);
    for (std::uint32_t& worker : placement) worker += threads.first;
  }
  if (placement.size() != network.processes().size() ||
      std::ranges::any_of(placement, [&](auto worker) { return worker - threads.first >= threads.count; })) {
    throw std::invalid_argument("a placement must name one of the workers for each logical process");
  }
}

Options complete(const Network& network, Options options) {
  if (options.share == nullptr) {
    complete_placement(network, options);
    return options;
  }
  // Shares differ, so one may be wrong while the others are not.
  Transport& transport = *options.transport;
  on_all_ranks(transport, [&] {
    check_share(network, *options.share, transport.rank(), transport.size());
    complete_placement(network, options);
  });
  return options;
}

std::span<const Share::Crossing> incoming_crossings(const Options& options) {
  return options.share != nullptr ? options.share->incoming : std::span<const Share::Crossing>();
}

Pieces pieces_for(const Network& network, const Options& options) {
  const PlacedThreads threads(options);
  Placement placement = options.placement;
  for (std::uint32_t& worker : placement) worker -= threads.first;
  if (options.engine != Engine::kConservative || options.threads == 1) return {1, std::move(placement)};
  Time outer_lookahead = kNever;
  for (const Share::Crossing& crossing : incoming_crossings(options))
    outer_lookahead = std::min(outer_lookahead, crossing.delay);
  return cut_into_pieces(network, placement, threads.count, outer_lookahead);
}

Border find_border(Layout& layout, const Network& network, const Options& options, std::uint32_t workers) {
  Transport& transport = *options.transport;
  if (options.share != nullptr) return join_shares(layout, network, *options.share, transport);
  return transport.size() > 1 ? keep_own_workers(layout, network, transport.rank(), workers) : Border{};
}

}  // namespace

Simulation::Parts::Parts(Network flattened, Options requested)
    : network(std::move(flattened)),
      options(complete(network, std::move(requested))),
      transport(*options.transport),
      pieces(pieces_for(network, options)),
      layout(network, pieces.placement, PlacedThreads(options).count * pieces.per_thread,
             incoming_crossings(options)),
      border(find_border(layout, network, options, options.threads * pieces.per_thread)),
      exchange(options.threads * pieces.per_thread, transport, border, layout.peers) {
  std::vector<std::unique_ptr<Synchronizer>> synchronizers;
  for (std::uint32_t number = 0; number < layout.members.size(); ++number) {
    Worker& worker = *workers.emplace_back(std::make_unique<Worker>(network, layout, number, options));
    if (options.engine == Engine::kOptimistic) {
      synchronizers.push_back(std::make_unique<TimeWarp>(worker, exchange, layout.lookaheads[number]));
    } else {
      synchronizers.push_back(std::make_unique<Conservative>(worker, exchange, layout.lookaheads[number]));
    }
  }
  if (options.engine != Engine::kOptimistic && transport.size() > 1) exchange.use_promises();
  if (options.threads > 1 || transport.size() > 1)
    team = std::make_unique<Team>(std::move(synchronizers), exchange, options.threads, pieces.per_thread > 1);
  throw_any_failure();
}

std::uint32_t Simulation::Parts::model_count() const {
  return options.share != nullptr ? options.share->model_count
                                  : static_cast<std::uint32_t>(network.models().size());
}

std::uint32_t Simulation::Parts::number_in_whole(std::uint32_t model) const {
  return options.share != nullptr ? options.share->numbers[model] : model;
}

Worker* Simulation::Parts::local_worker(std::uint32_t worker) const {
  return worker < workers.size() ? workers[worker].get() : nullptr;
}

Slot* Simulation::Parts::local_slot(std::uint32_t model) const {
  Worker* worker = local_worker(layout.places[model].worker);
  return worker == nullptr ? nullptr : &worker->slots()[layout.places[model].slot];
}

const Failure& Simulation::Parts::local_failure() const {
  const Failure* first = &workers.front()->failure();
  for (const auto& worker : workers) {
    if (comes_before(worker->failure(), *first, network)) first = &worker->failure();
  }
  return *first;
}

void Simulation::Parts::throw_any_failure() {
  if (transport.any(local_failure().time != kNever)) throw_failure();
}

bool Simulation::Parts::conclude_run() {
  bool has_failed = local_failure().time != kNever;
  bool has_events =
      std::ranges::any_of(workers, [](const auto& worker) { return worker->next_time() != kNever; });
  if (const Promises* promises = exchange.promises()) {
    has_failed = promises->failure() != kNever;
    has_events = promises->has_events_left();
  } else if (transport.size() > 1) {
    const std::vector<std::uint64_t> counts = transport.sum({has_failed ? 1U : 0U, has_events ? 1U : 0U});
    has_failed = counts[0] > 0;
    has_events = counts[1] > 0;
  }
  if (has_failed) throw_failure();
  return has_events;
}

void Simulation::Parts::throw_failure() {
  failed = true;
  exchange.discard_traffic();

  // Logical processes are in the order of their first models, which all ranks number alike.
  Packer own;
  if (const Failure& local = local_failure(); local.time != kNever) {
    const Network::Model& model = network.models()[local.model];
    own.put(local.time).put(number_in_whole(network.processes()[model.process].models.front()));
    own.put_text(model.component->path()).put_text(local.cause);
  }
  std::vector<std::string> all = transport.gather(own.bytes());
  std::erase(all, "");
  const auto order = [](const std::string& packed) {
    Unpacker failure(packed);
    return std::pair{failure.take<Time>(), failure.take<std::uint32_t>()};
  };
  const std::string first = transport.broadcast(all.empty() ? "" : std::ranges::min(all, {}, order));
  Unpacker failure(first);
  const auto time = failure.take<Time>();
  failure.take<std::uint32_t>();
  const std::string path(failure.take_text());
  throw ModelError(path, time, std::string(failure.take_text()));
}

Simulation::Simulation(Network network, Options options)
    : parts_(std::make_unique<Parts>(std::move(network), std::move(options))) {}

Simulation::~Simulation() = default;

Stop Simulation::run_until(Time end, const std::function<void()>& meanwhile) {
  Parts& parts = *parts_;
  if (parts.failed) throw std::logic_error("a simulation cannot go on after a failure");
  if (end < parts.now) {
    throw std::invalid_argument("cannot run back from " + devs::to_string(parts.now) + " to " +
                                devs::to_string(end));
  }
  parts.started = true;
  const Time last = std::min(end, kNever - Time(1));
  try {
    if (!parts.team && meanwhile) meanwhile();
    parts.team ? parts.team->run(parts.now, last, meanwhile) : parts.workers.front()->run_through(last);
  } catch (...) {
    parts.failed = true;
    throw;
  }
  const bool events_left = parts.conclude_run();
  parts.now = end == kNever ? parts.latest_event() : end;
  return events_left ? Stop::kTimeReached : Stop::kNoEventsLeft;
}

Time Simulation::Parts::latest_event() {
  Time latest = now;
  for (const auto& worker : workers) {
    for (const Slot& slot : worker->slots()) latest = std::max(latest, slot.last);
  }
  std::vector<std::uint64_t> all(transport.size());
  all[transport.rank()] = latest.count();
  all = transport.sum(all);
  return Time(*std::max_element(all.begin(), all.end()));
}

Time Simulation::now() const { return parts_->now; }
const Network& Simulation::network() const { return parts_->network; }
const Options& Simulation::options() const { return parts_->options; }

bool Simulation::is_local(const devs::Atomic& model) const {
  return parts_->local_slot(parts_->network.number_of(model)) != nullptr;
}

const void* Simulation::erased_state(const devs::Atomic& model) const {
  const Slot* slot = parts_->local_slot(parts_->network.number_of(model));
  if (slot == nullptr) throw std::invalid_argument("the state of " + model.path() + " is on another rank");
  return slot->state.get();
}

void Simulation::add_observer(const devs::PortId& port, Observer observer) {
  const Layout::Place& place = parts_->layout.places[parts_->network.number_of(*port.owner)];
  Worker* worker = parts_->local_worker(place.worker);
  if (worker != nullptr) worker->observe(place.slot, port.index, std::move(observer));
}

void Simulation::inject_words(const devs::PortId& port, const Word* payload, std::uint32_t words) {
  Parts& parts = *parts_;
  if (port.owner != &parts.network.top()) {
    throw std::invalid_argument(port.path() + " is not an input of " + parts.network.top().path());
  }
  parts.started = true;
  const std::span<const Link> links = parts.layout.links_from(parts.network, Network::kOutside, port.index);
  std::unordered_map<const Slot*, std::uint32_t> reached;
  for (const Link& link : links) {
    Worker* worker = parts.local_worker(link.worker);
    if (worker == nullptr) continue;
    const std::uint32_t earlier = links.size() > 1 ? reached[&worker->slots()[link.slot]]++ : 0;
    worker->deliver({devs::after(parts.now, link.delay), parts.injections + earlier, Network::kOutside,
                     link.slot, link.port, static_cast<std::uint16_t>(words), link.lazy, false},
                    payload);
  }
  parts.injections += kSerialsPerInjection;
}

double Simulation::working_seconds() const { return parts_->team ? parts_->team->working_seconds() : 0; }

Statistics Simulation::statistics() const {
  Statistics total;
  std::vector<std::uint64_t> counts(parts_->network.models().size());
  for (const auto& worker : parts_->workers) {
    for (const Slot& slot : worker->slots()) {
      counts[worker->model_of(slot)] = slot.events;
      total.events += slot.events;
      total.messages += slot.messages_sent;
    }
  }
  if (parts_->team) parts_->team->add_costs(total);
  const std::array summed{&total.events,        &total.messages,      &total.rollbacks,
                          &total.events_undone, &total.anti_messages, &total.saved_states};
  if (parts_->options.share != nullptr) total.events_by_model = std::exchange(counts, {});
  const std::size_t models = counts.size();
  for (const std::uint64_t* count : summed) counts.push_back(*count);
  counts = parts_->transport.sum(std::move(counts));
  for (std::size_t i = 0; i < summed.size(); ++i) *summed[i] = counts[models + i];
  counts.resize(models);
  if (parts_->options.share == nullptr) total.events_by_model = std::move(counts);
  total.rounds = parts_->exchange.finished_rounds();
  return total;
}

void Simulation::record(Trace& trace) {
  if (parts_->options.engine != Engine::kSequential) {
    throw std::logic_error("only the sequential engine records a trace");
  }
  parts_->workers.front()->record(trace);
}

}  // namespace heatfront::sync
