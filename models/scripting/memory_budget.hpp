// Internal. The memory that all interpreters of one script may hold together, on any threads.
#pragma once

#include <lua.h>

#include <atomic>
#include <cstddef>
#include <list>
#include <memory>
#include <mutex>

namespace heatfront::scripting {

class MemoryBudget {
 public:
  explicit MemoryBudget(std::size_t most_bytes) : most_bytes_(most_bytes) {}

  [[nodiscard]] std::size_t most_bytes() const { return most_bytes_; }

  /// Counts what is kept for the script outside Lua, for as long as the budget lives.
  void take(std::size_t bytes);

  /// One interpreter's part.
  class Share {
   public:
    explicit Share(std::shared_ptr<MemoryBudget> budget);
    ~Share();
    Share(const Share&) = delete;
    Share& operator=(const Share&) = delete;

    /// To be held while the interpreter runs, since others collect its garbage when it does not.
    [[nodiscard]] std::unique_lock<std::recursive_mutex> use(lua_State* lua);

    /// Whether a block may grow by so much. This is a backstop, since garbage counts.
    [[nodiscard]] bool has_room(std::size_t bytes) const;
    void resize_block(std::size_t old_bytes, std::size_t new_bytes);

    /// Whether all interpreters keep within the budget, once their garbage is collected.
    [[nodiscard]] bool is_within_budget();

    [[nodiscard]] const MemoryBudget& budget() const { return *budget_; }

   private:
    void collect();

    std::shared_ptr<MemoryBudget> budget_;
    std::list<Share*>::iterator place_;
    std::recursive_mutex mutex_;
    lua_State* lua_ = nullptr;
    bool has_run_ = false;  ///< Since the last collection.
    std::size_t bytes_ = 0;
    std::size_t counted_bytes_ = 0;            ///< In the budget's total: a little more than `bytes_`.
    std::atomic<std::size_t> live_bytes_ = 0;  ///< After the last collection, or less if that is left.
  };

 private:
  std::size_t most_bytes_;
  std::atomic<std::size_t> counted_bytes_ = 0;
  std::atomic<std::size_t> outside_bytes_ = 0;
  std::mutex shares_mutex_;
  std::list<Share*> shares_;
};

}  // namespace heatfront::scripting
