// On any ranks, and across checkpoints, the sinks write what an OutputFolder writes of the whole.
#include <gmock/gmock.h>

#include <atomic>
#include <fstream>
#include <mutex>

#include "tests/models/output/made_up_run.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Key;
using ::testing::Not;

constexpr const char* kOfEveryKind = R"(
OtherEquipment, Stove, Propane, Room 3-2-2, In use, EquipmentLevel, 100.1, , , 0.1, 0.2, 0.3, , Cooking;
OtherEquipment, Heater, Coal, Room 1-2-1, Always, EquipmentLevel, 33.3, , , 0.1, 0.2, 0.3, , COOKING;
ZoneVentilation:DesignFlowRate, Fan, Room 2-2-2, Always, Flow/Zone, 0.1, , , , Balanced, 300, 0.5;
Schedule:Compact, Noon, , Through: 12/31, For: AllDays, Until: 11:30, 0, Until: 13:00, 1, Until: 24:00, 0;
Output:SQLite, Simple; Output:VariableDictionary, IDF;
Output:Variable, *, Zone Ideal Loads Zone Sensible Heating Energy, Hourly;
Output:Variable, Room 2-1-.*, Zone Mean Air Temperature, Timestep, Noon;
Output:Variable, *, Site Outdoor Air Drybulb Temperature, Daily;
Output:Variable, *, Surface Heat Storage Rate, Hourly;
Output:Variable, .*East, Surface Outside Face Temperature, Monthly;
Output:Variable, Room 3-2-2, Zone Operative Temperature, Detailed, Noon;
Output:Variable, *, Lights Electric Energy, RunPeriod;
Output:Variable, *, Other Equipment Propane Energy, Annual;
Output:Variable, *, Zone Infiltration Current Density Volume, Daily, Noon;
Output:Variable, *, Schedule Value, Daily;
Output:Variable, room 1-1-2, Zone Mean Radiant Temperature, Hourly, Noon;
Output:Variable, Cellar, Zone Air Temperature; Output:Variable, *, Chiller COP;
Output:Meter, Electricity:Facility, Hourly; Output:Meter, Heating:EnergyTransfer, Hourly;
Output:Meter, *Cooking*, Monthly; Output:Meter, DistrictHeating:Facility, Daily; Output:Meter, Water:Facility;
Output:Meter:MeterFileOnly, Cooling:EnergyTransfer*, Timestep;
Output:Meter:Cumulative, Electricity:*, Daily;
)";

constexpr output::Batching kInCrumbs{.values_per_writer = 150, .most_days = 2, .slab_columns = 40};

class SharedFolder : public ::testing::Test {
 protected:
  [[nodiscard]] output::FolderWishes wishes_for(const std::string& name,
                                                const output::Batching& batching = {}) const {
    output::FolderWishes wishes = wishes_;
    wishes.folder = scratch_.path() / name;
    wishes.batching = batching;
    return wishes;
  }

  [[nodiscard]] Contents contents(const std::string& name) const {
    return contents_of(scratch_.path() / name);
  }

  [[nodiscard]] Contents of_one_folder(const MadeUpRun& run) const {
    run.write_alone(wishes_for("alone"));
    return contents("alone");
  }

  void expect_the_same_on_every_layout(const MadeUpRun& run) const {
    const Contents expected = of_one_folder(run);
    for (const Layout& layout : {Layout{1}, Layout{1, false, kInCrumbs}, Layout{2, true},
                                 Layout{4, false, {.values_per_writer = 900}}, Layout{5, true, kInCrumbs, 1},
                                 Layout{7, true, {.slab_columns = 100}}}) {
      std::filesystem::remove_all(scratch_.path() / "out");
      run.write(wishes_for("out"), layout);
      EXPECT_THAT(differences(contents("out"), expected), IsEmpty()) << layout.ranks << " ranks";
    }
  }

  /// Runs some days, saves, and is cut off two days later. As on a disk, the snapshot has no trace of the
  /// ranks.
  [[nodiscard]] sync::Snapshot interrupted(const MadeUpRun& run, const Layout& layout,
                                           std::size_t days) const {
    sync::Snapshot all;
    std::mutex mutex;
    on_thread_ranks(layout.ranks, [&](sync::Transport& transport) {
      MadeUpRun::Rank rank(run, wishes_for("first", kInCrumbs), transport);
      rank.open(layout);
      rank.add(0, days);
      sync::Snapshot own = rank.save();
      rank.add(days, std::min(days + 2, MadeUpRun::kDays));
      const std::scoped_lock lock(mutex);
      for (auto& [name, section] : own.sections()) {
        all.sections()[name].head = section.head;
        std::ranges::move(section.records, std::back_inserter(all.sections()[name].records));
      }
    });
    return all;
  }

  void resume(const MadeUpRun& run, const sync::Snapshot& saved, const std::string& name,
              const Layout& layout, std::size_t days) const {
    on_thread_ranks(layout.ranks, [&](sync::Transport& transport) {
      sync::Snapshot own = saved;
      for (auto& entry : own.sections()) {
        if (transport.rank() + 1 != transport.size()) entry.second.records.clear();
      }
      MadeUpRun::Rank rank(run, wishes_for(name, layout.batching), transport);
      rank.open(layout, &own, scratch_.path() / "first");
      rank.add(days, MadeUpRun::kDays);
      rank.finish();
    });
  }

  /// A run with a checkpoint keeps its recording.
  [[nodiscard]] Contents without_recording(const std::string& name) const {
    Contents all = contents(name);
    EXPECT_EQ(all.erase("eplusout.values"), 1U);
    return all;
  }

  ScratchFolder scratch_;
  output::FolderWishes wishes_{.folder = {}, .hdf5 = true};
};

TEST_F(SharedFolder, EveryFileIsTheSameOnEveryLayout) {
  expect_the_same_on_every_layout(MadeUpRun(kOfEveryKind));
  const Contents files = contents("out");
  EXPECT_EQ(files.size(), 11U);
  EXPECT_THAT(files.at("eplusout.err"),
              AllOf(HasSubstr("Cellar:Zone Air Temperature; Chiller COP."), HasSubstr("Water:Facility.")));
  EXPECT_THAT(files.at("eplusout.csv"),
              AllOf(HasSubstr("ROOM 1-1-1 EAST:Surface Heat Storage Rate"), Not(HasSubstr("-7777"))));
}

TEST_F(SharedFolder, SoItIsInEnergyPlussOrder) {
  wishes_.in_energyplus_order = true;
  expect_the_same_on_every_layout(MadeUpRun(kOfEveryKind));
}

TEST_F(SharedFolder, SoItIsWithStandInsAndSortedDictionaries) {
  expect_the_same_on_every_layout(
      MadeUpRun("Output:Meter:MeterFileOnly, Electricity:Facility, Monthly; Output:VariableDictionary, "
                "Regular, Name;"));
}

TEST_F(SharedFolder, SoItIsWhenStepsHaveNoValuesAndRowsAreFew) {
  expect_the_same_on_every_layout(
      MadeUpRun("Schedule:Compact, Late, , Through: 12/31, For: AllDays, Until: 23:00, 0, Until: 24:00, 1;"
                "Output:Variable, *, Surface Inside Face Temperature, Detailed, Late; Output:Variable, *, "
                "Zone Air Temperature, Timestep, Late;"));
  std::filesystem::remove_all(scratch_.path() / "alone");
  expect_the_same_on_every_layout(MadeUpRun("Output:Variable, *, Surface Inside Face Temperature, Monthly;"));
}

TEST_F(SharedFolder, RankZeroWritesAloneIfAnotherDoesNotSeeItsFolder) {
  const MadeUpRun run(kOfEveryKind);
  std::filesystem::create_directory(scratch_.path() / "elsewhere");
  on_thread_ranks(3, [&](sync::Transport& transport) {
    MadeUpRun::Rank rank(run, wishes_for(transport.rank() == 1 ? "elsewhere" : "out", kInCrumbs), transport);
    rank.open({.in_parts = true});
    rank.add(0, MadeUpRun::kDays);
    rank.finish();
  });
  EXPECT_THAT(differences(contents("out"), of_one_folder(run)), IsEmpty());
  EXPECT_THAT(contents("elsewhere"), IsEmpty());
}

TEST_F(SharedFolder, ZonesMayChangeRanksAfterAnyDay) {
  const MadeUpRun run(kOfEveryKind);
  on_thread_ranks(4, [&](sync::Transport& transport) {
    MadeUpRun::Rank rank(run, wishes_for("out"), transport);
    rank.open({});
    for (std::size_t day = 0; day < MadeUpRun::kDays; ++day) {
      sync::Snapshot snapshot = rank.leave();
      rank.open({.in_parts = day % 3 != 1, .shift = static_cast<int>(day + 1)}, &snapshot);
      rank.add(day, day + 1);
    }
    rank.finish();
  });
  EXPECT_THAT(differences(contents("out"), of_one_folder(run)), IsEmpty());
}

TEST_F(SharedFolder, ACheckpointGoesOnOnAnotherLayoutAndInAnotherFolder) {
  const MadeUpRun run(kOfEveryKind);
  wishes_.in_energyplus_order = true;
  const Contents expected = of_one_folder(run);
  for (const std::size_t days : {0, 1, 3}) {
    wishes_ = {.folder = {}, .hdf5 = true, .in_energyplus_order = true};
    const sync::Snapshot saved = interrupted(run, {4, true}, days);
    // The files go on as they began.
    wishes_ = {};
    resume(run, saved, "second", {3, true, kInCrumbs, 1}, days);
    EXPECT_THAT(differences(without_recording("second"), expected), IsEmpty()) << days;
    resume(run, saved, "first", {1}, days);
    EXPECT_THAT(differences(without_recording("first"), expected), IsEmpty()) << days;
    resume(run, saved, "third", {2}, days);
    EXPECT_THAT(differences(without_recording("third"), expected), IsEmpty()) << days;
  }
}

TEST_F(SharedFolder, ACheckpointRefusesFilesThatHaveChanged) {
  const MadeUpRun run(kOfEveryKind);
  const sync::Snapshot saved = interrupted(run, {3}, 2);
  std::fstream(scratch_.path() / "first/eplusout.eso.partial", std::ios::in | std::ios::out)
      .seekp(5000)
      .put('x');
  EXPECT_THAT([&] { resume(run, saved, "first", {4}, 2); },
              ::testing::ThrowsMessage<std::runtime_error>(
                  AllOf(HasSubstr("missing or changed"), HasSubstr("eplusout.eso"))));
  EXPECT_THAT(contents("first"), Contains(Key("eplusout.eso.partial")));
}

TEST_F(SharedFolder, ARunThatReportsMoreThanItsCheckpointKeepsToThatOnesColumns) {
  const MadeUpRun run(kOfEveryKind);
  const MadeUpRun with_more("Output:Variable, *, Zone Air Temperature, Daily;" + std::string(kOfEveryKind));
  const sync::Snapshot saved = interrupted(run, {2, true}, 2);
  resume(with_more, saved, "second", {3, true}, 2);
  EXPECT_THAT(differences(without_recording("second"), of_one_folder(run)),
              ::testing::ElementsAre("eplusout.end", "eplusout.err", "eplusout.sql", "summary.json"));
  EXPECT_THAT(contents("second").at("eplusout.err"), HasSubstr("only the columns and files that it began"));

  const MadeUpRun with_less("Output:Variable, *, Zone Air Temperature, Daily;");
  EXPECT_THAT([&] { resume(with_less, saved, "third", {2}, 2); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("does not report column 1 ")));
}

TEST_F(SharedFolder, WhatAnOutputFolderSavedGoesOnOnAnyRanks) {
  const MadeUpRun run(kOfEveryKind);
  wishes_.in_energyplus_order = true;
  const Contents expected = of_one_folder(run);
  sync::Snapshot saved;
  saved.add(output::kEarlierResultsSection, {{1, run.write_alone(wishes_for("first"), 2)}, {}});
  wishes_ = {};
  // Its order of columns must also outlast the next snapshot.
  on_thread_ranks(3, [&](sync::Transport& transport) {
    sync::Snapshot own = saved;
    MadeUpRun::Rank rank(run, wishes_for("second"), transport);
    rank.open({}, &own, scratch_.path() / "first");
    rank.add(2, 3);
    own = rank.leave();
    rank.open({.in_parts = true, .shift = 1}, &own);
    rank.add(3, MadeUpRun::kDays);
    rank.finish();
  });
  EXPECT_THAT(differences(without_recording("second"), expected), IsEmpty());
}

TEST_F(SharedFolder, AWriteThatFailsOnOneRankIsThrownOnAllAndLeavesNothing) {
  const MadeUpRun run(kOfEveryKind);
  std::filesystem::create_directory(scratch_.path() / "out");
  std::filesystem::create_symlink("/dev/full", scratch_.path() / "out/eplusout.mtr.partial");
  std::atomic<int> told = 0;
  on_thread_ranks(3, [&](sync::Transport& transport) {
    MadeUpRun::Rank rank(run, wishes_for("out", kInCrumbs), transport);
    try {
      rank.open({});
      rank.add(0, MadeUpRun::kDays);
      rank.finish();
    } catch (const std::runtime_error& error) {
      EXPECT_THAT(error.what(), HasSubstr("eplusout.mtr: No space left on device"));
      ++told;
    }
  });
  EXPECT_EQ(told, 3);
  EXPECT_TRUE(std::filesystem::is_empty(scratch_.path() / "out"));
}

}  // namespace
}  // namespace heatfront::testing
