// A limit on files or on memory ends every command with status 1 and the cause, and leaves no torn file.
#include "runtime/exhaustion.hpp"

#include <thread>

#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

class Exhaustion : public Workplace {
 protected:
  [[nodiscard]] Launched limited(const std::string& limit, const std::string& arguments) const {
    return shell("rm -rf results; mkdir results; ulimit " + limit + "; " + kHeatfront + arguments);
  }

  void expect_nothing_torn(const std::string& context) const {
    for (const auto& entry : contents("results"))
      EXPECT_THAT(entry.first, Not(::testing::ContainsRegex("\\.part|summary"))) << context;
  }

  /// The least limit at which the program starts at all, in kB.
  [[nodiscard]] int least_memory_kb() const {
    int kb = 8000;
    while (kb < kAmpleKb && limited("-v " + std::to_string(kb), "--version").status != 0) kb += 2000;
    return kb;
  }

  static constexpr int kAmpleKb = 1'000'000;
};

TEST_F(Exhaustion, OfAFilesSize) {
  for (const char* arguments :
       {"run -d results", "run -d results --checkpoint-every 1d", "run -d results --hdf5 --report -j 2",
        "batch list.csv -d results", "scale in.idf -j 1 -d results", "example occupants -d results",
        "generate weather -o results/year.epw", "generate grid 3x3x3 >grid.idf", "run --help >help"}) {
    const Launched launched = limited("-f 1", arguments);
    EXPECT_EQ(launched.status, 1) << arguments;
    EXPECT_THAT(launched.err, AllOf(HasSubstr("File too large"), HasSubstr("ulimit -f"))) << arguments;
    expect_nothing_torn(arguments);
  }
  EXPECT_THAT(heatfront("check in.idf >/dev/full").err, HasSubstr("No space left"));
}

TEST_F(Exhaustion, OfMemoryAtAnyPoint) {
  const int least_kb = least_memory_kb();
  if (least_kb >= kAmpleKb) GTEST_SKIP() << "a sanitizer needs more address space than any limit leaves";
  ASSERT_EQ(heatfront("generate grid 8x8x8 --occupied -o grid.idf").status, 0);
  folder.write("grid.idf", replaced(file("grid.idf"), ", 12, 31,", ", 1, 1,"));
  for (const char* arguments :
       {"run grid.idf -d results -j 2 --sync optimistic --checkpoint-every 9d", "check grid.idf",
        "run -d results --hdf5", "generate grid 20x20x10 -o results/grid.idf",
        "batch list.csv -d results -j 8"}) {
    int failures = 0;
    for (int more_kb = 0; least_kb + more_kb < kAmpleKb; more_kb += 1500 + more_kb / 4, ++failures) {
      const std::string limit = "-v " + std::to_string(least_kb + more_kb);
      const Launched launched = limited(limit, arguments);
      if (launched.status == 0) break;
      EXPECT_THAT(launched.err, AllOf(HasSubstr("out of memory"), Not(HasSubstr("bad_alloc"))))
          << limit << ' ' << arguments;
      // A building of a batch that runs out costs its row, and a checkpoint keeps what it needs.
      if (launched.status == 3 && has("results/results.csv")) continue;
      EXPECT_EQ(launched.status, 1) << limit << ' ' << arguments;
      if (!has("results/checkpoint.bin")) expect_nothing_torn(limit + ' ' + arguments);
    }
    EXPECT_GT(failures, 0) << arguments;
  }
}

TEST_F(Exhaustion, OfMemoryCannotBeCaughtInLua) {
  const int least_kb = least_memory_kb();
  if (least_kb >= kAmpleKb) GTEST_SKIP() << "a sanitizer needs more address space than any limit leaves";
  folder.write("greedy.lua",
               "pcall(string.rep, 'x', 1e8) return coupled{duration_s = 1, build = function() end}");
  const Launched launched = limited("-v " + std::to_string(least_kb + 20'000), "example greedy.lua");
  EXPECT_EQ(launched.status, 1);
  EXPECT_THAT(launched.err, AllOf(HasSubstr("greedy.lua: out of memory"), HasSubstr("ulimit -v")));
}

TEST(ExhaustionDeathTest, InAThreadThatCatchesNothing) {
  const auto run_out = [] {
    runtime::watch_for_exhaustion();
    const runtime::BeforeFatalExit tidy([](const std::string& /*cause*/) { std::fputs("tidied\n", stderr); });
    std::thread([] { throw std::bad_alloc(); }).join();
  };
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(run_out(), ::testing::ExitedWithCode(1), "tidied\nerror: out of memory");
}

}  // namespace
}  // namespace heatfront::testing
