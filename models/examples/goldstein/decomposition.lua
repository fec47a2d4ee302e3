-- Figure 5 of Goldstein et al. (2013): one building, decomposed by function and by topology.
-- Three rooms lie in a row, and the first is heated. Place 4 is outdoors.
local STEP_S, CAPACITY_J_K, START_C, OUTDOORS = 300, 200000, 15, 4
local ROOMS = {"west room", "middle room", "east room"}
local WALLS = {{1, 2, 60}, {2, 3, 60}, {1, 4, 30}, {2, 4, 20}, {3, 4, 30}} -- From, to, W/K.

local function heater_w(air_c) return math.max(150 * (24 - air_c), 0) end
local function start() schedule(0) end

local Weather = atomic{outputs = {"air"}, init = start}
function Weather:internal()
  send("air", {OUTDOORS, 8 - 6 * math.sin(2 * math.pi * now() / 86400)})
  schedule(STEP_S)
end

-- By function: one model holds all heat transfer, and one all heating.
local Thermal = atomic{inputs = {"outdoors", "heat_w"}, outputs = {"all_c", table.unpack(ROOMS)}}
function Thermal:init()
  self.air_c = {START_C, START_C, START_C}
  schedule(0)
end
function Thermal:external(port, value) self[port] = value end
function Thermal:internal()
  if now() > 0 then
    local air_c, net_w = {self.air_c[1], self.air_c[2], self.air_c[3], self.outdoors[2]}, {self.heat_w, 0, 0, 0}
    for _, wall in ipairs(WALLS) do
      local flow_w = wall[3] * (air_c[wall[1]] - air_c[wall[2]])
      net_w[wall[1]], net_w[wall[2]] = net_w[wall[1]] - flow_w, net_w[wall[2]] + flow_w
    end
    for room = 1, #ROOMS do self.air_c[room] = air_c[room] + net_w[room] * STEP_S / CAPACITY_J_K end
  end
  send("all_c", self.air_c)
  for room, name in ipairs(ROOMS) do send(name, self.air_c[room]) end
  schedule(STEP_S)
end

local Hvac = atomic{inputs = {"all_c"}, outputs = {"heat_w"}}
function Hvac:external(_, air_c) send("heat_w", heater_w(air_c[1])) end

local Functional = coupled{outputs = ROOMS}
function Functional:build()
  local weather, thermal, hvac = add("weather", Weather), add("thermal", Thermal), add("hvac", Hvac)
  connect(weather.air, thermal.outdoors)
  connect(thermal.all_c, hvac.all_c)
  connect(hvac.heat_w, thermal.heat_w)
  for _, name in ipairs(ROOMS) do connect(thermal[name], name) end
end

-- By topology: a model for each room, wall and heater. Messages are {who, value}.
local Room = atomic{inputs = {"flow"}, outputs = {"air", "air_c"}}
function Room:init()
  self.air_c, self.flows_w = START_C, {}
  schedule(0)
end
function Room:external(_, flow) self.flows_w[flow[1]] = flow[2] end
function Room:internal()
  local net_w = 0
  for _, flow_w in pairs(self.flows_w) do net_w = net_w + flow_w end
  self.air_c = self.air_c + net_w * STEP_S / CAPACITY_J_K
  send("air", {self.number, self.air_c})
  send("air_c", self.air_c)
  schedule(STEP_S)
end

local Wall = atomic{inputs = {"air"}, outputs = {"back", "forth"}}
function Wall:external(_, air)
  self[air[1]] = air[2]
  schedule(0)
end
function Wall:internal()
  local from, to, conductance_w_k = table.unpack(WALLS[self.number])
  local flow_w = conductance_w_k * (self[from] - self[to])
  send("back", {self.number, -flow_w})
  send("forth", {self.number, flow_w})
end

local Heater = atomic{inputs = {"air_c"}, outputs = {"flow"}}
function Heater:external(_, air_c) send("flow", {0, heater_w(air_c)}) end

-- Nothing is needed before the next step, so the couplings can have a delay, and the parts can run in parallel.
local Topological = coupled{outputs = ROOMS}
function Topological:build()
  local places, delay_s = {[OUTDOORS] = add("weather", Weather)}, STEP_S / 3
  for number, name in ipairs(ROOMS) do
    places[number] = add(name, Room, {number = number})
    connect(places[number].air_c, name)
  end
  for number, ends in ipairs(WALLS) do
    local wall = add("wall " .. number, Wall, {number = number})
    for side, port in ipairs{"back", "forth"} do
      connect(places[ends[side]].air, wall.air, delay_s)
      if ends[side] ~= OUTDOORS then connect(wall[port], places[ends[side]].flow, delay_s) end
    end
  end
  local heater = add("heater", Heater)
  connect(places[1].air_c, heater.air_c)
  connect(heater.flow, places[1].flow)
end

local Top = coupled{title = "Two decompositions of three rooms", duration_s = 2 * 86400}
function Top:build()
  for name, type in pairs{Functional = Functional, Topological = Topological} do
    local building = add(name, type)
    for _, room in ipairs(ROOMS) do plot(building[room], {name = room, panel = name, label = "Air, °C"}) end
  end
end
return Top
