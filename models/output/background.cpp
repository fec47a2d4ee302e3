#include "models/output/background.hpp"

#include <system_error>

namespace heatfront::output {
namespace {

std::exception_ptr fault_of(const std::function<void()>& task) {
  try {
    task();
    return nullptr;
  } catch (...) {
    return std::current_exception();
  }
}

}  // namespace

Background::Background(bool has_thread) {
  try {
    if (has_thread) thread_ = std::thread([this] { serve(); });
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): the results are the same without.
  }
}

Background::~Background() {
  if (!thread_.joinable()) return;
  {
    const std::scoped_lock lock(mutex_);
    is_ending_ = true;
  }
  changed_.notify_all();
  thread_.join();
}

void Background::post(std::function<void()> task) {
  if (!thread_.joinable()) {
    if (!fault_) fault_ = fault_of(task);
    return;
  }
  {
    const std::scoped_lock lock(mutex_);
    if (!fault_) tasks_.push_back(std::move(task));
  }
  changed_.notify_all();
}

void Background::wait() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return tasks_.empty(); });
  if (fault_) std::rethrow_exception(fault_);
}

void Background::check() {
  const std::scoped_lock lock(mutex_);
  if (fault_) std::rethrow_exception(fault_);
}

void Background::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [&] { return is_ending_ || !tasks_.empty(); });
    if (is_ending_) return;
    std::function<void()> task = std::move(tasks_.front());
    lock.unlock();
    const std::exception_ptr fault = fault_of(task);
    task = nullptr;
    lock.lock();
    fault_ = fault;
    tasks_.erase(tasks_.begin(), fault ? tasks_.end() : std::next(tasks_.begin()));
    changed_.notify_all();
  }
}

}  // namespace heatfront::output
