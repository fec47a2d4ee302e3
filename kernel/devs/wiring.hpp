// The part of an engine that a Context reaches into, so that lazy messages cost no call. Not for models.
#pragma once

#include <array>
#include <cstring>
#include <memory>

#include "kernel/devs/port.hpp"
#include "kernel/devs/time.hpp"

namespace heatfront::devs::wiring {

/// Payloads are stored in whole words.
using Word = std::uint64_t;

constexpr std::uint32_t words_for(std::size_t bytes) {
  return static_cast<std::uint32_t>((bytes + sizeof(Word) - 1) / sizeof(Word));
}

template <class T>
T unpack(const Word* words) {
  T value;
  std::memcpy(static_cast<void*>(&value), words, sizeof(T));
  return value;
}

template <class T>
std::array<Word, words_for(sizeof(T))> pack(const T& value) {
  std::array<Word, words_for(sizeof(T))> words{};
  std::memcpy(words.data(), &value, sizeof(T));
  return words;
}

/// All of a message but its payload. Messages that arrive together are ordered by source, then serial.
struct Header {
  Time arrival;
  std::uint64_t serial;  ///< How many messages the source had sent before.
  std::uint32_t source;  ///< The sender's number in the whole network.
  std::uint32_t target;  ///< The receiver's number on its worker.
  std::uint32_t port;    ///< The receiver's input, or its channel if the message is lazy.
  std::uint16_t words;
  bool lazy;
  bool anti;  ///< Cancels the earlier message that had this header.
};

/// Its payload follows it in memory.
struct Message {
  [[nodiscard]] Word* payload() { return reinterpret_cast<Word*>(this + 1); }
  [[nodiscard]] const Word* payload() const { return reinterpret_cast<const Word*>(this + 1); }

  Message* next;
  Header header;
};

/// The messages on one coupling to a lazy port. Its delay is constant, so they form a queue.
/// Positions wrap around: those from `floor` to `head` are read but may be needed again after a rollback.
struct Channel {
  std::unique_ptr<Word[]> ring;
  std::uint32_t floor = 0;
  std::uint32_t head = 0;
  std::uint32_t tail = 0;
  std::uint32_t capacity = 0;  ///< A power of two, or zero.
  std::uint32_t port = 0;
  std::uint32_t words = 0;  ///< Of a payload; an entry is an arrival time and a payload.

  [[nodiscard]] Word* entry(std::uint32_t position) const {
    return &ring[std::size_t{position & (capacity - 1)} * (words + 1)];
  }

  /// Adds an entry and returns the place for its payload.
  Word* push(Time arrival) {
    if (tail - floor == capacity) grow();
    Word* added = entry(tail++);
    *added = static_cast<Word>(arrival.count());
    return added + 1;
  }

  void grow();
};

struct Link;

/// Where the messages of one output go.
struct Route {
  Channel* direct = nullptr;  ///< Set if all there is to do is to push to this channel, `delay` ahead.
  Time delay{};
  const Link* links = nullptr;
  std::uint32_t link_count = 0;
  std::uint32_t observers = 0;  ///< One more than the number of the port's list of observers, or zero.
};

/// A model's place in an engine.
struct Binding {
  const Component* model = nullptr;
  const Route* routes = nullptr;
  Channel* channels = nullptr;
  std::uint32_t channel_count = 0;
  std::uint32_t number = 0;  ///< In the whole network, of which a rank may have only a share.
  Message* bag = nullptr;
  Time last{};  ///< Of the latest transition.
  std::uint64_t messages_sent = 0;
};

class Dispatcher {
 public:
  virtual void send(const Route& route, const Word* payload, std::uint32_t words) = 0;
  virtual void send_to(const Route& route, std::size_t address, Time wait, const Word* payload,
                       std::uint32_t words) = 0;

  /// Called before a speculative transition moves the head of a channel.
  virtual void save_head(Channel& channel) = 0;

 protected:
  ~Dispatcher() = default;
};

[[noreturn]] void refuse_foreign_port(const Component& owner);

}  // namespace heatfront::devs::wiring
