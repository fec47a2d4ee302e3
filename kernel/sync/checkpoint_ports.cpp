#include "kernel/sync/checkpoint_ports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "kernel/sync/checkpoint_manifest.hpp"
#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;
using devs::PortDeclaration;

std::uint64_t digest_of_words(std::span<const std::uint64_t> words, std::uint64_t seed) {
  return digest_of({reinterpret_cast<const char*>(words.data()), words.size_bytes()}, seed);
}

template <class... Numbers>
std::uint64_t chained(std::uint64_t seed, Numbers... numbers) {
  return digest_of_words(std::array{static_cast<std::uint64_t>(numbers)...}, seed);
}

/// Messages wait at any input, so only outputs may come and go.
bool is_signed(const PortDeclaration& port) { return is_input(port.kind) || !is_only_observed(port); }

}  // namespace

Signatures::Signatures(const Network& network, const Share* share, Transport& transport)
    : network_(network), share_(share), first_input_{0} {
  for (const Network::Model& model : network.models())
    first_input_.push_back(first_input_.back() + model.component->input_count());
  couplings_.resize(first_input_.back());
  for (const Network::Coupling& coupling : network.couplings())
    add_coupling(coupling.target, coupling.target_port, sender(coupling.source, coupling.source_port),
                 coupling.delay);
  add_buses();
  if (share != nullptr) add_crossings(transport);
}

std::uint64_t Signatures::sender(std::uint32_t model, std::uint32_t port) const {
  const bool is_outside = model == Network::kOutside;
  const PortDeclaration& declared =
      is_outside ? network_.top().port(true, port) : network_.models()[model].component->port(false, port);
  const std::uint64_t number = is_outside || share_ == nullptr ? model : share_->numbers[model];
  return digest_of(declared.name, number << 32U | (port - declared.first));
}

void Signatures::add_coupling(std::uint32_t model, std::uint32_t port, std::uint64_t from, devs::Time delay) {
  std::uint64_t& digest = couplings_[first_input_[model] + port];
  digest = chained(digest, from, delay.count());
}

void Signatures::add_buses() {
  for (const Network::Bus& bus : network_.buses()) {
    std::uint64_t senders = 0;
    for (const Network::Endpoint& end : bus.senders) senders = chained(senders, sender(end.model, end.port));
    std::size_t address = 0;
    for (const Network::Endpoint& end : bus.receivers)
      add_coupling(end.model, end.port, chained(senders, address++), bus.delay);
  }
}

void Signatures::add_crossings(Transport& transport) {
  std::vector<Packer> told(transport.size());
  for (const Share::Crossing& crossing : share_->outgoing)
    told[crossing.rank]
        .put(crossing.key)
        .put(sender(network_.number_of(*crossing.port.owner), crossing.port.index));
  std::map<std::pair<int, std::uint64_t>, std::uint64_t> senders;
  for (const Transport::Parcel& parcel : exchange_packed(transport, std::move(told))) {
    for (Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto key = rest.take<std::uint64_t>();
      senders[{parcel.rank, key}] = rest.take<std::uint64_t>();
    }
  }
  for (const Share::Crossing& crossing : share_->incoming) {
    add_coupling(network_.number_of(*crossing.port.owner), crossing.port.index,
                 senders[{crossing.rank, crossing.key}], crossing.delay);
  }
}

std::uint64_t Signatures::identity(std::uint32_t model) const {
  const Network::Model& of = network_.models()[model];
  // The top model's name is left out: it often comes from a file's name, which is free to change.
  return digest_of(std::string_view(of.component->path()).substr(network_.top().name().size()),
                   static_cast<std::uint64_t>(of.formalism));
}

Signatures::Mark Signatures::mark(std::uint32_t model, const PortDeclaration& port) const {
  std::uint64_t shape = port.count;
  // An output's payload matters only where it is coupled, and there it is the input's.
  if (is_input(port.kind)) {
    shape = digest_of_words(std::span(couplings_).subspan(first_input_[model] + port.first, port.count),
                            port.payload_bytes);
  }
  return {static_cast<std::uint32_t>(digest_of(port.name, static_cast<std::uint64_t>(port.kind))),
          static_cast<std::uint32_t>(shape)};
}

std::string Signatures::of(std::uint32_t model) const {
  Packer signature;
  signature.put(identity(model));
  for (const PortDeclaration& port : network_.models()[model].component->ports()) {
    if (is_signed(port)) signature.put(mark(model, port));
  }
  return std::move(signature.bytes());
}

std::optional<StoredPorts> Signatures::match(std::uint32_t model, std::string_view signature) const {
  Unpacker rest(signature);
  if (rest.take<std::uint64_t>() != identity(model)) return std::nullopt;
  std::vector<std::pair<Mark, const PortDeclaration*>> unmatched;
  for (const PortDeclaration& port : network_.models()[model].component->ports())
    unmatched.emplace_back(mark(model, port), &port);
  StoredPorts ports;
  while (!rest.empty()) {
    const auto stored = rest.take<Mark>();
    const auto found = std::find_if(unmatched.begin(), unmatched.end(),
                                    [&](const auto& port) { return port.first == stored; });
    if (found == unmatched.end()) return std::nullopt;
    ports.push_back(found->second);
    unmatched.erase(found);
  }
  return ports;
}

Renumbering::Renumbering(const Slot& slot, const StoredPorts& ports) {
  for (const PortDeclaration* port : ports) {
    if (!is_input(port->kind)) continue;
    for (std::uint32_t offset = 0; offset < port->count; ++offset) inputs.push_back(port->first + offset);
    // A model's channels are in the order of their inputs.
    for (std::uint32_t channel = 0; channel < slot.channel_count; ++channel) {
      if (slot.channels[channel].port - port->first < port->count) channels.push_back(channel);
    }
  }
}

void require_serializable(const Network& network) {
  for (const Network::Model& model : network.models()) {
    if (model.operations->save != nullptr) continue;
    throw std::runtime_error("the state of " + model.component->path() +
                             " cannot be in a checkpoint: it has no member serialize");
  }
}

std::string other_model_message(const std::string& origin, const std::string& name, const Network& network) {
  return fmt::format("{} is of the model \"{}\"{}", origin, name,
                     name == network.top().name() ? ", but its input or settings have changed since"
                                                  : fmt::format(", not of \"{}\"", network.top().name()));
}

}  // namespace heatfront::sync
