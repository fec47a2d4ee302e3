// Internal. How moments become the lines of a file, for a slab of a run's columns.
#pragma once

#include "models/output/cells.hpp"
#include "models/output/intervals.hpp"
#include "models/output/sheet.hpp"

namespace heatfront::output {

/// Consecutive columns. Moments and cells count them from the first.
struct Slab {
  std::span<const ColumnTraits> columns;
  std::uint32_t first = 0;
};

class LineFormat {
 public:
  virtual ~LineFormat() = default;

  /// Of a sheet that does not have all columns. It is the same for every slab.
  [[nodiscard]] virtual std::size_t line_count(const Stamp& stamp) const = 0;

  /// Returns the number of records, if the format counts them.
  virtual std::int64_t put(const Moment& moment, const Cells& cells, Sheet& sheet) const = 0;
};

}  // namespace heatfront::output
