// A folder with a model whose run can be interrupted, and the results of a run that was not.
#pragma once

#include <gmock/gmock.h>

#include "tests/cluster/launch.hpp"

namespace heatfront::testing {

using ::testing::HasSubstr;

class LongRun : public ::testing::Test {
 protected:
  /// `period` is as "1, 25, , 2, 4".
  void prepare(const std::string& grid, const std::string& period) const {
    std::string model = shell(program + "generate grid --occupied " + grid).out;
    const std::size_t start = model.find("RunPeriod,");
    model.replace(start, model.find(';', start) + 1 - start,
                  "RunPeriod, Some, " + period +
                      ", , Sunday;\n"
                      "Output:Variable, *, Zone Mean Air Temperature, Monthly;\n"
                      "Output:Meter, Electricity:Facility, Daily;\n");
    folder.write("in.idf", model);
    const Launched plain = shell(program + "generate weather -o in.epw && " + run + "-d plain");
    ASSERT_EQ(plain.status, 0) << plain.err;
  }

  [[nodiscard]] Launched shell(const std::string& command) const { return launch(folder, command); }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(folder.path() / name); }
  [[nodiscard]] bool has(const std::string& name) const { return exists(folder.path() / name); }

  /// All of summary.json but its warnings and how the run was done.
  [[nodiscard]] std::string summary(const std::string& output) const {
    const std::string text = file(output + "/summary.json");
    const std::size_t hash = text.find("\"result_hash\"");
    return text.substr(0, text.find("\"warnings\"")) + text.substr(hash, text.find("\"run\"") - hash);
  }

  /// The first line of an ESO or MTR file tells when the run began.
  [[nodiscard]] std::string undated(const std::string& name) const {
    const std::string text = file(name);
    return text.starts_with("Program Version") ? text.substr(text.find('\n')) : text;
  }

  void expect_plain_results(const std::string& output) const {
    for (const std::string name : {"/eplusout.csv", "/eplusout.eso", "/eplusout.mtr", "/eplusmtr.csv"}) {
      ASSERT_TRUE(has(output + name)) << output << name;
      EXPECT_TRUE(undated(output + name) == undated("plain" + name)) << output << name;
    }
    EXPECT_EQ(summary(output), summary("plain")) << output;
  }

  const std::string program = "'" HEATFRONT_PROGRAM "' ";
  const std::string run = program + "run -q ";
  ScratchFolder folder;
};

}  // namespace heatfront::testing
