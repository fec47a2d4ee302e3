// Lists a state's members for Boost.Serialization.
#pragma once

namespace heatfront::building {

template <class Archive, class... Fields>
void serialize_fields(Archive& archive, Fields&... fields) {
  ((archive & fields), ...);
}

}  // namespace heatfront::building
