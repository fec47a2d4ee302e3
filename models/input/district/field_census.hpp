// Internal. Which fields a district's file has, and which of them are read.
#pragma once

#include <map>
#include <set>
#include <span>

#include "models/input/district/attributes.hpp"

namespace heatfront::input {

class FieldCensus {
 public:
  /// Of a field, with or without a value.
  void add_name(const std::string& name) { names_.insert(name); }

  /// Once the building has been read from them.
  void add_building(const Properties& properties);

  /// Throws InputError if the user names a field that the file does not have.
  void refuse_absent(std::span<const FieldName> fields, const std::string& file_name) const;

  /// As `District::unused_fields`.
  [[nodiscard]] std::map<std::string, std::size_t> unused() const;

 private:
  std::set<std::string> names_;
  std::set<std::string> used_;
  std::map<std::string, std::size_t> values_;
};

/// Throws InputError for a key that is of footprints when the file is a list of models, or the reverse.
void refuse_other_keys(std::span<const FieldName> fields, bool has_footprints, const std::string& file_name);

}  // namespace heatfront::input
