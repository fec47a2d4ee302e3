// A moment's numbers as text, formatted once for all files.
#pragma once

#include <cstring>

#include "models/output/column_label.hpp"
#include "models/output/moment.hpp"

namespace heatfront::output {

/// A short text that is copied whole, which is faster than copying its length.
struct Cell {
  std::array<char, 31> text{};
  std::uint8_t size = 0;

  /// `out` must have room for a whole cell.
  char* put(char* out) const {
    std::memcpy(out, this, sizeof(Cell));
    return out + size;
  }
};

/// `out` must have room for a whole cell.
char* put_whole(char* out, std::uint64_t number);

/// Of a number below 100. `pad` stands for a leading zero.
inline char* put_two_digits(char* out, int number, char pad = '0') {
  const unsigned tens = static_cast<unsigned>(number) / 10;
  *out++ = tens == 0 ? pad : static_cast<char>('0' + tens);
  *out++ = static_cast<char>('0' + number - 10 * tens);
  return out;
}

inline char* put_text(char* out, std::string_view text) {
  std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

class Cells {
 public:
  explicit Cells(std::span<const Column> columns) : Cells(traits_of(columns)) {}
  explicit Cells(std::span<const ColumnTraits> columns);

  /// Formats the columns whose interval ends. One that has no value becomes empty.
  void take(const Moment& moment);

  const Cell& operator[](std::size_t column) const { return cells_[column]; }

  [[nodiscard]] const Cell* data() const { return cells_.data(); }

  /// Any number in the column's style. `out` must have room for a whole cell.
  char* put(char* out, std::size_t column, double value) const { return put_as(styles_[column], out, value); }

 private:
  using Style = NumberStyle;

  static char* put_as(Style style, char* out, double value);

  ColumnsByFrequency by_frequency_;
  std::vector<Style> styles_;
  std::vector<Cell> cells_;
};

}  // namespace heatfront::output
