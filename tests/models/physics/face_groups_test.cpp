// Exchange between groups of faces against the matrix of all pairs.
#include "models/physics/face_groups.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace heatfront::physics {
namespace {

using FaceKind = EnclosureFace::Kind;

/// Appends faces of random sizes and emissivities that sum to about `area_m2`.
void add_faces(std::vector<EnclosureFace>& faces, int count, double area_m2, double azimuth_deg,
               double tilt_deg = 90, FaceKind kind = FaceKind::kPlain) {
  std::mt19937 random(faces.size());
  const auto between = [&](double low, double high) { return low + (high - low) * random() / 4294967296.0; };
  for (int i = 0; i < count; ++i)
    faces.push_back({between(0.2, 1.8) * area_m2 / count, between(0.05, 0.95), azimuth_deg, tilt_deg, kind});
}

/// The largest error in what a face gains, as a share of the largest gain, for each m² at uneven emissions.
double error_of_gains(const std::vector<EnclosureFace>& faces) {
  const PairAreas exact = exchange_areas(faces, view_areas(faces));
  const GroupedAreas grouped = grouped_exchange_areas(faces);
  const auto emission = [&](std::size_t i) {
    return std::sin(static_cast<double>(i)) + std::cos(faces[i].azimuth_deg / 57);
  };
  double largest = 0;
  double error = 0;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    double exact_gain = 0;
    double grouped_gain = 0;
    for (std::size_t j = 0; j < faces.size(); ++j) {
      exact_gain += exact(i, j) * (emission(j) - emission(i)) / faces[i].area_m2;
      grouped_gain += grouped(i, j) * (emission(j) - emission(i)) / faces[i].area_m2;
    }
    largest = std::max(largest, std::abs(exact_gain));
    error = std::max(error, std::abs(grouped_gain - exact_gain));
  }
  return error / largest;
}

TEST(FaceGroups, AreExactInABoxWhateverTheSizesAndEmissivities) {
  std::vector<EnclosureFace> faces;
  for (const double azimuth_deg : {0, 90, 180, 270}) add_faces(faces, 30, 20 + azimuth_deg / 10, azimuth_deg);
  add_faces(faces, 1, 50, 0, 0);
  add_faces(faces, 20, 50, 0, 180, FaceKind::kFloor);
  EXPECT_LT(error_of_gains(faces), 1e-9);
  EXPECT_EQ(grouped_exchange_areas(faces).between_groups.size, 6U);

  // Masses see each other but not themselves, which a group knows only on average.
  add_faces(faces, 20, 40, 0, 90, FaceKind::kInternalMass);
  EXPECT_LT(error_of_gains(faces), 0.01);
}

TEST(FaceGroups, AreExactWhereTheFacesEncloseNothing) {
  std::vector<EnclosureFace> faces;
  add_faces(faces, 100, 100, 180);
  add_faces(faces, 3, 30, 0, 180, FaceKind::kFloor);
  EXPECT_LT(error_of_gains(faces), 1e-6);

  faces.push_back({400, 0.9, 180, 90});  // It sees itself.
  EXPECT_LT(error_of_gains(faces), 1e-6);
}

TEST(FaceGroups, JoinNeighbouringDirectionsOfARoundRoom) {
  std::vector<EnclosureFace> faces;
  for (int wall = 0; wall < 200; ++wall) add_faces(faces, 1, 1, wall * 1.8);
  add_faces(faces, 1, 100, 0, 0);
  add_faces(faces, 1, 100, 0, 180, FaceKind::kFloor);
  EXPECT_LE(grouped_exchange_areas(faces).between_groups.size, 64U);
  EXPECT_LT(error_of_gains(faces), 0.02);
}

}  // namespace
}  // namespace heatfront::physics
