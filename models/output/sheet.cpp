#include "models/output/sheet.hpp"

#include <algorithm>
#include <new>
#include <tuple>

namespace heatfront::output {
namespace {

/// A line of the table: its head and its witnesses, then each slab's body and tail.
class LineLengths {
 public:
  explicit LineLengths(std::span<const std::uint64_t> words) : words_(words) {}

  [[nodiscard]] std::uint64_t head() const { return words_[0]; }
  [[nodiscard]] std::uint64_t witnesses() const { return words_[1]; }
  [[nodiscard]] std::uint64_t body(std::size_t slab) const { return words_[2 + 2 * slab]; }
  [[nodiscard]] std::uint64_t tail(std::size_t slab) const { return words_[3 + 2 * slab]; }

  /// Up to the last that has a body.
  [[nodiscard]] std::size_t filled_slabs() const {
    std::size_t count = words_.size() / 2 - 1;
    while (count > 0 && body(count - 1) == 0) --count;
    return count;
  }

 private:
  std::span<const std::uint64_t> words_;
};

void add_piece(std::uint64_t offset, std::string_view bytes, std::vector<Sheet::Piece>& pieces) {
  if (bytes.empty()) return;
  Sheet::Piece* last = pieces.empty() ? nullptr : &pieces.back();
  if (last != nullptr && last->offset + last->bytes.size() == offset &&
      last->bytes.data() + last->bytes.size() == bytes.data()) {
    last->bytes = {last->bytes.data(), last->bytes.size() + bytes.size()};
  } else {
    pieces.push_back({offset, bytes});
  }
}

}  // namespace

void Sheet::clear() {
  used_ = 0;
  lines_.clear();
}

void Sheet::grow(std::size_t bytes) {
  const std::size_t capacity = std::max(bytes, capacity_ + capacity_ / 2);
  char* const text = static_cast<char*>(std::realloc(text_.get(), capacity));
  if (text == nullptr) throw std::bad_alloc();
  std::ignore = text_.release();
  text_.reset(text);
  capacity_ = capacity;
}

void Sheet::note_line(const char* head_end, const char* body_end, const char* tail_end,
                      std::size_t witnesses) {
  const auto length = [](const char* from, const char* to) { return static_cast<std::size_t>(to - from); };
  lines_.push_back({length(text_.get() + used_, head_end), length(head_end, body_end),
                    length(body_end, tail_end), witnesses});
}

std::vector<Sheet::Line> Sheet::own_lines() const {
  return slabs_ > 1 ? lines_ : std::vector<Line>{{0, used_, 0, 0}};
}

void Sheet::enter_lengths(std::size_t first_line, std::span<std::uint64_t> table) const {
  std::uint64_t* words = table.data() + first_line * words_per_line();
  for (const Line& line : own_lines()) {
    words[0] = line.head;
    words[1] = is_first_slab() ? line.witnesses : 0;
    words[2 + 2 * slab_] = line.body;
    words[3 + 2 * slab_] = line.tail;
    words += words_per_line();
  }
}

std::vector<Sheet::Piece> Sheet::place(std::size_t first_line, std::span<const std::uint64_t> table,
                                       std::uint64_t& file_size) const {
  const auto lengths_of = [&](std::size_t line) {
    return LineLengths(table.subspan(line * words_per_line(), words_per_line()));
  };
  const std::size_t end_line = first_line + (slabs_ > 1 ? lines_.size() : 1);
  std::vector<Piece> pieces;
  const char* own = text_.get();
  for (std::size_t line = 0; line < table.size() / words_per_line(); ++line) {
    const auto pass = [&](std::size_t slab, std::uint64_t length, bool counts) {
      if (slab == slab_ && line >= first_line && line < end_line) {
        if (counts) add_piece(file_size, {own, length}, pieces);
        own += length;
      }
      file_size += counts ? length : 0;
    };
    const LineLengths lengths = lengths_of(line);
    bool has_head = lengths.witnesses() == 0;
    for (std::size_t next = 0; next < lengths.witnesses(); ++next)
      has_head |= lengths_of(line + next).filled_slabs() > 0;
    pass(0, lengths.head(), has_head);
    const std::size_t filled = lengths.filled_slabs();
    for (std::size_t slab = 0; slab < slabs_; ++slab) {
      pass(slab, lengths.body(slab), true);
      pass(slab, lengths.tail(slab), slab + 1 < filled || slab + 1 == slabs_);
    }
  }
  return pieces;
}

}  // namespace heatfront::output
