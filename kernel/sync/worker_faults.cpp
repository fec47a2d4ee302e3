// What a worker does when a model or an observer goes wrong.
#include "kernel/sync/worker.hpp"

namespace heatfront::sync {
namespace {

constexpr std::size_t kMostNamesInLoop = 20;

/// To be called in a handler.
std::string describe_exception() {
  try {
    throw;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "it threw something that is not a std::exception";
  }
}

}  // namespace

bool comes_before(const Failure& a, const Failure& b, const devs::Network& network) {
  if (a.time != b.time || a.time == kNever) return a.time < b.time;
  return network.models()[a.model].process < network.models()[b.model].process;
}

void Worker::note_exception(const Slot& leader) {
  thrown_ = {now_, model_of(bound_slot()), describe_exception()};
  for (Slot& slot : std::span(slots_).subspan(index_of(leader), processes_[leader.process].slot_count)) {
    pool_.release_all(slot.bag);
    slot.active = false;
  }
  for (Message* message : undelivered_) pool_.release(message);
  undelivered_.clear();
  due_.clear();
  acting_.clear();
}

void Worker::declare_failure() {
  if (comes_before(thrown_, failure_, network_)) failure_ = thrown_;
}

void Worker::publish(const Journal::Kept& output) {
  const Header& header = output.header;
  if (header.arrival >= failure_.time) return;
  try {
    observers_[header.port](header.arrival, output.payload.data());
  } catch (...) {
    thrown_ = {header.arrival, header.source, describe_exception()};
    declare_failure();
  }
}

/// The models that still act in the second half of the allowed steps are those of the loop.
void Worker::watch_for_loop(std::uint32_t step, std::span<Slot* const> acting) {
  if (step == max_steps_ / 2 + 1) looping_.clear();
  for (const Slot* slot : acting) looping_.insert(model_of(*slot));
  if (step < max_steps_) return;
  std::string names;
  std::size_t named = 0;
  for (const std::uint32_t number : looping_) {
    names += named == 0 ? "" : ", ";
    if (named++ == kMostNamesInLoop) {
      names += "and " + std::to_string(looping_.size() - kMostNamesInLoop) + " more";
      break;
    }
    names += network_.models()[number].component->path();
  }
  throw std::runtime_error("zero-time loop: after " + std::to_string(step) +
                           " steps without time passing, these models still act: " + names);
}

}  // namespace heatfront::sync
