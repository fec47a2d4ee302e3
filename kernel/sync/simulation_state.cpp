#include "kernel/sync/simulation_state.hpp"

#include "kernel/sync/checkpoint_ports.hpp"
#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

using SimulationParts = SimulationAccess::Parts;

constexpr const char* kModelsSection = "models";
constexpr std::uint32_t kModelsVersion = 1;

/// The head of the section, which the top model's name follows.
struct Whole {
  std::uint64_t model_count;
  Time now;
  std::uint64_t injections;
};

/// In a record it follows the model's signature. Then come its state, the messages that will wake it, and for
/// each of its channels the lazy ones that it has not read.
struct Progress {
  Time last;
  Time next;
  std::uint64_t messages_sent;
  std::uint64_t events;
};

struct LocalModel {
  Worker* worker;
  std::uint32_t slot;
  std::uint32_t number;  ///< In this rank's network.
  Snapshot::Key key;     ///< Its number in the whole.
};

std::vector<LocalModel> local_models(const SimulationParts& parts) {
  std::vector<LocalModel> models;
  for (const auto& worker : parts.workers) {
    for (std::uint32_t slot = 0; slot < worker->slots().size(); ++slot) {
      const std::uint32_t number = parts.network.number_of(*worker->slots()[slot].model);
      models.push_back({worker.get(), slot, number, parts.number_in_whole(number)});
    }
  }
  return models;
}

void pack_model(const Slot& slot, Packer& record) {
  record.put(Progress{slot.last, slot.next, slot.messages_sent, slot.events});
  record.put_text(slot.operations().save(*slot.model, slot.state.get()));
  Batch waking;
  for (const Message* message : slot.inbox.messages()) {
    Header header = message->header;
    header.target = 0;
    append(waking, header, message->payload());
  }
  record.put_all(waking);
  for (const devs::wiring::Channel& channel : std::span(slot.channels, slot.channel_count)) {
    record.put<std::uint32_t>(channel.tail - channel.head);
    for (std::uint32_t at = channel.head; at != channel.tail; ++at)
      record.bytes().append(reinterpret_cast<const char*>(channel.entry(at)),
                            (1 + channel.words) * sizeof(Word));
  }
}

void unpack_model(Unpacker& record, const LocalModel& model, const StoredPorts& ports) {
  Slot& slot = model.worker->slots()[model.slot];
  const auto progress = record.take<Progress>();
  slot.operations().load(*slot.model, slot.state.get(), record.take_text());
  slot.last = progress.last;
  slot.next = progress.next;
  slot.messages_sent = progress.messages_sent;
  slot.events = progress.events;
  model.worker->reschedule(slot);
  const Renumbering today(slot, ports);
  for_each_message(record.take_all<Word>(), [&](Header header, const Word* payload) {
    header.target = model.slot;
    header.port = today.inputs.at(header.port);
    model.worker->deliver(header, payload);
  });
  for (const std::uint32_t number : today.channels) {
    devs::wiring::Channel& channel = slot.channels[number];
    for (auto count = record.take<std::uint32_t>(); count > 0; --count) {
      Word* payload = channel.push(record.take<Time>());
      for (std::uint32_t word = 0; word < channel.words; ++word) payload[word] = record.take<Word>();
    }
  }
}

Unpacker head_of_models(const Snapshot& snapshot) {
  const Snapshot::Head* head = snapshot.head(kModelsSection, kModelsVersion);
  if (head == nullptr) throw std::runtime_error(snapshot.origin + " holds no models");
  return Unpacker(head->common);
}

struct FittingRecord {
  LocalModel model;
  StoredPorts ports;
  std::string bytes;
};

/// Collective. Nothing, on all ranks, if any model of any rank is not the one that was saved.
std::optional<std::vector<FittingRecord>> take_fitting(const SimulationParts& parts, Snapshot& snapshot) {
  if (head_of_models(snapshot).take<Whole>().model_count != parts.model_count()) return std::nullopt;
  const std::vector<LocalModel> models = local_models(parts);
  std::vector<Snapshot::Key> keys;
  keys.reserve(models.size());
  for (const LocalModel& model : models) keys.push_back(model.key);
  std::vector<std::optional<std::string>> records = snapshot.take(kModelsSection, keys, parts.transport);
  const Signatures signatures(parts.network, parts.options.share, parts.transport);
  std::vector<FittingRecord> fitting;
  for (std::size_t at = 0; at < models.size(); ++at) {
    std::optional<std::string>& record = records[at];
    if (!record) break;
    std::optional<StoredPorts> ports = signatures.match(models[at].number, Unpacker(*record).take_text());
    if (!ports) break;
    fitting.push_back({models[at], std::move(*ports), std::move(*record)});
  }
  if (parts.transport.any(fitting.size() < models.size())) return std::nullopt;
  return fitting;
}

}  // namespace

void save_state(const Simulation& simulation, Snapshot& snapshot) {
  const SimulationParts& parts = SimulationAccess::parts(simulation);
  if (parts.failed) throw std::logic_error("a simulation cannot be saved after a model has failed");
  Packer head;
  head.put(Whole{parts.model_count(), parts.now, parts.injections}).put_text(parts.network.top().name());
  Snapshot::Section section{{kModelsVersion, std::move(head.bytes())}, {}};
  const Signatures signatures(parts.network, parts.options.share, parts.transport);
  on_all_ranks(parts.transport, [&] {
    require_serializable(parts.network);
    Packer record;
    for (const LocalModel& model : local_models(parts)) {
      record.bytes().clear();
      pack_model(model.worker->slots()[model.slot], record.put_text(signatures.of(model.number)));
      section.records.push_back({model.key, record.bytes()});  // A copy has no room to spare.
    }
  });
  snapshot.add(kModelsSection, std::move(section));
}

void restore_state(Simulation& simulation, Snapshot& snapshot) {
  SimulationParts& parts = SimulationAccess::parts(simulation);
  if (parts.started) throw std::logic_error("only a new simulation can be restored");
  on_all_ranks(parts.transport, [&] { require_serializable(parts.network); });
  std::optional<std::vector<FittingRecord>> records = take_fitting(parts, snapshot);
  if (!records) throw std::runtime_error(refusal_of_state(simulation, snapshot));
  const auto whole = head_of_models(snapshot).take<Whole>();
  parts.started = true;
  parts.now = whole.now;
  parts.injections = whole.injections;
  on_all_ranks(parts.transport, [&] {
    for (FittingRecord& record : *records) {
      const std::string bytes = std::move(record.bytes);
      Unpacker rest(bytes);
      rest.take_text();
      unpack_model(rest, record.model, record.ports);
    }
  });
}

bool state_fits(const Simulation& simulation, Snapshot& snapshot) {
  return take_fitting(SimulationAccess::parts(simulation), snapshot).has_value();
}

std::string refusal_of_state(const Simulation& simulation, const Snapshot& snapshot) {
  Unpacker head = head_of_models(snapshot);
  head.take<Whole>();
  return other_model_message(snapshot.origin, std::string(head.take_text()), simulation.network());
}

}  // namespace heatfront::sync
