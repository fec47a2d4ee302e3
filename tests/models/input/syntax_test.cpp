// Models as people save them, in each version and syntax, and the errors that wrong ones get.
#include <gmock/gmock.h>

#include <random>

#include "models/input/grid.hpp"
#include "models/input/syntax/number_row.hpp"
#include "tests/models/input/samples.hpp"
#include "tests/models/input/soundness.hpp"

namespace heatfront::input::samples {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

/// The physical content of a building, whatever the order and the letter case of its objects.
std::vector<std::string> content(const Building& building) {
  std::vector<std::string> lines;
  for (const Surface& s : building.surfaces) {
    const Zone& zone = building.zones[s.zone];
    lines.push_back(upper_case(fmt::format(
        "{} {} {} {} {} {} {:.9} {} {}", s.name, s.area_m2, s.azimuth_deg, s.centroid[0],
        building.constructions[s.construction].inside.thermal_absorptance, static_cast<int>(s.boundary),
        zone.volume_m3, zone.gains.size(), s.partner == kNone ? "" : building.surfaces[s.partner].name)));
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}

std::vector<std::string> split_after(const std::string& text, std::string_view separators) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    parts.back() += c;
    if (separators.find(c) != std::string_view::npos) parts.emplace_back();
  }
  return parts;
}

std::string joined(const std::vector<std::string>& parts) {
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

std::string utf16(const std::string& latin1, bool is_big_endian) {
  std::string wide = is_big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : latin1) wide += is_big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

TEST(Idf, GivesTheSameBuildingHoweverItWasSaved) {
  const std::string variants[] = {
      "\xEF\xBB\xBF" + kRoom,
      utf16(kRoom, false),
      utf16(kRoom, true),
      upper_case(kRoom),
      replaced_everywhere(kRoom, "\n", " ! 20 \xB0; a, b\r\n"),
      replaced_everywhere(kRoom, "\n", "! c\r"),
      replaced_everywhere(kRoom, ",", "\t! note\n ,\xC2\xA0"),
      replaced_everywhere(kRoom, ";", ",,, ;"),
      replaced_everywhere(kRoom, ", 4, ", "autosize, Autocalculate, "),
      replaced(kRoom, "0.1, 0.5", "+1.0D-1, .5"),
      "Lead Input;" + kRoom + "End Simulation Data;\x1A",
  };
  for (const std::string& variant : variants)
    EXPECT_EQ(content(parse(variant)), content(room_with(""))) << &variant - variants;
}

TEST(Idf, NamesComeOutAsUtf8) {
  const std::string latin1 = replaced_everywhere(kRoom, "Room", "Caf\xE9");
  for (const std::string& text : {latin1, utf16(latin1, false), replaced(latin1, "Caf\xE9", "Caf\xC3\xA9")}) {
    EXPECT_EQ(parse(text).zones[0].name, "Caf\xC3\xA9");
  }
}

TEST(Idf, ReadsEachVersionsLayout) {
  const std::string early = replaced_everywhere(replaced(kRoom, "25.2", "9.2.0"), "Room, , ", "Room, ");
  EXPECT_EQ(content(parse(early)), content(room_with("")));
  EXPECT_EQ(parse(early + "ShadowCalculation, AverageOverDaysInFrequency, 7;").solar.shadow_update_days, 7);
  EXPECT_EQ(room_with("ShadowCalculation, PolygonClipping, Periodic, 7;").solar.shadow_update_days, 7);
  EXPECT_EQ(parse(replaced(kRoom, "25.2", "22.1") + "Space, Part, Room, 40;").zones[0].floor_area_m2, 40);
  EXPECT_EQ(room_with("Space, Part, Room, 3, 120, 40;").zones[0].floor_area_m2, 40);
  EXPECT_THAT(parse(replaced(kRoom, "25.2", "26.1") + "Novelty, A;").warnings,
              ElementsAre(HasSubstr("Novelty")));
}

const std::string kEpJson = R"({
  "Version": {"Version 1": {"version_identifier": "9.4"}},
  "Zone": {"Room": {"volume": "Autocalculate", "ceiling_height": 2.5, "idf_order": 1}},
  "Material:NoMass": {"Foam": {"thermal_resistance": 2, "roughness": "Smooth"}},
  "Construction": {"Slab": {"outside_layer": "Foam"}},
  "Schedule:Compact": {"Half": {"data": [{"field": "Through: 12/31"}, {"field": "For: AllDays"},
                                         {"field": "Until: 24:00"}, {"field": 0.5}]}},
  "Lights": {"Lamps": {"zone_or_zonelist_name": "Room", "schedule_name": "Half",
                       "design_level_calculation_method": "Watts/Area", "watts_per_zone_floor_area": 10}},
  "Floor:Detailed": {"Floor": {
    "vertices": [{"vertex_z_coordinate": 0, "vertex_y_coordinate": 0, "vertex_x_coordinate": 0},
                 {"vertex_x_coordinate": 0, "vertex_y_coordinate": 4, "vertex_z_coordinate": 0},
                 {"vertex_x_coordinate": 3, "vertex_y_coordinate": 0, "vertex_z_coordinate": 0}],
    "construction_name": "Slab", "zone_name": "Room", "outside_boundary_condition": "Ground"}}
})";

TEST(EpJson, ReadsGroupsAndTheKeysOfEarlierVersions) {
  const Building building = parse(kEpJson);
  EXPECT_DOUBLE_EQ(building.zones[0].volume_m3, 15);
  EXPECT_DOUBLE_EQ(building.zones[0].gains.at(0).power_w, 60);
  EXPECT_EQ(building.schedules.at(0).max(), 0.5);
  EXPECT_EQ(building.surfaces.at(0).line, 10);
}

TEST(Errors, NameTheFileTheLineTheObjectAndTheCause) {
  const std::pair<std::string, const char*> cases[] = {
      {replaced(kRoom, "Brick, Foam", "Brick,\n Faom"),
       R"(test.idf:9: Construction "Wall": layer 2: there is no material named "Faom"; did you mean "Foam"?)"},
      {replaced(kRoom, "0.1, 0.5", "-0.1, 0.5"),
       R"(test.idf:5: Material "Brick": thickness: -0.1 is out of range)"},
      {replaced(kRoom, "0.1, 0.5", "nan, 0.5"), R"("nan" is not a number)"},
      {replaced(kRoom, "Rough", "Ruogh"), R"(did you mean "Rough"?)"},
      {kRoom + "Lihgts, A;", R"(test.idf:19: Lihgts "A": unknown type of object; did you mean "Lights"?)"},
      {kRoom + "ZoneHVAC:IdealLoadAirSystem, A;", R"(did you mean "ZoneHVAC:IdealLoadsAirSystem"?)"},
      {kRoom + "zone, ROOM;", "an earlier object has the same name"},
      {kRoom + "Zone, Void;", R"(Zone "Void": it has no surface)"},
      {kRoom + "Zone, Cut", "ends before this object's semicolon"},
      {replaced(kRoom, "On, , 1;", "On, , 1"),
       "test.idf:10: Schedule:Constant \"On\": a comma or semicolon is missing"},
      {replaced(kRoom, "On, , 1;", "On, , 1,"), "is a semicolon missing?"},
      {replaced(kRoom, "1, 1, 2, 1.5", "1, 1, 20, 1.5"), "larger than it is"},
      {replaced(kRoom, "8,0,0, 8,0,3;", "8,0,0, 8,0;"), "it has 11 coordinates"},
      {replaced(kRoom, "Window, Pane", "Window, Wall"), "needs glazing"},
      {replaced(kRoom, "12, 31", "2, 30"), "2/30 is not a date"},
      {replaced(kRoom, "25.2", "8.9"), "versions 9.0 to 26.1"},
      {kRoom + "Schedule:Compact, S, , Through: 6/30, For: AllDays, Until: 24:00, 1; Lights, L, Room, S;",
       "must be Through: 12/31"},
      {kRoom + "HVACTemplate:Thermostat, T, , 26, , 20; HVACTemplate:Zone:PTAC, Room, T;",
       "above its cooling set point"},
      {kRoom + "Lights, L, Room, On, , 1, , , 0.5, 0.5, 0.5;", "add up to more than 1"},
      {"##include other.idf\n" + kRoom, "run EPMacro"},
      {"", "no Zone"},
      {std::string("\x7F"
                   "ELF\1\1\0\0\3",
                   9),
       "not a text file"},
      {replaced(kEpJson, "ceiling_height", "ceiling_hieght"),
       R"(test.idf:3: Zone "Room": unknown field "ceiling_hieght"; did you mean)"},
      {replaced(kEpJson, "2.5,", "2.5"), "test.idf:3: Zone \"Room\": this is not valid JSON"},
      {R"({"Zone": {"A": {"volume": )" + std::string(100'000, '['), "an array belongs only"},
  };
  for (const auto& wrong : cases) EXPECT_THAT(refusal([&] { parse(wrong.first); }), HasSubstr(wrong.second));
}

TEST(Errors, ComeAllAtOnceWithoutTheirConsequences) {
  const std::string wrong =
      replaced(replaced(kRoom, "South, Wall, Wall, Room", "South, Wall, Wall, Rom"), "1800", "heavy");
  const std::string message = refusal([&] { parse(wrong + "Lights, L, Room, Off;"); });
  EXPECT_THAT(split_after(message, "\n"),
              ElementsAre(HasSubstr(":5: "), HasSubstr(":12: "), HasSubstr(":19: ")));
}

TEST(Errors, StopAtAHundredAndHoldNoControlCharacters) {
  std::string text = kRoom;
  for (int i = 0; i < 500; ++i) text += fmt::format("Lights, L\x1B[2J{}, Nowhere, On;\n", i);
  const std::string message = refusal([&] { parse(text); });
  EXPECT_THAT(message, AllOf(HasSubstr("stopped after 100 errors"), ::testing::Not(HasSubstr("\x1B"))));
}

TEST(Properties, TheOrderOfObjectsDoesNotMatter) {
  const std::string model = grid_idf({{2, 2, 2}, true, Grid::Partition::kGypsum});
  const std::vector<std::string> expected = content(parse(model));
  std::vector<std::string> objects = split_after(model, ";");
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    std::shuffle(objects.begin(), objects.end(), random);
    ASSERT_EQ(content(parse(joined(objects))), expected) << round;
  }
}

/// Swaps, drops and replaces a few fields.
std::string damaged(std::vector<std::string> fields, std::mt19937& random) {
  const std::array<std::string, 8> oddities{"", ",", ";", "0,", "-1,", "1e300,", "autosize,", "Zone,"};
  for (unsigned edits = 1 + random() % 3; edits > 0; --edits) {
    const std::size_t at = random() % fields.size();
    fields[at] = random() % 2 == 0 ? oddities[random() % oddities.size()] : fields[random() % fields.size()];
  }
  return joined(fields);
}

TEST(Properties, ADamagedModelIsRefusedOrSound) {
  std::mt19937 random(2);
  for (const std::string& model : {grid_idf({{2, 1, 1}, true, Grid::Partition::kBrick}), kEpJson}) {
    const std::vector<std::string> fields = split_after(model, ",;");
    int accepted = 0;
    for (int round = 0; round < 1500; ++round) {
      const std::string text = damaged(fields, random);
      accepted += refusal([&] { EXPECT_TRUE(is_sound(parse(text))) << text; }) == "accepted" ? 1 : 0;
    }
    EXPECT_GT(accepted, 0);
  }
}

TEST(Properties, ARowOfNumbersReadsAsItsCellsDoAlone) {
  constexpr std::string_view kLetters = "01234567890123456789012345678901234567..--+e :/\xB0";
  std::mt19937 random(4);
  NumberRow row;
  for (int round = 0; round < 5000; ++round) {
    std::vector<std::string> cells(1 + random() % 45);
    std::string line;
    for (std::string& cell : cells) {
      for (auto left = random() % 11; left > 0; --left) cell += kLetters[random() % kLetters.size()];
      line += cell + ',';
    }
    line.pop_back();
    row.split(line);
    const std::size_t count = std::min(cells.size(), NumberRow::kMostCells);
    ASSERT_EQ(std::min(row.size(), NumberRow::kMostCells), count) << line;
    for (std::size_t at = 0; at < count; ++at) {
      ASSERT_EQ(row[at], cells[at]) << line;
      ASSERT_EQ(fmt::format("{}", row.number(at)), fmt::format("{}", number_or_nan(cells[at]))) << cells[at];
    }
  }
}

TEST(Properties, DamagedWeatherIsRefusedOrWholeAndFinite) {
  std::string clean = kEpwHeader;
  for (int hour = 1; hour <= 24; ++hour) clean += epw_row(1, 1, hour);
  const std::vector<std::string> fields = split_after(clean, ",\n");
  std::mt19937 random(3);
  for (int round = 0; round < 2000; ++round) {
    const std::string text = damaged(fields, random);
    refusal([&] {
      const Weather w = parse_weather(text, "test.epw");
      EXPECT_EQ(w.dry_bulb_c.size(), 24 * w.dates.size());
      EXPECT_THAT(w.horizontal_infrared_w_m2, ::testing::Each(AllOf(::testing::Gt(0), ::testing::Lt(9999))));
    });
  }
}

}  // namespace
}  // namespace heatfront::input::samples
