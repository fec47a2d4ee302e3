// Changes epJSON as a tree that keeps its order.
#include <cmath>
#include <nlohmann/json.hpp>

#include "api/editor.hpp"
#include "api/heatfront.hpp"

namespace heatfront::api {
namespace {

using Tree = nlohmann::ordered_json;

/// A tree holds one value for each key, so a repeated one would lose objects.
Tree parse_tree(std::string_view text, const input::Document& document) {
  Tree tree = Tree::parse(text, nullptr, /*allow_exceptions=*/true, /*ignore_comments=*/true);
  std::size_t in_tree = 0;
  std::size_t in_text = 0;
  for (const Tree& objects : tree) in_tree += objects.size();
  for (const input::ObjectType& type : document.types()) in_text += type.records.size();
  if (in_tree != in_text) throw Error("the epJSON repeats a type, or a name within a type");
  return tree;
}

/// The member whose key is `key` in any letter case; a new one if there is none.
Tree& member(Tree& parent, std::string_view key) {
  for (const auto& item : parent.items()) {
    if (input::same_word(input::trim(item.key()), key)) return item.value();
  }
  return parent[std::string(key)];
}

/// Replaces the field, under whichever of its names the object has it. A null value removes it.
void put(Tree& fields, const std::vector<std::string_view>& keys, std::size_t position, const Tree& value) {
  if (fields.is_null()) fields = Tree::object();
  std::string name(keys[position]);
  for (auto field = fields.begin(); field != fields.end();) {
    const bool is_it = input::find_key(keys, input::trim(field.key())) == position;
    if (is_it) name = field.key();
    field = is_it ? fields.erase(field) : std::next(field);
  }
  if (!value.is_null()) fields[name] = value;
}

Tree json_value(std::string_view text, std::optional<double> number) {
  if (!number) return text.empty() ? Tree() : Tree(text);
  const bool is_whole = *number == std::floor(*number) && std::abs(*number) < 1e15;
  return is_whole ? Tree(static_cast<std::int64_t>(*number)) : Tree(*number);
}

class EpJsonEditor : public Editor {
 public:
  explicit EpJsonEditor(Tree tree) : tree_(std::move(tree)) {}

  std::string set(Place place, std::size_t position, std::string_view value,
                  std::optional<double> number) override {
    const input::Layout& layout = place.type.layout.value();  // NOLINT(bugprone-unchecked-optional-access)
    const auto [objects, object] = find(place);
    if (position >= layout.keys.size()) {
      const std::size_t width = layout.group_keys.size();
      const std::size_t offset = position - layout.keys.size();
      put(member(*object, layout.group)[offset / width], layout.group_keys, offset % width,
          json_value(value, number));
    } else if (layout.keys[position] == "name") {
      rename(*objects, std::string(object.key()), std::string(value));
    } else {
      put(*object, layout.keys, position, json_value(value, number));
    }
    return text();
  }

  std::string add(std::string_view objects) override {
    if (!input::trim(objects).starts_with('{'))
      throw Error("the model is epJSON, so added objects must be too");
    input::Diagnostics diagnostics("the added objects");
    const Tree added = parse_tree(objects, input::Document(std::string(objects), diagnostics));
    for (const auto& type : added.items()) {
      for (const auto& object : type.value().items()) {
        Tree& place = member(member(tree_, type.key()), object.key());
        if (!place.is_null()) throw Error(taken(object.key()));
        place = object.value();
      }
    }
    return text();
  }

  std::string remove(Place place) override {
    const auto [objects, object] = find(place);
    objects->erase(object);
    return text();
  }

 private:
  static std::string taken(const std::string& name) {
    return "another object of this type is named " + input::in_quotes(name);
  }

  static void rename(Tree& objects, const std::string& from, const std::string& to) {
    if (to != from && objects.contains(to)) throw Error(taken(to));
    Tree renamed = Tree::object();
    for (const auto& item : objects.items()) renamed[item.key() == from ? to : item.key()] = item.value();
    objects = std::move(renamed);
  }

  std::pair<Tree*, Tree::iterator> find(Place place) {
    for (const auto& type : tree_.items()) {
      if (!input::same_word(input::trim(type.key()), place.type.name)) continue;
      Tree& objects = type.value();
      if (place.index < objects.size()) return {&objects, std::next(objects.begin(), place.index)};
      place.index -= objects.size();
    }
    throw Error("the epJSON has no such object");
  }

  [[nodiscard]] std::string text() const { return tree_.dump(4) + '\n'; }

  Tree tree_;
};

}  // namespace

std::unique_ptr<Editor> epjson_editor(const std::string& text, const input::Document& document) {
  return std::make_unique<EpJsonEditor>(parse_tree(text, document));
}

}  // namespace heatfront::api
