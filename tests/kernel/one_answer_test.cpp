// Every engine, placement and restart gives the sequential engine's trace.
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "kernel/sync/checkpoint_file.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "tests/kernel/random_model.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;
using sync::Engine;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

/// A model with its simulation.
struct Subject {
  explicit Subject(const Blueprint& blueprint, const sync::Options& options = {},
                   const std::string& name = "random")
      : model(blueprint, name), simulation(model.top(), options) {
    model.observe(simulation);
  }

  Subject& advance(int legs, devs::Time span = 40s) {
    for (int leg = 0; leg < legs; ++leg) model.advance(simulation, span);
    return *this;
  }

  [[nodiscard]] auto outcome() const {
    const sync::Statistics statistics = simulation.statistics();
    return std::tuple(model.states(simulation), statistics.events_by_model, statistics.messages);
  }

  RandomModel model;
  sync::Simulation simulation;
};

Blueprint generate_blueprint() {
  const auto nodes = *rc::gen::inRange(1U, 40U);
  const auto below = [](unsigned bound) { return rc::gen::resize(100, rc::gen::inRange(0U, bound)); };
  const auto wire = rc::gen::construct<std::tuple<unsigned, unsigned, unsigned, bool>>(
      below(nodes), below(nodes), below(4), rc::gen::arbitrary<bool>());
  Blueprint blueprint{nodes, {}, *rc::gen::arbitrary<std::uint64_t>(), *rc::gen::arbitrary<bool>()};
  for (const auto& [from, to, delay_s, lazy] :
       *rc::gen::container<std::vector<std::tuple<unsigned, unsigned, unsigned, bool>>>(wire)) {
    blueprint.wires.push_back({from, to, delay_s, lazy});
  }
  return blueprint;
}

sync::Options generate_options(const Blueprint& blueprint, Engine engine) {
  const auto threads = *rc::gen::resize(100, rc::gen::inRange(2U, 7U));
  const std::size_t processes = devs::Network(RandomModel(blueprint).top()).processes().size();
  return {
      engine, static_cast<int>(threads),
      *rc::gen::container<sync::Placement>(processes, rc::gen::resize(100, rc::gen::inRange(0U, threads)))};
}

TEST(RandomModels, GiveOneTraceOnEveryEngineAndPlacement) {  // Trap 1.
  sync::Statistics total;
  EXPECT_TRUE(rc::check([&] {
    const Blueprint blueprint = generate_blueprint();
    Subject expected(blueprint);
    expected.advance(3);
    for (const Engine engine : {Engine::kConservative, Engine::kOptimistic}) {
      Subject actual(blueprint, generate_options(blueprint, engine));
      const bool same_outcome = actual.advance(3).outcome() == expected.outcome();
      const bool same_traces = actual.model.traces == expected.model.traces;
      RC_ASSERT(same_outcome && same_traces);
      total.rollbacks += actual.simulation.statistics().rollbacks;
      total.anti_messages += actual.simulation.statistics().anti_messages;
    }
  }));
  EXPECT_GT(total.rollbacks, 100);
  EXPECT_GT(total.anti_messages, 100);
}

TEST(RandomModels, FailAlikeOnEveryEngineAndPlacement) {
  EXPECT_TRUE(rc::check([] {
    Blueprint blueprint = generate_blueprint();
    blueprint.failing_second = 25;
    const auto fault = [&](const sync::Options& options) -> std::string {
      try {
        Subject(blueprint, options).advance(2);
      } catch (const sync::ModelError& error) {
        return error.what();
      }
      return "";
    };
    const std::string expected = fault({});
    RC_ASSERT(expected.empty() == (blueprint.nodes < 3));
    RC_ASSERT(fault(generate_options(blueprint, Engine::kConservative)) == expected);
    RC_ASSERT(fault(generate_options(blueprint, Engine::kOptimistic)) == expected);
  }));
}

TEST(TimeWarp, MemoryStaysBoundedHoweverLongTheRun) {  // Trap 3.
  Subject subject(arbitrary_blueprint(30, 5), {Engine::kOptimistic, 3});
  const sync::Statistics statistics = subject.advance(1, 2h).simulation.statistics();
  EXPECT_GT(statistics.events, 100'000);
  EXPECT_GT(statistics.rollbacks, 0);
  EXPECT_LT(statistics.saved_states, 3'000);
}

class Checkpoint : public ::testing::Test {
 protected:
  /// Saves after one leg and after two.
  void SetUp() override {
    Subject first(blueprint, {Engine::kOptimistic, 3});
    checkpoints.save(first.advance(1).simulation, "one");
    checkpoints.save(first.advance(1).simulation, "two");
  }

  void damage(const char* name) const {
    std::string bytes = read_file(folder.path() / name);
    bytes[bytes.size() / 2] ^= 1;
    folder.write(name, bytes);
  }

  Blueprint blueprint = arbitrary_blueprint(25, 1);
  ScratchFolder folder;
  sync::Checkpoints checkpoints{folder.path(), "inputs"};
};

TEST_F(Checkpoint, ARestartOfARestartOnOtherEnginesEndsAlike) {  // Trap 8.
  Subject second(blueprint, {Engine::kConservative, 2});
  const sync::Checkpoints::Restored restored = checkpoints.restore(second.simulation);
  EXPECT_EQ(restored.driver_data, "two");
  EXPECT_EQ(restored.warning, "");
  EXPECT_EQ(second.simulation.now(), 80s);
  checkpoints.save(second.advance(1).simulation);
  Subject third(blueprint, {Engine::kOptimistic, 5});
  checkpoints.restore(third.simulation);
  EXPECT_EQ(third.advance(2).outcome(), Subject(blueprint).advance(5).outcome());
}

TEST_F(Checkpoint, ADamagedOneFallsBackToTheOneBeforeAndNeverReplacesIt) {
  damage("checkpoint.bin");
  Subject second(blueprint);
  const sync::Checkpoints::Restored restored = checkpoints.restore(second.simulation);
  EXPECT_EQ(restored.driver_data, "one");
  EXPECT_THAT(restored.warning, HasSubstr("checkpoint.bin is damaged"));
  EXPECT_EQ(second.advance(3).outcome(), Subject(blueprint).advance(4).outcome());

  checkpoints.save(second.simulation);
  std::filesystem::resize_file(folder.path() / "checkpoint.bin", 100);
  EXPECT_EQ(checkpoints.restore(Subject(blueprint).advance(0).simulation).driver_data, "one");
}

TEST_F(Checkpoint, WithNoSoundOneTheErrorNamesBothFiles) {
  folder.write("checkpoint.bin", "heatfront checkpoint, format 99\n");
  damage("checkpoint-previous.bin");
  Subject subject(blueprint);
  EXPECT_THAT([&] { checkpoints.restore(subject.simulation); },
              ThrowsMessage<std::runtime_error>(::testing::AllOf(
                  HasSubstr("checkpoint.bin is not of format 1"), HasSubstr("previous.bin is damaged"))));
  sync::remove_checkpoints(folder.path());
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(Checkpoint, AnotherModelsIsRefusedByName) {
  Subject other(arbitrary_blueprint(25, 2), {}, "other");
  EXPECT_THAT([&] { checkpoints.restore(other.simulation); },
              ThrowsMessage<std::runtime_error>(HasSubstr(R"(is of the model "random", not of "other")")));
  Subject same(blueprint);
  EXPECT_THAT([&] { sync::Checkpoints(folder.path(), "edited inputs").restore(same.simulation); },
              ThrowsMessage<std::runtime_error>(HasSubstr("have changed")));
}

TEST(Checksum, GivesTheCheckValueOfCrc64Xz) { EXPECT_EQ(sync::checksum("123456789"), 0x995DC9BBDF1939FA); }

}  // namespace
}  // namespace heatfront::testing
