// Internal. Which rank writes which columns at which moments.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace heatfront::output {

/// The columns are cut into slabs, so that no rank needs to know of them all. Each slab has some writers, who
/// divide the moments of a batch among them, and so write long stretches.
class Dealing {
 public:
  struct Range {
    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - first; }
  };

  Dealing(std::size_t columns, std::size_t writers, std::size_t slab_columns)
      : columns_(columns),
        writers_(writers),
        slabs_(std::clamp<std::size_t>((columns + slab_columns - 1) / slab_columns, 1, writers)) {}

  [[nodiscard]] std::size_t writers() const { return writers_; }
  [[nodiscard]] std::size_t slabs() const { return slabs_; }

  [[nodiscard]] std::size_t slab_of(std::size_t writer) const {
    return ((writer + 1) * slabs_ - 1) / writers_;
  }
  [[nodiscard]] Range writers_of(std::size_t slab) const {
    return {slab * writers_ / slabs_, (slab + 1) * writers_ / slabs_};
  }
  [[nodiscard]] Range columns_of(std::size_t slab) const {
    return {columns_ * writers_of(slab).first / writers_, columns_ * writers_of(slab).end / writers_};
  }

  /// Among the writers of its slab. It changes from batch to batch, since moments seldom divide evenly.
  [[nodiscard]] std::size_t turn_of(std::size_t writer, std::size_t batch) const {
    const Range group = writers_of(slab_of(writer));
    return (writer - group.first + batch) % group.size();
  }

  [[nodiscard]] Range moments_of(std::size_t writer, std::size_t batch, std::size_t moments) const {
    const std::size_t turn = turn_of(writer, batch);
    const std::size_t turns = writers_of(slab_of(writer)).size();
    return {moments * turn / turns, moments * (turn + 1) / turns};
  }

 private:
  std::size_t columns_;
  std::size_t writers_;
  std::size_t slabs_;
};

}  // namespace heatfront::output
