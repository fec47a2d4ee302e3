#include "models/input/district/table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

constexpr Line kMostLinesAboveHeader = 50;
constexpr std::size_t kMostTableRows = 5'000'000;

/// Splits text into rows after RFC 4180. A quote counts only at the start of a cell.
class RowScanner {
 public:
  RowScanner(std::string_view text, char separator, Line line)
      : rest_(text), separator_(separator), line_(line) {}

  [[nodiscard]] bool is_done() const { return rest_.empty(); }
  [[nodiscard]] bool has_open_quote() const { return has_open_quote_; }

  TextTable::Row take_row() {
    TextTable::Row row{line_, {}};
    if (rest_.starts_with("# ")) {
      take_until(rest_, '\n');
    } else {
      do {
        row.cells.push_back(take_cell());
      } while (take(separator_));
      take('\n');
    }
    ++line_;
    return row;
  }

 private:
  bool take(char letter) {
    if (!rest_.starts_with(letter)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string take_quoted() {
    std::string cell;
    while (true) {
      has_open_quote_ = rest_.find('"') == std::string_view::npos;
      cell += take_until(rest_, '"');
      if (!take('"')) break;
      cell += '"';
    }
    line_ += static_cast<Line>(std::count(cell.begin(), cell.end(), '\n'));
    return cell;
  }

  std::string take_cell() {
    while (take(' ')) {
    }
    std::string cell = take('"') ? take_quoted() : "";
    for (; !rest_.empty() && rest_[0] != separator_ && rest_[0] != '\n'; rest_.remove_prefix(1)) {
      cell += rest_[0];
    }
    for (std::size_t at = 0; (at = cell.find("\u00a0", at)) != std::string::npos;)
      cell.replace(at, 2, 1, ' ');
    return std::string(trim(cell));
  }

  std::string_view rest_;
  char separator_;
  Line line_;
  bool has_open_quote_ = false;
};

bool has_text(const std::string& cell) { return !cell.empty(); }

/// Leaves `text` at the row after the header.
std::optional<TextTable> find_header(std::string_view& text, TextTable::Names key_names) {
  for (Line line = 1; line <= kMostLinesAboveHeader && !text.empty(); ++line) {
    const std::string_view candidate = take_until(text, '\n');
    for (const char separator : {',', ';', '\t', '|'}) {
      TextTable table{separator, RowScanner(candidate, separator, line).take_row(), {}};
      if (table.column(key_names)) return table;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string bare_name(std::string_view name) {
  std::string bare;
  for (const char letter : name) {
    const char upper = to_upper(letter);
    const bool is_ascii = static_cast<unsigned char>(letter) < 0x80;
    if (is_digit(upper) || (upper >= 'A' && upper <= 'Z') || !is_ascii) bare += upper;
  }
  return bare;
}

std::optional<std::size_t> TextTable::column(Names names) const {
  for (const std::string_view name : names) {
    for (std::size_t at = 0; at < header.cells.size(); ++at) {
      if (bare_name(header.cells[at]) == bare_name(name)) return at;
    }
  }
  return std::nullopt;
}

bool TextTable::overflows(const Row& row) const {
  return std::any_of(row.cells.begin() + std::ssize(header.cells), row.cells.end(), has_text);
}

TextTable parse_text_table(std::string_view text, const std::string& file_name, TextTable::Names key_names) {
  std::optional<TextTable> table = find_header(text, key_names);
  if (!table) {
    throw InputError(Problem{file_name, 1, "",
                             fmt::format("there is no header with a column \"{}\"", *key_names.begin())});
  }
  for (RowScanner scanner(text, table->separator, table->header.line + 1); !scanner.is_done();) {
    TextTable::Row row = scanner.take_row();
    if (scanner.has_open_quote()) throw InputError(Problem{file_name, row.line, "", "a quote is not closed"});
    if (std::none_of(row.cells.begin(), row.cells.end(), has_text) || row.cells == table->header.cells)
      continue;
    if (table->rows.size() == kMostTableRows) {
      throw InputError(Problem{file_name, row.line, "", "a table is limited to 5 million rows"});
    }
    row.cells.resize(std::max(row.cells.size(), table->header.cells.size()));
    table->rows.push_back(std::move(row));
  }
  return std::move(*table);
}

}  // namespace heatfront::input
