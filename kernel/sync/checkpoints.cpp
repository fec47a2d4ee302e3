#include "kernel/sync/checkpoints.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "kernel/devs/serialization.hpp"
#include "kernel/sync/checkpoint_file.hpp"
#include "kernel/sync/simulation_parts.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;

/// One model, with no trace of where it ran.
struct ModelRecord {
  std::uint32_t number = 0;
  std::string state;
  Time last{};
  Time next{};
  std::uint64_t messages_sent = 0;
  std::uint64_t events = 0;
  Batch messages;  ///< Those on their way to it, and lazy ones that it has not read.

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& number& state& last& next& messages_sent& events& messages;
  }
};

struct Content {
  std::string model_name;
  std::uint64_t fingerprint = 0;
  Time now{};
  std::uint64_t injections = 0;
  std::string driver_data;
  std::vector<std::string> records_by_rank;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& model_name& fingerprint& now& injections& driver_data& records_by_rank;
  }
};

std::uint64_t fingerprint(const Network& network, const std::string& identity) {
  std::string text = identity;
  const auto out = std::back_inserter(text);
  for (const Network::Model& model : network.models()) {
    // The top model's name is left out: it often comes from a file's name, which is free to change.
    fmt::format_to(out, "\n{} {}", model.component->path().substr(network.top().name().size()),
                   static_cast<int>(model.formalism));
    for (const devs::PortDeclaration& port : model.component->ports()) {
      // Such a port is only observed, so a run may go on with it or without.
      if (port.name.starts_with('_')) continue;
      fmt::format_to(out, " {} {} {}", port.name, port.count, port.payload_bytes);
    }
  }
  for (const Network::Coupling& coupling : network.couplings()) {
    fmt::format_to(out, "\n{} {} {} {} {} {}", coupling.source, coupling.source_port, coupling.target,
                   coupling.target_port, coupling.delay.count(), coupling.lazy);
  }
  for (const Network::Bus& bus : network.buses()) {
    fmt::format_to(out, "\n{}", bus.delay.count());
    for (const Network::Endpoint& end : bus.senders) fmt::format_to(out, " <{} {}", end.model, end.port);
    for (const Network::Endpoint& end : bus.receivers) fmt::format_to(out, " >{} {}", end.model, end.port);
  }
  return checksum(text);
}

void require_serializable(const Network& network) {
  for (const Network::Model& model : network.models()) {
    if (model.operations->save != nullptr) continue;
    throw std::runtime_error("the state of " + model.component->path() +
                             " cannot be in a checkpoint: it has no member serialize");
  }
}

ModelRecord record_of(const Slot& slot) {
  ModelRecord record{slot.number,
                     slot.operations().save(*slot.model, slot.state.get()),
                     slot.last,
                     slot.next,
                     slot.messages_sent,
                     slot.events,
                     {}};
  for (const Message* message : slot.inbox.messages())
    append(record.messages, message->header, message->payload());
  for (std::uint32_t index = 0; index < slot.channel_count; ++index) {
    const devs::wiring::Channel& channel = slot.channels[index];
    for (std::uint32_t at = channel.head; at != channel.tail; ++at) {
      const Word* entry = channel.entry(at);
      const Header header{Time(*entry), 0,    0, 0, index, static_cast<std::uint16_t>(channel.words),
                          true,         false};
      append(record.messages, header, entry + 1);
    }
  }
  return record;
}

void apply(const ModelRecord& record, Worker& worker, std::uint32_t index) {
  Slot& slot = worker.slots()[index];
  slot.operations().load(*slot.model, slot.state.get(), record.state);
  slot.last = record.last;
  slot.next = record.next;
  slot.messages_sent = record.messages_sent;
  slot.events = record.events;
  worker.reschedule(slot);
  for_each_message(record.messages, [&](Header header, const Word* payload) {
    header.target = index;
    worker.deliver(header, payload);
  });
}

}  // namespace

void Checkpoints::save(const Simulation& simulation, std::string_view driver_data) const {
  const Simulation::Parts& parts = *simulation.parts_;
  if (parts.failed) throw std::logic_error("a simulation cannot be saved after a model has failed");
  require_serializable(parts.network);
  std::vector<ModelRecord> records;
  for (const auto& worker : parts.workers) {
    for (const Slot& slot : worker->slots()) records.push_back(record_of(slot));
  }
  std::vector<std::string> gathered = parts.transport.gather(devs::to_bytes(records));
  on_first_rank(parts.transport, [&] {
    const Content content{parts.network.top().name(),
                          fingerprint(parts.network, identity_),
                          parts.now,
                          parts.injections,
                          std::string(driver_data),
                          std::move(gathered)};
    write_checkpoint(folder_, devs::to_bytes(content));
  });
}

std::string Checkpoints::peek(Transport& transport) const {
  Content content;
  std::string warning;
  on_first_rank(transport, [&] { devs::from_bytes(read_checkpoint(folder_, warning), content); });
  return transport.broadcast(content.driver_data);
}

std::string Checkpoints::first_fitting(const Simulation& simulation,
                                       std::span<const std::string> identities) const {
  const Simulation::Parts& parts = *simulation.parts_;
  std::string fitting;
  on_first_rank(parts.transport, [&] {
    Content content;
    std::string warning;
    devs::from_bytes(read_checkpoint(folder_, warning), content);
    const auto found = std::find_if(identities.begin(), identities.end(), [&](const std::string& identity) {
      return content.fingerprint == fingerprint(parts.network, identity);
    });
    if (found != identities.end()) fitting = *found;
  });
  return parts.transport.broadcast(fitting);
}

Checkpoints::Restored Checkpoints::restore(Simulation& simulation) const {
  Simulation::Parts& parts = *simulation.parts_;
  if (parts.started) throw std::logic_error("only a new simulation can be restored");
  require_serializable(parts.network);
  std::string bytes;
  std::string warning;
  on_first_rank(parts.transport, [&] { bytes = read_checkpoint(folder_, warning); });
  Content content;
  devs::from_bytes(parts.transport.broadcast(bytes), content);
  on_first_rank(parts.transport, [&] {
    if (content.fingerprint == fingerprint(parts.network, identity_)) return;
    const std::string& name = parts.network.top().name();
    throw std::runtime_error(
        fmt::format("the checkpoint in {} is of the model \"{}\"{}", folder_.string(), content.model_name,
                    name == content.model_name ? ", but its input or settings have changed since"
                                               : fmt::format(", not of \"{}\"", name)));
  });

  parts.started = true;
  parts.now = content.now;
  parts.injections = content.injections;
  for (const std::string& saved : content.records_by_rank) {
    std::vector<ModelRecord> records;
    devs::from_bytes(saved, records);
    for (const ModelRecord& record : records) {
      const Layout::Place& place = parts.layout.places.at(record.number);
      if (Worker* worker = parts.local_worker(place.worker)) apply(record, *worker, place.slot);
    }
  }
  return {std::move(content.driver_data), parts.transport.broadcast(warning)};
}

}  // namespace heatfront::sync
