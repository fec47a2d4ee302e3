// Values to bytes and back, through Boost.Serialization.
#pragma once

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/serialization/array.hpp>
#include <boost/serialization/binary_object.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>
#include <sstream>
#include <string>
#include <string_view>

#include "kernel/devs/time.hpp"

namespace boost::serialization {

template <class Archive>
void serialize(Archive& archive, heatfront::devs::Time& time, unsigned /*version*/) {
  archive& make_binary_object(&time, sizeof time);
}

}  // namespace boost::serialization

namespace heatfront::devs {

template <class T>
concept HasSerialize = requires(T& value, boost::archive::binary_oarchive& archive) {
  value.serialize(archive, 0U);
};

namespace detail {

inline constexpr unsigned kArchiveFlags = boost::archive::no_header | boost::archive::no_codecvt;

template <class Archive, class T>
void transfer(Archive& archive, T& value) {
  if constexpr (std::is_trivially_copyable_v<T> && !HasSerialize<std::remove_const_t<T>>) {
    archive& boost::serialization::make_binary_object(&value, sizeof value);
  } else {
    archive& value;
  }
}

}  // namespace detail

/// `value` is trivially copyable, or of a type that Boost.Serialization knows.
template <class T>
std::string to_bytes(const T& value) {
  std::stringbuf buffer;
  boost::archive::binary_oarchive archive(buffer, detail::kArchiveFlags);
  detail::transfer(archive, value);
  return std::move(buffer).str();
}

template <class T>
void from_bytes(std::string_view bytes, T& value) {
  std::stringbuf buffer{std::string(bytes)};
  boost::archive::binary_iarchive archive(buffer, detail::kArchiveFlags);
  detail::transfer(archive, value);
}

}  // namespace heatfront::devs
