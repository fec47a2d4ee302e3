-- A utility sheds load across a district: heatfront run MODEL -w WEATHER --controller load_shedding.lua
local Utility = atomic{inputs = {"today"}, outputs = {"is_event"}}

local days_off = {Saturday = true, Sunday = true, Holiday = true}

-- It calls an event on each working day of the season, early enough for the signal to arrive on time.
function Utility:external(port, today)
  local is_in_season = today.month >= self.first_month and today.month <= self.last_month
  if is_in_season and not today.is_warm_up and not days_off[today.type] then
    schedule(3600 * self.start_h - self.delay_s)
  end
end

function Utility:internal()
  self.is_event = not self.is_event
  send("is_event", self.is_event)
  if self.is_event then schedule(3600 * (self.end_h - self.start_h)) end
end

local Thermostat = atomic{inputs = {"is_event"}, outputs = {"heating_c", "cooling_c"}}

-- Zones return to their own set points at random times. All at once, they would make a new peak.
function Thermostat:external(port, is_event)
  if is_event then
    send("heating_c", self.event_heating_c)
    send("cooling_c", self.event_cooling_c)
    schedule(math.huge)
  else
    schedule(self.recovery_s * math.random())
  end
end

function Thermostat:internal()
  send("heating_c", nil)
  send("cooling_c", nil)
end

local District = coupled{
  first_month = 6, last_month = 9,
  start_h = 14, end_h = 17, -- In standard time.
  heating_c = 15, cooling_c = 27,
  delay_s = 600, -- The buildings' gateways poll the utility every ten minutes.
  recovery_s = 7200,
}

-- Each zone has a thermostat of its own, and the signal takes time. So the zones can still run in parallel.
function District:build(building)
  assert(self.delay_s <= 3600 * self.start_h and self.start_h < self.end_h and self.end_h <= 24,
         "an event must start at least delay_s after midnight, and end on the same day")
  local utility = add("utility", Utility, {first_month = self.first_month, last_month = self.last_month,
                                           start_h = self.start_h, end_h = self.end_h, delay_s = self.delay_s})
  local unheard_k = 1000 -- Nothing here listens to temperatures.
  connect(couple(building.zones[1], unheard_k).today, utility.today)

  for _, zone in ipairs(building.zones) do
    if zone.has_thermostat then
      local room = couple(zone, unheard_k)
      local thermostat = add(zone.name .. " thermostat", Thermostat, {
        event_heating_c = self.heating_c, event_cooling_c = self.cooling_c, recovery_s = self.recovery_s})
      connect(utility.is_event, thermostat.is_event, self.delay_s)
      connect(thermostat.heating_c, room.heating_c)
      connect(thermostat.cooling_c, room.cooling_c)
    end
  end
end

return District
