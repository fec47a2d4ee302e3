// Tables as spreadsheets save them.
#pragma once

#include <string>
#include <string_view>

namespace heatfront::input {

/// `text` with commas between its cells, decimal points and no quotes. Lines keep their numbers.
/// A space as `separator` stands for any run of spaces and tabs.
std::string plain_csv(std::string_view text, char separator);

/// Whether a line has nothing but separators and blanks.
bool is_empty_row(std::string_view line);

}  // namespace heatfront::input
