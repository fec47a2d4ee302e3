// The fields, values and tags of the maps that people have, and the names that a user gives them.
#include "models/input/error.hpp"
#include "tests/models/district/town.hpp"

namespace heatfront::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::Pair;

input::DistrictUnits with_fields(std::initializer_list<std::string_view> texts) {
  input::DistrictUnits units;
  for (const std::string_view text : texts) units.fields.push_back(input::parse_field_name(text));
  return units;
}

Town one_with(std::string_view properties, const input::DistrictUnits& units = {}) {
  return Town({feature(properties, {box(0, 0, 30, 20)})}, units);
}

input::Footprint read_with(std::string_view properties, const input::DistrictUnits& units = {}) {
  const input::DistrictEntry entry = one_with(properties, units).entries().at(0);
  EXPECT_EQ(entry.problem, "") << properties;
  return entry.footprint;
}

auto is_refused_for(const std::string& cause) {
  return ::testing::ThrowsMessage<input::InputError>(HasSubstr(cause));
}

TEST(Schemas, NewYorksHeightsAreInFeet) {
  const Town town = one_with(R"("bin":"1","heightroof":"60","cnstrct_yr":"2010")");
  EXPECT_NEAR(town.floor_m2("1"), 3000, 1);
  EXPECT_EQ(town.entry("1").footprint.year_built, 2010);
  EXPECT_EQ(read_with(R"("HEIGHT_ROOF":100)").height_m, 30.48);
  EXPECT_EQ(read_with(R"("height_roof":30,"floors":10)").height_m, 30);
  EXPECT_EQ(read_with(R"("heightroof":30)", {"", 1}).height_m, 30);
}

TEST(Schemas, CodesForNoValueAreMissing) {
  for (const char* code : {"-1", "-1.0", "\"-1\"", "-99", "-999.0", "9999", "-32768", "-3.4028235e38",
                           "Infinity", "\"<NA>\"", "\"No Data\"", "[]"}) {
    const input::Footprint footprint =
        read_with(fmt::format(R"("height":{0},"floors":{0},"year":{0})", code));
    EXPECT_FALSE(footprint.height_m || footprint.storeys || footprint.year_built) << code;
  }
  EXPECT_EQ(read_with(R"("height":-1,"measured_height":7)").height_m, 7);
  EXPECT_EQ(read_with(R"("levels":0,"floors":7)").storeys, 7);
}

TEST(Schemas, ListsAndRangesGiveTheirLargest) {
  for (const auto& [value, storeys] : std::map<std::string, int>{{R"("2,4")", 4},
                                                                 {R"("1,2,3")", 3},
                                                                 {R"("4, 2")", 4},
                                                                 {R"("2, 5")", 5},
                                                                 {R"("3,12")", 12},
                                                                 {R"("3 - 6")", 6},
                                                                 {R"("3\u20136")", 6},
                                                                 {R"("2 to 3")", 3},
                                                                 {R"("2/3")", 3},
                                                                 {R"([2,"7"])", 7},
                                                                 {R"("['2', '4']")", 4},
                                                                 {R"("5 Floors")", 5},
                                                                 {R"("~8")", 8},
                                                                 {"2.5", 3},
                                                                 {R"("2,5")", 3},
                                                                 {R"("3,0")", 3}}) {
    EXPECT_EQ(read_with(R"("building:levels":)" + value).storeys, storeys) << value;
  }
  EXPECT_THAT(one_with(R"("levels":"2,5")").entries()[0].doubts, ElementsAre(HasSubstr("two and a half")));
  EXPECT_EQ(read_with(R"("height":"20-100 ft")").height_m, 30.48);
  EXPECT_EQ(read_with(R"("height":"6 m; 12,5")").height_m, 12.5);
}

TEST(Schemas, AYearIsFoundInADateButNotInACode) {
  for (const char* date : {R"("05/01/1931")", "19310501", "1931.0", R"("1931..1935")"})
    EXPECT_EQ(read_with(fmt::format(R"("year":{})", date)).year_built, 1931) << date;
  EXPECT_EQ(read_with(R"("year":1262304000000)").year_built, std::nullopt);
}

TEST(Schemas, CityEnergyAnalystOvertureAndGdalNeedNoOptions) {
  const Town analyst =
      one_with(R"("Name":"B1","height_ag":30,"floors_ag":10,"floors_bg":1,"use_type1":"MULTI_RES")");
  EXPECT_NEAR(analyst.floor_m2("B1"), 6000, 1);
  EXPECT_EQ(analyst.block("B1").prism.height_m, 30);
  EXPECT_EQ(analyst.block("B1").archetype->name, "apartment");
  EXPECT_THAT(analyst.read().unused_fields, ElementsAre(Pair("floors_bg", 1)));

  const Town overture =
      one_with(R"("type":"building","class":"stilt_house","subtype":"residential","names":{"primary":"A"})");
  EXPECT_EQ(overture.first_block().archetype->name, "apartment");
  EXPECT_FALSE(overture.entries()[0].defaults.use);
  EXPECT_THAT(overture.read().unused_fields, ElementsAre(Pair("names", 1)));

  EXPECT_EQ(read_with(R"("other_tags":"\"building:levels\"=>\"7\",\"name\"=>\"a, b\"")").storeys, 7);
  EXPECT_EQ(read_with(R"("Floor":6)").storeys, 6);
  EXPECT_EQ(read_with(R"("Floor":"oak")").storeys, std::nullopt);
  EXPECT_EQ(read_with(R"("Use_Type":"School")").type, "School");
}

TEST(Schemas, AUserNamesAnyField) {
  const Town town = one_with(
      R"("Nr":"a","id":"b","Etagen":4,"levels":9,"Keller":1,"H":50,"Nutzung":"school","Baujahr":1999)",
      with_fields(
          {"id=nr", "Stories = ETAGEN", "basements=Keller", "height_ft=H", "use=Nutzung", "year=Baujahr"}));
  EXPECT_NEAR(town.floor_m2("a"), 5 * 600, 1);
  EXPECT_EQ(town.block("a").prism.height_m, 15.24);
  EXPECT_EQ(town.block("a").archetype->name, "school");
  EXPECT_EQ(town.block("a").archetype->built_until, 2003);
  EXPECT_THAT(town.read().unused_fields, ElementsAre(Pair("id", 1), Pair("levels", 1)));

  // A field has one meaning, the first with a value counts, and the very spelling wins.
  EXPECT_EQ(read_with(R"("height":4)", with_fields({"storeys=height"})).height_m, std::nullopt);
  EXPECT_EQ(read_with(R"("a":null,"b":4)", with_fields({"storeys=a", "storeys=b"})).storeys, 4);
  EXPECT_EQ(read_with(R"("HEIGHT":4,"height":8)", with_fields({"height=height"})).height_m, 8);
  EXPECT_EQ(read_with(R"j("Top (ft)":100)j", with_fields({"height=Top (ft)"})).height_m, 30.48);
}

TEST(Schemas, AWrongKeyOrNameIsRefused) {
  const auto is_invalid_for = [](const char* cause) {
    return ::testing::ThrowsMessage<std::invalid_argument>(HasSubstr(cause));
  };
  EXPECT_THAT([] { with_fields({"colour=a"}); }, is_invalid_for("the keys are id, use, year, storeys"));
  EXPECT_THAT([] { with_fields({"storeys"}); }, is_invalid_for("is not KEY=NAME"));
  EXPECT_THAT(
      [] { one_with(R"("etagen":1)", with_fields({"storeys=etage"})); },
      is_refused_for(
          R"(d.json: --field storeys=etage: no building has a field "etage"; did you mean "etagen"?)"));
  EXPECT_THAT([] { one_with(R"("a":1,"b":2)", with_fields({"year=Baujahr"})); },
              is_refused_for(R"(the file has "a", "b")"));
  EXPECT_THAT([] { one_with(R"("a":1)", with_fields({"model=a"})); }, is_refused_for("for a list of models"));
}

TEST(Schemas, AUserNamesTheColumnsOfAList) {
  constexpr std::string_view kList = "Haus;Datei;Ort\na;a.idf;Ulm\n";
  const input::District list =
      input::parse_model_list(kList, "l.csv", with_fields({"model=Datei", "id=Haus"}));
  EXPECT_EQ(list.buildings.at(0).id, "a");
  EXPECT_EQ(list.buildings.at(0).model, "a.idf");
  EXPECT_THAT(list.unused_fields, ElementsAre(Pair("Ort", 1)));
  EXPECT_THAT(
      [&] {
        input::parse_model_list(kList, "l.csv", with_fields({"model=Datei", "weather=Wetter"}));
      },
      is_refused_for("--field weather=Wetter"));
  EXPECT_THAT([&] { input::parse_model_list(kList, "l.csv", with_fields({"year=Ort"})); },
              is_refused_for("only the keys"));
}

TEST(Schemas, FeaturesMayFollowOneAnother) {
  const std::string a = feature(R"("id":"a } \" NaN","height":-1.0)", {box(0, 0, 9, 9)});
  const std::string b = feature(R"("id":"b")", {box(20, 0, 9, 9)});
  const input::District whole = input::parse_geojson(collection({a, b}), "d.json");
  const std::string texts[] = {a + "\n" + b + "\n",
                               a + "\r\n\r\n" + b,
                               "\x1e" + a + "\n\x1e" + b + "\n",
                               a + ",\n" + b + ",\n",
                               "[" + a + "," + b + "]",
                               collection({a}) + "\n" + collection({b}),
                               a + " // it's \"{\n" + b + "/* } */"};
  for (const std::string& text : texts) {
    const input::District read = input::parse_geojson(text, "d.json");
    ASSERT_EQ(read.features.size(), 2) << text;
    EXPECT_EQ(read.features[1].json, whole.features[1].json);
    EXPECT_EQ(read.buildings[0].id, "a } \" NaN");
    EXPECT_EQ(read.collection_json, whole.collection_json);
  }
  EXPECT_THAT([&] { input::parse_geojson(a + "\n" + b + "\n" + b.substr(0, 50), "d.json"); },
              is_refused_for("d.json:3: it is not JSON"));
  EXPECT_THAT(
      [&] {
        input::parse_geojson(
            collection({a}, R"("crs":"EPSG:4326",)") + collection({b}, R"("crs":"EPSG:3857",)"), "d.json");
      },
      is_refused_for("only one"));
}

TEST(Schemas, AFileIsToldByItsContentOrItsName) {
  const ScratchFolder folder;
  const std::string house = feature("", {box(0, 0, 9, 9)});
  EXPECT_TRUE(input::read_district(folder.write("tile.csv", house + "\n" + house)).has_footprints());
  EXPECT_TRUE(input::read_district(folder.write("d.GeoJSON", "// Mine\n" + house)).has_footprints());
  EXPECT_THAT([&] { input::read_district(folder.write("d.json", "Mine\n" + house)); },
              is_refused_for("d.json:1: it is not JSON"));
}

TEST(Structures, WhatIsNotHeatedIsLeftOut) {
  using enum input::LeftOut;
  for (const auto& [properties, reason] : std::map<std::string, input::LeftOut>{
           {R"("building":"roof","building:use":"retail")", kOpen},
           {R"("BUILDING":"Carport")", kOpen},
           {R"("building":"yes","wall":"no")", kOpen},
           {R"("building":"yes","amenity":"shelter")", kOpen},
           {R"("building_type":"Uncovered Parking")", kOpen},
           {R"("building":"shed","height":"low")", kUnheated},
           {R"("class":"garage","subtype":"residential")", kUnheated},
           {R"("building":"yes","man_made":"storage_tank")", kUnheated},
           {R"("bin":1,"feat_code":"5110")", kUnheated},
           {R"("building":"ruins")", kNotStanding},
           {R"("building":"construction")", kNotStanding},
           {R"("building":"church","ruins":"yes")", kNotStanding},
           {R"("demolished:building":"house")", kNotStanding},
           {R"("building":"train_station","location":"underground")", kUnderground},
           {R"("building:levels":0,"building:levels:underground":2)", kUnderground},
           {R"("is_underground":true)", kUnderground}}) {
    const Town town = one_with(properties);
    EXPECT_EQ(town.entries()[0].left_out, reason) << properties;
    EXPECT_EQ(town.floor_m2(), 0);
  }
}

TEST(Structures, HeatedBuildingsWithSuchTagsStay) {
  for (const char* properties :
       {R"("building":"barn","building:use":"residential")", R"("building":"apartments","amenity":"parking")",
        R"("building":"yes","layer":-1)", R"("building":"house","ruins":"no")",
        R"("building_type":"Service")", R"("building:levels":2,"building:levels:underground":2)",
        R"("building":"shed","archetype":"warehouse")", R"("bin":1,"feat_code":2100)",
        R"("feature_code":1000)", R"("is_underground":false)"}) {
    EXPECT_GT(one_with(properties).floor_m2(), 0) << properties;
  }
}

std::string archetypes_with(std::string_view right, std::string_view changed) {
  std::string csv(input::Archetypes::built_in_csv());
  return csv.replace(csv.find(right), right.size(), changed);
}

TEST(Structures, AnArchetypeThatListsOneHasItSimulated) {
  const Town town({feature(R"("id":"a","building":"garage")", {box(0, 0, 9, 9)})}, {},
                  archetypes_with("|hangar", "|hangar|garage"));
  ASSERT_EQ(town.entry("a").problem, "");
  EXPECT_EQ(town.block("a").archetype->name, "warehouse");
}

TEST(ArchetypeNames, PunctuationMakesNoSecondArchetype) {
  for (const std::string era : {"1979", "2003", "9999"}) {
    const input::Archetypes table(archetypes_with("\noffice," + era, "\nOffice.," + era), "a.csv");
    std::vector<std::string> notes;
    for (const int year : {1979, 2003, 9999}) {
      EXPECT_EQ(table.choose("office", year, notes).built_until, year);
      EXPECT_EQ(table.choose("bank", year, notes).built_until, year);
    }
    EXPECT_THAT(table.warnings(), ::testing::IsEmpty());
  }
}

TEST(ArchetypeNames, AMisspeltOrRepeatedRowIsWarnedOf) {
  EXPECT_THAT(input::Archetypes(archetypes_with("\noffice,9999", "\nofice,9999"), "a.csv").warnings(),
              ElementsAre(HasSubstr(R"(a.csv:7: "office" and "ofice" are two archetypes)")));
  EXPECT_THAT(input::Archetypes(archetypes_with("\noffice,9999", "\noffice,2003"), "a.csv").warnings(),
              ElementsAre(HasSubstr("a.csv:7: the row is never used")));
}

TEST(ArchetypeNames, AnArchetypesOwnNameWinsOverAnothersList) {
  const input::Archetypes table(std::string(input::Archetypes::built_in_csv()) + "house,9999\n", "a.csv");
  std::vector<std::string> notes;
  EXPECT_EQ(table.choose("house", 1950, notes).name, "house");
}

}  // namespace
}  // namespace heatfront::testing
