// Models in Lua: their meaning, their errors, what makes them repeatable, and their checkpoints.
#include "kernel/sync/checkpoints.hpp"
#include "tests/models/examples/figures.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

using namespace std::chrono_literals;

/// `body` is the internal transition of a model that acts at 1 s. It starts on line 2.
scripting::Script one_model(const std::string& body) {
  return {"test.lua",
          "local M = atomic{inputs = {'go'}, outputs = {'out'}, init = function() schedule(1) end}\n"
          "function M:internal() " +
              body +
              " end\n"
              "return coupled{duration_s = 100, build = function() plot(add('m', M).out) end}"};
}

std::vector<double> sent_by(const scripting::Script& script) {
  return examples::run(script, {}).panels.at(0).series.at(0).y;
}

std::string error_of(const scripting::Script& script) {
  try {
    examples::run(script, {});
  } catch (const std::exception& error) {
    return error.what();
  }
  return "no error";
}

TEST(Lua, TiesFollowTheFormalism) {
  // The listener is due at the instant when two messages arrive.
  const std::string text = R"(
    local Sender = atomic{outputs = {"out"}, init = function() schedule(2) end}
    function Sender:internal() send("out", {self.name, 1.5, {true}}) end
    local Listener = atomic{inputs = {"heard"}, outputs = {"log"}, init = function() schedule(2) end}
    function Listener:internal() send("log", -1) end
    function Listener:external(port, value)
      assert(port == "heard" and value[2] == 1.5 and value[3][1] == true and now() == 2)
      send("log", tonumber(value[1]) * 10 + elapsed())
    end
    return coupled{duration_s = 9, classic = false, build = function()
      add("1", Sender) add("2", Sender)
      plot(add("listener", Listener).log)
      connect("2.out", "listener.heard") connect("1.out", "listener.heard")
    end})";
  EXPECT_THAT(sent_by({"ties.lua", text}),
              ElementsAre(-1, ::testing::AnyOf(10, 20), ::testing::AnyOf(10, 20)));
  EXPECT_THAT(sent_by({"ties.lua", text, 0, {{"classic", "true"}}}), ElementsAre(12, 20, -1));
}

TEST(Lua, AnErrorInARunNamesModelTimeScriptAndLine) {
  for (const auto& [body, cause] : std::vector<std::pair<std::string, std::string>>{
           {"return self.missing + 1", "attempt to perform arithmetic on a nil value (field 'missing')"},
           {"error({})", "error was called with a table"},
           {"send('uot', 1)", "the model has no output \"uot\""},
           {"send('out', {1, 2, 3, 4, 5, 6, 7})", "a message holds 64 bytes"},
           {"send('out', print)", "a message cannot hold a function"},
           {"schedule(-1)", "-1 s is not a span of time"},
           {"schedule(0/0)", ""},
           {"add('x', M)", "add belongs in a coupled model's build"},
           {"atomic{}", "atomic belongs at a script's top level"},
           {"return os.time()", "attempt to index a nil value (global 'os')"},
           {"for _ in pairs{[{}] = 1} do end", "a table whose keys are tables or functions has no order"},
           {"setmetatable({}, {__gc = print})", "__gc would make runs differ"},
           {"string.format('%5p', 'a')", "an address differs"},
           {"local function f() return 1 + f() end f()", "stack overflow"},
           {"while true do pcall(function() while true do end end) end", "stopped after 100 million"},
           {"while true do send('out', 1) end", "stopped after 100 million"},
           {"local t, s = {}, ('x'):rep(1e5) while true do t[#t + 1] = s .. #t end",
            "it needs more than 256 MB"},
       }) {
    EXPECT_THAT(error_of(one_model(body)), HasSubstr("test/m at 1 s: test.lua:2: " + cause));
  }
  EXPECT_THAT(error_of(one_model("schedule(0)")), HasSubstr("zero-time loop"));
  EXPECT_THAT(error_of(one_model("schedule(1e-9)")), HasSubstr("the run would not end"));
  EXPECT_THAT(error_of(one_model("send('out', 'a')")), HasSubstr("test.lua:3: only numbers can be plotted"));
}

TEST(Lua, AnErrorWhileBuildingNamesModelScriptAndLine) {
  for (const auto& [body, cause] : std::vector<std::pair<std::string, std::string>>{
           {"connect(add('a', A).outt, 'a.go')", "test: test.lua:3: a has no output \"outt\"; did you mean"},
           {"add('a', A) connect('a.out', 'b.go')", "test: test.lua:3: this coupled model has no part \"b\""},
           {"add('a', A) add('a', A)", "test: test.lua:3: two parts are named \"a\""},
           {"add('a', {})", "test: test.lua:3: bad argument #2 to 'add'"},
           {"add('a', A, {f = function() end})", "test: test.lua:3: the function of line 3 cannot be copied"},
           {"add('a', A, {outputs = {'x', 'x'}})",
            "test: test.lua:3: outputs must be a list of different names"},
           {"add('a', A, {fails = true})", "test/a: test.lua:1: assertion failed!"},
           {"add('c', Top)", "/c/c: test.lua:3: coupled models are nested more than 40 deep"},
           {"couple({})", "test: test.lua:3: couple belongs"},
           {"end end", "test.lua:3: <eof> expected"},
       }) {
    const std::string text =
        "local A = atomic{inputs = {'go'}, outputs = {'out'}, init = function(self) assert(not self.fails) "
        "end}\n"
        "local Top = coupled{duration_s = 1}\nfunction Top:build() " +
        body + " end return Top";
    EXPECT_THAT(error_of({"test.lua", text}), HasSubstr(cause));
  }
  EXPECT_THAT(error_of({"test.lua", ""}),
              HasSubstr("test.lua: a script must end by returning a coupled model"));
  EXPECT_THAT(error_of({"test.lua", "return coupled{}"}), HasSubstr("needs duration_s"));
}

TEST(Lua, TablesAndSortingHaveOneOrder) {
  const std::vector<double> sent = sent_by(one_model(R"(
    local t = {zebra = 6, apple = 4, [10] = 3, [true] = 7, [-2] = 1, mango = 5, [0.5] = 2}
    for _, value in pairs(t) do send("out", value) end
    for _, value in next, t do send("out", value) end
    local list = {}
    for i = 1, 1000 do list[i] = i end
    table.sort(list, function(a, b) return a % 2 < b % 2 end)
    for i = 1, 500 do assert(list[i] == 2 * i and list[500 + i] == 2 * i - 1) end
    table.sort(list, function() return math.random() < 0.5 end)
    table.sort(list)
    assert(list[1] == 1 and list[1000] == 1000)
    assert(tostring(t) == "table" and ("%s %d%%p"):format(print, 1) == "function 1%p"))"));
  EXPECT_THAT(sent, ElementsAre(1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 4, 5, 6, 7));
}

TEST(Lua, AModelsRandomNumbersAndGlobalsAreItsOwn) {
  const std::string text = R"(
    local M = atomic{outputs = {"out"}, init = function() schedule(0) end}
    function M:internal()
      calls = (calls or 0) + 1
      send("out", calls + math.random())
    end
    return coupled{duration_s = 1, others = 0, shown = "a", build = function(self)
      for i = 1, self.others do add("other " .. i, M) end
      plot(add(self.shown, M).out)
    end})";
  const std::vector<double> alone = sent_by({"one.lua", text});
  EXPECT_THAT(alone, ElementsAre(DoubleNear(1.5, 0.5)));
  EXPECT_EQ(sent_by({"renamed.lua", text, 0, {{"others", "5"}}}), alone);
  EXPECT_NE(sent_by({"one.lua", text, 0, {{"shown", "b"}}}), alone);
  EXPECT_NE(sent_by({"one.lua", text, 1}), alone);
  EXPECT_NE(sent_by({"one.lua", "math.randomseed(5)" + text}), alone);
}

TEST(Lua, AScriptMayBeSavedInAnyEncoding) {
  const ScratchFolder folder;
  const std::string text = "#!/usr/bin/env heatfront\r\n" + one_model("send('out', 7)").text;
  std::string wide = "\xFF\xFE";
  for (const char c : text) wide.append({c, '\0'});
  for (const std::string& bytes : {"\xEF\xBB\xBF" + text, wide, text + " -- \xB0"}) {
    EXPECT_THAT(sent_by(scripting::read_script(folder.write("saved.lua", bytes))), ElementsAre(7));
  }
}

/// What a script's first plot shows from 5 s to 9 s, with a checkpoint saved or restored at 4.5 s.
std::vector<double> after_checkpoint(const scripting::Script& script, const std::filesystem::path& folder,
                                     bool restores) {
  const scripting::Model model = scripting::build_model(script);
  sync::Simulation simulation(*model.top);
  std::vector<double> values;
  simulation.observe(model.plots.at(0).port, [&](devs::Time time, double value) {
    if (time >= 5s) values.push_back(value);
  });
  if (restores) {
    sync::Checkpoints(folder).restore(simulation);
  } else {
    simulation.run_until(4500ms);
    sync::Checkpoints(folder).save(simulation);
  }
  simulation.run_until(9s);
  return values;
}

TEST(Lua, ACheckpointHoldsAllVariablesAndThatOfFormat1StillOpens) {
  const std::filesystem::path stored = source_path("tests/models/scripting/stored");
  const scripting::Script script = scripting::read_script(stored / "counter.lua");
  const ScratchFolder folder;
  const std::vector<double> straight = after_checkpoint(script, folder.path(), false);
  ASSERT_EQ(straight.size(), 5U);
  EXPECT_EQ(std::floor(straight.back()), 9'999'000);
  EXPECT_EQ(after_checkpoint(script, folder.path(), true), straight);
  EXPECT_EQ(after_checkpoint(script, stored / "format-1", true), straight);

  EXPECT_THAT([&] { after_checkpoint(one_model("self.f = function() end"), folder.path(), false); },
              ::testing::ThrowsMessage<std::runtime_error>(
                  HasSubstr("test/m: test.lua: the function of line 2 cannot be copied or saved")));
}

}  // namespace
}  // namespace heatfront::testing
