#include "runtime/exhaustion.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <optional>
#include <string_view>

namespace heatfront::runtime {
namespace {

constexpr std::string_view kOutOfMemory = "out of memory";
constexpr std::size_t kReserveBytes = 2 << 20;
constexpr std::size_t kStackBytes = 512 << 10;

/// What the C library, the loader, oneTBB and HDF5 say when they get no memory.
constexpr std::array<std::string_view, 7> kSignsOfNoMemory{
    "Cannot allocate memory", "cannot allocate memory", "failed to map segment", "cannot map zero-fill",
    "pthread_create",         "cannot start a thread",  "allocation failed"};

/// Address space that is given back when memory runs out, since unwinding and reporting need some.
std::atomic<void*> memory_reserve = nullptr;
std::atomic<bool> memory_ran_out = false;
std::atomic<const std::function<void(const std::string&)>*> fatal_action = nullptr;
std::terminate_handler usual_terminate = nullptr;

std::optional<rlim_t> limit_bytes(int resource) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return std::nullopt;
  return limit.rlim_cur;
}

void* map_untouched(std::size_t bytes) {
  void* start = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();
  return start;
}

void release_reserve() {
  if (void* reserve = memory_reserve.exchange(nullptr)) munmap(reserve, kReserveBytes);
}

/// A stack that must grow once the address space is used up ends the process with SIGSEGV.
[[gnu::noinline]] void grow_stack() {
  [[maybe_unused]] volatile char depth[kStackBytes];
  depth[0] = 0;
}

bool tells_of(std::string_view message, std::string_view sign) {
  return message.find(sign) != std::string_view::npos;
}

bool shows_no_memory(std::string_view message) {
  return memory_ran_out || tells_of(message, kOutOfMemory) || tells_of(message, std::bad_alloc().what()) ||
         std::any_of(kSignsOfNoMemory.begin(), kSignsOfNoMemory.end(),
                     [&](std::string_view sign) { return tells_of(message, sign); });
}

[[noreturn]] void end_for_want_of_memory(const char* what) {
  // Several threads may come at once. The first ends them all.
  static std::atomic_flag is_ending;
  while (is_ending.test_and_set()) pause();
  release_reserve();
  try {
    const std::string cause = in_plain_words(what);
    if (const auto* action = fatal_action.load()) (*action)(cause);
    std::fprintf(stderr, "error: %s\n", cause.c_str());
  } catch (const std::exception&) {
    std::fputs("error: out of memory\n", stderr);
  }
  std::_Exit(1);
}

[[noreturn]] void on_terminate() {
  try {
    if (std::current_exception()) throw;
  } catch (const std::exception& error) {
    if (shows_no_memory(error.what())) end_for_want_of_memory(error.what());
  } catch (...) {  // NOLINT(bugprone-empty-catch): the usual handler tells of it.
  }
  if (memory_ran_out) end_for_want_of_memory(kOutOfMemory.data());
  usual_terminate();
  std::abort();
}

}  // namespace

void watch_for_exhaustion() {
  if (usual_terminate != nullptr) return;
  std::signal(SIGXFSZ, SIG_IGN);
  usual_terminate = std::set_terminate(on_terminate);
  if (std::get_new_handler() == nullptr) {
    std::set_new_handler([] {
      memory_ran_out = true;
      release_reserve();
      throw std::bad_alloc();
    });
  }
  if (!limit_bytes(RLIMIT_AS) && !limit_bytes(RLIMIT_DATA)) return;
  require_spare_memory(kStackBytes);
  if (limit_bytes(RLIMIT_STACK).value_or(RLIM_INFINITY) >= 2 * kStackBytes) grow_stack();
  memory_reserve = map_untouched(kReserveBytes);
}

std::string in_plain_words(std::string message) {
  if (tells_of(message, "ulimit -")) return message;
  const auto add_limit = [&](int resource, const char* name) {
    const std::optional<rlim_t> bytes = limit_bytes(resource);
    if (!bytes) return;
    const bool is_large = *bytes >= (rlim_t{10} << 20);
    message += std::string("; the limit on ") + name + " is " +
               (is_large ? std::to_string(*bytes >> 20) + " MiB" : std::to_string(*bytes) + " bytes");
  };
  if (tells_of(message, "File too large")) add_limit(RLIMIT_FSIZE, "a file's size (ulimit -f)");
  if (!shows_no_memory(message)) return message;

  const std::string_view jargon = std::bad_alloc().what();
  for (std::size_t at = message.find(jargon); at != std::string::npos; at = message.find(jargon))
    message.replace(at, jargon.size(), kOutOfMemory);
  // A thread may also be refused for their number.
  const bool is_of_thread = tells_of(message, "pthread_create") || tells_of(message, "cannot start a thread");
  if (is_of_thread) {
    message = "out of memory or of threads, so try a smaller -j: " + message;
  } else if (!tells_of(message, kOutOfMemory)) {
    message = "out of memory: " + message;
  }
  add_limit(RLIMIT_AS, "memory (ulimit -v)");
  add_limit(RLIMIT_DATA, "data (ulimit -d)");
  return message;
}

void require_spare_memory(std::size_t bytes) { munmap(map_untouched(bytes), bytes); }

BeforeFatalExit::BeforeFatalExit(std::function<void(const std::string&)> action)
    : action_(std::move(action)) {
  fatal_action = &action_;
}

BeforeFatalExit::~BeforeFatalExit() { fatal_action = nullptr; }

}  // namespace heatfront::runtime
