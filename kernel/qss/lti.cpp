#include "kernel/qss/lti.hpp"

namespace heatfront::qss {
namespace {

void check_size(const Matrix& matrix, const char* name, std::size_t rows, std::size_t columns) {
  const auto fits = [&](const std::vector<double>& row) { return row.size() == columns; };
  if (matrix.empty() || (matrix.size() == rows && std::all_of(matrix.begin(), matrix.end(), fits))) return;
  throw std::invalid_argument(std::string("the matrix ") + name + " must be " + std::to_string(rows) +
                              " by " + std::to_string(columns));
}

Layout layout_of(const StateSpace& system) {
  const std::size_t states = system.a.size();
  const Matrix& driven = system.b.empty() ? system.d : system.b;
  Layout layout{.initial = system.initial.empty() ? std::vector<double>(states) : system.initial,
                .inputs = driven.empty() ? 0 : driven.front().size(),
                .outputs = system.c.empty() ? system.d.size() : system.c.size()};
  if (layout.initial.size() != states) throw std::invalid_argument("each row of A needs one initial value");
  check_size(system.a, "A", states, states);
  check_size(system.b, "B", states, layout.inputs);
  check_size(system.c, "C", layout.outputs, states);
  check_size(system.d, "D", layout.outputs, layout.inputs);
  return layout;
}

void add_product(const Matrix& matrix, Values vector, Results sums) {
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    for (std::size_t column = 0; column < vector.size(); ++column) {
      if (matrix[row][column] != 0) sums[row] += matrix[row][column] * vector[column];
    }
  }
}

}  // namespace

Lti::Lti(StateSpace system, const Accuracy& accuracy)
    : Hybrid(layout_of(system), accuracy), system_(std::move(system)) {}

void Lti::derivatives(const Now& now, Results dx) const {
  add_product(system_.a, now.x, dx);
  add_product(system_.b, now.u, dx);
}

void Lti::signals(const Now& now, Results y) const {
  add_product(system_.c, now.x, y);
  add_product(system_.d, now.u, y);
}

}  // namespace heatfront::qss
