#include "models/input/parts/collectives.hpp"

#include "models/input/syntax/diagnostics.hpp"

namespace heatfront::input::parts {

std::string joined_on_first_rank(sync::Transport& transport, std::string_view bytes) {
  std::string all;
  for (const std::string& of_rank : transport.gather(bytes)) all += of_rank;
  return all;
}

std::string joined_on_all_ranks(sync::Transport& transport, std::string_view bytes) {
  return transport.broadcast(joined_on_first_rank(transport, bytes));
}

void refuse_together(sync::Transport& transport, const std::function<void()>& action) {
  sync::Packer own;
  sync::on_all_ranks(transport, [&] {
    try {
      action();
    } catch (const InputError& error) {
      for (const Problem& problem : error.problems()) put_problem(own, problem);
    }
  });
  if (!transport.any(!own.bytes().empty())) return;

  const std::string all = joined_on_all_ranks(transport, own.bytes());
  std::vector<Problem> problems;
  for (sync::Unpacker rest(all); !rest.empty();) problems.push_back(take_problem(rest));
  // One rank's list is whole already, with the remark that ends a long one.
  if (transport.sum({own.bytes().empty() ? 0U : 1U}).front() == 1) throw InputError(problems);
  Diagnostics merged(problems.front().file);
  for (Problem& problem : problems) merged.fail(std::move(problem));
  merged.stop_if_failed();
}

void put_problem(sync::Packer& packer, const Problem& problem) {
  packer.put_text(problem.file).put(problem.line).put_text(problem.object).put_text(problem.cause);
}

Problem take_problem(sync::Unpacker& unpacker) {
  return {std::string(unpacker.take_text()), unpacker.take<Line>(), std::string(unpacker.take_text()),
          std::string(unpacker.take_text())};
}

}  // namespace heatfront::input::parts
