#include "kernel/devs/plain_writer.hpp"

#include <gtest/gtest.h>

namespace heatfront::testing {

struct Leaf {
  enum class Colour : std::uint8_t { kGreen, kRed };

  float area_m2 = 0.5;
  bool is_wet = true;
  Colour colour = Colour::kRed;

  template <class Archive>
  void serialize(Archive& archive, unsigned version) {
    archive& area_m2& is_wet;
    if (version > 2) archive& colour;
  }
};

struct Twig {
  std::vector<Leaf> leaves;
  std::array<Leaf, 2> buds;
  std::vector<double> lengths_m{1.5, 2.5};
  std::array<std::int16_t, 3> ages{1, 2, 3};
  std::vector<std::array<float, 2>> points{{1, 2}, {3, 4}};

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& leaves& buds& lengths_m& ages& points;
  }
};

}  // namespace heatfront::testing

BOOST_CLASS_VERSION(heatfront::testing::Leaf, 3)

namespace heatfront::testing {

TEST(PlainWriter, GivesTheBytesOfBoostsArchive) {
  std::vector<Twig> twigs;
  for (const std::size_t leaves : {0, 3, 1}) {
    EXPECT_EQ(devs::PlainWriter::bytes_of(twigs), devs::to_bytes(twigs));
    twigs.emplace_back().leaves.resize(leaves);
  }
  EXPECT_EQ(devs::PlainWriter::bytes_of(twigs), devs::to_bytes(twigs));
}

}  // namespace heatfront::testing
