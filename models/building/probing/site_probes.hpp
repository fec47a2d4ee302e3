// The probes that need no zone's steps: weather, sun, schedules and hourly results.
#pragma once

#include <span>

#include "models/building/probes.hpp"
#include "models/building/results.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building {

/// Null if the hourly results lack what is probed.
float ZoneHour::*hourly_part(const Probe& probe);

/// Writes the values of those probes that every method knows into `values`, which is laid out as
/// `DayResults::probed`. Those of zones hold for whole hours, and are left alone unless `with_zones`.
/// `day_before` is the day itself at the start of a run period.
void probe_day(const input::Building& building, const input::Weather& weather, const Probing& probing,
               const DayResults& results, const input::Day& day_before, bool with_zones,
               std::span<float> values);

/// Throws std::invalid_argument for a subject that the building lacks, or a quantity that the method does not
/// know.
void check_probing(const input::Building& building, const Probing& probing, bool is_default_method);

}  // namespace heatfront::building
