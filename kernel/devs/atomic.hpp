// The base of atomic models. This is the only header that a model's definition needs.
#pragma once

#include "kernel/devs/context.hpp"
#include "kernel/devs/footprint.hpp"

namespace heatfront::devs {

/// An atomic model derives from this, holds its parameters and ports, and names a copyable `State`, which
/// is all that changes in a run. It defines whichever of these it needs:
///
///     void prepare();                                    builds tables, only on the rank that runs it
///     State initial_state() const;                       default: State{}
///     Time time_advance(const State&) const;             from the latest transition; default: kNever
///     void output(const State&, const Context&) const;   just before an internal or confluent transition
///     void internal(State&, Context&) const;             the time advance has run out
///     void external(State&, Context&) const;             messages have arrived at an Input
///     void confluent(State&, Context&) const;            both at once; default: internal, then external
///     static constexpr bool kReversible = false;         it has effects outside State: never speculate
///     void add_footprint(const State&, Footprint&) const;  the heap memory that most transitions touch
///
/// For checkpoints, State is trivially copyable or has Boost.Serialization's member
/// `template <class Archive> void serialize(Archive&, unsigned)`. A model whose state is laid out for speed
/// can name such a type `Stored` instead, and is then free to change that layout:
///
///     Stored store(const State&) const;
///     void restore(const Stored&, State&) const;         the State is the initial one
class Atomic : public Component {
 protected:
  Atomic() = default;
};

}  // namespace heatfront::devs
