// Atomic models that pass values between C++ ports and Lua ones, without delay.
#pragma once

#include "kernel/devs/atomic.hpp"
#include "models/scripting/values.hpp"

namespace heatfront::scripting {

template <class T>
struct ToLua : devs::Atomic {
  struct State {};
  devs::Input<T> in{this, "in"};
  devs::Output<Message> out{this, "out"};

  void external(State& /*state*/, devs::Context& context) const {
    context.receive(in, [&](const T& value) { context.send(out, to_message(value)); });
  }
};

class ToNumber : public devs::Atomic {
 public:
  struct State {};
  using Check = bool (*)(double);

  /// `complaint` is the error for a value that is no number, or that fails the check.
  ToNumber(std::string complaint, Check check) : complaint_(std::move(complaint)), check_(check) {}

  void external(State& /*state*/, devs::Context& context) const {
    context.receive(in, [&](const Message& message) {
      const std::optional<double> number = number_in(message);
      if (!number || !check_(*number)) throw std::invalid_argument(complaint_);
      context.send(out, *number);
    });
  }

  devs::Input<Message> in{this, "in"};
  devs::Output<double> out{this, "out"};

 private:
  std::string complaint_;
  Check check_;
};

}  // namespace heatfront::scripting
