#include "models/building/zone_group.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/devs/plain_writer.hpp"

template <>
std::string heatfront::devs::to_bytes(const building::ZoneGroup::Stored& value) {
  return PlainWriter::bytes_of(value);
}

namespace heatfront::building {

/// The zones that take part in one event. It is scratch memory of a thread, and holds nothing between events.
struct ZoneGroup::Front {
  struct Member {
    Zone::Work* work = nullptr;  ///< Null until the zone joins.
    float unsettled_k = 0;       ///< How far its neighbours have moved it since it was last solved.
  };

  std::vector<Member> members;
  std::vector<std::uint32_t> joined;
  std::vector<std::unique_ptr<Zone::Work>> works;

  [[gnu::noinline]] static Front& of_this_thread(std::size_t member_count) {
    thread_local Front front;
    front.members.assign(member_count, {});
    front.joined.clear();
    while (front.works.size() < member_count) front.works.push_back(std::make_unique<Zone::Work>());
    return front;
  }
};

ZoneGroup::ZoneGroup(const Scene& scene, const Topology& topology, std::size_t group,
                     std::span<const std::vector<Probe>> probes)
    : scene_(scene),
      topology_(topology),
      members_(topology.groups[group]),
      borders_(find_borders(topology, members_)),
      is_alone_(members_.size() == 1 && borders_.size() == topology.links_of_zone[members_.front()].size()),
      probes_of_zone_(probes) {
  for (const input::Index zone : members_) border_of_link_.emplace_back(topology.links_of_zone[zone].size());
  for (std::uint32_t border = 0; border < borders_.size(); ++border) {
    border_of_link_[borders_[border].member][borders_[border].link] = border;
  }
}

std::vector<ZoneGroup::Border> ZoneGroup::find_borders(const Topology& topology,
                                                       std::span<const input::Index> members) {
  std::vector<Border> borders;
  for (std::uint32_t member = 0; member < members.size(); ++member) {
    const std::vector<Link>& links = topology.links_of_zone[members[member]];
    for (std::uint32_t link = 0; link < links.size(); ++link) {
      if (links[link].delay_s > 0) borders.push_back({member, link});
    }
  }
  return borders;
}

void ZoneGroup::prepare() {
  if (!outlets_.empty()) return;
  zones_.clear();
  zones_.reserve(members_.size());
  probes_.clear();
  for (const input::Index zone : members_) {
    zones_.emplace_back(scene_, zone, topology_.links_of_zone[zone], is_controlled(zones_.size()));
    if (!probes_of_zone_.empty()) probes_.emplace_back(scene_, zone, zones_.back(), probes_of_zone_[zone]);
  }
  for (const Border& border : borders_)
    inlets_.push_back({border.member, zones_[border.member].end(border.link)});
  for (std::uint32_t member = 0; member < zones_.size(); ++member) outlets_.push_back(outlets_of(member));
}

ZoneGroup::Outlets ZoneGroup::outlets_of(std::uint32_t member) const {
  Outlets outlets;
  const Zone& zone = zones_[member];
  for (std::size_t at = 0; at < zone.links().size(); ++at) {
    const Link& link = zone.links()[at];
    if (link.delay_s > 0) {
      outlets.cut_of_place.resize(zone.envelope().listed().size());
      outlets.cut_of_place[zone.envelope().place_of_link(at)] = {border_of_link_[member][at],
                                                                 zone.end(at).weight};
    } else if (link.kind != Link::Kind::kAirIn) {
      const std::uint32_t other = topology_.place_of_zone[link.other_zone].member;
      outlets.neighbours.push_back({zone.end(at), other, zones_[other].end(link.other_link)});
    }
  }
  return outlets;
}

ZoneGroup::State ZoneGroup::initial_state() const {
  State state;
  for (const Zone& zone : zones_) state.zones.push_back(zone.initial_state());
  schedule(state, Time::zero());
  return state;
}

void ZoneGroup::add_footprint(const State& state, devs::Footprint& footprint) const {
  footprint.add_elements(zones_, state.zones, inlets_, outlets_);
  for (std::size_t member = 0; member < zones_.size(); ++member) {
    footprint.add_elements(outlets_[member].neighbours, outlets_[member].cut_of_place);
    zones_[member].add_footprint(state.zones[member], footprint);
  }
}

ZoneGroup::Stored ZoneGroup::store(const State& state) const {
  Stored stored{{}, state.until_next_ns};
  for (std::size_t member = 0; member < zones_.size(); ++member)
    stored.zones.push_back(building::store(zones_[member], state.zones[member]));
  return stored;
}

void ZoneGroup::restore(const Stored& stored, State& state) const {
  for (std::size_t member = 0; member < zones_.size(); ++member)
    building::restore(zones_[member], stored.zones.at(member), state.zones[member]);
  // A zone that now reads more schedules than it stored may be due sooner.
  Time stored_next = devs::kNever;
  for (const StoredZone& zone : stored.zones) stored_next = std::min(stored_next, zone.next);
  schedule(state, stored_next - Time(stored.until_next_ns));
}

void ZoneGroup::schedule(State& state, Time now) {
  Time next = devs::kNever;
  for (const Zone::State& zone : state.zones) next = std::min(next, zone.next);
  state.until_next_ns = (next - now).count();
}

void ZoneGroup::external(State& state, devs::Context& context) const {
  context.receive(alerts_in, [&](std::size_t at, Alert alert) {
    const Border border = borders_[at];
    zones_[border.member].heed(state.zones[border.member], context.now(), border.link,
                               alert.slope_change_k_s);
  });
  context.receive(end_of_warm_up, [&](EndOfWarmUp) {
    for (Zone::State& zone : state.zones) zone.repeats_day = false;
  });
  schedule(state, context.now());
}

void ZoneGroup::internal(State& state, devs::Context& context) const {
  if (scene_.kernel.has_avx2) {
    is_alone_ ? step_alone_wide(state, context) : step_front_wide(state, context);
  } else {
    is_alone_ ? step_alone(state, context) : step_front(state, context);
  }
  schedule(state, context.now());
}

void ZoneGroup::receive_lines(State& state, devs::Context& context) const {
  context.receive(lines_in, [&](std::size_t border, Time arrival, Line line) {
    Zone::hear(state.zones[inlets_[border].member], inlets_[border].end, arrival, line);
  });
}

void ZoneGroup::step_alone(State& state, devs::Context& context) const {
  thread_local Zone::Work work_of_this_thread;
  Zone::Work& work = work_of_this_thread;
  const Zone& zone = zones_.front();
  zone.begin(state.zones.front(), context.now(), work);
  // Here the branches on the messages overlap the wait for the faces' arithmetic.
  receive_lines(state, context);
  zone.solve(state.zones.front(), work);
  commit(state, 0, work, context);
  publish(state, 0, work, context);
}

void ZoneGroup::step_front(State& state, devs::Context& context) const {
  const Time now = context.now();
  receive_lines(state, context);
  Front& front = Front::of_this_thread(zones_.size());
  for (std::uint32_t member = 0; member < zones_.size(); ++member) {
    if (state.zones[member].next == now) join(front, state, member, now);
  }
  // Each sweep takes the error down by the share of a face's drive that returns through its wall, which is
  // less than one. The bound matters only where the tolerance is below rounding.
  constexpr int kMostSweeps = 50;
  bool is_settled = false;
  for (int sweep = 0; sweep < kMostSweeps && !is_settled; ++sweep) {
    for (std::size_t i = 0; i < front.joined.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
      if (front.members[front.joined[i]].unsettled_k > scene_.tolerances.settle_k)
        propagate(front, state, front.joined[i], now);
    }
    is_settled = std::all_of(front.joined.begin(), front.joined.end(), [&](std::uint32_t member) {
      return front.members[member].unsettled_k <= scene_.tolerances.settle_k;
    });
  }

  for (const std::uint32_t member : front.joined) commit(state, member, *front.members[member].work, context);
  for (const std::uint32_t member : front.joined)
    publish(state, member, *front.members[member].work, context);
}

void ZoneGroup::join(Front& front, const State& state, std::uint32_t member, Time now) const {
  Zone::Work& work = *front.works[front.joined.size()];
  zones_[member].begin(state.zones[member], now, work);
  front.members[member] = {&work, std::numeric_limits<float>::infinity()};
  front.joined.push_back(member);
}

void ZoneGroup::propagate(Front& front, State& state, std::uint32_t member, Time now) const {
  const Zone& zone = zones_[member];
  Zone::Work& work = *front.members[member].work;
  zone.solve(state.zones[member], work);
  front.members[member].unsettled_k = 0;

  const Time start = state.zones[member].now;
  const float seconds = work.step.seconds;
  const float per_second = work.step.per_second;
  for (const Neighbour& link : outlets_[member].neighbours) {
    Zone::State& there = state.zones[link.member];
    // An order may have brought this zone to an instant that its neighbour has left.
    if (there.now == now) continue;

    // The step's own line replaces the forecast, as far back as the neighbour has not committed.
    const OverStep<float> given_c = Zone::outgoing_c(work, link.end);
    const float rise_k = 2 * (given_c.end - given_c.mean);
    const Line given{given_c.end - rise_k, rise_k * per_second};
    Heard heard = Zone::heard(there, link.other_end);
    OverStep<float> moved_k;
    if (there.now == start) {
      moved_k = {given_c.mean - heard.line().after(seconds / 2), given_c.end - heard.line().after(seconds)};
      heard.replace(given);
    } else {
      const Time from = std::max(start, there.now);
      const float span_s = seconds_of(now - there.now);
      const OverStep<float> before_c = heard.over(span_s, 1 / span_s);
      heard.add(seconds_of(from - there.now), {given.after(seconds_of(from - start)), given.slope_k_s});
      const OverStep<float> after_c = heard.over(span_s, 1 / span_s);
      moved_k = {after_c.mean - before_c.mean, after_c.end - before_c.end};
    }
    Zone::put(heard, link.other_end, there);

    Front::Member& neighbour = front.members[link.member];
    neighbour.unsettled_k +=
        link.other_end.weight * std::max(std::abs(moved_k.mean), std::abs(moved_k.end) / 2);
    if (neighbour.work == nullptr && neighbour.unsettled_k > scene_.tolerances.step_k)
      join(front, state, link.member, now);
  }
}

[[gnu::noinline]] void ZoneGroup::send_samples(const Zone::State& zone, std::uint32_t member,
                                               const Zone::Work& work, devs::Context& context) const {
  const std::size_t count = zone.repeats_day ? 0 : probes_[member].size();
  for (std::uint32_t first = 0; first < count; first += Samples::kMost) {
    Samples batch{.first = first};
    for (std::size_t i = 0; i < std::min(Samples::kMost, count - first); ++i)
      batch.of_probe[i] = probes_[member].sample(first + i, zone, work);
    context.send(samples[member], batch);
  }
}

void ZoneGroup::commit(State& state, std::uint32_t member, Zone::Work& work, devs::Context& context) const {
  Zone::State& zone = state.zones[member];
  if (!probes_.empty()) send_samples(zone, member, work, context);
  if (ZoneHour hour; zones_[member].commit(zone, work, hour)) context.send(hours[member], hour);
}

void ZoneGroup::publish(State& state, std::uint32_t member, Zone::Work& work, devs::Context& context) const {
  Zone::State& here = state.zones[member];
  const Outlets& outlets = outlets_[member];
  for (const Neighbour& link : outlets.neighbours)
    Zone::hear(state.zones[link.member], link.other_end, here.now, Zone::forecast(work, link.end));

  if (outlets.cut_of_place.empty()) return;
  zones_[member].retell(here, work, [&](std::size_t place, Line line, float slope_change_k_s) {
    const Cut cut = outlets.cut_of_place[place];
    context.send(lines_out[cut.border], line);
    if (zones_[member].may_matter(cut.weight, slope_change_k_s))
      context.send(alerts_out[cut.border], {slope_change_k_s});
  });
}

#ifdef __x86_64__
#define HEATFRONT_WIDE [[gnu::flatten, gnu::target("avx2,bmi,bmi2")]]
#else
#define HEATFRONT_WIDE
#endif

HEATFRONT_WIDE void ZoneGroup::step_alone_wide(State& state, devs::Context& context) const {
  step_alone(state, context);
}

HEATFRONT_WIDE void ZoneGroup::step_front_wide(State& state, devs::Context& context) const {
  step_front(state, context);
}

}  // namespace heatfront::building
