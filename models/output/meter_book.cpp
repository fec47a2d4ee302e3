#include "models/output/meter_book.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "kernel/sync/packing.hpp"
#include "models/output/whole_order.hpp"

namespace heatfront::output {
namespace {

using building::variables::Feed;

std::string with_colons(std::initializer_list<std::string_view> parts) {
  std::string text;
  for (const std::string_view part : parts) text.append(part) += ':';
  text.pop_back();
  return text;
}

class MeterBook {
 public:
  MeterBook(const input::Building& building, const std::function<Booking(const std::string&)>& booking_of)
      : building_(building), booking_of_(booking_of) {}

  void begin(std::uint32_t pass, input::Index zone) {
    order_ = {pass, static_cast<std::uint32_t>(input::number_in_whole(building_, zone)), 0};
    zone_name_ = input::upper_case(building_.zones[zone].name);
  }

  void add(const Feed& feed) {
    add_scopes(feed, feed.resource, feed.resource);
    const std::string of_use = with_colons({feed.resource, feed.end_use});
    add_scopes(feed, with_colons({feed.end_use, feed.resource}), of_use);
    add_scopes(feed, with_colons({feed.subcategory, feed.end_use, feed.resource}),
               with_colons({of_use, feed.subcategory}));
  }

  /// Collective.
  std::vector<BookedMeter> finish(sync::Transport& transport) && {
    if (transport.size() == 1) return std::move(meters_);
    sync::Packer own;
    for (const BookedMeter& meter : meters_) {
      if (!meter.is_shared) continue;
      own.put_text(meter.name).put_text(meter.index_group).put(meter.order);
      own.put(meter.lacks_latent_heat).put(meter.needs_default_method);
    }
    const std::string all = from_all_ranks(own.bytes(), transport);
    for (sync::Unpacker rest(all); !rest.empty();) merge_shared(rest);
    std::ranges::sort(meters_, {}, &BookedMeter::order);
    return std::move(meters_);
  }

 private:
  struct Entry {
    Booking booking = Booking::kNone;
    std::size_t meter = 0;
  };

  void add_scopes(const Feed& feed, std::string_view stem, std::string_view group) {
    if (stem == feed.resource) {
      add_to(with_colons({stem, "Facility"}), {"Facility", group}, true, feed);
      add_to(with_colons({stem, feed.group}), {feed.group, group}, true, feed);
    } else {
      add_to(std::string(stem), {"Facility", group}, true, feed);
    }
    if (feed.has_zone_meters && !zone_name_.empty())
      add_to(with_colons({stem, "Zone", zone_name_}), {"Zone", group}, false, feed);
    if (!feed.space_type.empty())
      add_to(with_colons({stem, "SpaceType", input::upper_case(feed.space_type)}), {"SpaceType", group}, true,
             feed);
  }

  void add_to(std::string name, std::initializer_list<std::string_view> index_group, bool is_shared,
              const Feed& feed) {
    ++order_.back();
    auto& entries = is_shared ? shared_ : of_zones_;
    std::string key = input::upper_case(name);
    auto found = entries.find(key);
    if (found == entries.end()) {
      const Booking booking = booking_of_(name);
      // Most meters of zones are not wanted, and there are too many of them to remember.
      if (booking == Booking::kNone && !is_shared) return;
      found = entries.emplace(std::move(key), Entry{booking, meters_.size()}).first;
      if (booking != Booking::kNone)
        meters_.push_back({{std::move(name), with_colons(index_group)}, order_, is_shared});
    }
    if (found->second.booking == Booking::kNone) return;
    BookedMeter& meter = meters_[found->second.meter];
    meter.lacks_latent_heat |= feed.lacks_latent_heat;
    meter.needs_default_method |= !building::is_known_to_every_method(feed.term.probe);
    if (found->second.booking == Booking::kWithTerms) meter.formula.terms.push_back(feed.term);
  }

  void merge_shared(sync::Unpacker& rest) {
    const std::string_view name = rest.take_text();
    const std::string_view index_group = rest.take_text();
    const auto order = rest.take<decltype(order_)>();
    const auto [entry, is_new] =
        shared_.try_emplace(input::upper_case(name), Entry{Booking::kWithTerms, meters_.size()});
    if (is_new) meters_.push_back({{}, order, true});
    BookedMeter& meter = meters_[entry->second.meter];
    if (order <= meter.order) {
      meter.name = name;
      meter.index_group = index_group;
      meter.order = order;
    }
    meter.lacks_latent_heat |= rest.take<bool>();
    meter.needs_default_method |= rest.take<bool>();
  }

  const input::Building& building_;
  const std::function<Booking(const std::string&)>& booking_of_;
  std::array<std::uint32_t, 3> order_{};
  std::string zone_name_;
  std::vector<BookedMeter> meters_;
  std::unordered_map<std::string, Entry> shared_;  ///< By their names in upper case.
  std::unordered_map<std::string, Entry> of_zones_;
};

}  // namespace

std::vector<BookedMeter> book_meters(const input::Building& building,
                                     std::span<const building::variables::Feeder> feeders,
                                     std::span<const input::Index> own_zones,
                                     const std::function<Booking(const std::string& name)>& booking_of,
                                     sync::Transport& transport) {
  MeterBook book(building, booking_of);
  std::uint32_t pass = 0;
  std::vector<Feed> feeds;
  const auto for_each_feed = [&](const auto& take) {
    for (const building::variables::Feeder& feeder : feeders) {
      ++pass;
      for (const input::Index zone : own_zones) {
        feeds.clear();
        feeder(zone, feeds);
        if (!feeds.empty()) book.begin(pass, zone);
        std::ranges::for_each(feeds, take);
      }
    }
  };
  for_each_feed([&](const Feed& feed) { book.add(feed); });
  for (const char* resource : {"ElectricityPurchased", "ElectricityNet"}) {
    for_each_feed([&](const Feed& feed) {
      if (feed.resource != "Electricity") return;
      book.add({.term = feed.term,
                .resource = resource,
                .end_use = "Cogeneration",
                .group = "Plant",
                .has_zone_meters = false,
                .lacks_latent_heat = feed.lacks_latent_heat});
    });
  }
  return std::move(book).finish(transport);
}

std::vector<input::Index> all_zones_of(const input::Building& building) {
  std::vector<input::Index> zones(building.zones.size());
  std::iota(zones.begin(), zones.end(), 0);
  return zones;
}

}  // namespace heatfront::output
