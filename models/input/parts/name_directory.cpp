#include "models/input/parts/name_directory.hpp"

#include <algorithm>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "models/input/parts/collectives.hpp"
#include "models/input/syntax/diagnostics.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input::parts {
namespace {

void add_to(Meaning& known, const Meaning& given) {
  if (given.owner != kNone)
    known.owner = known.owner == kNone || known.owner == given.owner ? given.owner : kEveryZone;
  if (known.serial == kNone || (given.serial != kNone && given.serial < known.serial))
    known.serial = given.serial;
  known.other_side |= given.other_side;
  known.is_open |= given.is_open;
}

}  // namespace

NameKey key_of(std::uint64_t family, std::string_view name) {
  thread_local std::string upper;
  upper.resize(name.size());
  std::transform(name.begin(), name.end(), upper.begin(), to_upper);
  const XXH128_hash_t digest = XXH3_128bits_withSeed(upper.data(), upper.size(), family);
  return {digest.low64, digest.high64};
}

std::vector<std::int32_t> NameDirectory::enter(std::span<const Item> items) {
  std::vector<sync::Packer> by_rank(transport_.size());
  for (const Item& item : items) by_rank[rank_of(item.key)].put(item);
  std::vector<std::int32_t> repeated;
  for (const sync::Transport::Parcel& parcel : sync::exchange_packed(transport_, std::move(by_rank))) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto [key, given] = rest.take<Item>();
      Meaning& known = meanings_[key];
      if (known.serial != kNone && given.serial != kNone && repeated.size() < Diagnostics::kMaxProblems)
        repeated.push_back(std::max(known.serial, given.serial));
      add_to(known, given);
    }
  }
  if (!transport_.any(!repeated.empty())) return {};

  sync::Packer own;
  for (const std::int32_t serial : repeated) own.put(serial);
  const std::string all = joined_on_all_ranks(transport_, own.bytes());
  repeated.clear();
  for (sync::Unpacker rest(all); !rest.empty();) repeated.push_back(rest.take<std::int32_t>());
  return repeated;
}

std::vector<Meaning> NameDirectory::look_up(std::span<const NameKey> keys) const {
  std::vector<sync::Packer> by_rank(transport_.size());
  for (const NameKey& key : keys) by_rank[rank_of(key)].put(key);
  std::vector<sync::Transport::Parcel> parcels = sync::exchange_packed(transport_, std::move(by_rank));
  for (sync::Transport::Parcel& parcel : parcels) {
    sync::Packer answers;
    answers.bytes().reserve(parcel.bytes.size() / sizeof(NameKey) * sizeof(Meaning));
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto found = meanings_.find(rest.take<NameKey>());
      answers.put(found != meanings_.end() ? found->second : Meaning());
    }
    parcel.bytes = std::move(answers.bytes());
  }
  parcels = transport_.exchange(std::move(parcels));

  std::vector<sync::Unpacker> answers(transport_.size(), sync::Unpacker(""));
  for (const sync::Transport::Parcel& parcel : parcels) answers[parcel.rank] = sync::Unpacker(parcel.bytes);
  std::vector<Meaning> meanings;
  meanings.reserve(keys.size());
  for (const NameKey& key : keys) meanings.push_back(answers[rank_of(key)].take<Meaning>());
  return meanings;
}

}  // namespace heatfront::input::parts
