// Builds the Operations of an atomic model's type, with a default for each function that it leaves out.
#pragma once

#include <utility>

#include "kernel/devs/operations.hpp"
#include "kernel/devs/serialization.hpp"

namespace heatfront::devs {

/// Functions are found by name alone, so one with a wrong signature fails to compile and is never skipped.
template <class Model>
struct Adapter {
  using State = typename Model::State;
  static_assert(std::is_copy_constructible_v<State> && std::is_copy_assignable_v<State>,
                "a model's State must be copyable");

  static constexpr bool kHasInternal = requires { &Model::internal; };
  static constexpr bool kHasExternal = requires { &Model::external; };
  static constexpr bool kHasConfluent = requires { &Model::confluent; };
  static constexpr bool kHasOutput = requires { &Model::output; };
  static constexpr bool kHasTimeAdvance = requires { &Model::time_advance; };
  static constexpr bool kHasInitialState = requires { &Model::initial_state; };
  static constexpr bool kHasPrepare = requires { &Model::prepare; };
  static constexpr bool kHasStoredForm = requires {
    typename Model::Stored;
    &Model::restore;
  };
  static constexpr bool kHasFootprint = requires { &Model::add_footprint; };
  static constexpr bool kStatesReversibility = requires { Model::kReversible; };

  static const Model& model(const Component& component) { return static_cast<const Model&>(component); }
  static State& state(void* erased) { return *static_cast<State*>(erased); }
  static const State& state(const void* erased) { return *static_cast<const State*>(erased); }

  static Time time_advance([[maybe_unused]] const Component& self, [[maybe_unused]] const void* erased) {
    if constexpr (kHasTimeAdvance) return model(self).time_advance(state(erased));
    return kNever;
  }

  static Time internal(const Component& self, void* erased, [[maybe_unused]] Context& context) {
    if constexpr (kHasInternal) model(self).internal(state(erased), context);
    return time_advance(self, erased);
  }

  static Time external(const Component& self, void* erased, [[maybe_unused]] Context& context) {
    if constexpr (kHasExternal) model(self).external(state(erased), context);
    return time_advance(self, erased);
  }

  static Time confluent(const Component& self, void* erased, Context& context) {
    if constexpr (kHasConfluent) {
      model(self).confluent(state(erased), context);
      return time_advance(self, erased);
    } else {
      if constexpr (kHasInternal) model(self).internal(state(erased), context);
      context.binding_->last = context.now_;
      return external(self, erased, context);
    }
  }

  static void* create([[maybe_unused]] Component& self) {
    if constexpr (kHasPrepare) static_cast<Model&>(self).prepare();
    if constexpr (kHasInitialState) {
      return new State(model(self).initial_state());
    } else {
      return new State{};
    }
  }

  static constexpr Operations operations() {
    Operations result{
        .internal = internal,
        .external = external,
        .confluent = confluent,
        .output = nullptr,
        .time_advance = time_advance,
        .create = create,
        .clone = [](const void* from) -> void* { return new State(state(from)); },
        .assign = [](void* to, const void* from) { state(to) = state(from); },
        .destroy = [](void* erased) { delete &state(erased); },
        .save = nullptr,
        .load = nullptr,
        .footprint = nullptr,
        .reversible = true,
        .handles_input = kHasExternal,
    };
    if constexpr (kHasOutput) {
      result.output = [](const Component& self, const void* erased, const Context& context) {
        model(self).output(state(erased), context);
      };
    }
    if constexpr (kHasStoredForm) {
      result.save = [](const Component& self, const void* erased) {
        return to_bytes(model(self).store(state(erased)));
      };
      result.load = [](const Component& self, void* erased, std::string_view bytes) {
        typename Model::Stored stored;
        from_bytes(bytes, stored);
        model(self).restore(stored, state(erased));
      };
    } else if constexpr (HasSerialize<State> || std::is_trivially_copyable_v<State>) {
      result.save = [](const Component&, const void* erased) { return to_bytes(state(erased)); };
      result.load = [](const Component&, void* erased, std::string_view bytes) {
        from_bytes(bytes, state(erased));
      };
    }
    if constexpr (kHasFootprint) {
      result.footprint = [](const Component& self, const void* erased, Footprint& footprint) {
        footprint.add_bytes(&model(self), sizeof(Model));
        footprint.add_bytes(erased, sizeof(State));
        model(self).add_footprint(state(erased), footprint);
      };
    }
    if constexpr (kStatesReversibility) result.reversible = Model::kReversible;
    return result;
  }
};

template <class Model>
inline constexpr Operations kOperations = Adapter<Model>::operations();

}  // namespace heatfront::devs
