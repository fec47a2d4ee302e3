// How the ranks of a job talk to each other. The kernel knows only this interface.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace heatfront::sync {

class Doorbell;

/// Only the thread that runs the driver may call it. Every rank makes the same collective calls in the
/// same order.
class Transport {
 public:
  using Batch = std::vector<std::uint64_t>;
  using Minima = std::array<std::int64_t, 2>;

  virtual ~Transport() = default;

  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int size() const = 0;

  /// Collective. Rank 0 gets every rank's bytes, in the order of ranks; the others get an empty list.
  virtual std::vector<std::string> gather(std::string_view bytes) = 0;

  /// Collective. Every rank gets the bytes of rank 0.
  virtual std::string broadcast(std::string_view bytes) = 0;

  /// Collective. Every rank gets the sum of all values, element by element.
  virtual std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) = 0;

  /// Collective. Whether the flag is set on any rank.
  bool any(bool flag) { return sum({flag ? 1U : 0U}).front() != 0; }

  /// Prints the message and ends every rank with status 1. For a fault that the other ranks cannot know of.
  [[noreturn]] virtual void abort(std::string_view message) = 0;

  // The rest is for the engines, and never waits.

  /// Takes the batch and leaves it empty. Batches between two ranks keep their order.
  virtual void send(int rank, Batch& batch) = 0;

  /// Replaces `batch` with one that has arrived, if any has.
  virtual bool receive(Batch& batch) = 0;

  /// Starts to find the least of each value over all ranks.
  virtual void start_minima(const Minima& values) = 0;

  /// The result, once every rank has started and every batch sent before those starts has been received.
  virtual std::optional<Minima> finish_minima() = 0;

  // These have defaults that rest on the calls above, which a transport should replace by direct ones.

  struct Parcel {
    int rank = 0;  ///< Where it goes, or whence it came.
    std::string bytes;
  };

  /// Collective. Sends each parcel to its rank, which may be this one, and returns those that came: by
  /// sender, and in the order of sending. It costs what is sent, and not the square of the ranks.
  virtual std::vector<Parcel> exchange(std::vector<Parcel> parcels);

  /// What the driver's thread sleeps on while it waits for `receive` or `finish_minima`; always the same.
  /// Without one it wakes to look, after times that grow with the wait.
  virtual Doorbell* doorbell() { return nullptr; }

  /// Rings for those ranks that this one has had something for since the last call. An engine calls it before
  /// it waits or works for long. An earlier ring could hand this core to a rank that soon needs it back.
  virtual void ring_addressees() {}

  /// Whether the doorbell is sure to ring before either of those calls has anything new.
  [[nodiscard]] virtual bool will_ring() const { return false; }

 private:
  friend class Courier;
  std::uint64_t runs_ = 0;
  std::vector<Batch> early_batches_;  ///< Of the next run.
};

/// Collective. Runs an action on rank 0; if it throws, every rank throws its message.
void on_first_rank(Transport& transport, const std::function<void()>& action);

/// Collective, for an action that is not. If it throws on any rank, every rank throws the message of the
/// lowest.
void on_all_ranks(Transport& transport, const std::function<void()>& action);

/// The transport of a job that has one rank.
Transport& single_rank();

}  // namespace heatfront::sync
