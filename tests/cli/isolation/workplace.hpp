// A folder with a small model and four days of weather, in which the program is run.
#pragma once

#include <gmock/gmock.h>

#include <map>

#include "tests/cluster/launch.hpp"
#include "tests/support/text.hpp"

namespace heatfront::testing {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

inline const std::string kHeatfront = "'" HEATFRONT_PROGRAM "' ";

/// With one cell of a CSV text replaced. Both count from 0.
inline std::string with_cell(std::string text, int row, int column, const std::string& cell) {
  std::size_t at = 0;
  for (; row > 0; --row) at = text.find('\n', at) + 1;
  for (; column > 0; --column) at = text.find(',', at) + 1;
  return text.replace(at, text.find_first_of(",\n", at) - at, cell);
}

/// It has in.idf, which takes a schedule from load.csv; in.epw; and list.csv, a batch of that model.
class Workplace : public ::testing::Test {
 protected:
  Workplace() { furnish("."); }

  void furnish(const std::string& name) const {
    create_directories(folder.path() / name);
    std::string load;
    for (int hour = 0; hour < 8760; ++hour) load += hour % 24 < 8 ? "0.25\n" : "1\n";
    folder.write(name + "/load.csv", load);
    folder.write(name + "/in.idf", cottage +
                                       "Schedule:File, Load, , load.csv, 1, 0;\n"
                                       "OtherEquipment, Stove, None, Bedroom, Load, EquipmentLevel, 300;\n");
    folder.write(name + "/in.epw", weather);
    folder.write(name + "/list.csv", "model\nin.idf\n");
  }

  [[nodiscard]] Launched shell(const std::string& command) const { return launch(folder, command); }
  [[nodiscard]] Launched heatfront(const std::string& arguments) const {
    return shell(kHeatfront + arguments);
  }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(folder.path() / name); }
  [[nodiscard]] bool has(const std::string& name) const { return exists(folder.path() / name); }

  /// Each file of a folder by its name; nothing if the folder is missing.
  [[nodiscard]] std::map<std::string, std::string> contents(const std::string& name) const {
    std::map<std::string, std::string> files;
    if (!has(name)) return files;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path() / name))
      files[entry.path().filename()] = read_file(entry.path());
    return files;
  }

  const std::string cottage = read_file(source_path("tests/cli/stored/format-1/cottage.idf"));
  const std::string weather = read_file(source_path("tests/cli/stored/format-1/days.epw"));
  ScratchFolder folder;
};

}  // namespace heatfront::testing
