// One room whose windows, floor and shading can be cut into any number of parts.
#pragma once

#include <fmt/core.h>

#include <string>

#include "models/input/building.hpp"

namespace heatfront::testing {

class LargeRoom {
 public:
  /// 10 m wide, 6 m deep and 3 m high, over three days in March. It has no floor yet.
  LargeRoom()
      : text_(
            "Version,25.2; Building,Test,0,Country,0.01,0.01,FullInteriorAndExterior,25,6;"
            "GlobalGeometryRules,UpperLeftCorner,Counterclockwise,World; RunPeriod,Days,3,20,,3,22;"
            "Material,Brick,Rough,0.1,0.3,900,800; Construction,Brick,Brick; Construction:AirBoundary,Open;"
            "WindowMaterial:Glazing,Clear,SpectralAverage,,0.004,0.8,0.07,0.07,0.9,0.08,0.08,0,0.84,0.84,0.9;"
            "WindowMaterial:Glazing,Coated,SpectralAverage,,0.004,0.5,0.2,0.2,0.9,0.08,0.08,0,0.84,0.2,0.9;"
            "Construction,Glass 0,Clear; Construction,Glass 1,Coated; Zone,Room;"
            "Schedule:Constant,Half,,0.5;"
            "BuildingSurface:Detailed,Roof,Roof,Brick,Room,,Outdoors,,,,,4,0,6,3,0,0,3,10,0,3,10,6,3;") {
    wall("South", "Room", 0, 0, 10, 0).wall("East", "Room", 10, 0, 10, 6).wall("West", "Room", 0, 6, 0, 0);
  }

  LargeRoom& add(const std::string& objects) {
    text_ += objects;
    return *this;
  }

  LargeRoom& wall(const std::string& name, const std::string& zone, double x0, double y0, double x1,
                  double y1, const std::string& construction = "Brick",
                  const std::string& beyond = "Outdoors,") {
    return add(fmt::format(
        "BuildingSurface:Detailed,{0},Wall,{6},{1},,{7},,,,4,{2},{3},3,{2},{3},0,{4},{5},0,{4},{5},3;", name,
        zone, x0, y0, x1, y1, construction, beyond));
  }

  /// A north wall, and a floor of `side` by `side` tiles.
  LargeRoom& close(int side = 1) { return wall("North", "Room", 10, 6, 0, 6).floor(side); }

  LargeRoom& floor(int side) {
    for (int tile = 0; tile < side * side; ++tile) {
      const int row = tile / side;
      const double x = 10.0 * (tile % side) / side;
      const double y = 6.0 * row / side;
      add(fmt::format(
          "BuildingSurface:Detailed,Tile "
          "{0},Floor,Brick,Room,,Ground,,NoSun,NoWind,,4,{1},{2},0,{1},{4},0,{3},{4},0,{3},{2},0;",
          tile, x, y, x + 10.0 / side, y + 6.0 / side));
    }
    return *this;
  }

  /// Upright strips that fill the south wall from 1 to 9 m, with one glazing in each half.
  LargeRoom& windows(int count, double reveal_m = 0) {
    for (int at = 0; at < count; ++at) {
      add(
          fmt::format("FenestrationSurface:Detailed,Window {0},Window,Glass "
                      "{1},South,,,,1,4,{2},{4},2.5,{2},{4},0.5,{3},{4},0.5,{3},{4},2.5;",
                      at, 2 * at / count, 1 + 8.0 * at / count, 1 + 8.0 * (at + 1) / count, reveal_m));
    }
    return *this;
  }

  /// A rectangle that faces south, at `y`.
  LargeRoom& screen(double left, double right, double bottom, double top, double y,
                    const std::string& transmittance = "") {
    return add(
        fmt::format("Shading:Site:Detailed,Screen {0},{6},4,{1},{5},{4},{1},{5},{3},{2},{5},{3},{2},{5},{4};",
                    ++screens_, left, right, bottom, top, y, transmittance));
  }

  [[nodiscard]] input::Building building() const { return input::parse_building(text_, "test.idf"); }

 private:
  std::string text_;
  int screens_ = 0;
};

}  // namespace heatfront::testing
