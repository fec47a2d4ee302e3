-- Occupants who open windows, for any building: heatfront run MODEL -w WEATHER --controller occupants.lua
local Occupant = atomic{inputs = {"air_c", "outdoor_c", "today"}, outputs = {"opening_m2"}}

function Occupant:init()
  self.too_warm_c = 23 + 3 * math.random() -- Each has a taste of their own.
  self.is_open = false
end

-- When the window is not as they wish, they notice after a random time.
function Occupant:external(port, value)
  self[port] = value
  if not (self.air_c and self.outdoor_c and self.today) or self.today.is_warm_up then return end
  local limit_c = self.is_open and self.too_warm_c - 2 or self.too_warm_c
  local wants_open = self.air_c > limit_c and self.outdoor_c < self.air_c
  if wants_open == self.is_open then
    schedule(math.huge)
  elseif remaining() == math.huge then
    schedule(-self.notice_s * math.log(1 - math.random()))
  end
end

function Occupant:internal()
  self.is_open = not self.is_open
  send("opening_m2", self.is_open and self.area_m2 or 0)
end

local Occupants = coupled{open_share = 0.2, notice_s = 1200}

-- One model for each zone, so that the zones can still run in parallel.
function Occupants:build(building)
  for _, zone in ipairs(building.zones) do
    if zone.window_area_m2 > 0 then
      local room = couple(zone, 0.5)
      local occupant = add(zone.name, Occupant,
                           {area_m2 = self.open_share * zone.window_area_m2, notice_s = self.notice_s})
      for _, port in ipairs(Occupant.inputs) do connect(room[port], occupant[port]) end
      connect(occupant.opening_m2, room.opening_m2)
    end
  end
end

return Occupants
