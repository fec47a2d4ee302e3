#include "models/output/stream_file.hpp"

#include <algorithm>
#include <utility>

namespace heatfront::output {

char* StreamFile::room(std::size_t bytes) {
  if (buffer_.size() < used_ + bytes) buffer_.resize(used_ + bytes);
  return buffer_.data() + used_;
}

void StreamFile::advance(const char* end) {
  constexpr std::size_t kFlushBytes = 1 << 16;
  used_ = static_cast<std::size_t>(end - buffer_.data());
  if (used_ >= kFlushBytes) flush();
}

void StreamFile::append(std::string_view bytes) {
  std::ranges::copy(bytes, room(bytes.size()));
  used_ += bytes.size();
}

void StreamFile::take(Sheet& sheet) {
  const std::string_view text = sheet.text();
  advance(std::copy(text.begin(), text.end(), room(text.size())));
  sheet.clear();
}

void StreamFile::flush() { file_.write({buffer_.data(), std::exchange(used_, 0)}); }

void StreamFile::finish() {
  flush();
  file_.finish();
}

StreamFile::Saved StreamFile::save() {
  flush();
  return {path_.filename().string(), file_.bookmark()};
}

void StreamFile::resume(const std::filesystem::path& earlier_folder, Saved saved) {
  used_ = 0;
  file_.resume(earlier_folder / saved.name, std::move(saved.bookmark));
}

}  // namespace heatfront::output
