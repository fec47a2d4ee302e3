// Internal. Writes the bytes of `to_bytes` several times as fast, for plain values.
#pragma once

#include <algorithm>
#include <boost/serialization/level.hpp>
#include <boost/serialization/version.hpp>

#include "kernel/devs/serialization.hpp"

namespace heatfront::devs {

/// A saving archive for numbers, arrays, vectors and classes with a member `serialize`; nothing else
/// compiles. Boost's own looks each object's type up by name, in case a pointer leads to it, and it still
/// does the reading.
class PlainWriter {
 public:
  template <class T>
  static std::string bytes_of(const T& value) {
    PlainWriter writer;
    writer& value;
    return std::move(writer.bytes_);
  }

  template <class T>
  PlainWriter& operator&(const T& value) {
    if constexpr (std::is_arithmetic_v<T>) {
      put(&value, 1);
    } else if constexpr (std::is_enum_v<T>) {
      *this& static_cast<int>(value);
    } else {
      introduce<T>();
      write(value);
    }
    return *this;
  }

 private:
  template <class T>
  static constexpr std::uint32_t kVersion = boost::serialization::version<T>::value;

  /// Its address stands for the type.
  template <class T>
  static inline char tag = 0;

  template <class T>
  void put(const T* first, std::size_t count) {
    bytes_.append(reinterpret_cast<const char*>(first), count * sizeof(T));
  }

  /// Before the first object of a type: that it is not tracked, and its version.
  template <class T>
  void introduce() {
    if constexpr (boost::serialization::implementation_level<T>::value >=
                  boost::serialization::object_class_info) {
      if (std::find(known_.rbegin(), known_.rend(), &tag<T>) != known_.rend()) return;
      known_.push_back(&tag<T>);
      *this & false & kVersion<T>;
    }
  }

  template <class Range>
  void write_items(const Range& items) {
    if constexpr (std::is_arithmetic_v<typename Range::value_type>) {
      put(items.data(), items.size());
    } else {
      for (const auto& item : items) *this& item;
    }
  }

  template <class T, std::size_t Size>
  void write(const std::array<T, Size>& items) {
    *this& Size;
    write_items(items);
  }

  template <class T>
  void write(const std::vector<T>& items) {
    *this& items.size();
    if constexpr (!std::is_arithmetic_v<T>) *this& kVersion<T>;
    write_items(items);
  }

  template <HasSerialize T>
  void write(const T& value) {
    const_cast<T&>(value).serialize(*this, kVersion<T>);  // As Boost does: one function saves and loads.
  }

  std::string bytes_;
  std::vector<const char*> known_;
};

}  // namespace heatfront::devs
