#include "models/output/listings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/syntax/text.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {
namespace {

std::vector<std::string> problems_of(const Verdict& verdict) {
  std::vector<std::string> problems;
  if (!verdict.failure) return problems;
  for (std::string_view rest = *verdict.failure; !rest.empty();)
    problems.emplace_back(input::take_until(rest, '\n'));
  return problems;
}

std::string verdict_line(const Verdict& verdict) {
  const long long hundredths = std::llround(verdict.seconds * 100);
  return fmt::format(
      "EnergyPlus {} {} Warning; {} Severe Errors; Elapsed Time={:02}hr {:02}min {:2}.{:02}sec",
      verdict.failure ? "Terminated--Fatal Error Detected." : "Completed Successfully--",
      verdict.warnings.size(), problems_of(verdict).size(), hundredths / 360000, hundredths / 6000 % 60,
      hundredths / 100 % 60, hundredths % 100);
}

}  // namespace

std::string err_text(const Verdict& verdict) {
  std::string text = fmt::format("Program Version,{},\n", version_statement());
  const auto add = [&](std::string_view mark, const std::string& message) {
    text += fmt::format("   {} {}\n", mark, one_line(message));
  };
  constexpr std::string_view kNote = "*************";
  add(kNote,
      fmt::format("This run is of {}, not of EnergyPlus. It has no design days, sizing or tabular reports.",
                  program_name()));
  for (const std::string& warning : verdict.warnings) add("** Warning **", warning);
  for (const std::string& problem : problems_of(verdict)) add("** Severe  **", problem);
  if (verdict.failure) add("**  Fatal  **", "The run ended without results, for the cause above.");
  add(kNote, verdict_line(verdict));
  return text;
}

std::string end_text(const Verdict& verdict) {
  return fmt::format("{}; written by {}\n", verdict_line(verdict), program_name());
}

std::string listing_line(const Measure& measure, bool as_idf) {
  const std::string name = one_field(measure.name);
  const char* step = measure.is_of_system ? "HVAC" : "Zone";
  const char* type = measure.is_meter ? "Meter" : (measure.is_sum() ? "Sum" : "Average");
  if (!as_idf) return fmt::format("{},{},{} [{}]\n", step, type, name, measure.unit);
  if (!measure.is_meter)
    return fmt::format("Output:Variable,*,{},hourly; !- {} {} [{}]\n", name, step, type, measure.unit);
  return fmt::format("Output:Meter,{0},hourly; !- [{1}]\nOutput:Meter:Cumulative,{0},hourly; !- [{1}]\n",
                     name, measure.unit);
}

std::string dictionary_text(std::span<const Measure> on_offer, const input::FileRequests& files,
                            bool of_meters) {
  std::vector<const Measure*> listed;
  for (const Measure& measure : on_offer) {
    if (measure.is_meter == of_meters) listed.push_back(&measure);
  }
  if (files.dictionaries_are_sorted)
    std::sort(listed.begin(), listed.end(),
              [](const Measure* a, const Measure* b) { return a->name < b->name; });
  const bool as_idf = files.dictionaries_are_idf;
  std::string text = fmt::format("{}Program Version,{},\n", as_idf ? "! " : "", version_statement());
  text +=
      as_idf ? fmt::format("! Output:{} Objects (applicable to this run)\n", of_meters ? "Meter" : "Variable")
             : "Var Type (reported time step),Var Report Type,Variable Name [Units]\n";
  for (const Measure* measure : listed) text += listing_line(*measure, as_idf);
  return text;
}

}  // namespace heatfront::output
