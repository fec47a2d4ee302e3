-- Counts in every place where a script can keep something. format-1 holds its checkpoint at 4.5 s, so
-- neither may ever change.
local upvalue, shared = 0, {count = 0}
local Counter = atomic{outputs = {"out"}}

function Counter:init()
  local hidden = 0
  self.tick = function()
    hidden = hidden + 1
    return hidden
  end
  self.alias, self.loop, self.floor = shared, self, math.floor
  schedule(1)
end

function Counter:internal()
  upvalue, global, self.alias.count = upvalue + 1, (global or 0) + 1, self.alias.count + 1
  assert(self.loop == self and math.type(upvalue) == "integer")
  send("out", 1e6 * upvalue + 1e5 * global + 1e4 * shared.count + 1e3 * self.floor(self.tick()) + math.random())
  schedule(1)
end

return coupled{duration_s = 9, build = function() plot(add("counter", Counter).out) end}
