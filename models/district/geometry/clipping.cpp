#include "models/district/geometry/clipping.hpp"

#include <polyclipping/clipper.hpp>

namespace heatfront::district {
namespace {

constexpr double kUnitsPerMetre = 1e5;

ClipperLib::Paths to_paths(const Shape& shape) {
  ClipperLib::Paths paths;
  for (const Ring& ring : shape) {
    ClipperLib::Path& path = paths.emplace_back();
    for (const Vec& corner : ring) {
      path.emplace_back(std::llround(corner.x * kUnitsPerMetre), std::llround(corner.y * kUnitsPerMetre));
    }
  }
  return paths;
}

Shape to_shape(const ClipperLib::Paths& paths) {
  Shape shape;
  for (const ClipperLib::Path& path : paths) {
    Ring& ring = shape.emplace_back();
    for (const ClipperLib::IntPoint& corner : path) {
      ring.push_back(
          {static_cast<double>(corner.X) / kUnitsPerMetre, static_cast<double>(corner.Y) / kUnitsPerMetre});
    }
  }
  return shape;
}

}  // namespace

void heatfront_clip(ClipOperation operation, const Shape& a, const Shape& b, Shape& result) {
  using namespace ClipperLib;
  Clipper clipper(ioStrictlySimple);
  clipper.AddPaths(to_paths(a), ptSubject, true);
  clipper.AddPaths(to_paths(b), ptClip, true);
  const ClipType type = operation == ClipOperation::kUnion          ? ctUnion
                        : operation == ClipOperation::kIntersection ? ctIntersection
                                                                    : ctDifference;
  Paths paths;
  clipper.Execute(type, paths, pftNonZero, pftNonZero);
  result = to_shape(paths);
}

void heatfront_offset(const Shape& shape, double by_m, Shape& result) {
  constexpr double kLongestMitre = 10;
  ClipperLib::ClipperOffset offset(kLongestMitre);
  offset.AddPaths(to_paths(shape), ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
  ClipperLib::Paths paths;
  offset.Execute(paths, by_m * kUnitsPerMetre);
  result = to_shape(paths);
}

}  // namespace heatfront::district
