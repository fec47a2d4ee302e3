// What makes the result independent of who holds which piece: sums, digests, the order and the dealing.
#include <gmock/gmock.h>

#include <algorithm>
#include <random>

#include "models/output/dealing.hpp"
#include "models/output/file_digest.hpp"
#include "models/output/whole_order.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::output {
namespace {

TEST(ExactSum, KeepsWhatDoublesLoseInEveryOrderAndOnAnyRanks) {
  std::array terms{-1e14, -0x1p-30, 0.25, 3 * 0x1p-30, 1e14};
  do {
    std::vector<std::uint64_t> total(ExactSum::kWords);
    for (const std::span<const double> of_rank :
         {std::span<const double>(terms).first(2), std::span<const double>(terms).last(3)}) {
      ExactSum sum;
      for (const double term : of_rank) sum.add(term);
      std::vector<std::uint64_t> words;
      sum.append_to(words);
      std::ranges::transform(total, words, total.begin(), std::plus());
    }
    ASSERT_EQ(ExactSum::from(total.data()).value(), 0.25 + 0x1p-29);
  } while (std::ranges::next_permutation(terms).found);
}

TEST(ExactSum, MultipliesFactorsOfEitherSignAndKnowsItsRange) {
  ExactSum::Factor watts;
  ExactSum::Factor share;
  watts.add(-3e9);
  watts.add(0.5);
  share.add(0.75);
  ExactSum sum;
  sum.add_product(watts, share);
  EXPECT_EQ(sum.value(), -2249999999.625);
  for (const double beyond : {2e14, std::numeric_limits<double>::infinity(), std::nan("")}) {
    ExactSum lost = sum;
    lost.add(beyond);
    EXPECT_TRUE(std::isnan(lost.value()));
  }
}

TEST(FileDigest, IsTheSameHoweverTheFileIsCutAndSeesEveryByte) {
  std::mt19937 random(1);
  std::string bytes(9000, '\0');
  std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
  const Wide whole = digest_of_piece(0, bytes);
  for (std::size_t cut = 0; cut < bytes.size(); ++cut) {
    ASSERT_TRUE(digest_of_piece(0, bytes.substr(0, cut)) + digest_of_piece(cut, bytes.substr(cut)) == whole)
        << cut;
    std::string changed = bytes;
    changed[cut] ^= static_cast<char>(1 << cut % 8);
    ASSERT_TRUE(digest_of_piece(0, changed) != whole) << cut;
  }
  EXPECT_TRUE(digest_of_piece(4096, bytes) != whole);
}

TEST(FileDigest, KeepsItsDefinition) {
  // Worked out with integers of any length, from SplitMix64's outputs for the seed 0.
  const Wide digest = digest_of_piece(4093, "heatfront");
  EXPECT_EQ(static_cast<std::uint64_t>(digest >> 64U), 0xe119896ea672d827U);
  EXPECT_EQ(static_cast<std::uint64_t>(digest), 0xa9517691ad714afcU);
}

TEST(WholeOrder, GivesEachKeyItsPlaceHoweverUnevenlyTheRanksHoldThem) {
  constexpr std::uint32_t kCount = 5000;
  testing::on_thread_ranks(6, [&](sync::Transport& transport) {
    SortKeys keys;
    std::vector<Position> expected;
    for (std::uint32_t at = kCount; at-- > 0;) {
      if (std::countr_zero(at | 16U) != transport.rank()) continue;
      keys.text(std::string(at / 1000, 'a')).number(at % 1000 * 1000).end();
      expected.push_back(at);
    }
    const Positions positions = positions_in_whole(keys, transport);
    EXPECT_EQ(positions.count, kCount);
    EXPECT_EQ(positions.own, expected);
  });
}

TEST(Dealing, GivesEachCellToOneWriterAndAllWritersAsMany) {
  constexpr std::size_t kColumns = 700;
  constexpr std::size_t kMoments = 5;
  for (std::size_t writers = 1; writers < 12; ++writers) {
    const Dealing dealing(kColumns, writers, 200);
    // In so many batches, each writer has every turn equally often.
    constexpr std::size_t kBatches = 6;
    std::vector<int> times_written(kColumns * kMoments * kBatches);
    for (std::size_t writer = 0; writer < writers; ++writer) {
      const Dealing::Range columns = dealing.columns_of(dealing.slab_of(writer));
      std::size_t cells = 0;
      for (std::size_t batch = 0; batch < kBatches; ++batch) {
        const Dealing::Range moments = dealing.moments_of(writer, batch, kMoments);
        cells += moments.size() * columns.size();
        for (std::size_t at = 0; at < moments.size() * columns.size(); ++at)
          ++times_written[(batch * kMoments + moments.first + at / columns.size()) * kColumns +
                          columns.first + at % columns.size()];
      }
      EXPECT_NEAR(cells * writers, times_written.size(), kMoments * kBatches * writers);
    }
    EXPECT_THAT(times_written, ::testing::Each(1));
  }
}

}  // namespace
}  // namespace heatfront::output
