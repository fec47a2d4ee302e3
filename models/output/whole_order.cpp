#include "models/output/whole_order.hpp"

#include <algorithm>
#include <numeric>

#include "kernel/sync/packing.hpp"

namespace heatfront::output {
namespace {

template <class Keys>
std::vector<Position> sorted_order(const Keys& keys) {
  std::vector<Position> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key_of = [&](Position at) { return keys[at]; };
  if (!std::ranges::is_sorted(order, {}, key_of)) std::ranges::stable_sort(order, {}, key_of);
  return order;
}

void append_texts(std::string_view bytes, std::vector<std::string_view>& texts) {
  for (sync::Unpacker rest(bytes); !rest.empty();) texts.push_back(rest.take_text());
}

/// Collective. Packed keys that cut all into about equal runs, one for each rank.
std::string splitters_of(const SortKeys& keys, std::span<const Position> order, Position count,
                         sync::Transport& transport) {
  constexpr std::size_t kSamplesPerRun = 32;
  const std::size_t ranks = transport.size();
  const std::size_t stride = count / (ranks * kSamplesPerRun) + 1;
  sync::Packer own;
  // Ranks start at different places, so that their samples do not bunch.
  for (std::size_t at = stride * transport.rank() / ranks; at < order.size(); at += stride)
    own.put_text(keys[order[at]]);
  const std::vector<std::string> by_rank = transport.gather(own.bytes());
  std::vector<std::string_view> samples;
  for (const std::string& bytes : by_rank) append_texts(bytes, samples);
  std::ranges::sort(samples);
  sync::Packer chosen;
  for (std::size_t run = 1; run < ranks && !samples.empty(); ++run)
    chosen.put_text(samples[samples.size() * run / ranks]);
  return transport.broadcast(chosen.bytes());
}

/// Collective. Sorts the keys that came to this rank, and tells their senders the positions.
std::vector<sync::Transport::Parcel> answer_positions(const std::vector<sync::Transport::Parcel>& asked,
                                                      sync::Transport& transport) {
  std::vector<std::string_view> keys;
  std::vector<std::size_t> ends;
  for (const sync::Transport::Parcel& parcel : asked) {
    append_texts(parcel.bytes, keys);
    ends.push_back(keys.size());
  }
  std::vector<std::uint64_t> counts(transport.size());
  counts[transport.rank()] = keys.size();
  counts = transport.sum(std::move(counts));
  Position next = std::reduce(counts.begin(), counts.begin() + transport.rank());
  std::vector<Position> positions(keys.size());
  for (const Position at : sorted_order(keys)) positions[at] = next++;
  std::vector<sync::Packer> answers(transport.size());
  for (std::size_t parcel = 0, at = 0; parcel < asked.size(); ++parcel) {
    while (at < ends[parcel]) answers[asked[parcel].rank].put(positions[at++]);
  }
  return sync::exchange_packed(transport, std::move(answers));
}

}  // namespace

SortKeys& SortKeys::number(std::uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) bytes_ += static_cast<char>(value >> shift);
  return *this;
}

SortKeys& SortKeys::text(std::string_view value) {
  bytes_.append(value) += '\0';
  return *this;
}

Positions positions_in_whole(const SortKeys& keys, sync::Transport& transport) {
  const std::uint64_t count = transport.sum({keys.size()}).front();
  if (count > INT32_MAX) throw std::runtime_error("the outputs have more than two billion columns");
  Positions positions{std::vector<Position>(keys.size()), static_cast<Position>(count)};
  const std::vector<Position> order = sorted_order(keys);
  if (transport.size() == 1) {
    for (Position at = 0; at < order.size(); ++at) positions.own[order[at]] = at;
    return positions;
  }
  const std::string packed = splitters_of(keys, order, positions.count, transport);
  std::vector<std::string_view> splitters;
  append_texts(packed, splitters);
  std::vector<sync::Packer> by_rank(transport.size());
  std::size_t rank = 0;
  for (const Position at : order) {
    while (rank < splitters.size() && keys[at] >= splitters[rank]) ++rank;
    by_rank[rank].put_text(keys[at]);
  }
  auto next = order.begin();
  for (const auto& parcel :
       answer_positions(sync::exchange_packed(transport, std::move(by_rank)), transport)) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) positions.own[*next++] = rest.take<Position>();
  }
  return positions;
}

std::string TextRun::joined() const {
  std::string all;
  all.reserve(
      std::transform_reduce(texts.begin(), texts.end(), std::size_t{0}, std::plus(), std::ranges::size));
  for (const std::string_view text : texts) all += text;
  return all;
}

TextRun deal_texts(const Positions& positions, const std::function<std::string(std::size_t own)>& text_of,
                   Position run_length, sync::Transport& transport) {
  std::vector<sync::Packer> by_rank(transport.size());
  sync::on_all_ranks(transport, [&] {
    for (std::size_t at = 0; at < positions.own.size(); ++at)
      by_rank[positions.own[at] / run_length].put(positions.own[at]).put_text(text_of(at));
  });
  TextRun run;
  run.first = std::min<std::uint64_t>(std::uint64_t{run_length} * transport.rank(), positions.count);
  run.storage = sync::exchange_packed(transport, std::move(by_rank));
  run.texts.resize(std::min(run_length, positions.count - run.first));
  for (const sync::Transport::Parcel& parcel : run.storage) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) {
      std::string_view& text = run.texts[rest.take<Position>() - run.first];
      text = rest.take_text();
    }
  }
  return run;
}

std::string from_all_ranks(std::string_view bytes, sync::Transport& transport) {
  std::string all;
  for (const std::string& of_rank : transport.gather(bytes)) all += of_rank;
  return transport.broadcast(all);
}

std::set<std::string> united(std::set<std::string> own, sync::Transport& transport) {
  if (transport.size() == 1) return own;
  sync::Packer packed;
  for (const std::string& text : own) packed.put_text(text);
  const std::string all = from_all_ranks(packed.bytes(), transport);
  for (sync::Unpacker rest(all); !rest.empty();) own.emplace(rest.take_text());
  return own;
}

}  // namespace heatfront::output
