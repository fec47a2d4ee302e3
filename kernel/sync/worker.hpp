// Runs the models of one thread, instant by instant. Every engine is a policy for when to let it.
//
// An instant is all that one logical process does at one time. Messages between processes take time, so
// they are all there when an instant begins, and its steps of no duration never leave the worker:
//  1. The models that are due run their output functions.
//  2. What was sent without delay, by those and by the previous step's transitions, goes into bags.
//  3. Each model that is due or has a bag makes one transition: internal, external or confluent.
//  4. While a model has a time advance of zero or a message was sent without delay, go to 1.
// Classic DEVS first delivers what is on its way, and then takes only the due model of highest priority.
//
// Processes whose instants lie within the least delay of a coupling, a window, cannot affect each other.
// They run in the order of memory and not of time, so that a large model is not held up by cache misses.
// For the same reason each tile (see tiles.hpp) runs for as long as the others cannot affect it.
#pragma once

#include <functional>
#include <set>

#include "kernel/sync/agenda.hpp"
#include "kernel/sync/journal.hpp"
#include "kernel/sync/layout.hpp"
#include "kernel/sync/outboxes.hpp"
#include "kernel/sync/outcome.hpp"

namespace heatfront::sync {

struct Trace;

using Observer = std::function<void(Time, const Word*)>;

/// Why a worker can go no further.
struct Failure {
  Time time = kNever;
  std::uint32_t model = 0;  ///< In this rank's network.
  std::string cause;
};

/// By time, and then by logical process.
bool comes_before(const Failure& a, const Failure& b, const devs::Network& network);

class Worker final : private devs::wiring::Dispatcher, private devs::Context {
 public:
  /// A logical process: consecutive slots, of which the first is its leader.
  struct Process {
    std::uint32_t first_slot;
    std::uint32_t slot_count;
    Time speculated = Time::min();      ///< A message that arrives no later than this is a straggler.
    std::unique_ptr<Agenda> members{};  ///< Null if its model is alone.
  };

  Worker(const devs::Network& network, const Layout& layout, std::uint32_t number, const Options& options);

  [[nodiscard]] std::uint32_t number() const { return number_; }
  [[nodiscard]] std::uint64_t instants() const { return instants_; }
  [[nodiscard]] Time next_time() const { return agenda_.first_time(); }
  [[nodiscard]] Time next_time(std::uint32_t leader) const { return agenda_.time_of(leader); }
  [[nodiscard]] const Failure& failure() const { return failure_; }
  [[nodiscard]] bool failed() const { return failure_.time != kNever; }

  /// The number of a slot's model in this rank's network. The slot itself has the one in the whole.
  [[nodiscard]] std::uint32_t model_of(const Slot& slot) const { return models_[index_of(slot)]; }

  std::vector<Slot>& slots() { return slots_; }
  Process& process_of(std::uint32_t slot) { return processes_[slots_[slot].process]; }
  Outboxes& outboxes() { return outboxes_; }

  /// Under Time Warp: messages for this worker's own models that call for a rollback first.
  Batch& stragglers() { return stragglers_; }

  /// Runs, for good, every instant up to and including `end` or the time of the earliest failure.
  void run_through(Time end);

  /// Runs each sheltered tile that has an event by `due` for as long as nothing can affect it, but no further
  /// than `end`. The worker must have all mail that was sent before `earliest_anywhere`.
  void run_sheltered(Time due, Time earliest_anywhere, Time end);

  /// The last time that no event of this worker can reach, but no later than `end` or a failure.
  [[nodiscard]] Time end_of_window(Time end) const {
    return std::min({end, failure_.time, devs::after(next_time(), window_) - Time(1)});
  }

  /// The leaders of the processes that are due by `last`. It holds until the next call.
  std::span<const std::uint32_t> list_due(Time last) { return agenda_.list_due(last); }

  /// Runs the latest list for good, up to the `last` that it was made for, which is within the window.
  void run_window(std::span<const std::uint32_t> due, Time last);

  /// Runs a process's next instant, recording it if there is a journal. Returns false if it threw; the
  /// instant is then half done, and is either undone or declared a failure.
  bool run_instant(std::uint32_t leader, Journal* journal);
  void declare_failure();

  /// Messages that arrive no later than this are checked for being stragglers.
  void watch_through(Time time) { watched_through_ = std::max(watched_through_, time); }
  [[nodiscard]] bool may_be_straggler(Time arrival) const { return arrival <= watched_through_; }

  /// Puts a message that has a delay into its inbox or channel.
  void deliver(const Header& header, const Word* payload);
  void deliver_all(const Batch& batch);

  /// Takes out the unread message that an anti-message names.
  void cancel(const Header& header);

  /// To be called when a slot's `next` has changed.
  void reschedule(Slot& slot);

  void observe(std::uint32_t slot, std::uint32_t port, Observer observer);

  /// Hands a journal's output to its observers. If one throws, that is the worker's failure.
  void publish(const Journal::Kept& output);

  void record(Trace& trace);

 private:
  using Route = devs::wiring::Route;
  using Channel = devs::wiring::Channel;

  void add_process(std::uint32_t first_slot, const devs::Network::Process& process, const Share* share);
  void make_channels(const Layout& layout);
  void make_routes(const Layout& layout);
  void join_buses(const Layout& layout);
  void create_state(Slot& slot);

  void map_footprints();
  void add_footprint(const Slot& slot, devs::Footprint& footprint) const;
  void fetch_footprint(std::uint32_t leader) const;

  void run_tiles(Time end);
  void run_tile(std::size_t tile, Time end);
  Time run_traced(Slot& leader, Time time);
  Time run(Slot& leader, Time time);
  void take_arrivals(Slot& slot);
  void emit_output(Slot& slot);
  void transition(Slot& slot, bool due);

  Time run_group(Process& process);
  void run_parallel(Process& process);
  void run_classic(Process& process);
  void activate(Slot& slot);
  void fill_bags();
  void rest(Process& process, Slot& slot);

  void watch_for_loop(std::uint32_t step, std::span<Slot* const> acting);
  void note_exception(const Slot& leader);

  void send(const Route& route, const Word* payload, std::uint32_t words) override;
  void send_to(const Route& route, std::size_t address, Time wait, const Word* payload,
               std::uint32_t words) override;
  void save_head(Channel& channel) override;
  void send_delayed(const Link& link, Time arrival, const Word* payload, std::uint32_t words);
  void send_with_care(const Link& link, Time arrival, const Word* payload, std::uint32_t words);
  Header header_for(const Link& link, Time arrival, std::uint32_t words);
  void enqueue(Message* message);
  void deliver_deferred();
  void keep_output(std::uint32_t observers, const Word* payload, std::uint32_t words);
  void notify(std::uint32_t observers, const Word* payload, std::uint32_t words);

  [[nodiscard]] std::uint32_t index_of(const Slot& slot) const {
    return static_cast<std::uint32_t>(&slot - slots_.data());
  }

  [[nodiscard]] const Slot& bound_slot() const { return static_cast<const Slot&>(*binding_); }

  const devs::Network& network_;
  std::uint32_t number_;
  bool optimistic_;
  std::uint32_t max_steps_;
  std::vector<std::uint32_t> models_;  ///< By slot.
  std::vector<Slot> slots_;
  std::vector<Process> processes_;
  std::vector<Route> routes_;
  std::vector<Channel> channels_;
  std::vector<Observer> observers_;  ///< Those of one port are chained into one.
  Agenda agenda_;                    ///< By slot; only leaders have a time.
  Time window_ = kNever;
  Layout::Tiles tiles_;
  Time watched_through_ = Time::min();
  std::uint64_t instants_ = 0;  ///< Run so far, undone or not.
  bool outgrows_cache_;
  /// The cache lines that are fetched ahead for each process, where a tile outgrows the cache.
  struct Footprints {
    std::vector<const void*> lines;
    std::vector<std::uint32_t>
        starts;  ///< In `lines`, by slot and then for the end. Empty if there are none.
  };
  Footprints footprints_;
  bool has_mapped_footprints_ = false;
  bool defers_delivery_ = false;
  std::vector<Message*> deferred_;  ///< Until the end of the window.
  MessagePool pool_;
  Outboxes outboxes_;
  Batch stragglers_;
  Journal* journal_ = nullptr;
  Trace* trace_ = nullptr;

  // Within an instant.
  std::vector<Message*> undelivered_;  ///< Sent without delay.
  std::vector<Slot*> due_;             ///< Under classic DEVS, a heap.
  std::vector<Slot*> acting_;          ///< In this step.
  std::set<std::uint32_t> looping_;

  Failure thrown_;
  Failure failure_;
};

[[gnu::always_inline]] inline void Worker::take_arrivals(Slot& slot) {
  Message** tail = &slot.bag;
  while (slot.inbox.first_time() == now_) {
    Message* message = slot.inbox.pop();
    *tail = message;
    tail = &message->next;
    *tail = nullptr;
    if (journal_ != nullptr) Journal::keep(journal_->consumed, message->header, message->payload());
  }
}

inline void Worker::emit_output(Slot& slot) {
  binding_ = &slot;
  if (slot.operations().output != nullptr) slot.operations().output(*slot.model, slot.state.get(), *this);
}

[[gnu::always_inline]] inline void Worker::transition(Slot& slot, bool due) {
  binding_ = &slot;
  const devs::Operations& operations = slot.operations();
  const auto apply = !due                  ? operations.external
                     : slot.bag == nullptr ? operations.internal
                                           : operations.confluent;
  const Time advance = apply(*slot.model, slot.state.get(), *this);
  if (advance < Time::zero()) throw std::domain_error("its time advance is negative");
  pool_.release_all(slot.bag);
  slot.last = now_;
  slot.next = devs::after(now_, advance);
  ++slot.events;
}

}  // namespace heatfront::sync
