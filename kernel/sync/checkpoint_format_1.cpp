#include "kernel/sync/checkpoint_format_1.hpp"

#include <fmt/format.h>

#include "kernel/devs/serialization.hpp"
#include "kernel/sync/checkpoint_file.hpp"
#include "kernel/sync/checkpoint_ports.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;
using devs::PortDeclaration;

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

bool was_absent(const PortDeclaration& port) {
  return port.formerly.payload_bytes == devs::kFormerlyAbsent.payload_bytes;
}

/// The number that a port had before its model gained others; nothing for one of those.
std::optional<std::uint32_t> former_number(const devs::Component& owner, bool input, std::uint32_t number) {
  std::uint32_t former = number;
  for (const PortDeclaration& port : owner.ports()) {
    if (is_input(port.kind) != input || !was_absent(port) || number < port.first) continue;
    if (number - port.first < port.count) return std::nullopt;
    former -= port.count;
  }
  return former;
}

void describe_models(const Network& network, std::string& text) {
  const auto out = std::back_inserter(text);
  for (const Network::Model& model : network.models()) {
    fmt::format_to(out, "\n{} {}", model.component->path().substr(network.top().name().size()),
                   static_cast<int>(model.formalism));
    for (const PortDeclaration& port : model.component->ports()) {
      if (is_only_observed(port) || was_absent(port)) continue;
      fmt::format_to(out, " {} {} {}", port.name, port.count, port.formerly.payload_bytes);
    }
  }
}

void describe_couplings(const Network& network, std::string& text) {
  const auto out = std::back_inserter(text);
  const auto former = [&](std::uint32_t model, bool input, std::uint32_t port) {
    return model == Network::kOutside ? former_number(network.top(), true, port)
                                      : former_number(*network.models()[model].component, input, port);
  };
  for (const Network::Coupling& coupling : network.couplings()) {
    const auto from = former(coupling.source, false, coupling.source_port);
    const auto to = former(coupling.target, true, coupling.target_port);
    if (!to) continue;
    // A new output that leads to an old input makes another model.
    fmt::format_to(out, "\n{} {} {} {} {} {}", coupling.source, from.value_or(Network::kOutside),
                   coupling.target, *to, coupling.delay.count(), coupling.lazy);
  }
  for (const Network::Bus& bus : network.buses()) {
    std::string ends;
    for (const Network::Endpoint& end : bus.senders) {
      if (const auto port = former(end.model, false, end.port))
        ends += fmt::format(" <{} {}", end.model, *port);
    }
    for (const Network::Endpoint& end : bus.receivers) {
      if (const auto port = former(end.model, true, end.port))
        ends += fmt::format(" >{} {}", end.model, *port);
    }
    const bool is_new = ends.empty() && !(bus.senders.empty() && bus.receivers.empty());
    if (!is_new) fmt::format_to(out, "\n{}{}", bus.delay.count(), ends);
  }
}

void apply(const ModelRecord& record, Worker& worker, std::uint32_t index) {
  Slot& slot = worker.slots()[index];
  slot.operations().load(*slot.model, slot.state.get(), record.state);
  slot.last = record.last;
  slot.next = record.next;
  slot.messages_sent = record.messages_sent;
  slot.events = record.events;
  worker.reschedule(slot);
  StoredPorts ports;
  for (const PortDeclaration& port : slot.model->ports()) {
    if (!was_absent(port)) ports.push_back(&port);
  }
  const Renumbering today(slot, ports);
  for_each_message(record.messages, [&](Header header, const Word* payload) {
    header.target = index;
    header.port = (header.lazy ? today.channels : today.inputs).at(header.port);
    worker.deliver(header, payload);
  });
}

}  // namespace

FormatOneCheckpoint::FormatOneCheckpoint(std::string_view content, Transport& transport) {
  devs::from_bytes(transport.broadcast(content), content_);
}

bool FormatOneCheckpoint::fits(const Network& network, const std::string& identity) const {
  std::string text = identity;
  describe_models(network, text);
  describe_couplings(network, text);
  return checksum(text) == content_.fingerprint;
}

void FormatOneCheckpoint::restore(Simulation& simulation) const {
  SimulationAccess::Parts& parts = SimulationAccess::parts(simulation);
  parts.started = true;
  parts.now = content_.now;
  parts.injections = content_.injections;
  on_all_ranks(parts.transport, [&] {
    require_serializable(parts.network);
    for (const std::string& saved : content_.records_by_rank) {
      std::vector<ModelRecord> records;
      devs::from_bytes(saved, records);
      for (const ModelRecord& record : records) {
        const Layout::Place& place = parts.layout.places.at(record.number);
        if (Worker* worker = parts.local_worker(place.worker)) apply(record, *worker, place.slot);
      }
    }
  });
}

}  // namespace heatfront::sync
