// GeoJSON, lists of models and tables of archetypes, as people save them.
#include "models/district/city.hpp"
#include "models/input/error.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

using ::testing::Contains;
using ::testing::ThrowsMessage;

input::DistrictEntry entry_with(std::string_view properties, const input::DistrictUnits& units = {}) {
  return input::parse_geojson(collection({feature(properties, {box(0, 0, 10, 10)})}), "d.json", units)
      .buildings.at(0);
}

const input::Archetypes& built_in() {
  static const input::Archetypes table(input::Archetypes::built_in_csv(), "built in");
  return table;
}

/// Of the only building, or -1 with its problem.
std::pair<double, std::string> footprint_m2(const std::string& geometry, const std::string& crs = "") {
  input::District read = input::parse_geojson(
      collection({R"({"type":"Feature","properties":null,"geometry":)" + geometry + "}"},
                 crs.empty() ? "" : R"("crs":{"type":"name","properties":{"name":")" + crs + "\"}},"),
      "d.json");
  const district::City city(read.buildings, built_in());
  const std::string& problem = read.buildings[0].problem;
  return {problem.empty() ? city.block(0).footprint_m2 : -1, problem};
}

std::string square_at(double x, double y, double side) {
  return fmt::format(
      R"({{"type":"Polygon","coordinates":[[[{0},{1}],[{2},{1}],[{2},{3}],[{0},{3}],[{0},{1}]]]}})", x, y,
      x + side, y + side);
}

TEST(Footprints, HeightsAreReadInTheirUnits) {
  for (const auto& [properties, height_m] :
       std::map<std::string, double>{{R"("Height":12)", 12},
                                     {R"("HEIGHT":"12,5")", 12.5},
                                     {R"("height":" 20 ft ")", 6.096},
                                     {R"("height":"7m")", 7},
                                     {R"("height":"11'4\"")", 3.4544},
                                     {R"("height":"6;9 m")", 9},
                                     {R"("height_ft":100)", 30.48},
                                     {R"("maximum_roof_height":20,"height":6)", 6.096},
                                     {R"("tags":{"building:height":"8"})", 8}}) {
    EXPECT_NEAR(entry_with(properties).footprint.height_m.value_or(0), height_m, 1e-9) << properties;
  }
  for (const char* missing : {"null", "NaN", "\"\"", "\"N/A\"", "0", "-9999"}) {
    const input::DistrictEntry entry = entry_with(fmt::format(R"("height":{})", missing));
    EXPECT_EQ(entry.footprint.height_m, std::nullopt) << missing;
    EXPECT_EQ(entry.problem, "");
  }
}

TEST(Footprints, UnclearValuesCostTheirBuilding) {
  EXPECT_THAT(entry_with(R"("height":"20 cubits")").problem, HasSubstr("its unit is unclear"));
  EXPECT_THAT(entry_with(R"("height":"1,200")").problem, HasSubstr("not clearly a height"));
  EXPECT_THAT(entry_with(R"("height":-5)").problem, HasSubstr("not clearly a height"));
  EXPECT_THAT(entry_with(R"("height":1e9)").problem, HasSubstr("the limit is 1200 m"));
  EXPECT_THAT(entry_with(R"("floors":"many")").problem, HasSubstr("not a number of storeys"));
  EXPECT_THAT(entry_with(R"("floors":1e9)").problem, HasSubstr("the limit is 250 storeys"));
}

TEST(Footprints, StoreysYearsAndTypesFollowEachToolsFields) {
  const input::DistrictEntry osm =
      entry_with(R"("osm_id":"way/7","Building:Levels":"1;2","start_date":"1931-05")");
  EXPECT_EQ(osm.id, "way/7");
  EXPECT_EQ(osm.footprint.storeys, 2);
  EXPECT_EQ(osm.footprint.year_built, 1931);
  EXPECT_THAT(osm.notes, Contains(HasSubstr("\"1;2\" taken as 2")));

  const input::DistrictEntry urbanopt = entry_with(
      R"("id":"1","type":"Building","number_of_stories":5,"number_of_stories_above_ground":4,"building_type":"Mixed use",
         "mixed_type_1":"Office","mixed_type_1_percentage":30,"mixed_type_2":"Lodging","mixed_type_2_percentage":70)");
  EXPECT_EQ(urbanopt.footprint.storeys, 4);
  EXPECT_EQ(urbanopt.footprint.basements, 1);
  EXPECT_EQ(urbanopt.footprint.type, "Lodging");
}

TEST(Footprints, EachDefaultIsNamed) {
  const std::string school =
      feature(R"("id":1,"use":"school","year":2020,"levels":2,"height":8)", {box(20, 0, 10, 10)});
  std::vector entries =
      input::parse_geojson(collection({feature("", {box(0, 0, 10, 10)}), school}), "d.json").buildings;
  const district::City city(entries, built_in());
  for (const char* name : {"id", "building type", "year built", "storeys", "height"}) {
    EXPECT_THAT(entries[0].notes, Contains(HasSubstr(fmt::format("default {}", name))));
  }
  EXPECT_TRUE(entries[1].notes.empty());
  EXPECT_EQ(city.block(1).archetype->name, "school");
  EXPECT_EQ(city.block(1).archetype->built_until, 9999);
}

TEST(Footprints, ProjectedCoordinatesGiveTheTrueArea) {
  // UTM's scale is 0.9996 on its meridian, and Web Mercator's is 2 at 60 N on the sphere.
  EXPECT_NEAR(footprint_m2(square_at(500000, 4500000, 100), "urn:ogc:def:crs:EPSG::32618").first, 10008, 0.5);
  EXPECT_NEAR(footprint_m2(square_at(1e6, 8399738, 100), "EPSG:3857").first, 2500, 10);
  EXPECT_NEAR(footprint_m2(square_at(989000, 215000, 100), "EPSG:2263").first, 929.03, 0.1);
}

TEST(Footprints, UnclearCoordinatesAreRefused) {
  EXPECT_THAT([] { footprint_m2(square_at(500000, 4500000, 100)); },
              ThrowsMessage<input::InputError>(HasSubstr("--crs")));
  EXPECT_THAT([] { footprint_m2(square_at(0, 0, 10), "EPSG:99999"); },
              ThrowsMessage<input::InputError>(HasSubstr("EPSG:99999")));
  EXPECT_THAT([] { footprint_m2(square_at(0, 0, 10)); },
              ThrowsMessage<input::InputError>(HasSubstr("--crs")));
  EXPECT_THAT(footprint_m2(square_at(0, 0, 0.1)).second, HasSubstr("the limit is 3 km"));
}

TEST(Footprints, ABareHeightOnAMapInFeetNeedsMoreToGoBy) {
  const auto entry = [](std::string_view properties, std::optional<double> unit_m = std::nullopt) {
    const std::string text = fmt::format(R"({{"type":"Feature","properties":{{{}}},"geometry":{}}})",
                                         properties, square_at(989000, 215000, 100));
    return input::parse_geojson(text, "d.json", {"EPSG:2263", unit_m}).buildings.at(0);
  };
  EXPECT_THAT(entry(R"("Height":40)").problem, HasSubstr("--height-unit"));
  EXPECT_EQ(entry(R"("Height":40)", 0.3048).footprint.height_m, 40 * 0.3048);
  EXPECT_EQ(entry(R"("Height":40,"floors":4)").footprint.height_m, 40 * 0.3048);
  EXPECT_EQ(entry(R"("Height":40,"floors":12)").footprint.height_m, 40);
}

TEST(Footprints, PartsAndCourtyardsCountInEitherWinding) {
  const std::string parts = R"({"type":"MultiPolygon","coordinates":[
      [[[500000,0,3],[500000,30,3],[500030,30,3],[500030,0,3],[500000,0,3]],
       [[500010,10],[500010,20],[500020,20],[500020,10]]],
      [[[500040,0],[500050,0],[500050,0],[500050,10],[500040,10],[500040,0]]]]})";
  EXPECT_NEAR(footprint_m2(parts, "EPSG:32631").first, (900 - 100 + 100) / (0.9996 * 0.9996), 0.1);
}

TEST(Footprints, WhatIsNoFootprintIsNamed) {
  const auto problem = [](const char* rings) {
    return footprint_m2(fmt::format(R"({{"type":"Polygon","coordinates":{}}})", rings), "EPSG:32631").second;
  };
  EXPECT_THAT(problem("[[[0,0],[10,10],[10,0],[0,10],[0,0]]]"), HasSubstr("crosses itself"));
  EXPECT_THAT(problem("[[[0,0],[10,0],[0,0]]]"), HasSubstr("too small"));
  EXPECT_THAT(problem("[[]]"), HasSubstr("too small"));
  EXPECT_THAT(problem("[[0,0],[10,0]]"), HasSubstr("not nested"));
  EXPECT_THAT(footprint_m2("null").second, HasSubstr("no geometry"));
  EXPECT_THAT(footprint_m2(R"({"type":"Point","coordinates":[1,2]})").second, HasSubstr("no polygon"));
}

TEST(Footprints, ABrokenFileIsRefusedWithItsLine) {
  const auto refuses = [](const std::string& text, const char* cause) {
    EXPECT_THAT([&] { input::parse_geojson(text, "d.json"); },
                ThrowsMessage<input::InputError>(HasSubstr(cause)));
  };
  refuses("{\n\"features\": [\n{]}", "d.json:3: it is not JSON");
  refuses(std::string(100'000, '['), "nested more than");
  refuses(R"({"type":"Topology"})", "no list of features");
  refuses(collection({feature(R"("type":"Site Origin")", {box(0, 0, 1, 1)})}), "no building");
}

TEST(ModelList, IsReadAsSpreadsheetsSaveIt) {
  const input::District list = input::parse_model_list(
      "My models;;\r\n\r\n ID ;IDF "
      "File;Weather\r\n\"a;\"\"1\"\"\";sub\\a,b.idf;\r\n;;\r\n;b.idf;w.epw\r\nc;;\r\nd;d;e;f\r\n",
      "/data/list.csv");
  ASSERT_EQ(list.buildings.size(), 4);
  EXPECT_EQ(list.buildings[0].id, "a;\"1\"");
  EXPECT_EQ(list.buildings[0].model, "/data/sub/a,b.idf");
  EXPECT_EQ(list.buildings[0].weather, "");
  EXPECT_EQ(list.buildings[1].id, "b");
  EXPECT_EQ(list.buildings[1].weather, "/data/w.epw");
  EXPECT_EQ(list.buildings[2].problem, "/data/list.csv:7: the row names no model");
  EXPECT_THAT(list.buildings[3].problem, HasSubstr("more cells than the header"));
  EXPECT_THAT([] { input::parse_model_list("id,model\n\"a,b\nc,d\n", "l.csv"); },
              ThrowsMessage<input::InputError>(HasSubstr("l.csv:2: a quote is not closed")));
}

TEST(ArchetypeTable, ChoosesByTypeAndEra) {
  std::vector<std::string> notes;
  const input::Archetype& office = built_in().choose("Office", 1980, notes);
  EXPECT_EQ(office.built_until, 2003);
  EXPECT_EQ(office.lights_w_m2, 16.9);  // From the row above.
  EXPECT_EQ(input::value_at(office.heating_c[0], 6 * 3600), 21);
  EXPECT_EQ(input::value_at(office.heating_c[2], 6 * 3600), 15.6);
  EXPECT_EQ(built_in().choose("Single-Family Detached", 1979, notes).name, "apartment");
  EXPECT_TRUE(notes.empty());
}

TEST(ArchetypeTable, AWrongCellIsRefusedWithItsLine) {
  const auto refuses = [](std::string_view right, std::string_view wrong, const char* cause) {
    std::string csv(input::Archetypes::built_in_csv());
    csv.replace(csv.find(right), right.size(), wrong);
    EXPECT_THAT([&] { input::Archetypes(csv, "a.csv"); }, ThrowsMessage<input::InputError>(HasSubstr(cause)));
  };
  refuses(",0.33,", ",33,", "a.csv:5: window_to_wall: \"33\" is not a number from 0 to 0.9");
  refuses("6h=0.1 7h", "7h=0.1 6h", "a.csv:5: people_schedule: changes are at rising whole hours");
  refuses("6h=21 ", "6h=25 ", "a.csv:5: heating_c is at times above cooling_c");
  refuses(",1979,", ",1.979,", "a.csv:5: built_until and storeys must be whole numbers");
  refuses("window_shgc", "g", "a.csv:4: there is no column \"window_shgc\"");
}

}  // namespace
}  // namespace heatfront::testing
