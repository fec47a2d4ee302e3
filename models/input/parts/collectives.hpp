// Internal. What the ranks do together while they read. Every function is collective.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/sync/packing.hpp"
#include "models/input/error.hpp"

namespace heatfront::input::parts {

/// The bytes of all ranks, one after another, on rank 0. The others get none.
std::string joined_on_first_rank(sync::Transport& transport, std::string_view bytes);

/// The same on every rank.
std::string joined_on_all_ranks(sync::Transport& transport, std::string_view bytes);

/// Runs an action that is not collective. If it throws InputError on any rank, all throw one with the
/// problems of all.
void refuse_together(sync::Transport& transport, const std::function<void()>& action);

void put_problem(sync::Packer& packer, const Problem& problem);
Problem take_problem(sync::Unpacker& unpacker);

}  // namespace heatfront::input::parts
