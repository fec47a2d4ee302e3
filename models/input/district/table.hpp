// A CSV file of text cells under named columns, as spreadsheets save it.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

/// A name without its case, blanks and punctuation: "Building:Levels" and "building_levels" are one.
std::string bare_name(std::string_view name);

struct TextTable {
  using Names = std::initializer_list<std::string_view>;

  struct Row {
    Line line = 0;
    std::vector<std::string> cells;  ///< Trimmed; at least one for each column.
  };

  char separator = ',';
  Row header;
  std::vector<Row> rows;  ///< Without empty ones, remarks and repeats of the header.

  /// The column that has the first of these names that any has.
  [[nodiscard]] std::optional<std::size_t> column(Names names) const;

  /// Whether the row has text beyond the last column, so that its cells may have shifted.
  [[nodiscard]] bool overflows(const Row& row) const;
};

/// The header is the first row with a column of one of `key_names`, and it shows the separator. A line that
/// starts with "# " is a remark. Throws InputError.
TextTable parse_text_table(std::string_view text, const std::string& file_name, TextTable::Names key_names);

}  // namespace heatfront::input
