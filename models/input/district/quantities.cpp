#include "models/input/district/quantities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

/// Tables without nulls write 0, -1, a row of nines, or the least or greatest number of a type.
bool stands_for_no_value(std::string_view text) {
  const std::optional<double> number = parse_number(text);
  if (!number) return false;
  constexpr double kCodes[] = {0,    -1,    -9,     -99,   -99.9, 999,       999.9,
                               9999, 99999, 999999, 32767, 65535, 2147483647};
  return *number <= -999 || *number > 1e38 || std::count(std::begin(kCodes), std::end(kCodes), *number) > 0;
}

/// The values of "2;4", "3-4", "2 to 3" or Python's "['2', '4']", with semicolons between them.
std::string as_list(std::string text) {
  if (text.starts_with('[') && text.ends_with(']')) {
    std::erase_if(text, [](char letter) { return letter == '[' || letter == ']' || letter == '\''; });
  }
  for (const std::string_view separator : {", ", " to ", "\u2013", "\u2014", "|"})
    replace_all(text, separator, ";");
  char before = ';';
  for (char& letter : text) {
    const bool is_sign = before == ';' || to_upper(before) == 'E';
    if (letter == '-' && !is_sign) letter = ';';
    if (letter != ' ') before = letter;
  }
  return text;
}

/// Removes the number that `text` starts with. A decimal comma is taken unless it could mark thousands.
std::optional<double> take_amount(std::string_view& text) {
  for (const std::string_view roughly : {"~", "\u2248", "ca.", "approx.", "about"}) {
    if (starts_with_word(text, roughly)) text = trim(text.substr(roughly.size()));
  }
  std::string digits(text.substr(0, text.find_first_not_of("+-0123456789.,eE")));
  text = trim(text.substr(digits.size()));
  if (const std::size_t comma = digits.find(','); comma != std::string::npos) {
    if (digits.size() - comma == 4) return std::nullopt;
    digits[comma] = '.';
  }
  return parse_number(digits);
}

/// What follows the number in 20 ft, 6.5m or 11'4".
std::optional<double> length_in_metres(double amount, std::string_view unit) {
  if (is_one_of(unit, {"m", "m.", "meter", "meters", "metre", "metres"})) return amount;
  if (is_one_of(unit, {"cm"})) return amount / 100;
  if (is_one_of(unit, {"ft", "ft.", "feet", "foot", "'", "\u2032", "\u2019"})) return amount * kMetresPerFoot;
  for (const std::string_view feet : {"'", "ft", "\u2032", "\u2019"}) {
    if (!starts_with_word(unit, feet)) continue;
    std::string_view rest = trim(unit.substr(feet.size()));
    const std::optional<double> inches = take_amount(rest);
    if (inches && is_one_of(rest, {"\"", "''", "in", "\u2033", "\u201d"}))
      return (amount + *inches / 12) * kMetresPerFoot;
  }
  return std::nullopt;
}

/// Storeys come in halves at the finest, so any comma but that of "2,5" parts a list.
bool has_half_after_comma(std::string_view text) {
  return text.size() == 3 && text.ends_with(",5") && is_digit(text[0]);
}

}  // namespace

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view each) { return same_word(word, each); });
}

void replace_all(std::string& text, std::string_view old, std::string_view with) {
  std::string result;
  std::size_t from = 0;
  for (std::size_t at = 0; (at = text.find(old, from)) != std::string::npos; from = at + old.size())
    result.append(text, from, at - from).append(with);
  if (from > 0) text = result.append(text, from);
}

void refuse_value(const Property& property, std::string_view cause) {
  throw std::invalid_argument(fmt::format("{} is {}: {}", property.name, in_quotes(property.text), cause));
}

std::optional<double> length_m_of(const Property& property, const std::function<double(double)>& unit_m_of) {
  property.is_used = true;
  const std::string list = as_list(property.text);
  double longest_m = 0;
  double bare = 0;  // The largest of the numbers that wait for a unit, as the first of "20-30 ft" does.
  for (std::string_view values = list; !values.empty();) {
    std::string_view text = trim(take_until(values, ';'));
    if (stands_for_no_value(text)) continue;
    const std::optional<double> amount = take_amount(text);
    if (!amount || *amount < 0) refuse_value(property, "that is not clearly a height");
    bare = std::max(bare, *amount);
    if (text.empty()) continue;
    const std::optional<double> length_m = length_in_metres(std::exchange(bare, 0), text);
    if (!length_m) refuse_value(property, "its unit is unclear; use m or ft");
    longest_m = std::max(longest_m, *length_m);
  }
  if (bare > 0) longest_m = std::max(longest_m, bare * unit_m_of(bare));
  if (longest_m > kMostHeightM) refuse_value(property, fmt::format("the limit is {} m", kMostHeightM));
  return longest_m > 0 ? std::optional(longest_m) : std::nullopt;
}

std::optional<int> storeys_of(const Property& property, DistrictEntry& entry) {
  property.is_used = true;
  std::string list = as_list(property.text);
  if (has_half_after_comma(list)) {
    entry.doubts.emplace_back(R"(storeys such as "2,5" are taken for two and a half; write a list as "2;5")");
  } else {
    replace_all(list, ",", ";");
    replace_all(list, "/", ";");
  }
  double most = 0;
  for (std::string_view values = list; !values.empty();) {
    std::string_view text = trim(take_until(values, ';'));
    if (stands_for_no_value(text)) continue;
    const std::optional<double> count = take_amount(text);
    const bool is_in_storeys =
        is_one_of(text, {"", "storey", "storeys", "story", "stories", "floor", "floors", "level", "levels"});
    if (!count || *count < 0 || !is_in_storeys) refuse_value(property, "that is not a number of storeys");
    most = std::max(most, *count);
  }
  if (most > kMostStoreys) refuse_value(property, fmt::format("the limit is {} storeys", kMostStoreys));
  const auto count = static_cast<int>(std::lround(most));
  if (count == 0) return std::nullopt;
  if (parse_number(property.text) != count) {
    entry.notes.push_back(fmt::format("{} {} taken as {}", property.name, in_quotes(property.text), count));
  }
  return count;
}

std::optional<int> year_of(const Property& property, DistrictEntry& entry) {
  constexpr int kLatestYear = 2200;
  property.is_used = true;
  if (stands_for_no_value(property.text)) return std::nullopt;
  constexpr std::string_view kDigits = "0123456789";
  for (std::string_view rest = property.text; rest.find_first_of(kDigits) != std::string_view::npos;) {
    rest.remove_prefix(rest.find_first_of(kDigits));
    const std::string_view digits = rest.substr(0, rest.find_first_not_of(kDigits));
    rest.remove_prefix(digits.size());
    // Six or eight digits are a date without its hyphens. More are the seconds since 1970, or a code.
    if (digits.size() != 4 && digits.size() != 6 && digits.size() != 8) continue;
    const int year = std::stoi(std::string(digits.substr(0, 4)));
    if (year <= kLatestYear && (digits.size() == 4 || year >= 1500)) return year;
  }
  entry.notes.push_back(fmt::format("{} {} is no year", property.name, in_quotes(property.text)));
  return std::nullopt;
}

}  // namespace heatfront::input
