// Ranks that read different input are refused by name. Each rank works in a folder of its own, as on a
// cluster whose nodes have their own copies.
#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

class RanksInput : public Workplace {
 protected:
  RanksInput() { furnish_all(); }

  void furnish_all() const {
    for (const std::string rank : {"0", "1", "2"}) {
      furnish(rank);
      folder.write(rank + "/mine.lua", occupants_);
    }
  }

  /// `odd` is added to the arguments of rank 1.
  [[nodiscard]] Launched on_three(const std::string& arguments, const std::string& odd = "") const {
    folder.write("rank", "cd $OMPI_COMM_WORLD_RANK; [ $OMPI_COMM_WORLD_RANK = 1 ] && odd='" + odd +
                             "'\nexec " + kHeatfront + arguments + " $odd\n");
    return shell(on_ranks(3) + "sh rank");
  }

  void expect_refusal_of_edit(const std::string& arguments, const std::string& name,
                              const std::string& text) const {
    furnish_all();
    folder.write("1/" + name, text);
    const Launched job = on_three(arguments);
    EXPECT_EQ(job.status, 1) << arguments << ' ' << name;
    EXPECT_THAT(job.err,
                ::testing::ContainsRegex(name + " [^;]* on ranks 0, 2; [^ ]*" + name + " [^;]* on rank 1\n"));
    EXPECT_FALSE(has("0/summary.json"));
  }

  const std::string occupants_ = read_file(source_path("models/examples/occupants.lua"));
};

TEST_F(RanksInput, EqualCopiesRunUnderAnyName) {
  ASSERT_EQ(heatfront("run -d alone").status, 0);
  std::filesystem::rename(folder.path() / "1/in.epw", folder.path() / "1/copy.epw");
  const Launched job = on_three("run", "-w copy.epw --quantum 0.20 -q");
  ASSERT_EQ(job.status, 0) << job.err;
  EXPECT_TRUE(file("0/eplusout.csv") == file("alone/eplusout.csv"));
  EXPECT_EQ(on_three("batch list.csv", "-w copy.epw -j 2").status, 0);
}

TEST_F(RanksInput, ARunNamesTheFileThatDiffers) {
  expect_refusal_of_edit("run", "in.idf", replaced(file("in.idf"), "Level, 300", "Level, 900"));
  expect_refusal_of_edit("run", "load.csv", replaced(file("load.csv"), "0.25", "0.5"));
  expect_refusal_of_edit("run", "in.epw", with_cell(weather, 0, 6, "10"));
  expect_refusal_of_edit("run --controller mine.lua", "mine.lua", replaced(occupants_, "23 +", "25 +"));
}

TEST_F(RanksInput, SoDoScaleAndAModelInLua) {
  expect_refusal_of_edit("scale in.idf", "in.epw", with_cell(weather, 20, 6, "30"));
  expect_refusal_of_edit("example mine.lua", "mine.lua", replaced(occupants_, "23 +", "25 +"));
}

TEST_F(RanksInput, SoDoesABatchForAllThatItsListNames) {
  expect_refusal_of_edit("batch list.csv", "list.csv", "id,model\nother,in.idf\n");
  expect_refusal_of_edit("batch list.csv", "in.idf", replaced(file("in.idf"), "Level, 300", "Level, 900"));
  expect_refusal_of_edit("batch list.csv", "load.csv", replaced(file("load.csv"), "0.25", "0.5"));
  expect_refusal_of_edit("batch list.csv", "in.epw", with_cell(weather, 0, 6, "10"));
}

TEST_F(RanksInput, AnOptionThatDiffersIsNamed) {
  for (const std::string option : {"--quantum 0.5", "--no-quirks", "--annual", "--method sst", "--jobs 2",
                                   "--report", "--checkpoint-every 2d", "--controller mine.lua"}) {
    const Launched job = on_three("run", option);
    EXPECT_EQ(job.status, 1) << option;
    EXPECT_THAT(job.err, ::testing::ContainsRegex(option.substr(0, option.find(' ')) + ": .* on rank 1\n"));
  }
  EXPECT_THAT(on_three("batch list.csv", "--dry-run").err, HasSubstr("--dry-run: none on ranks 0, 2"));
}

TEST_F(RanksInput, ARankThatCannotStartEndsAll) {
  const Launched misused = on_three("run", "--frobnicate");
  EXPECT_EQ(misused.status, 1);
  EXPECT_THAT(misused.err, AllOf(HasSubstr("--frobnicate"), HasSubstr("on rank 1")));

  std::filesystem::remove(folder.path() / "2/in.epw");
  for (const char* arguments : {"scale in.idf", "batch list.csv", "run"}) {
    const Launched job = on_three(arguments);
    EXPECT_EQ(job.status, 1) << arguments;
    EXPECT_THAT(job.err, HasSubstr("error: on rank 2: in.epw")) << arguments;
  }
  EXPECT_THAT(file("0/eplusout.err"), HasSubstr("on rank 2: in.epw"));
}

}  // namespace
}  // namespace heatfront::testing
