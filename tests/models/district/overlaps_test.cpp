// Footprints that overlap, repeat one another, or are parts of one building.
#include <random>

#include "models/district/idf_writer.hpp"
#include "models/input/building.hpp"
#include "tests/models/district/town.hpp"

namespace heatfront::testing {
namespace {

std::string block_of(std::string_view id, int storeys, const Ring& ring, std::string_view more = "") {
  return feature(fmt::format(R"("id":"{}","levels":{}{})", id, storeys, more), {ring});
}

TEST(Overlaps, ATowerTakesItsGroundFromItsPodium) {
  const Town town({block_of("podium", 3, box(0, 0, 40, 40)), block_of("tower", 10, box(10, 10, 20, 20))});
  EXPECT_NEAR(town.floor_m2("podium"), 3 * 1200, 1);
  EXPECT_NEAR(town.floor_m2("tower"), 10 * 400, 1);
  EXPECT_THAT(town.entry("podium").notes, ::testing::Contains(R"(400.0 m2 of its ground go to "tower")"));

  // The skin of the two is that of their union.
  double walls_m2 = 0;
  double roofs_m2 = 0;
  for (const char* id : {"podium", "tower"}) {
    const input::Building model = input::parse_building(town.idf(id), "b.idf");
    for (const input::Surface& surface : model.surfaces) {
      if (surface.boundary != input::Boundary::kOutdoors) continue;
      const double area_m2 = surface.gross_area_m2 * model.zones[surface.zone].multiplier;
      if (surface.surface_class == input::SurfaceClass::kWall) walls_m2 += area_m2;
      if (surface.surface_class == input::SurfaceClass::kRoof) roofs_m2 += area_m2;
    }
  }
  EXPECT_NEAR(walls_m2, 160 * 12 + 80 * 28, 2);
  EXPECT_NEAR(roofs_m2, 1600, 1);
}

TEST(Overlaps, MoreStoreysAreTallerWhateverTheUse) {
  // By their archetypes, three storeys of shops are higher than five of flats.
  const Town town({block_of("shops", 3, box(0, 0, 40, 40), R"(,"use":"retail")"),
                   block_of("flats", 5, box(30, 0, 20, 20), R"(,"use":"apartment")")});
  EXPECT_NEAR(town.floor_m2(), 3 * 1400 + 5 * 400, 1);
}

TEST(Overlaps, ADuplicateCountsOnceAndTheBetterDescribedStays) {
  const Ring ring = box(0, 0, 20, 12);
  const Town town({feature(R"("id":"bare")", {ring}), block_of("shifted", 2, box(0.4, -0.3, 20, 12)),
                   block_of("full", 2, {ring[2], ring[1], ring[0], ring[3]}, R"(,"year":1990)"),
                   block_of("inside", 1, box(5, 5, 4, 4))});
  EXPECT_NEAR(town.floor_m2(), 480, 0.1);
  EXPECT_NEAR(town.floor_m2("full"), 480, 0.1);
  for (const char* id : {"bare", "shifted", "inside"}) {
    EXPECT_EQ(town.entry(id).left_out, input::LeftOut::kCovered) << id;
    EXPECT_EQ(town.entry(id).problem, R"(its ground is covered by "full")");
  }
  EXPECT_EQ(town.idf("full"), Town({block_of("full", 2, ring, R"(,"year":1990)")}).idf("full"));
}

TEST(Overlaps, OfTwoWithoutASizeTheSmallerStaysWhole) {
  const Town town(
      {feature(R"("id":"site")", {box(0, 0, 100, 100)}), feature(R"("id":"shop")", {box(5, 5, 10, 10)})});
  EXPECT_NEAR(town.block("shop").footprint_m2, 100, 0.1);
  EXPECT_NEAR(town.block("site").footprint_m2, 9900, 1);
}

TEST(Overlaps, NeighboursAndBuildingsInACourtyardKeepTheirGround) {
  const Town town({feature(R"("id":"court","levels":5)", {box(0, 0, 40, 40), box(10, 10, 20, 20)}),
                   block_of("lodge", 1, box(15, 15, 8, 8)), block_of("next", 2, box(39.97, 0, 10, 10))});
  EXPECT_NEAR(town.floor_m2(), 5 * 1200 + 64 + 2 * 100, 0.5);
  for (const input::DistrictEntry& entry : town.entries()) EXPECT_EQ(entry.overlap_m2, 0) << entry.id;
}

TEST(Overlaps, PartsReplaceTheirOutlineAndTakeItsUse) {
  for (const char* part : {R"(,"building:part":"yes")", R"(,"type":"building_part","building_id":"whole")"}) {
    const std::string whole = block_of("whole", 10, box(0, 0, 40, 20), R"(,"building":"hotel","year":2010)");
    const std::string wing = block_of("wing", 2, box(0, 0, 25, 20), part);
    const Town town({whole, wing, block_of("tower", 10, box(25, 0, 15, 20), part)});
    EXPECT_NEAR(town.floor_m2(), 2 * 500 + 10 * 300, 1);
    EXPECT_EQ(town.entry("whole").left_out, input::LeftOut::kCovered);
    EXPECT_EQ(town.block("wing").archetype->name, "hotel");
    EXPECT_EQ(town.block("wing").archetype->built_until, 9999);
    EXPECT_NEAR(Town({whole, wing}).floor_m2("whole"), 10 * 300, 1);
  }
}

TEST(Overlaps, APartOfNoStatedSizeOrOfACarParkAddsNothing) {
  const Town town({block_of("whole", 2, box(0, 0, 40, 20)),
                   feature(R"("id":"red","building:part":"yes")", {box(0, 0, 10, 20)}),
                   block_of("cars", 4, box(100, 0, 40, 20), R"(,"building":"parking")"),
                   block_of("ramp", 5, box(100, 0, 10, 20), R"(,"building:part":"yes")")});
  EXPECT_NEAR(town.floor_m2(), 1600, 1);
  EXPECT_EQ(town.entry("ramp").left_out, input::LeftOut::kUnheated);
}

TEST(Overlaps, RaisedPartsCountEachStoreyOnce) {
  const Town stacked(
      {block_of("base", 3, box(0, 0, 40, 40), R"(,"building:part":"yes")"),
       block_of("top", 10, box(10, 10, 20, 20), R"(,"building:part":"yes","building:min_level":3)")});
  EXPECT_NEAR(stacked.floor_m2(), 3 * 1600 + 7 * 400, 1);
  const Town floating({block_of("link", 6, box(0, 0, 20, 5), R"(,"height":18,"min_height":12)")});
  EXPECT_NEAR(floating.floor_m2(), 2 * 100, 0.1);
  EXPECT_EQ(floating.block("link").prism.height_m, 6);
}

/// Boxes on a grid of 4 m, whose union is counted cell by cell.
TEST(Overlaps, AnyBoxesGiveTheirUnionInAnyOrder) {
  constexpr int kCells = 12;
  constexpr double kCellM = 4;
  std::mt19937 chance(3);
  for (int trial = 0; trial < 20; ++trial) {
    SCOPED_TRACE(trial);
    std::map<std::pair<int, int>, int> storeys_at;
    std::vector<std::string> features;
    for (int at = 0; at < 14; ++at) {
      const auto upto = [&](int most) { return static_cast<int>(1 + chance() % most); };
      const std::array<int, 5> drawn{upto(kCells), upto(kCells), upto(6), upto(6), upto(4)};
      const auto [x, y, width, depth, storeys] = drawn;
      features.push_back(
          block_of(std::to_string(at), storeys, box(kCellM * x, kCellM * y, kCellM * width, kCellM * depth)));
      for (int cell = 0; cell < width * depth; ++cell) {
        int& most = storeys_at[{x + cell % width, y + cell / width}];
        most = std::max(most, storeys);
      }
    }
    double expected_m2 = 0;
    for (const auto& [cell, storeys] : storeys_at) expected_m2 += kCellM * kCellM * storeys;

    const Town town(features);
    std::shuffle(features.begin(), features.end(), chance);
    const Town shuffled(features);
    EXPECT_NEAR(town.floor_m2(), expected_m2, 1e-3 * expected_m2);
    for (const input::DistrictEntry& entry : town.entries()) {
      ASSERT_EQ(entry.problem, shuffled.entry(entry.id).problem);
      if (entry.left_out) continue;
      EXPECT_EQ(town.idf(entry.id), shuffled.idf(entry.id));
      EXPECT_THAT(input::parse_building(town.idf(entry.id), "b.idf").warnings, ::testing::IsEmpty());
    }
  }
}

}  // namespace
}  // namespace heatfront::testing
