// Internal. Joins a part's zones to those of other ranks, through the walls between them.
#pragma once

#include "kernel/sync/share.hpp"
#include "models/building/building_model.hpp"
#include "models/run/division.hpp"

namespace heatfront::driver {

sync::Share share_of(const input::Building& part, const building::BuildingModel& model,
                     const Division& division);

}  // namespace heatfront::driver
