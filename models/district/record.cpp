#include "models/district/record.hpp"

#include <xxhash.h>

#include <bit>
#include <cstring>
#include <span>
#include <stdexcept>

namespace heatfront::district {
namespace {

static_assert(std::endian::native == std::endian::little && sizeof(Totals) == 48 && sizeof(DayLoads) == 200,
              "stored records have this layout");

void append_part(std::span<const std::byte> part, std::string& bytes) {
  const std::uint64_t length = part.size();
  bytes.append(reinterpret_cast<const char*>(&length), sizeof length);
  bytes.append(reinterpret_cast<const char*>(part.data()), part.size());
}

std::string_view take_bytes(std::string_view& bytes, std::uint64_t length) {
  if (length > bytes.size()) throw std::runtime_error("a record of the batch is cut short");
  const std::string_view part = bytes.substr(0, length);
  bytes.remove_prefix(length);
  return part;
}

std::string_view take_part(std::string_view& bytes) {
  std::uint64_t length = 0;
  std::memcpy(&length, take_bytes(bytes, sizeof length).data(), sizeof length);
  return take_bytes(bytes, length);
}

}  // namespace

std::string digest_of(std::string_view bytes) {
  XXH128_canonical_t digest;
  XXH128_canonicalFromHash(&digest, XXH3_128bits(bytes.data(), bytes.size()));
  return {reinterpret_cast<const char*>(digest.digest), kDigestBytes};
}

std::string to_bytes(const Record& record) {
  std::string bytes = record.inputs;
  append_part(std::as_bytes(std::span(&record.totals, 1)), bytes);
  append_part(std::as_bytes(std::span(record.result_hash)), bytes);
  append_part(std::as_bytes(std::span(record.warnings)), bytes);
  append_part(std::as_bytes(std::span(record.days)), bytes);
  return bytes;
}

Record record_from(std::string_view bytes) {
  Record record;
  record.inputs = take_bytes(bytes, kDigestBytes);
  take_part(bytes).copy(reinterpret_cast<char*>(&record.totals), sizeof record.totals);
  record.result_hash = take_part(bytes);
  record.warnings = take_part(bytes);
  const std::string_view days = take_part(bytes);
  record.days.resize(days.size() / sizeof(DayLoads));
  days.copy(reinterpret_cast<char*>(record.days.data()), record.days.size() * sizeof(DayLoads));
  return record;
}

}  // namespace heatfront::district
