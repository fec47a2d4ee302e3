// Internal. Finds the features in the text of a GeoJSON file.
#pragma once

#include <nlohmann/json.hpp>

#include "models/input/district/district.hpp"

namespace heatfront::input {

using Json = nlohmann::json;

/// In any letter case. Null if it is absent, or if `object` is none.
const Json& member(const Json& object, std::string_view name);

/// Empty for null, a list or an object.
std::string text_of(const Json& value);

/// Fills the district's `features` and `collection_json`, and returns the CRS that the file names, if any.
/// The text holds collections, features or lists of them, one after another, so a feature on each line and
/// RFC 8142 are read too. Throws InputError.
std::string split_features(std::string_view text, const std::string& file_name, District& district);

}  // namespace heatfront::input
