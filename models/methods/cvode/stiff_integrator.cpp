#include "models/methods/cvode/stiff_integrator.hpp"

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunmatrix/sunmatrix_sparse.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

namespace heatfront::methods {
namespace {

std::span<double> values_of(N_Vector vector) {
  return {NV_DATA_S(vector), static_cast<std::size_t>(NV_LENGTH_S(vector))};
}

/// Debian builds SUNDIALS without optimization, and these four would take most of a run.
void use_optimized_loops(N_Vector_Ops operations) {
  operations->nvconst = [](double value, N_Vector z) { std::fill_n(NV_DATA_S(z), NV_LENGTH_S(z), value); };
  operations->nvscale = [](double a, N_Vector x, N_Vector z) {
    const std::span<double> from = values_of(x);
    std::transform(from.begin(), from.end(), NV_DATA_S(z), [=](double value) { return a * value; });
  };
  operations->nvlinearsum = [](double a, N_Vector x, double b, N_Vector y, N_Vector z) {
    const std::span<double> from = values_of(x);
    std::transform(from.begin(), from.end(), NV_DATA_S(y), NV_DATA_S(z),
                   [=](double first, double second) { return a * first + b * second; });
  };
  operations->nvwrmsnorm = [](N_Vector x, N_Vector weights) {
    const std::span<double> from = values_of(x);
    const double* weight = NV_DATA_S(weights);
    double sum = 0;
    for (std::size_t i = 0; i < from.size(); ++i) sum += (from[i] * weight[i]) * (from[i] * weight[i]);
    return std::sqrt(sum / static_cast<double>(from.size()));
  };
}

}  // namespace

struct StiffIntegrator::Parts {
  explicit Parts(StiffSystem& of_system) : system(of_system) {}
  Parts(const Parts&) = delete;
  Parts& operator=(const Parts&) = delete;
  ~Parts() {
    CVodeFree(&memory);
    SUNLinSolFree(solver);
    SUNMatDestroy(matrix);
    N_VDestroy(state);
    if (context != nullptr) SUNContext_Free(&context);
  }

  void check(int flag) const {
    if (flag < 0) throw std::runtime_error("CVODE failed: " + complaint);
  }

  /// Lays out the matrix by compressed columns, and notes where each of the Jacobian's additions goes.
  void make_matrix(sunindextype size) {
    using Place = std::pair<sunindextype, sunindextype>;  // column and row
    std::vector<Place> added;
    added.reserve(size);
    for (sunindextype i = 0; i < size; ++i) added.emplace_back(i, i);
    system.jacobian([&](std::size_t row, std::size_t column, double) { added.emplace_back(column, row); });
    std::vector<Place> places = added;
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
    for (const Place& place : added)
      entries.push_back(std::lower_bound(places.begin(), places.end(), place) - places.begin());

    matrix = SUNSparseMatrix(size, size, std::ssize(places), CSC_MAT, context);
    if (matrix == nullptr) throw std::bad_alloc();
    for (sunindextype entry = 0; entry < std::ssize(places); ++entry) {
      SM_INDEXVALS_S(matrix)[entry] = places[entry].second;
      SM_INDEXPTRS_S(matrix)[places[entry].first + 1] = entry + 1;
    }
  }

  /// I − γ·J
  void fill_matrix(double gamma) const {
    double* values = SM_DATA_S(matrix);
    std::fill_n(values, SM_NNZ_S(matrix), 0.0);
    auto entry = entries.begin();
    for (std::size_t i = 0; i < weights.size(); ++i) values[*entry++] = 1;
    system.jacobian([&](std::size_t, std::size_t, double value) { values[*entry++] -= gamma * value; });
  }

  static Parts& of(void* data) { return *static_cast<Parts*>(data); }

  static int derivative(double second, N_Vector state, N_Vector slope, void* data) {
    of(data).system.derivative(second, values_of(state), values_of(slope));
    return 0;
  }

  static int linear_system(double /*second*/, N_Vector /*state*/, N_Vector /*slope*/, SUNMatrix /*matrix*/,
                           int /*may_reuse*/, int* is_new, double gamma, void* data, N_Vector /*scratch*/,
                           N_Vector /*scratch*/, N_Vector /*scratch*/) {
    of(data).fill_matrix(gamma);
    *is_new = 1;
    return 0;
  }

  static int weigh(N_Vector /*state*/, N_Vector weights, void* data) {
    std::copy(of(data).weights.begin(), of(data).weights.end(), NV_DATA_S(weights));
    return 0;
  }

  static void complain(int /*code*/, const char* /*module*/, const char* /*function*/, char* message,
                       void* data) {
    of(data).complaint = message;
  }

  StiffSystem& system;
  std::vector<double> weights;
  std::vector<std::size_t> entries;  ///< Of the diagonal, then of the Jacobian's additions.
  std::string complaint = "it is out of memory";
  SUNContext context = nullptr;
  N_Vector state = nullptr;
  SUNMatrix matrix = nullptr;
  SUNLinearSolver solver = nullptr;
  void* memory = nullptr;
};

StiffIntegrator::StiffIntegrator(StiffSystem& system, std::span<const double> state,
                                 std::span<const double> tolerances, double longest_step_s)
    : parts_(std::make_unique<Parts>(system)) {
  // Wind turns and vents shut within a step, and closing in on that takes many tries.
  constexpr int kMostFailures = 50;
  constexpr int kOrderByAmd = 0;
  Parts& parts = *parts_;
  for (const double tolerance : tolerances) parts.weights.push_back(1 / tolerance);
  parts.check(SUNContext_Create(nullptr, &parts.context));
  parts.state = N_VNew_Serial(std::ssize(state), parts.context);
  if (parts.state == nullptr) throw std::bad_alloc();
  use_optimized_loops(parts.state->ops);
  std::copy(state.begin(), state.end(), NV_DATA_S(parts.state));
  parts.make_matrix(std::ssize(state));
  parts.solver = SUNLinSol_KLU(parts.state, parts.matrix, parts.context);
  parts.check(SUNLinSol_KLUSetOrdering(parts.solver, kOrderByAmd));
  parts.solver->ops->initialize = nullptr;  // It would order the same pattern again at every restart.

  void* memory = parts.memory = CVodeCreate(CV_BDF, parts.context);
  parts.check(CVodeSetErrHandlerFn(memory, Parts::complain, &parts));
  parts.check(CVodeInit(memory, Parts::derivative, 0, parts.state));
  parts.check(CVodeSetUserData(memory, &parts));
  parts.check(CVodeWFtolerances(memory, Parts::weigh));
  parts.check(CVodeSetLinearSolver(memory, parts.solver, parts.matrix));
  parts.check(CVodeSetLinSysFn(memory, Parts::linear_system));
  parts.check(CVodeSetMaxStep(memory, longest_step_s));
  parts.check(CVodeSetMaxErrTestFails(memory, kMostFailures));
  parts.check(CVodeSetMaxConvFails(memory, kMostFailures));
}

StiffIntegrator::~StiffIntegrator() = default;

std::span<double> StiffIntegrator::state() const { return values_of(parts_->state); }

void StiffIntegrator::restart(double second) {
  parts_->check(CVodeReInit(parts_->memory, second, parts_->state));
}

void StiffIntegrator::refresh_jacobian() { parts_->check(CVodeSetLSetupFrequency(parts_->memory, 1)); }

double StiffIntegrator::step(double until_second) {
  constexpr long kAsUsual = 0;
  double second = 0;
  parts_->check(CVodeSetStopTime(parts_->memory, until_second));
  parts_->check(CVode(parts_->memory, until_second, parts_->state, &second, CV_ONE_STEP));
  parts_->check(CVodeSetLSetupFrequency(parts_->memory, kAsUsual));
  return second;
}

}  // namespace heatfront::methods
