#include "cli/same_arguments.hpp"

#include <fmt/format.h>

#include <set>

#include "cluster/agreement.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::cli {
namespace {

constexpr const char* kCommandRole = "the command";

/// All that is not named here must agree, so that a new option is safe.
bool may_differ(const std::string& command, const std::string& option) {
  static const std::set<std::string> kFree{"model",        "district",         "--weather",
                                           "--archetypes", "--fronts",         "--output-directory",
                                           "--quiet",      "--instruction-set"};
  return kFree.contains(option) || (command == "batch" && option == "--jobs");
}

std::string comparable_word(const std::string& option, const std::string& word) {
  if (option == "--restart") return "a folder";
  const bool is_script = input::same_word(std::filesystem::path(word).extension().string(), ".lua");
  if (option == "--controller" || (option == "name" && is_script)) return "a script";
  const std::optional<double> number = input::parse_number(word);
  return number ? fmt::format("{}", *number) : word;
}

void add_option_parts(const std::string& command, const CLI::App& app,
                      std::vector<cluster::InputPart>& parts) {
  for (const CLI::Option* option : app.get_options()) {
    const std::string name = option->get_name();
    if (may_differ(command, name)) continue;
    std::vector<std::string> words = option->results();
    if (words.empty() && !option->get_default_str().empty()) words = {option->get_default_str()};
    for (std::string& word : words) word = comparable_word(name, word);
    if (option->get_expected_max() == 0) words.assign(option->count() > 0 ? 1 : 0, "given");
    parts.push_back({name, fmt::format("{}", fmt::join(words, " "))});
  }
  for (const CLI::App* group :
       app.get_subcommands([](const CLI::App* part) { return part->get_name().empty(); }))
    add_option_parts(command, *group, parts);
}

}  // namespace

void require_same_arguments(const CLI::App& parsed, sync::Transport& transport) {
  if (transport.size() == 1) return;
  const CLI::App& command = *parsed.get_subcommands().front();
  cluster::require_same_input(transport, {{kCommandRole, command.get_name()}});
  std::vector<cluster::InputPart> parts;
  add_option_parts(command.get_name(), command, parts);
  cluster::require_same_input(transport, parts);
}

void require_same_arguments(const CLI::ParseError& error, sync::Transport& transport) {
  const std::string outcome =
      error.get_exit_code() == 0 ? "--help or --version" : fmt::format("refused ({})", error.what());
  cluster::require_same_input(transport, {{kCommandRole, outcome}});
}

}  // namespace heatfront::cli
