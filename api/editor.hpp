// Changes to a model's text, which keep all else of it: also what heatfront does not read.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "models/input/syntax/document.hpp"

namespace heatfront::api {

/// An object of the document that was parsed from the text.
struct Place {
  const input::ObjectType& type;
  std::size_t index;
};

/// Each function returns the new text, or throws Error.
class Editor {
 public:
  virtual ~Editor() = default;

  /// `position` counts fields in IDF's order. `number` is set if `value` stands for one.
  [[nodiscard]] virtual std::string set(Place place, std::size_t position, std::string_view value,
                                        std::optional<double> number) = 0;
  [[nodiscard]] virtual std::string add(std::string_view objects) = 0;
  [[nodiscard]] virtual std::string remove(Place place) = 0;
};

std::unique_ptr<Editor> idf_editor(std::string text);
std::unique_ptr<Editor> epjson_editor(const std::string& text, const input::Document& document);

}  // namespace heatfront::api
