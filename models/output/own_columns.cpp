#include "models/output/own_columns.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <numeric>

#include "kernel/sync/packing.hpp"
#include "models/output/file_digest.hpp"
#include "models/output/setting.hpp"
#include "models/output/streams.hpp"

namespace heatfront::output {
namespace {

/// Its head holds the number of columns and a digest of their identities. Each record holds the hashes of a
/// block of those, under the block's number.
constexpr const char* kColumnsSection = "columns";
constexpr std::uint32_t kColumnsVersion = 1;
constexpr Position kBlockColumns = 4096;
constexpr Position kNoPosition = UINT32_MAX;

using IdentityHash = std::uint64_t;

IdentityHash hash_of_identity(std::string_view identity) {
  return XXH3_64bits(identity.data(), identity.size());
}

std::string hash_bytes(const Column& column, Position /*position*/) {
  return sync::Packer().put(hash_of_identity(Streams::identity_of(column))).bytes();
}

}  // namespace

/// Finds the columns of a checkpoint among those on offer. Only rank 0 knows the hashes.
class OwnColumns::Matching {
 public:
  Matching(std::span<const IdentityHash> hashes, Position count, std::span<const std::string> identities)
      : count_(count), identities_(identities) {
    for (Position at = 0; at < hashes.size(); ++at) wanted_.emplace(hashes[at], at);
  }

  [[nodiscard]] Position count() const { return count_; }
  [[nodiscard]] bool is_complete() const { return found_ == count_; }

  /// Collective. For each position of `offered`, the one that it has in the checkpoint, if any.
  std::vector<Position> take(const OwnColumns& offered) {
    std::vector<Position> positions;
    const TextRun hashes = offered.to_first_rank(hash_bytes);
    for (const std::string_view bytes : hashes.texts) {
      // Keys may repeat, so each column is taken once and in turn.
      const auto [first, end] = wanted_.equal_range(sync::Unpacker(bytes).take<IdentityHash>());
      positions.push_back(first == end ? kNoPosition : first->second);
      if (first != end) wanted_.erase(first);
    }
    const std::string told = offered.transport_.broadcast(sync::Packer().put_all(positions).bytes());
    positions = sync::Unpacker(told).take_all<Position>();
    found_ += positions.size() - std::ranges::count(positions, kNoPosition);
    return positions;
  }

  /// Collective.
  void require_complete(sync::Transport& transport) const {
    sync::on_first_rank(transport, [&] {
      if (wanted_.empty()) return;
      Position first = count_;
      for (const auto& entry : wanted_) first = std::min(first, entry.second);
      throw std::runtime_error("cannot restart: this run does not report " +
                               (identities_.empty()
                                    ? "column " + std::to_string(first + 1) + " of the checkpoint"
                                    : one_line(identities_[first])));
    });
  }

 private:
  Position count_;
  Position found_ = 0;
  std::span<const std::string> identities_;
  std::multimap<IdentityHash, Position> wanted_;
};

OwnColumns::OwnColumns(const ColumnChoice& choice, bool in_energyplus_order, sync::Transport& transport)
    : choice_(choice), transport_(transport) {
  const Positions positions = choice.positions(in_energyplus_order);
  count_ = positions.count;
  own_.reserve(choice.size() - choice.shared_count());
  for (std::uint32_t at = 0; at < choice.size(); ++at)
    (at < choice.size() - choice.shared_count() ? own_ : shared_).push_back({positions.own[at], at});
  sort();
}

void OwnColumns::sort() {
  for (std::vector<Entry>* entries : {&own_, &shared_}) {
    if (!std::ranges::is_sorted(*entries, {}, &Entry::position))
      std::ranges::sort(*entries, {}, &Entry::position);
  }
}

TextRun OwnColumns::deal(const TextOf& text_of, Position run_length, int ranks, Position first) const {
  const Position end = std::min<std::uint64_t>(count_, first + std::uint64_t{run_length} * ranks);
  const auto in_band = [&](std::span<const Entry> entries) {
    return std::span(std::ranges::lower_bound(entries, first, {}, &Entry::position),
                     std::ranges::lower_bound(entries, end, {}, &Entry::position));
  };
  const std::span<const Entry> own = in_band(own_);
  const std::span<const Entry> shared = transport_.rank() == 0 ? in_band(shared_) : std::span<const Entry>();
  const auto entry_at = [&](std::size_t at) { return at < own.size() ? own[at] : shared[at - own.size()]; };
  Positions positions{std::vector<Position>(own.size() + shared.size()), end - first};
  for (std::size_t at = 0; at < positions.own.size(); ++at) positions.own[at] = entry_at(at).position - first;
  const auto text_at = [&](std::size_t at) {
    const Entry entry = entry_at(at);
    return text_of(is_extra(entry) ? extra(entry) : choice_.without_formula(entry.index), entry.position);
  };
  return deal_texts(positions, text_at, run_length, transport_);
}

const sync::Snapshot::Section& OwnColumns::section() {
  if (section_) return *section_;
  const Position blocks_each = even_run_length(count_, transport_.size()) / kBlockColumns + 1;
  const TextRun run = deal(hash_bytes, blocks_each * kBlockColumns, transport_.size());
  const std::string hashes = run.joined();
  sync::Snapshot::Section section;
  for (std::size_t at = 0; at < run.texts.size(); at += kBlockColumns) {
    section.records.push_back(
        {(run.first + at) / kBlockColumns,
         hashes.substr(at * sizeof(IdentityHash), kBlockColumns * sizeof(IdentityHash))});
  }
  std::vector<std::uint64_t> digest;
  append_limbs(digest_of_piece(run.first * sizeof(IdentityHash), hashes), digest);
  section.head = {kColumnsVersion,
                  sync::Packer().put(count_).put(from_limbs(transport_.sum(digest).data())).bytes()};
  return section_.emplace(std::move(section));
}

void OwnColumns::save(sync::Snapshot& snapshot) { snapshot.add(kColumnsSection, section()); }

std::vector<std::string> OwnColumns::resume(sync::Snapshot& snapshot, const input::Building& building,
                                            std::span<const input::Index> own_zones) {
  const sync::Snapshot::Head* head = snapshot.head(kColumnsSection, kColumnsVersion);
  if (head == nullptr) throw std::runtime_error("cannot restart: the checkpoint does not name its columns");
  if (head->common == section().head.common) return {};
  const auto count = sync::Unpacker(head->common).take<Position>();
  std::vector<sync::Snapshot::Key> blocks(transport_.rank() == 0 ? (count + kBlockColumns - 1) / kBlockColumns
                                                                 : 0);
  std::iota(blocks.begin(), blocks.end(), 0);
  std::vector<IdentityHash> hashes;
  for (const std::optional<std::string>& block : snapshot.take(kColumnsSection, blocks, transport_)) {
    for (sync::Unpacker rest(block ? std::string_view(*block) : ""); !rest.empty();)
      hashes.push_back(rest.take<IdentityHash>());
  }
  hashes.resize(transport_.rank() == 0 ? count : 0);
  return take_only({hashes, count, {}}, building, own_zones);
}

std::vector<std::string> OwnColumns::resume(std::span<const std::string> identities,
                                            const input::Building& building,
                                            std::span<const input::Index> own_zones) {
  std::vector<IdentityHash> hashes;
  if (transport_.rank() == 0)
    std::ranges::transform(identities, std::back_inserter(hashes), hash_of_identity);
  return take_only({hashes, static_cast<Position>(identities.size()), identities}, building, own_zones);
}

std::vector<std::string> OwnColumns::take_only(Matching matching, const input::Building& building,
                                               std::span<const input::Index> own_zones) {
  const std::vector<Position> positions = matching.take(*this);
  for (std::vector<Entry>* entries : {&own_, &shared_}) {
    for (Entry& entry : *entries) entry.position = positions[entry.position];
    std::erase_if(*entries, [](Entry entry) { return entry.position == kNoPosition; });
  }
  if (!matching.is_complete()) {
    add_extra({building,
               {.variables = requests_of_format_one(building), .takes_patterns = false},
               {},
               own_zones,
               transport_},
              true, matching);
  }
  std::set<std::string> unfed;
  if (!matching.is_complete()) {
    unfed = add_extra({without_fuels(building),
                       {.variables = {}, .meters = building.meters, .has_defaults = false},
                       {},
                       own_zones,
                       transport_},
                      false, matching);
  }
  matching.require_complete(transport_);
  count_ = matching.count();
  section_.reset();
  sort();
  std::vector<std::string> warnings;
  for (const std::string& title : united(std::move(unfed), transport_))
    warnings.push_back(title +
                       " is 0 after the checkpoint, whose release did not read the ideal systems' fuels.");
  return warnings;
}

/// Returns the titles of those that this rank takes.
std::set<std::string> OwnColumns::add_extra(const ColumnChoice& more, bool are_fed, Matching& matching) {
  OwnColumns offered(more, false, transport_);
  const std::vector<Position> positions = matching.take(offered);
  if (transport_.rank() == 0)
    offered.own_.insert(offered.own_.end(), offered.shared_.begin(), offered.shared_.end());
  std::set<std::string> titles;
  for (const Entry entry : offered.own_) {
    if (positions[entry.position] == kNoPosition) continue;
    own_.push_back({positions[entry.position], static_cast<std::uint32_t>(choice_.size() + extra_.size())});
    extra_.push_back(are_fed ? more.column(entry.index) : more.without_formula(entry.index));
    titles.insert(extra_.back().title());
  }
  return titles;
}

}  // namespace heatfront::output
