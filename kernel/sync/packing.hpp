// Internal. Plain values to the bytes that ranks send each other, and back.
#pragma once

#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "kernel/sync/transport.hpp"

namespace heatfront::sync {

/// For many small values, where an archive of Boost's would cost more than they do.
class Packer {
 public:
  template <class T>
  requires std::is_trivially_copyable_v<T> Packer& put(const T& value) {
    bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    return *this;
  }

  Packer& put_text(std::string_view text) {
    put<std::uint64_t>(text.size());
    bytes_.append(text);
    return *this;
  }

  template <class T>
  requires std::is_trivially_copyable_v<T> Packer& put_all(const std::vector<T>& values) {
    return put_text({reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)});
  }

  [[nodiscard]] std::string& bytes() { return bytes_; }

 private:
  std::string bytes_;
};

/// The bytes must outlive it, and the texts that it gives.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }

  template <class T>
  T take() {
    T value;
    std::memcpy(&value, next(sizeof value).data(), sizeof value);
    return value;
  }

  std::string_view take_text() { return next(take<std::uint64_t>()); }

  template <class T>
  std::vector<T> take_all() {
    const std::string_view bytes = take_text();
    std::vector<T> values(bytes.size() / sizeof(T));
    bytes.copy(reinterpret_cast<char*>(values.data()), values.size() * sizeof(T));
    return values;
  }

 private:
  std::string_view next(std::size_t size) {
    if (size > rest_.size()) throw std::runtime_error("packed bytes end too soon");
    const std::string_view front = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return front;
  }

  std::string_view rest_;
};

/// Collective. Sends each packer's bytes, unless there are none, to the rank of its position.
inline std::vector<Transport::Parcel> exchange_packed(Transport& transport, std::vector<Packer> by_rank) {
  std::vector<Transport::Parcel> parcels;
  for (int rank = 0; rank < std::ssize(by_rank); ++rank) {
    if (!by_rank[rank].bytes().empty()) parcels.push_back({rank, std::move(by_rank[rank].bytes())});
  }
  return transport.exchange(std::move(parcels));
}

}  // namespace heatfront::sync
