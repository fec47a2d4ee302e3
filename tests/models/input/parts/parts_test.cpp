// Holds the parts of a model to what a reading of the whole gives.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "models/input/grid.hpp"
#include "models/input/parts/model_in_parts.hpp"
#include "models/input/parts/owner_rules.hpp"
#include "models/input/schema/classes.hpp"
#include "models/input/syntax/layout.hpp"
#include "models/input/syntax/text.hpp"
#include "tests/models/building/random_building.hpp"
#include "tests/models/input/parts/description.hpp"
#include "tests/models/input/parts/untidy_model.hpp"
#include "tests/support/files.hpp"
#include "tests/support/text.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::input {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using testing::on_thread_ranks;
using testing::replaced;

constexpr std::array kRankCounts{1, 2, 3, 7};

template <class Action>
std::string error_of(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

/// The first line that differs says more than two long texts do.
::testing::AssertionResult are_same_texts(std::string_view part, std::string_view whole) {
  while (!part.empty() || !whole.empty()) {
    const std::string_view of_part = take_until(part, '\n');
    const std::string_view of_whole = take_until(whole, '\n');
    if (of_part != of_whole)
      return ::testing::AssertionFailure() << "part:  " << of_part << "\nwhole: " << of_whole;
  }
  return ::testing::AssertionSuccess();
}

class Whole {
 public:
  explicit Whole(const Building& building) {
    const testing::Description description(building);
    model_ = description.of_model();
    for (Index zone = 0; zone < std::ssize(building.zones); ++zone)
      zones_.push_back(description.of_zone(zone));
  }

  void expect_in(const Building& part, const std::vector<Index>& own) const {
    const testing::Description description(part);
    EXPECT_TRUE(are_same_texts(description.of_model(), model_)) << part.file;
    ASSERT_EQ(part.part->zone_numbers.size(), part.zones.size());
    ASSERT_EQ(part.part->own_zones.size(), own.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
      const Index zone = part.part->own_zones[i];
      ASSERT_EQ(number_in_whole(part, zone), own[i]);
      ASSERT_TRUE(are_same_texts(description.of_zone(zone), zones_[own[i]]))
          << part.file << ", " << part.zones[zone].name;
    }
  }

 private:
  std::string model_;
  std::vector<std::string> zones_;
};

std::vector<Index> random_share(std::size_t zone_count, const sync::Transport& transport, unsigned seed) {
  std::mt19937 random(seed);
  std::vector<Index> share;
  for (Index zone = 0; zone < static_cast<Index>(zone_count); ++zone) {
    if (static_cast<int>(random() % transport.size()) == transport.rank()) share.push_back(zone);
  }
  return share;
}

/// Reads the first share, a random one, and a single zone, whose halo is the least.
void expect_parts_of_whole(const fs::path& path, Quirks quirks = Quirks::kFollowed) {
  const Whole whole(read_building(path, quirks));
  for (const int ranks : kRankCounts) {
    on_thread_ranks(ranks, [&](sync::Transport& transport) {
      const std::unique_ptr<ModelInParts> model = ModelInParts::open(path, quirks, transport);
      ASSERT_NE(model, nullptr) << path << " on " << ranks << " ranks";
      const std::size_t zones = model->zone_count();
      EXPECT_EQ(transport.sum({model->first_share().size()}).front(), zones);
      const std::vector<Index> single{static_cast<Index>((ranks + 3 * transport.rank()) % zones)};
      for (const std::vector<Index>& own :
           {model->first_share(), random_share(zones, transport, ranks), single})
        whole.expect_in(model->read(own), own);
    });
  }
}

void expect_error_of_whole(const fs::path& path, const std::string& error) {
  for (const int ranks : kRankCounts) {
    on_thread_ranks(ranks, [&](sync::Transport& transport) {
      EXPECT_EQ(error_of([&] { ModelInParts::open(path, Quirks::kFollowed, transport); }), error)
          << path << " on " << ranks;
    });
  }
}

/// Returns the number of sound models.
int expect_same_for_all_in(const fs::path& folder) {
  int sound = 0;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() != ".idf") continue;
    const std::string error = error_of([&] { read_building(entry.path()); });
    if (!error.empty()) {
      expect_error_of_whole(entry.path(), error);
      continue;
    }
    expect_parts_of_whole(entry.path());
    ++sound;
  }
  return sound;
}

void expect_null(const fs::path& path) {
  on_thread_ranks(3, [&](sync::Transport& transport) {
    EXPECT_EQ(ModelInParts::open(path, Quirks::kFollowed, transport), nullptr) << path;
  });
}

std::string hourly_fractions(int period) {
  std::string rows;
  for (int hour = 0; hour < 8760; ++hour) rows += hour / 24 % period == 0 ? "0.5\n" : "0.2\n";
  return rows;
}

class Parts : public ::testing::Test {
 protected:
  Parts() {
    folder_.write("first.csv", hourly_fractions(2));
    folder_.write("second.csv", hourly_fractions(3));
  }

  fs::path write(std::string_view text) const { return folder_.write("model.idf", text); }

  const std::string grid_ = grid_idf({{4, 3, 2}, true});
  testing::ScratchFolder folder_;
};

TEST_F(Parts, AreThoseOfTheWholeForEveryFeature) {
  EXPECT_GT(expect_same_for_all_in(HEATFRONT_FEATURE_MODELS), 50);
}

TEST_F(Parts, AreThoseOfTheWholeForEveryType) {
  EXPECT_GT(expect_same_for_all_in(testing::source_path("tests/models/input/every_type")), 0);
}

TEST_F(Parts, AreThoseOfTheWholeForSharedModels) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_GT(expect_same_for_all_in(testing::shared_path("..")), 50);
}

TEST_F(Parts, AreThoseOfTheWholeForGrids) {
  expect_parts_of_whole(write(grid_));
  expect_parts_of_whole(write(grid_idf({{1, 1, 1}})), Quirks::kCorrected);
}

TEST_F(Parts, AreThoseOfTheWholeForRandomBuildings) {
  for (unsigned seed = 0; seed < 10; ++seed) {
    SCOPED_TRACE(seed);
    expect_parts_of_whole(
        write(testing::random_building(seed, {.parts = 2, .is_shuffled = true, .copies = 3})));
  }
}

TEST_F(Parts, AreThoseOfTheWholeForUntidyModels) {
  for (unsigned seed = 0; seed < 30 && !HasFailure(); ++seed)
    expect_parts_of_whole(folder_.write(fmt::format("untidy{}.idf", seed), testing::untidy_model(seed)));
}

TEST_F(Parts, KnowThatASurfaceOfTheHaloHasItsOtherSideBeyondIt) {
  std::string text = "Material, M, Rough, 0.1, 1, 1000, 1000; Construction, C, M;";
  for (const char* zone : {"A", "B", "C", "D"})
    text += fmt::format("Zone, {0}; InternalMass, Mass {0}, C, {0}, , 1;", zone);
  // B's wall and door face C, so A's cannot have them.
  text +=
      R"(Wall:Interzone, Wall B, C, B, , C, 0, 90, 0, 0, 0, 3, 3; Door:Interzone, Door B, C, Wall B, Door A, 1, 1, 0, 1, 2;
    Wall:Interzone, Slip, C, A, , Wall B, 0, 90, 0, 0, 0, 3, 3;
    Wall:Interzone, Wall A, C, A, , Wall D, 0, 90, 0, 0, 0, 3, 3; Door:Interzone, Door A, C, Wall A, Door B, 1, 1, 0, 1, 2;
    Wall:Interzone, Wall D, C, D, , Wall A, 180, 90, 0, 0, 0, 3, 3;)";
  expect_parts_of_whole(write("Version, 25.2;" + text));
}

TEST_F(Parts, AreThoseOfTheWholeForNewerVersions) {
  std::string text =
      replaced(grid_, "Version, 25.2", "Version, 26.1") + "Something:New, A; Something:New, B;";
  expect_parts_of_whole(write(replaced(text, "Zone, Room 4-3-2;", "Zone, Room 4-3-2,,,,,,,,,,,,,,, 1;")));
}

TEST_F(Parts, AreReadInAnyNarrowEncodingAndWithAnyLineEnds) {
  const std::string text = testing::untidy_model(1);
  for (const std::string_view line_end : {"\r\n", "\r", "\r\r\n", " ! caf\xE9; \xC3\xA9\n"}) {
    std::string saved = "\xEF\xBB\xBF";
    for (const char c : text) saved += c == '\n' ? line_end : std::string_view(&c, 1);
    expect_parts_of_whole(write(saved + "Zone, Caf\xE9; InternalMass, M, C0, Caf\xC3\xA9, , 1;\x1A"));
  }
  std::string one_line = grid_.substr(grid_.find("Version"));
  one_line.erase(one_line.find('!'), one_line.find("Material") - one_line.find('!'));
  std::erase(one_line, '\n');
  expect_parts_of_whole(write(one_line));
}

TEST_F(Parts, LeaveOtherFilesToAReadingOfTheWhole) {
  std::string wide = "\xFF\xFE";
  for (const char c : grid_) wide.append({c, '\0'});
  expect_null(write(wide));
  expect_null(write(R"( {"Zone": {"Room; 1": {}}})"));
  expect_null(folder_.path() / "absent.idf");
  expect_null(folder_.path());
  expect_null(write(grid_ + "ZoneMixing, To all, Rooms, Always, Flow/Zone, 0.1, , , , Room 1-1-1;"));
}

/// With a word that each error has.
std::vector<std::pair<std::string, std::string>> bad_models(const std::string& grid) {
  return {
      {grid + "Zone, Room 1-1-1;", "same name"},
      {grid + "Wall:Adiabatic, Room 1-1-1 West, Partition, Room 4-3-2, , 0, 90, 0, 0, 0, 1, 1;", "same name"},
      {grid + "Lights, Lights, Room 4-3-2, In use, Watts/Area, , 8;", "same name"},
      {grid + "Lights, Lamp, Room 4-3-9, In use, Watts/Area, , 8;", "Room 4-3-9"},
      {grid + "Lights, Lamp, Room 4-3-2,\n Never, Watts/Area, , 8;", "Never"},
      {grid + "Lights, Lamp, , In use, Watts/Area, , 8;", "required"},
      {grid + "ZoneList, Few, Room 1-1-1, Nowhere;", "Nowhere"},
      {grid + "ZoneList, Few, Room 1-1-1, Room 4-3-2, Room 1-1-1;", "twice"},
      {grid + "ZoneList, Few;", "lists nothing"},
      {grid + "Zone, Empty;", "no surface"},
      {grid + "Zoen, Hall;", "unknown type"},
      {grid + "Zone, Hall", "file ends"},
      {grid + "ThermostatSetpoint:DualSetpoint, Unused, Heating, Cooling, Cooling;", "at most"},
      {grid + "ZoneControl:Thermostat, Second, Room 2-2-2, Dual set points, ThermostatSetpoint:DualSetpoint, "
              "Setback;",
       "thermostat already"},
      {replaced(grid, "Surface, Room 2-1-1 West", "Surface, Room 2-1-1 Wets"), "Wets"},
      {replaced(grid, "Surface, Room 2-1-1 West", "Surface, Room 4-3-2 Top"), "cannot be the other side"},
      {replaced(grid, "Version, 25.2", "Version, 8.9"), "IDFVersionUpdater"},
      {replaced(grid, "Zone, Room 3-3-2;", "Zone, Room 3-3-2"), "semicolon"},
      {"Version, 25.2;", "no Zone"},
  };
}

TEST_F(Parts, RefuseABadModelAsTheWholeDoes) {
  for (const auto& [text, word] : bad_models(grid_)) {
    const fs::path path = write(text);
    const std::string error = error_of([&] { read_building(path); });
    EXPECT_THAT(error, HasSubstr(word));
    expect_error_of_whole(path, error);
  }
}

TEST_F(Parts, FindTheErrorsOfAModelThatNoRankCanReadAlone) {
  for (const auto& bad : bad_models(grid_)) {
    const fs::path path = write(bad.first);
    const std::string of_whole = error_of([&] { read_building(path); });
    on_thread_ranks(3, [&](sync::Transport& transport) {
      const std::string error = error_of([&] { ModelInParts::open(path, Quirks::kFollowed, transport, 0); });
      EXPECT_THAT(error, HasSubstr(bad.second));
      // The file and the line.
      EXPECT_THAT(of_whole, HasSubstr(error.substr(0, error.find(": ") + 2)));
      EXPECT_EQ(transport.broadcast(error), error);
    });
  }
}

TEST_F(Parts, AreNotMadeOfDifferentCopies) {
  const std::array paths{write(grid_), folder_.write("copy.idf", grid_),
                         folder_.write("other.idf", replaced(grid_, "0.12, 0.87", "0.13, 0.87"))};
  on_thread_ranks(3, [&](sync::Transport& transport) {
    EXPECT_NE(ModelInParts::open(paths[transport.rank() % 2], Quirks::kFollowed, transport), nullptr);
    const fs::path& path = paths[transport.rank()];
    EXPECT_EQ(ModelInParts::open(path, Quirks::kFollowed, transport), nullptr);
    EXPECT_THAT(error_of([&] { ModelInParts::open(path, Quirks::kFollowed, transport, 0); }),
                HasSubstr("model.idf: rank 2 has another copy"));
  });
}

TEST_F(Parts, RefuseAScheduleFileThatChangesDuringTheRun) {
  const fs::path path =
      write(grid_ + "Schedule:File, Use, , first.csv, 1, 0; Lights, Lamp, Room 1-1-1, Use, , 8;");
  on_thread_ranks(2, [&](sync::Transport& transport) {
    const std::unique_ptr<ModelInParts> model = ModelInParts::open(path, Quirks::kFollowed, transport);
    if (transport.rank() == 0) folder_.write("first.csv", hourly_fractions(5));
    EXPECT_THAT(error_of([&] { model->read(std::vector<Index>(transport.rank(), 0)); }),
                HasSubstr("first.csv: the file has changed"));
  });
}

TEST_F(Parts, RefuseNumbersOfZonesThatDoNotRise) {
  const fs::path path = write(grid_);
  on_thread_ranks(2, [&](sync::Transport& transport) {
    const std::unique_ptr<ModelInParts> model = ModelInParts::open(path, Quirks::kFollowed, transport);
    EXPECT_THROW(model->read(std::vector<Index>{1, 2 * transport.rank()}), std::invalid_argument);
    EXPECT_THROW(model->read(std::vector<Index>{23 + transport.rank()}), std::invalid_argument);
  });
}

TEST_F(Parts, HoldNoMoreThanTheNeighbours) {
  const fs::path path = write(grid_);
  on_thread_ranks(2, [&](sync::Transport& transport) {
    const Building part =
        ModelInParts::open(path, Quirks::kFollowed, transport)->read(std::vector<Index>(transport.rank(), 5));
    EXPECT_EQ(part.part->zone_numbers,
              (transport.rank() == 0 ? std::vector<Index>{} : std::vector{1, 4, 5, 6, 9, 17}));
  });
}

TEST_F(Parts, HaveASmallHaloInTheFirstDealWhateverTheOrder) {
  constexpr int kSide = 24;
  const std::string text = grid_idf({{kSide, kSide, 1}});
  std::vector<std::string> objects;
  for (std::string_view rest = text; !trim(rest).empty();)
    objects.push_back(std::string(take_until(rest, ';')) + ";");
  std::shuffle(objects.begin(), objects.end(), std::mt19937(1));
  const fs::path path = write(std::accumulate(objects.begin(), objects.end(), std::string()));
  on_thread_ranks(4, [&](sync::Transport& transport) {
    const std::unique_ptr<ModelInParts> model = ModelInParts::open(path, Quirks::kFollowed, transport);
    const std::vector<Index> own = model->first_share();
    EXPECT_EQ(own.size(), kSide * kSide / 4);
    // That of a strip. A random quarter would have half of all zones as its halo.
    EXPECT_LE(model->read(own).zones.size() - own.size(), 2 * kSide);
  });
}

TEST(OwnerRules, NameOnlyTypesThatAreReadAndFieldsThatTheyHave) {
  for (const parts::OwnerRule& rule : parts::owner_rules()) {
    for (std::string_view types = rule.types; !types.empty();) {
      const std::string_view type = take_until(types, ' ');
      ASSERT_TRUE(is_read(type)) << type;
      const Layout layout = *find_layout(type, kAnyVersion);
      bool has_key = false;
      for (std::string_view keys = rule.references[0].keys; !keys.empty();) {
        const std::string_view key = take_until(keys, ' ');
        has_key = has_key || key == layout.group || find_key(layout.keys, key);
      }
      EXPECT_EQ(has_key, !rule.references[0].keys.empty()) << type;
    }
  }
}

}  // namespace
}  // namespace heatfront::input
