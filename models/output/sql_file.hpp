// Internal. An SQLite file with EnergyPlus's tables, filled moment by moment.
#pragma once

#include <filesystem>
#include <memory>

#include "models/output/column_label.hpp"
#include "models/output/moment.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {

/// It has its partial name until it is finished, and is removed if it never is.
class SqlFile {
 public:
  /// The building is the whole. It keeps nothing of what it is given.
  SqlFile(std::filesystem::path path, const Labels& columns, const Setting& setting);
  ~SqlFile();
  SqlFile(const SqlFile&) = delete;
  SqlFile& operator=(const SqlFile&) = delete;

  void add(const Moment& moment);
  void finish(std::span<const std::string> warnings);

 private:
  struct Open;

  template <class Action>
  void naming_the_file(const Action& action);
  void discard() noexcept;

  std::filesystem::path path_;
  std::unique_ptr<Open> open_;
};

}  // namespace heatfront::output
