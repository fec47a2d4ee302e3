#include "kernel/sync/simulation.hpp"

#include "kernel/sync/conservative.hpp"
#include "kernel/sync/simulation_parts.hpp"
#include "kernel/sync/time_warp.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;

std::uint32_t thread_count(const Options& options) { return options.transport->size() * options.threads; }

Options complete(const Network& network, Options options) {
  if (options.threads < 1) throw std::invalid_argument("a simulation needs at least one thread");
  if (options.engine == Engine::kSequential) {
    options.threads = 1;
    options.placement.assign(network.processes().size(), 0);
  }
  const std::uint32_t workers = thread_count(options);
  if (options.placement.empty()) options.placement = place_in_blocks(network, workers);
  if (options.placement.size() != network.processes().size() ||
      std::any_of(options.placement.begin(), options.placement.end(), [&](auto w) { return w >= workers; })) {
    throw std::invalid_argument("a placement must name one of the workers for each logical process");
  }
  return options;
}

Pieces pieces_for(const Network& network, const Options& options) {
  if (options.engine != Engine::kConservative || options.threads == 1) return {1, options.placement};
  return cut_into_pieces(network, options.placement, thread_count(options));
}

}  // namespace

Simulation::Parts::Parts(Network flattened, Options requested)
    : network(std::move(flattened)),
      options(complete(network, std::move(requested))),
      transport(*options.transport),
      pieces(pieces_for(network, options)),
      layout(network, pieces.placement, thread_count(options) * pieces.per_thread),
      exchange(options.threads * pieces.per_thread, transport) {
  std::vector<std::unique_ptr<Synchronizer>> synchronizers;
  const std::uint32_t count = options.threads * pieces.per_thread;
  for (std::uint32_t number = transport.rank() * count; workers.size() < count; ++number) {
    Worker& worker = *workers.emplace_back(std::make_unique<Worker>(network, layout, number, options));
    if (options.engine == Engine::kOptimistic) {
      synchronizers.push_back(std::make_unique<TimeWarp>(worker, exchange, layout.lookaheads[number]));
    } else {
      synchronizers.push_back(std::make_unique<Conservative>(worker, exchange, layout.lookaheads[number]));
    }
  }
  if (thread_count(options) > 1)
    team = std::make_unique<Team>(std::move(synchronizers), exchange, options.threads, pieces.per_thread > 1);
  throw_any_failure();
}

Worker* Simulation::Parts::local_worker(std::uint32_t worker) const {
  const std::uint32_t local = worker - workers.front()->number();
  return local < workers.size() ? workers[local].get() : nullptr;
}

Slot* Simulation::Parts::local_slot(std::uint32_t model) const {
  Worker* worker = local_worker(layout.places[model].worker);
  return worker == nullptr ? nullptr : &worker->slots()[layout.places[model].slot];
}

void Simulation::Parts::throw_any_failure() {
  const Failure* local = &workers.front()->failure();
  for (const auto& worker : workers) {
    if (comes_before(worker->failure(), *local, network)) local = &worker->failure();
  }
  failed = local->time != kNever;
  if (transport.size() > 1) failed = transport.any(failed);
  if (!failed) return;
  exchange.discard_traffic();

  // Each rank fills its own places in a sum, so that all learn every rank's failure.
  std::vector<std::uint64_t> all(2 * transport.size());
  all[2 * transport.rank()] = local->time.count();
  all[2 * transport.rank() + 1] = local->model;
  all = transport.sum(all);
  Failure first;
  std::size_t first_rank = 0;
  for (std::size_t rank = 0; rank < all.size() / 2; ++rank) {
    const Failure other{Time(all[2 * rank]), static_cast<std::uint32_t>(all[2 * rank + 1]), ""};
    if (comes_before(other, first, network)) std::tie(first, first_rank) = std::pair(other, rank);
  }
  const std::vector<std::string> causes = transport.gather(local->cause);
  throw ModelError(network.models()[first.model].component->path(), first.time,
                   transport.broadcast(causes.empty() ? "" : causes[first_rank]));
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
  parts.throw_any_failure();
  parts.now = end == kNever ? parts.latest_event() : end;

  bool events_left = false;
  for (const auto& worker : parts.workers) events_left = events_left || worker->next_time() != kNever;
  if (parts.transport.size() > 1) events_left = parts.transport.any(events_left);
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
  for (const Link& link : parts.layout.links_from(parts.network, Network::kOutside, port.index)) {
    const Header header{devs::after(parts.now, link.delay),
                        parts.injections++,
                        Network::kOutside,
                        link.slot,
                        link.port,
                        static_cast<std::uint16_t>(words),
                        link.lazy,
                        false};
    if (Worker* worker = parts.local_worker(link.worker)) worker->deliver(header, payload);
  }
}

Statistics Simulation::statistics() const {
  Statistics total;
  std::vector<std::uint64_t> counts(parts_->network.models().size());
  for (const auto& worker : parts_->workers) {
    for (const Slot& slot : worker->slots()) {
      counts[slot.number] = slot.events;
      total.events += slot.events;
      total.messages += slot.messages_sent;
    }
  }
  if (parts_->team) parts_->team->add_costs(total);
  const std::array summed{&total.events,        &total.messages,      &total.rollbacks,
                          &total.events_undone, &total.anti_messages, &total.saved_states};
  const std::size_t models = counts.size();
  for (const std::uint64_t* count : summed) counts.push_back(*count);
  counts = parts_->transport.sum(std::move(counts));
  for (std::size_t i = 0; i < summed.size(); ++i) *summed[i] = counts[models + i];
  counts.resize(models);
  total.events_by_model = std::move(counts);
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
