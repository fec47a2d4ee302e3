#include "models/input/parts/model_in_parts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/parts/casters.hpp"
#include "models/input/parts/collectives.hpp"
#include "models/input/parts/excerpt_text.hpp"
#include "models/input/parts/first_deal.hpp"
#include "models/input/parts/halo.hpp"
#include "models/input/parts/owners.hpp"
#include "models/input/parts/whole_record.hpp"
#include "models/input/read_excerpt.hpp"
#include "runtime/free_memory.hpp"

namespace heatfront::input {
namespace {

void drop_slack(Building& building) {
  building.surfaces.shrink_to_fit();
  building.enclosures.shrink_to_fit();
  building.shading.shrink_to_fit();
  for (Zone& zone : building.zones) {
    zone.gains.shrink_to_fit();
    zone.people.shrink_to_fit();
    zone.outdoor_air_flows.shrink_to_fit();
    zone.mixing.shrink_to_fit();
  }
}

}  // namespace

class ModelInParts::Reader {
 public:
  Reader(const std::filesystem::path& path, Quirks quirks, sync::Transport& transport)
      : file_(path.string()), quirks_(quirks), transport_(transport) {}

  /// Whether the model can be read in parts.
  bool open(const std::string& digest) {
    std::optional<parts::SortedObjects> sorted;
    {
      const parts::Stretch stretch(file_, transport_);
      sorted = parts::sort_by_owner(stretch, transport_);
      types_ = stretch.types();
    }
    if (!sorted) return false;
    runtime::return_free_memory();
    bundles_ = parts::Bundles(sorted->homes, std::move(sorted->owned), transport_);
    shared_ = parts::joined_on_all_ranks(transport_, std::exchange(sorted->shared, {}));
    joined_ = parts::JoinedZones(bundles_, transport_);
    first_share_ = parts::first_deal(bundles_, transport_);

    // The first reading meets every object once, and so learns what later ones only need to be told.
    Journal journal;
    Building first = read_zones(first_share_, std::move(sorted->unused), Checks::kAll, journal);
    whole_ = parts::WholeRecord({file_, digest}, first, journal, transport_);
    casters_ = parts::Casters(first, journal, transport_);
    if (casters_.zones_with_schedules().empty()) first_part_ = std::move(first);
    return true;
  }

  [[nodiscard]] Index zone_count() const { return bundles_.homes().zone_count; }
  [[nodiscard]] const std::vector<Index>& first_share() const { return first_share_; }

  Building read(std::span<const Index> own) {
    if (transport_.any(std::ranges::adjacent_find(own, std::greater_equal()) != own.end() ||
                       (!own.empty() && (own.front() < 0 || own.back() >= zone_count()))))
      throw std::invalid_argument("a rank's zones must be rising numbers of the model's");
    if (transport_.any(!std::ranges::equal(own, first_share_))) first_part_.reset();
    Journal journal;
    Building part =
        first_part_ ? std::move(*first_part_) : read_zones(own, "", Checks::kPassedBefore, journal);
    first_part_.reset();
    parts::refuse_together(transport_, [&] { whole_.apply(part); });
    part.part->casters = casters_.of_whole(part, transport_);
    drop_slack(part);
    runtime::return_free_memory();
    return part;
  }

 private:
  Building read_zones(std::span<const Index> own, std::string unused, Checks checks, Journal& journal) const {
    parts::FetchedZones fetched =
        parts::fetch_with_halo(own, casters_.zones_with_schedules(), bundles_, joined_);
    fetched.entries.push_back(std::move(unused));
    Building building;
    parts::refuse_together(transport_, [&] {
      auto [text, excerpt] = text_of(std::move(fetched.entries), own);
      excerpt.types = types_;
      runtime::return_free_memory();
      building = read_excerpt(std::move(text), excerpt, journal, file_, quirks_, checks);
    });
    Part& part =
        building.part.emplace(Part{static_cast<std::size_t>(zone_count()), std::move(fetched.zones), {}, {}});
    part.own_zones.reserve(own.size());
    for (const Index zone : own)
      part.own_zones.push_back(
          static_cast<Index>(std::ranges::lower_bound(part.zone_numbers, zone) - part.zone_numbers.begin()));
    return building;
  }

  /// Frees the entries.
  [[nodiscard]] parts::ExcerptText text_of(std::vector<std::string>&& entries,
                                           std::span<const Index> own) const {
    const std::vector<std::string> held = std::move(entries);
    std::vector<std::string_view> runs(held.begin(), held.end());
    runs.emplace_back(shared_);
    // Rank 0 answers for the shared objects, and every rank for its lists and for the unused objects.
    return parts::excerpt_text(runs, [&](parts::Owner owner) {
      if (owner == parts::kEveryZone) return transport_.rank() == 0;
      return owner == kNone || owner >= zone_count() || std::ranges::binary_search(own, owner);
    });
  }

  std::string file_;
  Quirks quirks_;
  sync::Transport& transport_;

  std::vector<TypeCount> types_;
  std::string shared_;
  parts::Bundles bundles_;
  parts::JoinedZones joined_;
  parts::WholeRecord whole_;
  parts::Casters casters_;
  std::vector<Index> first_share_;
  std::optional<Building> first_part_;
};

std::unique_ptr<ModelInParts> ModelInParts::open(const std::filesystem::path& path, Quirks quirks,
                                                 sync::Transport& transport, std::uint64_t max_whole_bytes) {
  if (!parts::can_be_cut(path, transport)) return nullptr;
  const std::vector<std::string> digests = parts::digests_of_copies(path, transport);
  std::error_code vanished;
  const std::uint64_t bytes_of_all = transport.sum({std::filesystem::file_size(path, vanished)}).front();
  if (const auto other = std::ranges::adjacent_find(digests, std::not_equal_to()); other != digests.end()) {
    // Ranks that each hold a whole model can compare all of their input, and say more.
    if (bytes_of_all <= max_whole_bytes) return nullptr;
    throw InputError(Problem{
        transport.broadcast(path.string()), 0, "",
        fmt::format("rank {} has another copy of the file than rank 0", other - digests.begin() + 1)});
  }
  try {
    auto reader = std::make_unique<Reader>(path, quirks, transport);
    if (!reader->open(digests.front())) return nullptr;
    return std::unique_ptr<ModelInParts>(new ModelInParts(std::move(reader)));
  } catch (const InputError&) {
    if (bytes_of_all / transport.size() > max_whole_bytes) throw;
  }
  // Only a reading of the whole finds the nearest names, and stops at the same error on any number of ranks.
  runtime::return_free_memory();
  parts::refuse_together(transport, [&] {
    if (transport.rank() == 0) read_building(path, quirks);
  });
  return nullptr;
}

ModelInParts::ModelInParts(std::unique_ptr<Reader> reader) : reader_(std::move(reader)) {}

ModelInParts::~ModelInParts() = default;

std::size_t ModelInParts::zone_count() const { return reader_->zone_count(); }

std::vector<Index> ModelInParts::first_share() const { return reader_->first_share(); }

Building ModelInParts::read(std::span<const Index> own) { return reader_->read(own); }

}  // namespace heatfront::input
