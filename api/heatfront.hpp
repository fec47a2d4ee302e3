// The library's front door: load a model, change it, run it and read the results. See docs/library.md.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace heatfront {

/// What every function here throws for wrong input or a failed run. `what()` has a line for each problem.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One field of one object, in EnergyPlus's words and in any letter case.
struct Field {
  std::string type;  ///< Such as "Material".
  std::string name;  ///< The object's first field. Empty for the only object of its type.
  std::string key;   ///< As epJSON spells it, such as "thickness", in IDF too.
  /// For a key that repeats, such as "vertex_z_coordinate": from 0, up to the one that would come next.
  std::size_t row = 0;
};

/// An EnergyPlus model, IDF or epJSON. It is a value: copies are independent, and threads may share one that
/// none of them changes. A change that throws leaves it as it was. Whether the changes together make a sound
/// model is checked by `check` and by `run`.
class Model {
 public:
  /// Both throw for wrong syntax. Schedule files are looked for beside the file.
  static Model load(const std::filesystem::path& file);
  static Model parse(std::string text, std::string file_name = "model");

  /// Of the objects of a type, in the model's order.
  [[nodiscard]] std::vector<std::string> names(std::string_view type) const;

  /// Empty for a blank field.
  [[nodiscard]] std::string get(const Field& field) const;
  [[nodiscard]] double number(const Field& field) const;

  /// Empty text blanks the field.
  void set(const Field& field, std::string_view text);
  void set(const Field& field, double number);

  /// Adds objects, written in the model's own syntax.
  void add(std::string_view objects);
  void remove(std::string_view type, std::string_view name);

  /// Throws with all that is wrong, or returns what a run would approximate or leave out.
  std::vector<std::string> check() const;

  /// The model as it is now, in UTF-8 and its own syntax. Lines in errors are those of this text.
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::string& file_name() const { return file_name_; }

 private:
  Model() = default;

  std::string text_;
  std::string file_name_;
};

namespace input {
struct Weather;
}
namespace building {
class Controls;
}

struct Options {
  bool whole_year = false;  ///< In place of the model's run periods.
  double quantum_k = 0.2;   ///< Smaller is more accurate and slower.
  int threads = 1;          ///< Of this one run. They change no result.
  bool hourly = true;       ///< When false, the hourly series stay empty.
  bool quirks = true;       ///< When false, no defect of EnergyPlus is followed, as with --no-quirks.
};

/// What `run_with` adds to a run.
struct Extras {
  bool variables = false;  ///< Keeps the model's Output:Variable and Output:Meter requests in the results.
  /// Couples models of your own to the zones; see docs/controllers.md.
  std::function<void(building::Controls&)> controller = {};

  /// Gets the program's files, and the checkpoints. All that follows needs one.
  std::filesystem::path folder = {};
  bool hdf5 = false;
  std::size_t checkpoint_days = 0;  ///< Between two checkpoints; zero for none.
  bool resume = false;              ///< Goes on from the folder's checkpoint, if it has one.
  /// Asked between days. Once it holds, the run leaves a checkpoint and throws.
  std::function<bool()> must_stop = {};
};

/// One requested variable or meter, as a column of the CSV file has it.
struct Variable {
  std::string key;  ///< In upper case; empty for a meter.
  std::string name;
  std::string unit;
  std::string frequency;       ///< As "Hourly".
  std::vector<double> values;  ///< One for each interval. Not a number where a schedule turns it off.
};

/// Loads are sensible and positive, and include the multiplier. Peaks and series are of hourly means.
struct ZoneResults {
  std::string name;  ///< As the model spells it.
  int multiplier = 1;
  double floor_area_m2 = 0;  ///< Of one copy.
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double peak_heating_w = 0;
  double peak_cooling_w = 0;
  double mean_air_c = 0;
  double min_air_c = 0;
  double max_air_c = 0;

  /// 24 values for each of `Results::days`, from midnight in standard time.
  std::vector<float> air_c;
  std::vector<float> mean_radiant_c;
  std::vector<float> heating_w;
  std::vector<float> cooling_w;
};

struct Results {
  struct Date {
    int year = 0;
    int month = 1;
    int day = 1;
  };

  std::vector<ZoneResults> zones;
  std::vector<Date> days;
  std::vector<float> outdoor_air_c;  ///< Hourly.
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double energy_balance_error = 0;  ///< As in summary.json, as are the next two.
  std::vector<std::string> warnings;
  std::string result_hash;
  std::vector<Variable> variables = {};

  /// In any letter case. Throws if there is none.
  [[nodiscard]] const ZoneResults& zone(std::string_view name) const;
};

/// An EPW file. It never changes, so threads may share it, and copies are cheap.
class Weather {
 public:
  static Weather load(const std::filesystem::path& file);
  static Weather parse(std::string_view text, const std::string& file_name = "weather");

  // Without moves, no Weather is ever empty.
  Weather(const Weather&) = default;
  Weather& operator=(const Weather&) = default;

 private:
  friend Results run_with(const Model& model, const Weather& weather, const Extras& extras,
                          const Options& options);
  explicit Weather(input::Weather data);

  std::shared_ptr<const input::Weather> data_;
};

/// Writes no file and prints nothing. Any number of threads may call it at once.
Results run(const Model& model, const Weather& weather, const Options& options = {});

/// The same, with variables, a controller, files or checkpoints.
Results run_with(const Model& model, const Weather& weather, const Extras& extras,
                 const Options& options = {});

}  // namespace heatfront
