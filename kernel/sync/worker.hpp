// Runs the models of one thread, instant by instant. Every engine is a policy for when to let it.
//
// An instant is all that one logical process does at one time. Messages between processes take time, so
// they are all there when an instant begins, and its steps of no duration never leave the worker:
//  1. The models that are due run their output functions.
//  2. What was sent without delay, by those and by the previous step's transitions, goes into bags.
//  3. Each model that is due or has a bag makes one transition: internal, external or confluent.
//  4. While a model has a time advance of zero or a message was sent without delay, go to 1.
// Classic DEVS first delivers what is on its way, and then takes only the due model of highest priority.
#pragma once

#include <functional>
#include <set>

#include "kernel/sync/journal.hpp"
#include "kernel/sync/layout.hpp"
#include "kernel/sync/outboxes.hpp"
#include "kernel/sync/outcome.hpp"
#include "kernel/sync/schedule.hpp"

namespace heatfront::sync {

struct Trace;

using Observer = std::function<void(Time, const Word*)>;

/// Why a worker can go no further.
struct Failure {
  Time time = kNever;
  std::uint32_t model = 0;
  std::string cause;
};

class Worker final : private devs::wiring::Dispatcher, private devs::Context {
 public:
  /// A logical process: consecutive slots.
  struct Process {
    std::uint32_t first_slot;
    std::uint32_t slot_count;
    Time speculated = Time::min();  ///< A message that arrives no later than this is a straggler.
  };

  Worker(const devs::Network& network, const Layout& layout, std::uint32_t number, const Options& options);

  using Context::now;

  [[nodiscard]] std::uint32_t number() const { return number_; }
  [[nodiscard]] Time next_time() const { return schedule_.first_time(); }
  [[nodiscard]] std::uint32_t next_process() const { return slots_[schedule_.first()].process; }
  [[nodiscard]] const Failure& failure() const { return failure_; }
  [[nodiscard]] bool failed() const { return failure_.time != kNever; }

  std::vector<Slot>& slots() { return slots_; }
  std::vector<Process>& processes() { return processes_; }
  Outboxes& outboxes() { return outboxes_; }

  /// Under Time Warp: messages for this worker's own models that call for a rollback first.
  Batch& stragglers() { return stragglers_; }

  /// Runs, for good, every instant up to and including `end`, or until one fails.
  void run_through(Time end);

  /// Runs the next instant, recording it if there is a journal. Returns false if it threw; the instant is
  /// then half done, and is either undone or declared a failure.
  bool run_instant(Journal* journal);
  void declare_failure();

  /// Puts a message that has a delay into its inbox or channel.
  void deliver(const Header& header, const Word* payload);

  /// Takes out the unread message that an anti-message names.
  void cancel(const Header& header);

  /// To be called when a slot's `next` has changed.
  void reschedule(Slot& slot);

  void observe(std::uint32_t slot, std::uint32_t port, Observer observer);

  /// Hands a journal's output to its observers. If one throws, that is the worker's failure.
  void publish(const Message& output);

  void record(Trace& trace);

 private:
  using Route = devs::wiring::Route;
  using Channel = devs::wiring::Channel;

  void add_process(std::uint32_t first_slot, const devs::Network::Process& process);
  void wire(const Layout& layout);
  void create_state(Slot& slot);
  void run_traced(Time end);

  void run_next();
  void run_alone(Slot& slot);
  void run_parallel();
  void run_classic();
  void gather_due(std::uint32_t process);
  void take_arrivals(Slot& slot);
  void emit_output(Slot& slot);
  void fill_bags();
  void transition(Slot& slot, bool due);
  void settle(Slot& slot);
  void activate(Slot& slot);
  void watch_for_loop(std::uint32_t step, std::span<Slot* const> acting);
  void abandon_instant(const Process& process);

  void send(const Route& route, const Word* payload, std::uint32_t words) override;
  void send_to(const Route& route, std::size_t address, Time wait, const Word* payload,
               std::uint32_t words) override;
  void save_head(Channel& channel) override;
  void send_delayed(const Link& link, Time arrival, const Word* payload, std::uint32_t words);
  void notify(std::uint32_t observers, const Word* payload, std::uint32_t words);

  [[nodiscard]] std::uint32_t index_of(const Slot& slot) const {
    return static_cast<std::uint32_t>(&slot - slots_.data());
  }

  const devs::Network& network_;
  std::uint32_t number_;
  bool optimistic_;
  std::uint32_t max_steps_;
  std::vector<Slot> slots_;
  std::vector<Process> processes_;
  std::vector<Route> routes_;
  std::vector<Channel> channels_;
  std::vector<std::vector<Observer>> observers_;
  Schedule schedule_;
  MessagePool pool_;
  Outboxes outboxes_;
  Batch stragglers_;
  Journal* journal_ = nullptr;
  Trace* trace_ = nullptr;

  // Within an instant.
  Message* undelivered_ = nullptr;  ///< Sent without delay; the latest first.
  std::vector<Slot*> due_;          ///< For the next step. Under classic DEVS, a heap.
  std::vector<Slot*> acting_;       ///< In this step.
  std::set<std::uint32_t> looping_;

  Failure thrown_;
  Failure failure_;
};

}  // namespace heatfront::sync
