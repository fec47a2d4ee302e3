// The choice of a method.
#include "cli/options.hpp"
#include "models/methods/methods.hpp"
#include "models/output/output_file.hpp"

namespace heatfront::cli {
namespace {

enum class MethodName { kFlux, kSst, kCvode };

struct MethodWishes {
  MethodName name = MethodName::kFlux;
  methods::SstOptions sst;
};

std::shared_ptr<const building::Method> method_for(const MethodWishes& wishes) {
  if (wishes.name == MethodName::kFlux) return nullptr;
  return wishes.name == MethodName::kSst ? methods::sst_method(wishes.sst)
                                         : methods::cvode_method(wishes.sst.view_factors);
}

}  // namespace

void add_method_options(CLI::App& app, building::RunOptions& options) {
  using methods::Integrator;
  using methods::ViewFactors;
  const auto wishes = std::make_shared<MethodWishes>();
  // Options are stored in the order in which they are declared, so each of the later ones knows the method.
  const auto amend = [wishes, &options](const std::string& flag, bool suits_cvode, const auto& change) {
    if (wishes->name != MethodName::kSst && !(suits_cvode && wishes->name == MethodName::kCvode)) {
      throw CLI::ValidationError(flag, suits_cvode ? "needs --method sst or cvode" : "needs --method sst");
    }
    change(wishes->sst);
    options.method = method_for(*wishes);
  };

  add_choice<MethodName>(
      app, "--method",
      {{"flux", MethodName::kFlux}, {"sst", MethodName::kSst}, {"cvode", MethodName::kCvode}},
      [wishes, &options](MethodName name) {
        wishes->name = name;
        options.method = method_for(*wishes);
      },
      "flux is the default, sst that of Soto-Frances et al. (2020), and cvode a fine reference");
  add_choice<Integrator>(
      app, "--integrator",
      {{"qss", Integrator::kQss}, {"cqss", Integrator::kCqss}, {"liqss", Integrator::kLiqss}},
      [amend](Integrator integrator) {
        amend("--integrator", false, [&](auto& sst) { sst.integrator = integrator; });
      },
      "Of the air, for sst; liqss when absent");
  app.add_option_function<double>(
         "--quantum-joules",
         [amend](double joules) {
           if (std::isnan(joules)) throw CLI::ValidationError("--quantum-joules", "give a number");
           amend("--quantum-joules", false, [&](auto& sst) { sst.quantum_j = joules; });
         },
         "Of every zone's air, for sst; 3000 for each 45 m3 when absent")
      ->check(CLI::Range(methods::kLeastQuantumJ, methods::kMostQuantumJ));
  add_choice<ViewFactors>(
      app, "--view-factors", {{"approximate", ViewFactors::kApproximate}, {"exact", ViewFactors::kExact}},
      [amend](ViewFactors factors) {
        amend("--view-factors", true, [&](auto& sst) { sst.view_factors = factors; });
      },
      "For sst and cvode; approximate, as in EnergyPlus, when absent");
  app.add_option_function<std::string>(
      "--fronts",
      [amend](const std::string& file) {
        amend("--fronts", false, [&](auto& sst) {
          sst.on_fronts = [file](auto fronts) { output::write_file(file, methods::fronts_csv(fronts)); };
        });
      },
      "A CSV file to get how many rooms the events of sst called");
}

}  // namespace heatfront::cli
