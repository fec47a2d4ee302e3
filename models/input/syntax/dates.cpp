// Reading dates.
#include "models/input/syntax/dates.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

constexpr std::array<int, 13> kFirstDate{0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366};
constexpr std::array<std::string_view, 12> kMonths{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                   "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
constexpr std::array<std::string_view, 7> kWeekdays{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
constexpr std::array<std::string_view, 5> kOrdinals{"First", "Second", "Third", "Fourth", "Fifth"};

struct DateWords {
  std::vector<int> numbers;
  int month = 0;    ///< From 1; 0 when none is named.
  int weekday = 0;  ///< Likewise.
  bool says_last = false;
  bool has_word = false;  ///< Beside a lone number, it can only be a misspelt month.
};

/// The place, from 1, of the name with which `word` starts; 0 when there is none.
int place_in(std::span<const std::string_view> names, std::string_view word) {
  const auto found =
      std::find_if(names.begin(), names.end(), [&](auto name) { return starts_with_word(word, name); });
  return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

bool is_letter(char c) { return to_upper(c) >= 'A' && to_upper(c) <= 'Z'; }

DateWords split_date(std::string_view text) {
  DateWords words;
  while (!text.empty()) {
    const bool is_number = is_digit(text.front());
    const std::string_view word(text.begin(),
                                std::find_if_not(text.begin(), text.end(), is_number ? is_digit : is_letter));
    text.remove_prefix(std::max<std::size_t>(word.size(), 1));
    if (is_number) words.numbers.push_back(static_cast<int>(std::min(parse_number(word).value_or(1e6), 1e6)));
    if (const int ordinal = place_in(kOrdinals, word)) words.numbers.push_back(ordinal);
    words.month = std::max(words.month, place_in(kMonths, word));
    words.weekday = std::max(words.weekday, place_in(kWeekdays, word));
    words.says_last = words.says_last || same_word(word, "Last");
    if (!is_number && word.size() > 2 && !same_word(word, "Through")) words.has_word = true;
  }
  return words;
}

std::optional<DateRule> fixed_date(int month, int day) {
  if (!is_valid_date(month, day)) return std::nullopt;
  return DateRule{.month = month, .number = day};
}

std::optional<DateRule> day_of_common_year(int day_of_year) {
  const int date = day_of_year <= kLeapDate ? day_of_year - 1 : day_of_year;
  if (date < 0 || date >= kDatesPerYear) return std::nullopt;
  const int month =
      static_cast<int>(std::upper_bound(kFirstDate.begin(), kFirstDate.end(), date) - kFirstDate.begin());
  return fixed_date(month, date - kFirstDate[month - 1] + 1);
}

}  // namespace

bool is_valid_date(int month, int day) {
  return month >= 1 && month <= 12 && day >= 1 && day <= kFirstDate[month] - kFirstDate[month - 1];
}

int date_index(int month, int day) { return kFirstDate[month - 1] + day - 1; }

bool is_next_date(int month, int day, int next_month, int next_day) {
  const int from = date_index(month, day);
  const int to = date_index(next_month, next_day);
  return to == (from + 1) % kDatesPerYear || (from == kLeapDate - 1 && to == kLeapDate + 1);
}

std::optional<DateRule> parse_date(std::string_view text) {
  const DateWords words = split_date(text);
  const std::vector<int>& numbers = words.numbers;
  if (words.weekday != 0 && words.month != 0) {
    const auto weekday = static_cast<DayType>(words.weekday - 1);
    if (words.says_last) return DateRule{DateRule::Kind::kLastWeekday, words.month, 1, weekday};
    if (numbers.size() != 1 || numbers[0] < 1 || numbers[0] > 5) return std::nullopt;
    return DateRule{DateRule::Kind::kNthWeekday, words.month, numbers[0], weekday};
  }
  if (numbers.empty() || numbers.size() > 3) return std::nullopt;
  if (words.weekday != 0) return std::nullopt;  // Its month is absent or misspelt.
  if (words.month != 0) return fixed_date(words.month, numbers[0]);
  if (numbers.size() == 1) return words.has_word ? std::nullopt : day_of_common_year(numbers[0]);
  const bool starts_with_year = numbers.size() == 3 && numbers[0] > 31;
  return starts_with_year ? fixed_date(numbers[1], numbers[2]) : fixed_date(numbers[0], numbers[1]);
}

}  // namespace heatfront::input
