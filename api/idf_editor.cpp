// Splices IDF, so that comments and the lines of other objects stay.
#include <algorithm>

#include "api/editor.hpp"
#include "api/heatfront.hpp"

namespace heatfront::api {
namespace {

class IdfEditor : public Editor {
 public:
  explicit IdfEditor(std::string text) : text_(std::move(text)) {}

  std::string set(Place place, std::size_t position, std::string_view value,
                  std::optional<double> /*number*/) override {
    if (value.find_first_of(",;!") != std::string_view::npos) {
      throw Error(input::in_quotes(value) + " cannot stand in a field of IDF: it has one of , ; !");
    }
    std::size_t at = next_separator(place.type.records[place.index].offset);
    std::size_t commas = position + 1;
    for (; commas > 1 && text_[at] == ','; --commas) at = next_separator(at + 1);
    if (text_[at] == ';') return text_.insert(at, std::string(commas, ',').append(value));

    const std::size_t begin = next_word(at + 1);
    const std::string_view word =
        std::string_view(text_).substr(begin, text_.find_first_of(",;!\n", begin) - begin);
    return text_.replace(begin, input::trim(word).size(), value);
  }

  std::string add(std::string_view objects) override {
    return text_.append("\n").append(objects).append("\n");
  }

  std::string remove(Place place) override {
    const std::size_t begin = place.type.records[place.index].offset;
    std::size_t end = next_separator(begin);
    while (text_[end] == ',') end = next_separator(end + 1);
    const std::string_view object = std::string_view(text_).substr(begin, end + 1 - begin);
    return text_.replace(begin, object.size(), std::count(object.begin(), object.end(), '\n'), '\n');
  }

 private:
  // The text has been parsed, so every object ends in a semicolon.
  [[nodiscard]] std::size_t next_separator(std::size_t at) const {
    at = text_.find_first_of(",;!", at);
    while (text_.at(at) == '!') at = text_.find_first_of(",;!", text_.find('\n', at));
    return at;
  }

  [[nodiscard]] std::size_t next_word(std::size_t at) const {
    while (input::is_blank(text_.at(at)) || text_[at] == '!')
      at = text_[at] == '!' ? text_.find('\n', at) : at + 1;
    return at;
  }

  std::string text_;
};

}  // namespace

std::unique_ptr<Editor> idf_editor(std::string text) { return std::make_unique<IdfEditor>(std::move(text)); }

}  // namespace heatfront::api
