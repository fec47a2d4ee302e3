#include "partitioner/metis.hpp"

#include <metis.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <numeric>
#include <span>
#include <stdexcept>
#include <type_traits>

namespace heatfront::partitioner {
namespace {

/// METIS's manual recommends recursive bisection up to this many parts.
constexpr std::uint32_t kMostPartsForBisection = 8;

/// METIS takes two signals for its own errors, and gives a program's handler back to be called only once.
class KeptHandler {
 public:
  explicit KeptHandler(int number) : number_(number) { sigaction(number_, nullptr, &action_); }
  ~KeptHandler() { sigaction(number_, &action_, nullptr); }
  KeptHandler(const KeptHandler&) = delete;
  KeptHandler& operator=(const KeptHandler&) = delete;

 private:
  int number_;
  struct sigaction action_ {};
};

/// METIS wants arrays that it could write to, though it only reads them. They are copied only for a METIS
/// that was built with wider integers.
template <class Index = idx_t>
auto as_metis_array(const std::vector<std::int32_t>& values) {
  if constexpr (std::is_same_v<Index, std::int32_t>) {
    return std::span(const_cast<Index*>(values.data()), values.size());
  } else {
    return std::vector<Index>(values.begin(), values.end());
  }
}

}  // namespace

Parts split_with_metis(const Graph& graph, std::uint32_t part_count) {
  const Groups vertices = groups_below(graph, 0);
  return split_with_metis(Adjacency(graph, vertices), vertices.work, part_count);
}

Parts split_with_metis(const Adjacency& adjacency, const std::vector<double>& work,
                       std::uint32_t part_count) {
  auto offsets = as_metis_array(adjacency.offsets);
  auto neighbours = as_metis_array(adjacency.neighbours);
  auto edge_weights = as_metis_array(adjacency.costs);
  const double total_work = std::accumulate(work.begin(), work.end(), 0.0);
  std::vector<idx_t> vertex_weights(work.size());
  std::ranges::transform(work, vertex_weights.begin(),
                         [&](double each) { return to_weight(each / total_work); });

  std::array<idx_t, METIS_NOPTIONS> options{};
  METIS_SetDefaultOptions(options.data());
  options[METIS_OPTION_SEED] = 1;
  auto vertex_count = static_cast<idx_t>(work.size());
  auto parts_wanted = static_cast<idx_t>(part_count);
  idx_t constraints = 1;
  idx_t cut = 0;
  std::vector<idx_t> parts(work.size());
  const auto method = part_count <= kMostPartsForBisection ? METIS_PartGraphRecursive : METIS_PartGraphKway;
  const KeptHandler of_termination(SIGTERM);
  const KeptHandler of_abort(SIGABRT);
  if (method(&vertex_count, &constraints, offsets.data(), neighbours.data(), vertex_weights.data(), nullptr,
             edge_weights.data(), &parts_wanted, nullptr, nullptr, options.data(), &cut,
             parts.data()) != METIS_OK) {
    throw std::runtime_error("METIS could not partition the model");
  }
  return {parts.begin(), parts.end()};
}

}  // namespace heatfront::partitioner
