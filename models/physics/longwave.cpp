#include "models/physics/longwave.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace heatfront::physics {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

bool see_each_other(const EnclosureFace& a, const EnclosureFace& b) {
  using Kind = EnclosureFace::Kind;
  if (a.kind == Kind::kFloor && b.kind == Kind::kFloor) return false;
  if (a.kind != Kind::kPlain || b.kind != Kind::kPlain) return true;
  constexpr double kSameWayDeg = 10;
  return std::abs(std::remainder(a.azimuth_deg - b.azimuth_deg, 360)) > kSameWayDeg ||
         std::abs(a.tilt_deg - b.tilt_deg) > kSameWayDeg;
}

VectorXd column_of(std::span<const EnclosureFace> faces, double EnclosureFace::*member) {
  VectorXd column(static_cast<Index>(faces.size()));
  std::transform(faces.begin(), faces.end(), column.begin(), [&](const auto& face) { return face.*member; });
  return column;
}

void make_reciprocal(MatrixXd& areas) { areas = (0.5 * (areas + areas.transpose())).eval(); }

PairAreas to_pairs(const MatrixXd& areas) {
  return {static_cast<std::size_t>(areas.rows()), {areas.data(), areas.data() + areas.size()}};
}

/// Scales rows to their faces' areas and restores reciprocity, in turns, until the view factors sum to one.
void make_complete(const VectorXd& area, const VectorXd& members, MatrixXd& view) {
  constexpr int kMostRounds = 400;
  double last_gap = -1;
  for (int round = 0; round < kMostRounds; ++round) {
    for (Index i = 0; i < area.size(); ++i) {
      const double seen_m2 = view.row(i).sum();
      if (seen_m2 > 0) view.row(i) *= area[i] / seen_m2;
    }
    make_reciprocal(view);
    const double gap = std::abs(((view.rowwise().sum().array() / area.array() - 1) * members.array()).sum());
    if (gap <= 1e-3 || std::abs(gap - last_gap) < 1e-5) return;
    last_gap = gap;
  }
}

}  // namespace

PairAreas view_areas(std::span<const EnclosureFace> faces) {
  return view_areas(faces, std::vector<std::size_t>(faces.size(), 1));
}

PairAreas view_areas(std::span<const EnclosureFace> groups, std::span<const std::size_t> counts) {
  if (groups.empty()) return {};
  const VectorXd area = column_of(groups, &EnclosureFace::area_m2);
  const Index count = area.size();
  VectorXd members(count);
  std::copy(counts.begin(), counts.end(), members.begin());
  MatrixXd view = MatrixXd::Zero(count, count);
  for (Index i = 0; i < count; ++i) {
    for (Index j = 0; j < count; ++j) {
      if (see_each_other(groups[i], groups[j])) view(i, j) = area[j] * (i == j ? 1 - 1 / members[i] : 1);
    }
    const double seen_m2 = view.row(i).sum();
    if (seen_m2 > 0) view.row(i) *= area[i] / seen_m2;
  }

  // Three faces enclose nothing, and a face as large as all the others together must see itself.
  const bool encloses = members.sum() > 3;
  Index largest = 0;
  const double largest_m2 = area.maxCoeff(&largest);
  if (encloses && counts[largest] == 1 && largest_m2 > 0.99 * (area.sum() - largest_m2)) {
    view(largest, largest) = largest_m2 * std::min(0.9, 1.2 * largest_m2 / area.sum());
  }
  make_reciprocal(view);
  if (encloses) {
    make_complete(area, members, view);
  } else {
    view /= std::max(1.0, (view.rowwise().sum().array() / area.array()).maxCoeff());
  }
  return to_pairs(view);
}

PairAreas exchange_areas(std::span<const EnclosureFace> faces, const PairAreas& view) {
  if (faces.empty()) return {};
  const VectorXd area = column_of(faces, &EnclosureFace::area_m2);
  const VectorXd emissivity = column_of(faces, &EnclosureFace::emissivity).cwiseMax(1e-6);
  const Index count = area.size();

  // Irradiation G obeys A·G = view · (ε E + (1 − ε) G). What a face does not see of others, it sees of
  // itself.
  MatrixXd seen = Eigen::Map<const MatrixXd>(view.m2.data(), count, count);
  seen.diagonal() += area - seen.rowwise().sum();
  MatrixXd system = seen * (emissivity.array() - 1).matrix().asDiagonal();
  system.diagonal() += area;
  const MatrixXd emitted = seen * emissivity.asDiagonal();
  const MatrixXd irradiation = system.partialPivLu().solve(emitted);
  MatrixXd exchange = area.cwiseProduct(emissivity).asDiagonal() * irradiation;
  make_reciprocal(exchange);
  return to_pairs(exchange);
}

std::vector<double> radiant_node_areas_m2(const PairAreas& exchange) {
  std::vector<double> with_others_m2(exchange.size);
  for (std::size_t i = 0; i < exchange.size; ++i) {
    for (std::size_t j = 0; j < exchange.size; ++j) with_others_m2[i] += i == j ? 0 : exchange(i, j);
  }
  return radiant_links_m2(with_others_m2);
}

std::vector<double> radiant_links_m2(std::span<const double> with_others_m2) {
  // Part of what a face sends to the node comes back to it, so its link is wider than its exchange.
  std::vector<double> link_m2(with_others_m2.begin(), with_others_m2.end());
  constexpr int kRounds = 12;
  constexpr double kMostReturned = 0.75;
  for (int round = 0; round < kRounds; ++round) {
    const double total_m2 = std::accumulate(link_m2.begin(), link_m2.end(), 0.0);
    if (total_m2 <= 0) break;
    for (std::size_t i = 0; i < link_m2.size(); ++i) {
      link_m2[i] = with_others_m2[i] / (1 - std::min(link_m2[i] / total_m2, kMostReturned));
    }
  }
  return link_m2;
}

double sky_share(double cos_tilt, double unobstructed_share) {
  // Walton: the sky near the horizon radiates at the temperature of the air.
  const double sky_view = std::max(0.0, (1 + cos_tilt) / 2);
  return sky_view * std::sqrt(sky_view) * unobstructed_share;
}

}  // namespace heatfront::physics
