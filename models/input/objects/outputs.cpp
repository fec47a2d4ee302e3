// Reads which variables, meters and files a model asks for.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

OutputRequest::Frequency read_frequency(const Object& o) {
  using enum OutputRequest::Frequency;
  return o["reporting_frequency"].choice<OutputRequest::Frequency>({{"Hourly", kHourly},
                                                                    {"Detailed", kDetailed},
                                                                    {"Timestep", kTimestep},
                                                                    {"Daily", kDaily},
                                                                    {"Monthly", kMonthly},
                                                                    {"RunPeriod", kRunPeriod},
                                                                    {"Environment", kRunPeriod},
                                                                    {"Annual", kAnnual}});
}

/// People paste names from the dictionary files, where a unit follows in brackets.
std::string without_unit(std::string_view name) {
  return std::string(name.ends_with(']') ? trim(name.substr(0, name.rfind('['))) : name);
}

OutputRequest read_variable(const Object& o, ScheduleBook& schedules) {
  return {std::string(o.name().empty() ? "*" : o.name()),
          without_unit(o["variable_name"].text()),
          read_frequency(o),
          schedules.use_if_given(o["schedule_name"]),
          o.line(),
          std::string(o["schedule_name"].text())};
}

FileRequests read_file_requests(const Document& document) {
  const std::optional<Object> control = document.single("OutputControl:Files");
  const auto is_on = [&](std::string_view key) { return !control || !(*control)[key].is("No"); };
  FileRequests files{.eso = is_on("output_eso"),
                     .mtr = is_on("output_mtr"),
                     .sql = is_on("output_sqlite") && !document.all("Output:SQLite").empty()};
  for (const Object& o : document.all("Output:VariableDictionary")) {
    files.rdd = is_on("output_rdd");
    files.mdd = is_on("output_mdd");
    files.dictionaries_are_idf = o["key_field"].is("IDF");
    files.dictionaries_are_sorted = o["sort_option"].is("Name");
  }
  return files;
}

}  // namespace

void read_outputs(Reading& reading) {
  const Document& document = reading.document;
  Building& building = reading.building;
  for (const Object& o : document.all("Output:Variable"))
    building.outputs.push_back(read_variable(o, reading.schedules));
  // Type by type, as EnergyPlus orders their columns.
  for (const std::string_view type : {"Output:Meter", "Output:Meter:MeterFileOnly", "Output:Meter:Cumulative",
                                      "Output:Meter:Cumulative:MeterFileOnly"}) {
    for (const Object& o : document.all(type)) {
      building.meters.push_back({without_unit(o.name()), read_frequency(o), contains_word(type, "Cumulative"),
                                 type.ends_with("Only")});
    }
  }
  building.files = read_file_requests(document);
  if (std::any_of(building.outputs.begin(), building.outputs.end(), [](const OutputRequest& request) {
        return same_word(request.variable, "Schedule Value");
      })) {
    building.reported_schedules = reading.schedules.all();
  }
  for (const Object& o : document.all("OutputControl:Timestamp")) {
    if (o["iso_8601_format"].is("Yes") || o["timestamp_at_beginning_of_interval"].is("Yes"))
      o.warn("Time stamps keep their usual form, and mark the end of each interval");
  }
}

}  // namespace heatfront::input
