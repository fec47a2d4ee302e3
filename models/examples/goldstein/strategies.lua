-- The single zone of Goldstein et al. (2013) under each of their four strategies. The couplings stay the same.
local DAY_S, CAPACITY_J_K, ENVELOPE_W_K, SYSTEM_W_K, SET_C, START_C = 86400, 518400, 116.4, 70, 22, 18

local function outdoor_c(t) return 18 - 6 * math.sin(2 * math.pi * t / DAY_S) end
local function heat_w(air_c) return SYSTEM_W_K * (SET_C - air_c) end
local function slope_k_s(air_c, outside_c, system_w) return (ENVELOPE_W_K * (outside_c - air_c) + system_w) / CAPACITY_J_K end

local function weather() return atomic{outputs = {"outdoor_c"}, init = function() schedule(0) end} end
local function hvac() return atomic{inputs = {"air_c"}, outputs = {"heat_w"}} end
local function thermal()
  return atomic{inputs = {"outdoor_c", "heat_w"}, outputs = {"air_c", "result_c"}, init = function() schedule(0) end}
end

-- Definitive: each value is calculated once in a fixed step. single-zone.lua has more on it.
local Weather, Hvac, Definitive = weather(), hvac(), thermal()
function Weather:internal()
  send("outdoor_c", outdoor_c(now()))
  schedule(self.step_s)
end
function Hvac:external(_, air_c) send("heat_w", heat_w(air_c)) end

local function advance(self)
  self.air_c = (self.air_c or START_C) + (self.slope or 0) * elapsed()
end
local function hear(self, port, value)
  advance(self)
  self[port] = value
  self.slope = slope_k_s(self.air_c, self.outdoor_c or START_C, self.heat_w or 0)
end
local function report(self)
  send("air_c", self.air_c)
  send("result_c", self.air_c)
end
Definitive.external = hear
function Definitive:internal()
  advance(self)
  report(self)
  schedule(self.step_s)
end

-- Speculative: messages are {now, at the next step}, and are revised until the models agree.
local Forecast, PairHvac, Speculative = weather(), hvac(), thermal()
function Forecast:internal()
  send("outdoor_c", {outdoor_c(now()), outdoor_c(now() + self.step_s)})
  schedule(self.step_s)
end
function PairHvac:external(_, air_c) send("heat_w", {heat_w(air_c[1]), heat_w(air_c[2])}) end

function Speculative:init()
  self.air_c, self.outdoor_c, self.heat_w, self.rounds = {START_C, START_C}, {0, 0}, {0, 0}, 0
  schedule(0)
end
function Speculative:enter_step()
  if elapsed() == 0 then return end
  for _, pair in ipairs{self.air_c, self.outdoor_c, self.heat_w} do pair[1] = pair[2] end
  self.rounds = 0
end
function Speculative:external(port, pair)
  self:enter_step()
  self[port] = pair
  schedule(0)
end
function Speculative:internal()
  self:enter_step()
  local air, outdoor, heat, guess = self.air_c, self.outdoor_c, self.heat_w, self.air_c[2]
  for _ = 1, 50 do -- Inner iterations of the trapezoidal rule, relaxed by a half.
    local slope = slope_k_s((air[1] + guess) / 2, (outdoor[1] + outdoor[2]) / 2, (heat[1] + heat[2]) / 2)
    local change = (air[1] + slope * self.step_s - guess) / 2
    guess = guess + change
    if math.abs(change) < 1e-7 then break end
  end
  local change = (guess - air[2]) / 2 -- An outer one, through the other models.
  if self.rounds == 0 then send("result_c", air[1]) end
  if self.rounds == 0 or (math.abs(change) > 1e-7 and self.rounds < 50) then
    air[2], self.rounds = air[2] + change, self.rounds + 1
    send("air_c", air)
  end
  schedule(self.step_s)
end

-- Adaptive: the step is the one in which the curvature would cause an error of the tolerance.
local Adaptive = thermal()
Adaptive.external = hear
function Adaptive:internal()
  advance(self)
  report(self)
  local step_s, slope = 60, self.slope or 0
  if self.last_s then
    local curvature = math.abs(slope - self.last_slope) / (now() - self.last_s)
    step_s = math.min(math.sqrt(2 * self.tolerance_k / curvature), 2 * (now() - self.last_s), 3600)
  end
  self.last_s, self.last_slope = now(), slope
  schedule(step_s)
end

-- Quantized: a temperature is sent when it reaches the next multiple of the quantum.
local LevelWeather, Quantized = weather(), thermal()
function LevelWeather:internal()
  local top = math.floor(6 / self.quantum_k + 0.5) -- Levels from the mean to the peak.
  local turn, count = 2 * top, self.count or 0
  send("outdoor_c", outdoor_c(now()))
  self.count = count + 1
  local half_days = (self.count + top) // turn
  local phase = half_days * math.pi + math.asin((self.count - half_days * turn) / top)
  schedule(phase / (2 * math.pi) * DAY_S - now())
end
function Quantized:plan()
  self.level_c = self.level_c or START_C
  self.slope = slope_k_s(self.level_c, self.outdoor_c or START_C, self.heat_w or 0)
  self.next_c = self.level_c + (self.slope > 0 and 1 or -1) * self.quantum_k
  schedule(self.slope == 0 and math.huge or math.max((self.next_c - self.air_c) / self.slope, 0))
end
function Quantized:external(port, value)
  advance(self)
  self[port] = value
  if self.level_c then self:plan() end
end
function Quantized:internal()
  self.air_c = self.next_c or START_C
  self.level_c = self.air_c
  report(self)
  self:plan()
end

local House = coupled{outputs = {"air_c"}, classic = true}
function House:build()
  local outside, system = add("weather", self.parts[1], self.with), add("hvac", self.parts[2], self.with)
  local zone = add("thermal", self.parts[3], self.with)
  connect(outside.outdoor_c, zone.outdoor_c)
  connect(zone.air_c, system.air_c)
  connect(system.heat_w, zone.heat_w)
  connect(zone.result_c, "air_c")
end

local Top = coupled{
  title = "Four strategies for one zone", duration_s = DAY_S, classic = true,
  short_step_s = 1800, long_step_s = 7200, tolerance_k = 0.02, quantum_k = 0.25,
}
function Top:build()
  local function show(panel, name, parts, with)
    local house = add(name, House, {parts = parts, with = with})
    plot(house.air_c, {name = name, panel = panel, label = "Air, °C", style = "line and dots"})
  end
  show("Fixed steps", "Definitive", {Weather, Hvac, Definitive}, {step_s = self.short_step_s})
  show("Fixed steps", "Speculative", {Forecast, PairHvac, Speculative}, {step_s = self.short_step_s})
  show("Fixed steps", "Speculative, long step", {Forecast, PairHvac, Speculative}, {step_s = self.long_step_s})
  show("Variable steps", "Adaptive", {Weather, Hvac, Adaptive}, {step_s = 10, tolerance_k = self.tolerance_k})
  show("Variable steps", "Quantized", {LevelWeather, Hvac, Quantized}, {quantum_k = self.quantum_k})
end
return Top
