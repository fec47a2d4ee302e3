// Internal. One writer's text for a file, and where in the file its pieces belong.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace heatfront::output {

/// Its lines span all columns, or a slab of them while other writers have the other slabs. A line has a head
/// in the first slab, and in each a body and a tail. A tail counts only if a later slab has a body, or is the
/// last.
class Sheet {
 public:
  explicit Sheet(std::size_t slab = 0, std::size_t slabs = 1) : slab_(slab), slabs_(slabs) {}

  [[nodiscard]] bool is_first_slab() const { return slab_ == 0; }
  [[nodiscard]] bool is_last_slab() const { return slab_ + 1 == slabs_; }
  [[nodiscard]] bool has_all_columns() const { return slabs_ == 1; }

  /// Where at most `bytes` of the next lines may be put.
  char* room(std::size_t bytes) {
    if (capacity_ - used_ < bytes) grow(used_ + bytes);
    return text_.get() + used_;
  }

  /// With `witnesses`, the head counts only if one of so many lines from here has a body. A sheet that has
  /// all columns must be given only what counts.
  void end_line(const char* head_end, const char* body_end, const char* tail_end, std::size_t witnesses = 0) {
    if (slabs_ > 1) note_line(head_end, body_end, tail_end, witnesses);
    used_ = static_cast<std::size_t>(tail_end - text_.get());
  }

  [[nodiscard]] std::string_view text() const { return {text_.get(), used_}; }
  void clear();

  // The writers add up a table of lengths, from which each finds its offsets. Where sheets have all columns,
  // a writer's whole text is one line of it.

  [[nodiscard]] std::size_t words_per_line() const { return 2 + 2 * slabs_; }
  void enter_lengths(std::size_t first_line, std::span<std::uint64_t> table) const;

  struct Piece {
    std::uint64_t offset;
    std::string_view bytes;
  };

  /// Adds the length of all lines to `file_size`.
  [[nodiscard]] std::vector<Piece> place(std::size_t first_line, std::span<const std::uint64_t> table,
                                         std::uint64_t& file_size) const;

 private:
  struct Line {
    std::size_t head;
    std::size_t body;
    std::size_t tail;
    std::size_t witnesses;
  };
  struct Free {
    void operator()(char* text) const { std::free(text); }
  };

  void grow(std::size_t bytes);
  void note_line(const char* head_end, const char* body_end, const char* tail_end, std::size_t witnesses);
  [[nodiscard]] std::vector<Line> own_lines() const;

  std::size_t slab_;
  std::size_t slabs_;
  /// Not a vector, which would touch room that is never used.
  std::unique_ptr<char, Free> text_;
  std::size_t capacity_ = 0;
  std::size_t used_ = 0;
  std::vector<Line> lines_;
};

}  // namespace heatfront::output
