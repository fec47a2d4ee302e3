#include "models/building/solar/whole_solar.hpp"

#include <algorithm>
#include <numeric>

#include "kernel/sync/packing.hpp"
#include "models/building/solar/solar_warnings.hpp"
#include "models/building/solar/table_budget.hpp"
#include "models/building/solar/windows.hpp"

namespace heatfront::building {
namespace {

using input::Index;

/// For each zone and one more, the index of its first surface.
std::vector<Index> first_surfaces(const input::Building& building) {
  std::vector<Index> firsts(building.zones.size() + 1);
  for (const input::Surface& surface : building.surfaces) ++firsts[surface.zone + 1];
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  return firsts;
}

/// A prefix sum over the whole's zones, of which each rank adds up one block of consecutive numbers.
class SurfaceNumbering {
 public:
  SurfaceNumbering(const input::Part& part, sync::Transport& transport)
      : part_(part),
        transport_(transport),
        block_(static_cast<Index>(part.zone_count / static_cast<std::size_t>(transport.size()) + 1)) {}

  /// Collective. `firsts` are the part's `first_surfaces`.
  std::vector<Index> offsets(std::span<const Index> firsts) {
    const std::vector<sync::Transport::Parcel> requests = send_counts(firsts);
    const std::vector<Index> in_block = first_numbers_in_block(requests);
    std::vector<sync::Packer> replies(transport_.size());
    for (const sync::Transport::Parcel& parcel : requests) {
      for (sync::Unpacker in(parcel.bytes); !in.empty();)
        replies[parcel.rank].put(in_block[in.take<Count>().zone_number % block_]);
    }

    // Blocks rise with the ranks, so the replies come in the order of the part's zones.
    std::vector<Index> offsets;
    for (const sync::Transport::Parcel& parcel : sync::exchange_packed(transport_, std::move(replies))) {
      for (sync::Unpacker in(parcel.bytes); !in.empty();)
        offsets.push_back(in.take<Index>() - firsts[offsets.size()]);
    }
    return offsets;
  }

 private:
  struct Count {
    Index zone_number;
    Index surfaces;  ///< 0 from a rank that has the zone only in its halo.
  };

  std::vector<sync::Transport::Parcel> send_counts(std::span<const Index> firsts) {
    std::vector<sync::Packer> by_rank(transport_.size());
    for (Index zone = 0; zone < std::ssize(part_.zone_numbers); ++zone) {
      const Index number = part_.zone_numbers[zone];
      const bool is_own = std::ranges::binary_search(part_.own_zones, zone);
      by_rank[number / block_].put(Count{number, is_own ? firsts[zone + 1] - firsts[zone] : 0});
    }
    return sync::exchange_packed(transport_, std::move(by_rank));
  }

  std::vector<Index> first_numbers_in_block(std::span<const sync::Transport::Parcel> requests) {
    std::vector<Index> counts(block_);
    for (const sync::Transport::Parcel& parcel : requests) {
      for (sync::Unpacker in(parcel.bytes); !in.empty();) {
        const auto count = in.take<Count>();
        counts[count.zone_number % block_] += count.surfaces;
      }
    }
    std::vector<std::uint64_t> totals(transport_.size());
    totals[transport_.rank()] = std::reduce(counts.begin(), counts.end());
    totals = transport_.sum(std::move(totals));
    const auto before = static_cast<Index>(std::reduce(totals.begin(), totals.begin() + transport_.rank()));
    std::exclusive_scan(counts.begin(), counts.end(), counts.begin(), before);
    return counts;
  }

  const input::Part& part_;
  sync::Transport& transport_;
  Index block_;  ///< The zones of each.
};

/// Collective.
LargestTables largest_of_all(const LargestTables& own, sync::Transport& transport) {
  LargestTables largest;
  for (const std::string& bytes : transport.gather(sync::Packer().put(own).bytes())) {
    const auto each = sync::Unpacker(bytes).take<LargestTables>();
    largest.faces = std::max(largest.faces, each.faces);
    largest.faces_with_shades = std::max(largest.faces_with_shades, each.faces_with_shades);
  }
  return sync::Unpacker(transport.broadcast(sync::Packer().put(largest).bytes())).take<LargestTables>();
}

/// Collective. Rank 0's then hold those of all.
void pool_findings(std::vector<SolarFinding>& findings, sync::Transport& transport) {
  sync::Packer out;
  for (const SolarFinding& finding : findings) {
    out.put(finding.unnamed).put(finding.objects.size());
    for (const auto& [place, name] : finding.objects) out.put(place).put_text(name);
  }
  const std::vector<std::string> of_ranks = transport.gather(out.bytes());
  for (std::size_t rank = 1; rank < of_ranks.size(); ++rank) {
    sync::Unpacker in(of_ranks[rank]);
    for (SolarFinding& finding : findings) {
      finding.unnamed += in.take<std::size_t>();
      for (auto left = in.take<std::size_t>(); left > 0; --left) {
        const auto place = in.take<std::int64_t>();
        finding.objects.emplace(place, in.take_text());
      }
    }
  }
}

/// Collective. On rank 0, those of all in the order of their zones.
std::vector<ZoneWarning> pooled(const std::vector<ZoneWarning>& own, sync::Transport& transport) {
  sync::Packer out;
  for (const ZoneWarning& warning : own) out.put(warning.zone_number).put_text(warning.text);
  std::vector<ZoneWarning> all;
  for (const std::string& bytes : transport.gather(out.bytes())) {
    for (sync::Unpacker in(bytes); !in.empty();)
      all.push_back({in.take<Index>(), std::string(in.take_text())});
  }
  std::ranges::stable_sort(all, {}, &ZoneWarning::zone_number);
  return all;
}

}  // namespace

void agree_on_solar(input::Building& part, sync::Transport& transport) {
  if (!part.part) return;
  const LargestTables largest = largest_of_all(largest_tables(part), transport);
  const bool reveals_reflect = transport.any(has_absorbing_reveal(part));
  part.part->solar = {largest.faces, largest.faces_with_shades, reveals_reflect,
                      SurfaceNumbering(*part.part, transport).offsets(first_surfaces(part))};
}

std::vector<std::string> whole_solar_warnings(const input::Building& part, sync::Transport& transport) {
  // Ranks that all hold the whole have nothing to tell each other.
  sync::Transport& holders = part.part ? transport : sync::single_rank();
  std::vector<SolarFinding> findings = solar_findings(part);
  pool_findings(findings, holders);
  std::vector<ZoneWarning> of_tables = pooled(table_budget_warnings_by_zone(part), holders);
  if (transport.rank() != 0) return {};

  std::vector<std::string> warnings = warnings_of(findings);
  for (ZoneWarning& warning : of_tables) warnings.push_back(std::move(warning.text));
  return warnings;
}

}  // namespace heatfront::building
