// Lua's limit on memory holds for all models of a script together.
#include "tests/cli/isolation/workplace.hpp"

namespace heatfront::testing {
namespace {

/// Each model makes a megabyte in one short call, and keeps it, drops it, or was given it as a parameter.
constexpr const char* kHoardingScript = R"lua(
local function megabyte() return ("x"):rep(1024):rep(1024) end
local Part = atomic{}
function Part:init() schedule(self.at) end
function Part:internal()
  local text = megabyte()
  if self.how == "keep" then self.text = text end
end
local Top = coupled{duration_s = 1000, models = 40, how = "keep"}
function Top:build()
  for at = 1, self.models do
    add("part " .. at, Part, {at = at, how = self.how, text = self.how == "give" and megabyte() or nil})
  end
end
return Top
)lua";

class LuaMemory : public Workplace {
 protected:
  LuaMemory() { folder.write("hoard.lua", kHoardingScript); }
};

TEST_F(LuaMemory, IsLimitedForAllModelsTogether) {
  const Launched many = heatfront("example hoard.lua --set models=300");
  EXPECT_EQ(many.status, 1);
  EXPECT_THAT(many.err, HasSubstr("more than 256 MB of memory for all its models together"));
  for (const std::string command : {"example hoard.lua", "example hoard.lua -j 2 --sync conservative",
                                    "example hoard.lua --set how=give", "run --controller hoard.lua"}) {
    EXPECT_THAT(heatfront(command + " --lua-memory 30").err, HasSubstr("more than 30 MB")) << command;
    EXPECT_EQ(heatfront(command + " --lua-memory 100").status, 0) << command;
  }
}

TEST_F(LuaMemory, DoesNotCountGarbage) {
  for (const std::string engine : {"", " -j 2 --sync conservative"}) {
    const Launched launched = heatfront("example hoard.lua --set how=drop --lua-memory 10" + engine);
    EXPECT_EQ(launched.status, 0) << launched.err;
  }
}

}  // namespace
}  // namespace heatfront::testing
