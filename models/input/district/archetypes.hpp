// The table that gives a footprint its envelope, gains and schedules, by type and age.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/schedule.hpp"

namespace heatfront::input {

/// docs/districts.md describes the columns.
struct Archetype {
  /// Weekdays, Saturday, and Sunday with holidays.
  using Week = std::array<DayProfile, 3>;

  std::string name;
  std::vector<std::string> building_types;  ///< As `bare_name`s, its own among them.
  double built_until = 0;
  double storeys = 0;
  double storey_height_m = 0;
  double window_to_wall = 0;
  bool has_heavy_walls = false;
  double wall_u_w_m2k = 0;
  double roof_u_w_m2k = 0;
  double window_u_w_m2k = 0;
  double window_shgc = 0;
  double infiltration_l_s_m2 = 0;  ///< Of outer wall and roof.
  double ventilation_l_s_m2 = 0;   ///< Of floor, at full occupancy.
  double floor_m2_per_person = 0;
  double lights_w_m2 = 0;
  double equipment_w_m2 = 0;
  Week people;
  Week lights;
  Week equipment;
  Week heating_c;
  Week cooling_c;
};

class Archetypes {
 public:
  /// The CSV text of the table that is built in.
  static std::string_view built_in_csv();

  /// Takes decoded text. Throws InputError with all that is wrong.
  Archetypes(std::string_view csv, const std::string& file_name);

  /// An unknown type is that of the first row, and an unknown year the oldest. `notes` hears of both.
  [[nodiscard]] const Archetype& choose(std::string_view type, std::optional<int> year_built,
                                        std::vector<std::string>& notes) const;

  /// Whether an archetype has this name, or lists it among its building types.
  [[nodiscard]] bool has_type(std::string_view type) const { return first_row_of(type) != nullptr; }

  /// Of likely slips in the table.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  [[nodiscard]] const Archetype* first_row_of(std::string_view type) const;

  std::vector<Archetype> rows_;
  std::vector<std::string> warnings_;
};

}  // namespace heatfront::input
