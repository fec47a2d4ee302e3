// How a worker builds its tables. The event loop is in worker.cpp.
#include "kernel/sync/worker.hpp"

namespace heatfront::sync {

using devs::Network;

namespace {

/// With about half a kilobyte for each, more than this crowd a core's own caches.
constexpr std::size_t kMostSlotsInCache = 256;

std::uint32_t most_waking_words(const Network& network, const std::vector<std::uint32_t>& models) {
  std::uint32_t bytes = 1;
  for (const std::uint32_t model : models) {
    for (const devs::PortDeclaration& port : network.models()[model].component->ports()) {
      if (port.kind == devs::PortKind::kInput) bytes = std::max(bytes, port.payload_bytes);
    }
  }
  return devs::wiring::words_for(bytes);
}

}  // namespace

Worker::Worker(const Network& network, const Layout& layout, std::uint32_t number, const Options& options)
    : Context(this),
      network_(network),
      number_(number),
      optimistic_(options.engine == Engine::kOptimistic && options.threads * options.transport->size() > 1),
      max_steps_(options.max_steps_per_instant),
      models_(layout.members[number]),
      slots_(models_.size()),
      agenda_(slots_.size()),
      tiles_(layout.tiles[number]),
      outgrows_cache_(slots_.size() > kMostSlotsInCache),
      pool_(most_waking_words(network, models_)),
      outboxes_(layout.destinations()) {
  for (std::uint32_t slot = 0; slot < slots_.size(); slot += processes_.back().slot_count) {
    add_process(slot, network.processes()[network.models()[models_[slot]].process], options.share);
  }
  make_channels(layout);
  make_routes(layout);
  join_buses(layout);
  for (Process& process : processes_) {
    if (!slots_[process.first_slot].alone) process.members = std::make_unique<Agenda>(process.slot_count);
  }
  // Tiles change the order of the slots, so the first failure need not be the one to report.
  for (Slot& slot : slots_) {
    if (comes_before({Time::zero(), model_of(slot), {}}, failure_, network_)) create_state(slot);
  }
}

void Worker::add_process(std::uint32_t first_slot, const Network::Process& process, const Share* share) {
  Slot* slot = &slots_[first_slot];
  for (const std::uint32_t number : process.models) {
    const Network::Model& model = network_.models()[number];
    slot->model = model.component;
    slot->number = share != nullptr ? share->numbers[number] : number;
    slot->process = static_cast<std::uint32_t>(processes_.size());
    slot->classic = model.formalism == devs::Formalism::kClassic;
    slot->alone = process.models.size() == 1 && !slot->classic;
    ++slot;
  }
  processes_.push_back({first_slot, static_cast<std::uint32_t>(process.models.size())});
}

void Worker::make_channels(const Layout& layout) {
  std::size_t channel_count = 0;
  for (const Slot& slot : slots_) channel_count += layout.channel_ports[model_of(slot)].size();
  channels_.reserve(channel_count);  // Slots point into it, so it must never move.
  for (Slot& slot : slots_) {
    slot.channels = channels_.data() + channels_.size();
    for (const std::uint32_t port : layout.channel_ports[model_of(slot)]) {
      Channel& channel = channels_.emplace_back();
      channel.port = port;
      channel.words = devs::wiring::words_for(slot.model->port(true, port).payload_bytes);
      channel.grow();
      ++slot.channel_count;
    }
  }
}

void Worker::make_routes(const Layout& layout) {
  std::size_t route_count = 0;
  for (const Slot& slot : slots_) route_count += slot.model->output_count();
  routes_.reserve(route_count);  // Slots point into it, so it must never move.
  for (Slot& slot : slots_) {
    slot.routes = routes_.data() + routes_.size();
    for (std::uint32_t port = 0; port < slot.model->output_count(); ++port) {
      const std::span<const Link> links = layout.links_from(network_, model_of(slot), port);
      Route& route = routes_.emplace_back();
      route.links = links.data();
      route.link_count = static_cast<std::uint32_t>(links.size());
      for (const Link& link : links) {
        if (link.delay == Time::zero()) slot.alone = false;
        if (link.delay > Time::zero() && link.worker == number_) window_ = std::min(window_, link.delay);
      }
      if (links.size() == 1 && links[0].lazy && links[0].worker == number_ && !optimistic_) {
        route.direct = &slots_[links[0].slot].channels[links[0].port];
        route.delay = links[0].delay;
      }
    }
  }
}

void Worker::join_buses(const Layout& layout) {
  for (std::size_t bus = 0; bus < layout.bus_links.size(); ++bus) {
    for (const Network::Endpoint& sender : network_.buses()[bus].senders) {
      const Layout::Place& place = layout.places[sender.model];
      if (place.worker != number_) continue;
      Route& route = routes_[slots_[place.slot].routes - routes_.data() + sender.port];
      window_ = std::min(window_, network_.buses()[bus].delay);
      route.links = layout.bus_links[bus].data();
      route.link_count = static_cast<std::uint32_t>(layout.bus_links[bus].size());
    }
  }
}

void Worker::create_state(Slot& slot) {
  const Network::Model& model = network_.models()[model_of(slot)];
  try {
    slot.state = StatePointer(model.operations->create(*model.component), {model.operations});
    slot.next = model.operations->time_advance(*model.component, slot.state.get());
    if (slot.next < Time::zero()) throw std::domain_error("its time advance is negative");
    reschedule(slot);
  } catch (const std::exception& error) {
    failure_ = {Time::zero(), model_of(slot), error.what()};
  }
}

void Worker::observe(std::uint32_t slot, std::uint32_t port, Observer observer) {
  Route& route = routes_[slots_[slot].routes - routes_.data() + port];
  route.direct = nullptr;
  if (route.observers == 0) {
    observers_.push_back(std::move(observer));
    route.observers = static_cast<std::uint32_t>(observers_.size());
    return;
  }
  Observer& chain = observers_[route.observers - 1];
  chain = [earlier = std::move(chain), last = std::move(observer)](Time time, const Word* payload) {
    earlier(time, payload);
    last(time, payload);
  };
}

void Worker::record(Trace& trace) {
  trace_ = &trace;
  window_ = Time(1);  // A trace is in the order of time.
  tiles_ = {};
  watch_through(kNever);
  for (Route& route : routes_) route.direct = nullptr;
}

}  // namespace heatfront::sync
