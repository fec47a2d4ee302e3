-- The single zone of Goldstein et al. (2013), figures 1 to 4: three classic DEVS models share a time step.
-- Each calculates only after time has passed and sends once in each step, so their order cannot matter.
local DAY_S, MEAN_C, SWING_K = 86400, 18, 6
local CAPACITY_J_K = 1.2 * 1000 * 12 * 9 * 4
local ENVELOPE_W_K = 0.5 * 2 * (12 + 9) * 4 + 0.3 * 12 * 9
local SYSTEM_W_K, SET_C, START_C = 70, 22, 18

local Weather = atomic{outputs = {"outdoor_c"}}
function Weather:init() schedule(0) end
function Weather:internal()
  send("outdoor_c", MEAN_C - SWING_K * math.sin(2 * math.pi * now() / DAY_S))
  schedule(self.step_s)
end

local Thermal = atomic{inputs = {"outdoor_c", "heat_w"}, outputs = {"air_c"}}
function Thermal:init()
  self.air_c, self.outdoor_c, self.heat_w = START_C, MEAN_C, 0
  schedule(0)
end
function Thermal:advance()
  local net_w = ENVELOPE_W_K * (self.outdoor_c - self.air_c) + self.heat_w
  self.air_c = self.air_c + net_w / CAPACITY_J_K * elapsed()
end
function Thermal:external(port, value)
  self:advance()
  self[port] = value
end
function Thermal:internal()
  self:advance()
  send("air_c", self.air_c)
  schedule(self.step_s)
end

-- The paper's system answers a step late. One that answers at once makes the whole an explicit Euler step.
local Hvac = atomic{inputs = {"air_c"}, outputs = {"heat_w"}}
function Hvac:init()
  self.air_c, self.heat_w = START_C, SYSTEM_W_K * (SET_C - START_C)
  schedule(0)
end
function Hvac:advance()
  if elapsed() > 0 or self.at_once then self.heat_w = SYSTEM_W_K * (SET_C - self.air_c) end
end
function Hvac:external(_, air_c)
  self:advance()
  self.air_c = air_c
  if self.at_once then schedule(0) end
end
function Hvac:internal()
  self:advance()
  send("heat_w", self.heat_w)
  schedule(self.step_s)
end

-- In classic DEVS, the part that is added first has the highest priority.
local House = coupled{outputs = {"air_c"}, classic = true}
function House:build()
  local types = {weather = Weather, thermal = Thermal, hvac = Hvac}
  for name in self.order:gmatch("%a+") do add(name, types[name], {step_s = self.step_s, at_once = self.at_once}) end
  connect("weather.outdoor_c", "thermal.outdoor_c")
  connect("thermal.air_c", "hvac.air_c")
  connect("hvac.heat_w", "thermal.heat_w")
  connect("thermal.air_c", "air_c")
end

local Analytic = atomic{outputs = {"air_c"}}
function Analytic:init() schedule(0) end
function Analytic:internal()
  local envelope, system, day = ENVELOPE_W_K / CAPACITY_J_K, SYSTEM_W_K / CAPACITY_J_K, 2 * math.pi / DAY_S
  local total = envelope + system
  local function periodic_c(t)
    local wave = (day * math.cos(day * t) - total * math.sin(day * t)) / (total ^ 2 + day ^ 2)
    return (envelope * MEAN_C + system * SET_C) / total + envelope * SWING_K * wave
  end
  send("air_c", periodic_c(now()) + (START_C - periodic_c(0)) * math.exp(-total * now()))
  schedule(600)
end

local Top = coupled{
  title = "A single zone under the definitive strategy", duration_s = DAY_S, classic = true,
  order = "weather thermal hvac", short_step_s = 1800, long_step_s = 7200,
}
function Top:build()
  local exact = add("analytic", Analytic)
  for _, at_once in ipairs{false, true} do
    local panel = at_once and "The system answers at once" or "The system answers a step late, as in the paper"
    plot(exact.air_c, {name = "Analytic", panel = panel, label = "Air, °C"})
    for _, step_s in ipairs{self.short_step_s, self.long_step_s} do
      local name = ("%g-minute step"):format(step_s / 60)
      local house = add(name .. (at_once and ", at once" or ""), House,
                        {step_s = step_s, at_once = at_once, order = self.order})
      plot(house.air_c, {name = name, panel = panel, style = "line and dots"})
    end
  end
end
return Top
