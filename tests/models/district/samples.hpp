// Footprints, weather and commands that the tests of districts share.
#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <map>

#include "models/district/geometry/shape.hpp"
#include "models/input/district/table.hpp"
#include "models/input/made_up_weather.hpp"
#include "tests/cluster/launch.hpp"

namespace heatfront::testing {

using district::Ring;
using district::Shape;
using ::testing::HasSubstr;

inline Ring box(double x, double y, double width, double depth) {
  return {{x, y}, {x + width, y}, {x + width, y + depth}, {x, y + depth}};
}

/// Corners are metres from 45 N, 10 E, where WGS 84 has 78,846.8 m and 111,131.8 m to the degree.
inline std::string feature(std::string_view properties, const Shape& rings) {
  std::vector<std::string> lists;
  for (Ring ring : rings) {
    ring.push_back(ring.front());
    std::vector<std::string> corners;
    for (const auto& [x, y] : ring)
      corners.push_back(fmt::format("[{},{}]", 10 + x / 78846.8, 45 + y / 111131.8));
    lists.push_back(fmt::format("[{}]", fmt::join(corners, ",")));
  }
  return fmt::format(
      R"({{"type":"Feature","properties":{{{}}},"geometry":{{"type":"Polygon","coordinates":[{}]}}}})",
      properties, fmt::join(lists, ","));
}

inline std::string collection(const std::vector<std::string>& features, std::string_view members = "") {
  return fmt::format(R"({{"type":"FeatureCollection",{}"features":[{}]}})", members,
                     fmt::join(features, ",\n"));
}

/// The first days of the made-up year.
inline std::string short_epw(int days) {
  const std::string year = input::made_up_epw();
  std::size_t end = 0;
  for (int line = 0; line < 8 + 24 * days; ++line) end = year.find('\n', end) + 1;
  return year.substr(0, end);
}

/// Houses of `storeys`, 15 m apart in a row.
inline std::string street(int houses, int storeys = 1) {
  std::vector<std::string> features;
  features.reserve(houses);
  for (int at = 0; at < houses; ++at) {
    features.push_back(
        feature(fmt::format(R"("id":"h{}","levels":{})", at, storeys), {box(15 * at, 0, 8, 9 + 0.01 * at)}));
  }
  return collection(features);
}

using Cells = std::map<std::string, std::string>;

inline std::vector<Cells> read_rows(const std::filesystem::path& file, std::string_view key = "id") {
  const input::TextTable table = input::parse_text_table(read_file(file), file.string(), {key});
  std::vector<Cells> rows;
  for (const input::TextTable::Row& row : table.rows) {
    Cells& cells = rows.emplace_back();
    for (std::size_t at = 0; at < table.header.cells.size(); ++at)
      cells[table.header.cells[at]] = row.cells[at];
  }
  return rows;
}

inline const std::string kBatch = HEATFRONT_PROGRAM " batch ";

}  // namespace heatfront::testing
