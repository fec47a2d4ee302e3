// Finds objects and fields by their names, and hands changes to the editor of the model's syntax.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "api/editor.hpp"
#include "api/errors.hpp"
#include "models/building/simulate.hpp"

namespace heatfront {
namespace {

using api::Place;
using api::with_one_error;
using input::in_quotes;

class ParsedModel {
 public:
  ParsedModel(const std::string& text, const std::string& file_name)
      : text_(text), diagnostics_(file_name), document_(text, diagnostics_) {
    diagnostics_.stop_if_failed();
  }
  explicit ParsedModel(const Model& model) : ParsedModel(model.text(), model.file_name()) {}

  [[nodiscard]] std::vector<std::string> names(std::string_view type_name) const {
    std::vector<std::string> names;
    const input::ObjectType* type = find_type(type_name);
    for (std::size_t at = 0; type != nullptr && at < type->records.size(); ++at) {
      names.emplace_back(object({*type, at}).name());
    }
    return names;
  }

  [[nodiscard]] Place find(std::string_view type_name, std::string_view name) const {
    const std::vector<std::string> all = names(type_name);
    if (all.empty()) {
      input::NearestName nearest(type_name);
      for (const input::ObjectType& type : document_.types()) nearest.offer(type.name);
      fail(fmt::format("the model has no object of type {}{}", in_quotes(type_name), nearest.hint()));
    }
    const auto matches = [&](const std::string& other) {
      return name.empty() || input::same_word(other, name);
    };
    const auto count = std::count_if(all.begin(), all.end(), matches);
    if (count > 1)
      fail(fmt::format("{} objects of type {} fit the name {}", count, type_name, in_quotes(name)));
    if (count == 0) {
      input::NearestName nearest(name);
      for (const std::string& other : all) nearest.offer(other);
      fail(fmt::format("there is no {} named {}{}", type_name, in_quotes(name), nearest.hint()));
    }
    return {*find_type(type_name),
            static_cast<std::size_t>(std::find_if(all.begin(), all.end(), matches) - all.begin())};
  }

  /// The field's place in IDF's order.
  [[nodiscard]] std::size_t position(Place place, const Field& field) const {
    if (!place.type.is_read || !place.type.layout) fail(place, "heatfront reads no field of this type");
    const input::Layout& layout = *place.type.layout;
    if (const auto fixed = input::find_key(layout.keys, field.key)) {
      if (field.row > 0)
        fail(place, fmt::format("{} does not repeat, so it has no row {}", field.key, field.row));
      return *fixed;
    }
    if (const auto repeated = input::find_key(layout.group_keys, field.key)) {
      const std::size_t width = layout.group_keys.size();
      const std::size_t rows = (object(place).from(layout.group).size() + width - 1) / width;
      if (field.row > rows) fail(place, fmt::format("it has {} rows of {}, from 0", rows, field.key));
      return layout.keys.size() + field.row * width + *repeated;
    }
    input::NearestName nearest(field.key);
    for (const auto* keys : {&layout.keys, &layout.group_keys}) {
      for (const std::string_view key : *keys) nearest.offer(key);
    }
    fail(place,
         fmt::format("heatfront reads no field {} in this version{}", in_quotes(field.key), nearest.hint()));
  }

  [[nodiscard]] std::string get(Place place, std::size_t position) const {
    return std::string(input::Field(object(place), 0, {}).next(position).text());
  }

  [[nodiscard]] std::unique_ptr<api::Editor> editor() const {
    return input::trim(text_).starts_with('{') ? api::epjson_editor(text_, document_)
                                               : api::idf_editor(text_);
  }

  [[noreturn]] void fail(Place place, std::string cause) const {
    throw input::InputError(
        {diagnostics_.file(), object(place).line(), object(place).label(), std::move(cause)});
  }

 private:
  [[noreturn]] void fail(std::string cause) const {
    throw input::InputError({diagnostics_.file(), 0, "", std::move(cause)});
  }

  [[nodiscard]] const input::ObjectType* find_type(std::string_view name) const {
    for (const input::ObjectType& type : document_.types()) {
      if (input::same_word(type.name, name)) return &type;
    }
    return nullptr;
  }

  [[nodiscard]] input::Object object(Place place) const {
    return {document_, place.type, place.type.records[place.index]};
  }

  const std::string& text_;
  input::Diagnostics diagnostics_;
  input::Document document_;
};

/// Returns `text` if its syntax is right.
std::string well_formed(std::string text, const std::string& file_name) {
  const ParsedModel parsed(text, file_name);
  return text;
}

std::string with_field(const Model& model, const Field& field, std::string_view value,
                       std::optional<double> number) {
  return with_one_error([&] {
    const ParsedModel parsed(model);
    const Place place = parsed.find(field.type, field.name);
    const std::size_t position = parsed.position(place, field);
    if (number && !std::isfinite(*number))
      parsed.fail(place, fmt::format("{} cannot be {}", field.key, value));
    if (std::any_of(value.begin(), value.end(), [](char c) { return c != ' ' && input::is_blank(c); })) {
      parsed.fail(place, field.key + " cannot hold a line break or another control character");
    }
    const std::string text = input::decode_text(std::string(value).append(" "), model.file_name());
    return well_formed(parsed.editor()->set(place, position, input::trim(text), number), model.file_name());
  });
}

}  // namespace

Model Model::load(const std::filesystem::path& file) {
  // The path is absolute so that schedule files are found wherever the program goes next.
  return with_one_error(
      [&] { return parse(input::read_bytes(file), std::filesystem::absolute(file).string()); });
}

Model Model::parse(std::string text, std::string file_name) {
  Model model;
  model.text_ =
      with_one_error([&] { return well_formed(input::decode_text(std::move(text), file_name), file_name); });
  model.file_name_ = std::move(file_name);
  return model;
}

std::vector<std::string> Model::names(std::string_view type) const {
  return with_one_error([&] { return ParsedModel(*this).names(type); });
}

std::string Model::get(const Field& field) const {
  return with_one_error([&] {
    const ParsedModel parsed(*this);
    const Place place = parsed.find(field.type, field.name);
    return parsed.get(place, parsed.position(place, field));
  });
}

double Model::number(const Field& field) const {
  const std::string text = get(field);
  if (const std::optional<double> number = input::parse_number(text)) return *number;
  throw Error(input::to_string({file_name_, 0, fmt::format("{} {}", field.type, in_quotes(field.name)),
                                fmt::format("{} is {}, not a number", field.key, in_quotes(text))}));
}

void Model::set(const Field& field, std::string_view text) { text_ = with_field(*this, field, text, {}); }

void Model::set(const Field& field, double number) {
  text_ = with_field(*this, field, fmt::format("{}", number), number);
}

void Model::add(std::string_view objects) {
  text_ = with_one_error([&] {
    const std::string text = input::decode_text(std::string(objects), "the added objects");
    return well_formed(ParsedModel(*this).editor()->add(text), file_name_);
  });
}

void Model::remove(std::string_view type, std::string_view name) {
  text_ = with_one_error([&] {
    const ParsedModel parsed(*this);
    return well_formed(parsed.editor()->remove(parsed.find(type, name)), file_name_);
  });
}

std::vector<std::string> Model::check() const {
  return with_one_error([&] { return building::model_warnings(input::parse_building(text_, file_name_)); });
}

}  // namespace heatfront
