-- Figures 6 and 7 of Goldstein et al. (2013): occupants wander about a quantized zone and work its window.
local CAPACITY_J_K, SHUT_W_K, OPEN_W_K, QUANTUM_K, WISH_C = 518400, 116.4, 600, 0.5, 22
local WIDTH_M, DEPTH_M, REACH_M = 12, 9, 2.5 -- The window is in the middle of a long wall.

-- A warm autumn day, sent whenever it has changed by the quantum.
local HOURLY_C = {[0] = 15, 14, 13.5, 13, 12.5, 12, 12.5, 15, 18.5, 22, 25, 27.5, 29.5, 31, 31.5, 31, 29.5, 27,
                  23.5, 20.5, 18.5, 17.5, 16.5, 15.5, 15}
local Weather = atomic{outputs = {"outdoor_c"}}
function Weather:init()
  self.hour, self.level_c = 0, HOURLY_C[0]
  schedule(0)
end
function Weather:internal()
  send("outdoor_c", self.level_c)
  if self.level_c == HOURLY_C[self.hour % 24 + 1] then self.hour = self.hour + 1 end
  local change_k = HOURLY_C[self.hour % 24 + 1] - HOURLY_C[self.hour % 24]
  self.level_c = self.level_c + (change_k > 0 and QUANTUM_K or -QUANTUM_K)
  schedule(3600 * QUANTUM_K / math.abs(change_k))
end

-- Between inputs the air follows an exponential, which tells exactly when it reaches the next level.
local Thermal = atomic{inputs = {"outdoor_c", "is_open"}, outputs = {"air_c"}}
function Thermal:init()
  self.air_c, self.next_c, self.outdoor_c = 18, 18, 18
  schedule(0)
end
function Thermal:lag_s() return CAPACITY_J_K / (self.is_open and OPEN_W_K or SHUT_W_K) end
function Thermal:plan()
  self.next_c = self.level_c + (self.outdoor_c > self.air_c and QUANTUM_K or -QUANTUM_K)
  local reaches = math.abs(self.outdoor_c - self.level_c) > QUANTUM_K
  local ratio = (self.air_c - self.outdoor_c) / (self.next_c - self.outdoor_c)
  schedule(reaches and math.max(self:lag_s() * math.log(ratio), 0) or math.huge)
end
function Thermal:external(port, value)
  self.air_c = self.outdoor_c + (self.air_c - self.outdoor_c) * math.exp(-elapsed() / self:lag_s())
  self[port] = value
  if self.level_c then self:plan() end
end
function Thermal:internal()
  self.air_c, self.level_c = self.next_c, self.next_c
  send("air_c", self.air_c)
  self:plan()
end

local Occupancy = atomic{inputs = {"air_c", "outdoor_c"}, outputs = {"is_open"}}
function Occupancy:stay_s() return -self.mean_stay_s * math.log(1 - math.random()) end
function Occupancy:init()
  self.moves_s = {}
  for person = 1, self.people do self.moves_s[person] = self:stay_s() end
  schedule(0)
end
function Occupancy:external(port, value) self[port] = value end
function Occupancy:internal()
  local wish = self.is_open or false
  if self.mover then
    self.moves_s[self.mover] = now() + self:stay_s()
    local x_m, y_m = WIDTH_M * (math.random() - 0.5), DEPTH_M * math.random()
    if x_m ^ 2 + y_m ^ 2 < REACH_M ^ 2 then wish = (self.outdoor_c - self.air_c) * (WISH_C - self.air_c) > 0 end
  end
  if wish ~= self.is_open then send("is_open", wish) end
  self.is_open = wish
  local soonest_s = math.huge
  for person, move_s in ipairs(self.moves_s) do
    if move_s < soonest_s then self.mover, soonest_s = person, move_s end
  end
  schedule(math.max(soonest_s - now(), 0))
end

local Top = coupled{
  title = "Occupants who open a window", duration_s = 86400, classic = true, people = 8, mean_stay_s = 900,
}
function Top:build()
  local weather, thermal = add("weather", Weather), add("thermal", Thermal)
  local occupancy = add("occupancy", Occupancy, {people = self.people, mean_stay_s = self.mean_stay_s})
  connect(weather.outdoor_c, thermal.outdoor_c)
  connect(weather.outdoor_c, occupancy.outdoor_c)
  connect(thermal.air_c, occupancy.air_c)
  connect(occupancy.is_open, thermal.is_open)
  plot(thermal.air_c, {name = "Indoors", panel = "Temperatures", label = "°C", style = "line and dots"})
  plot(weather.outdoor_c, {name = "Outdoors", panel = "Temperatures", style = "steps"})
  plot(occupancy.is_open, {name = "Window", panel = "The window", label = "1 is open", style = "steps"})
end
return Top
