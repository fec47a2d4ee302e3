#include "models/input/district/feature_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

constexpr int kMostJsonDepth = 32;

/// Of the string or comment that `text` starts with; else 1.
std::size_t token_length(std::string_view text) {
  if (text.starts_with("//")) return std::min(text.find('\n'), text.size());
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  if (!text.starts_with('"')) return 1;
  std::size_t at = 1;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

/// Python writes NaN and Infinity, which JSON does not have.
std::string with_nulls_for_nan(std::string_view text) {
  std::string json;
  json.reserve(text.size());
  while (!text.empty()) {
    std::size_t length = 0;
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (text.starts_with(word)) length = word.size();
    }
    if (length > 0) {
      json += "null";
    } else {
      length = token_length(text);
      json += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return json;
}

/// Removes and returns the next value of the top level, which is empty at the end. Only its brackets are
/// looked at: what is wrong inside is for the parser to find.
std::string_view take_value(std::string_view& text) {
  while (!text.empty() &&
         (is_blank(text[0]) || text[0] == ',' || text.starts_with("//") || text.starts_with("/*"))) {
    text.remove_prefix(token_length(text));
  }
  std::size_t end = 0;
  for (std::ptrdiff_t depth = 0; end < text.size();) {
    const char letter = text[end];
    end += token_length(text.substr(end));
    if (letter == '{' || letter == '[') ++depth;
    if ((letter == '}' || letter == ']') && --depth <= 0) break;
  }
  const std::string_view value = text.substr(0, end);
  text.remove_prefix(end);
  return value;
}

/// Empty where it names none.
std::string crs_of(const Json& object) {
  const Json& crs = member(object, "crs");
  if (!crs.is_object()) return text_of(crs);
  const Json& properties = member(crs, "properties");
  if (const Json& name = member(properties, "name"); !name.is_null()) return text_of(name);
  if (const Json& code = member(properties, "code"); !code.is_null()) return text_of(code);
  return crs.dump();
}

class FeatureSplitter {
 public:
  FeatureSplitter(std::string_view text, const std::string& file_name, District& district)
      : text_(with_nulls_for_nan(text)), file_name_(file_name), district_(district) {}

  std::string split() && {
    for (std::string_view rest = text_; !(value_ = take_value(rest)).empty();) {
      Json parsed = parse();
      if (!parsed.is_array()) {
        add(std::move(parsed));
        continue;
      }
      for (Json& each : parsed) add(std::move(each));
    }
    collection_["type"] = "FeatureCollection";
    district_.collection_json = collection_.dump();
    return crs_of(collection_);
  }

 private:
  /// `byte` counts from the start of the value at hand.
  [[noreturn]] void refuse(std::size_t byte, std::string cause) const {
    const std::string_view before = std::string_view(text_).substr(0, value_.data() - text_.data() + byte);
    const auto line = static_cast<Line>(std::count(before.begin(), before.end(), '\n') + 1);
    throw InputError(Problem{file_name_, line, "", std::move(cause)});
  }

  /// A collection's features go to the district as text, so that only one at a time is held as a tree.
  Json parse() {
    bool is_in_features = false;
    const auto on_event = [&](int depth, Json::parse_event_t event, Json& parsed) {
      using enum Json::parse_event_t;
      if (depth > kMostJsonDepth) refuse(0, fmt::format("it is nested more than {} deep", kMostJsonDepth));
      if (depth == 1 && event == key) is_in_features = same_word(text_of(parsed), "features");
      if (depth != 2 || !is_in_features || (event != object_end && event != array_end && event != value))
        return true;
      district_.features.push_back({parsed.dump(), std::nullopt});
      return false;
    };
    const auto cause_of = [](const Json::exception& error, std::string_view after) {
      const std::string_view cause = error.what();
      return fmt::format("it is not JSON: {:.200}", cause.substr(cause.find(after) + after.size()));
    };
    try {
      return Json::parse(value_, on_event, true, true);
    } catch (const Json::parse_error& error) {
      refuse(error.byte - 1, cause_of(error, ": "));
    } catch (const Json::out_of_range& error) {
      refuse(0, cause_of(error, "] "));
    }
  }

  void add(Json object) {
    const std::string type = text_of(member(object, "type"));
    keep_crs(object);
    if (member(object, "features").is_array()) {
      add_collection(object);
    } else if (same_word(type, "Polygon") || same_word(type, "MultiPolygon")) {
      const Json feature{{"type", "Feature"}, {"properties", nullptr}, {"geometry", std::move(object)}};
      district_.features.push_back({feature.dump(), std::nullopt});
    } else if (same_word(type, "Feature") || member(object, "geometry").is_object()) {
      district_.features.push_back({object.dump(), std::nullopt});
    } else {
      refuse(0, "it is no GeoJSON Feature or FeatureCollection: it has no list of features");
    }
  }

  void add_collection(const Json& object) {
    // Those of a collection inside a list are still there.
    for (const Json& feature : member(object, "features"))
      district_.features.push_back({feature.dump(), std::nullopt});
    for (const auto& [name, value] : object.items()) {
      if (!same_word(name, "features") && !same_word(name, "type") && !same_word(name, "crs"))
        collection_.emplace(name, value);
    }
  }

  void keep_crs(const Json& object) {
    const std::string crs = crs_of(object);
    if (crs.empty()) return;
    collection_.emplace("crs", member(object, "crs"));
    if (crs == crs_of(collection_)) return;
    refuse(0, fmt::format("the CRS {} follows {}, and a file can have only one", in_quotes(crs),
                          in_quotes(crs_of(collection_))));
  }

  const std::string text_;
  const std::string& file_name_;
  District& district_;
  std::string_view value_;
  Json collection_ = Json::object();
};

}  // namespace

const Json& member(const Json& object, std::string_view name) {
  static const Json absent;
  if (!object.is_object()) return absent;
  for (auto each = object.begin(); each != object.end(); ++each) {
    if (same_word(each.key(), name)) return each.value();
  }
  return absent;
}

std::string text_of(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  return value.is_primitive() && !value.is_null() ? value.dump() : "";
}

std::string split_features(std::string_view text, const std::string& file_name, District& district) {
  return FeatureSplitter(text, file_name, district).split();
}

}  // namespace heatfront::input
