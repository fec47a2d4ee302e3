// Counts what a simulation allocates.
#include <gtest/gtest.h>
#include <malloc.h>

#include <atomic>
#include <cstdlib>
#include <new>

#include "models/building/simulate.hpp"
#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "tests/models/building/large_room.hpp"

namespace {

std::atomic<std::size_t> allocations;
std::atomic<std::size_t> live_bytes;
std::atomic<std::size_t> peak_bytes;

void* counted(void* memory) {
  if (memory == nullptr) throw std::bad_alloc();
  ++allocations;
  live_bytes += malloc_usable_size(memory);
  peak_bytes = std::max<std::size_t>(peak_bytes, live_bytes);
  return memory;
}

[[gnu::noinline]] void release(void* memory) {
  live_bytes -= malloc_usable_size(memory);
  std::free(memory);
}

}  // namespace

void* operator new(std::size_t bytes) { return counted(std::malloc(bytes)); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return counted(memalign(static_cast<std::size_t>(alignment), bytes));
}
void operator delete(void* memory) noexcept { release(memory); }
void operator delete(void* memory, std::size_t /*bytes*/) noexcept { release(memory); }
void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept { release(memory); }
void operator delete(void* memory, std::size_t /*bytes*/, std::align_val_t /*alignment*/) noexcept {
  release(memory);
}

namespace heatfront::building {
namespace {

struct Watcher : ResultSink {
  void add(const DayResults& /*results*/) override {
    if (++days == 100) allocations_at_day_100 = allocations;
    allocations_at_end = allocations;
    most_bytes = std::max<std::size_t>(most_bytes, live_bytes);
  }

  int days = 0;
  std::size_t allocations_at_day_100 = 0;
  std::size_t allocations_at_end = 0;
  std::size_t most_bytes = 0;
};

Watcher watch(input::Grid::Partition partition, int years) {
  const input::Weather weather = input::parse_weather(input::made_up_epw(), "made-up.epw");
  input::Building building = input::parse_building(input::grid_idf({{2, 2, 2}, true, partition}), "grid.idf");
  building.run_periods.front().begin_year = 2001;
  building.run_periods.front().end_year = 2000 + years;
  RunOptions options;
  options.engine = sync::Engine::kSequential;
  Watcher watcher;
  simulate(building, weather, options, watcher);
  return watcher;
}

TEST(Memory, TheEventLoopAllocatesNothing) {
  for (const auto partition : {input::Grid::Partition::kBrick, input::Grid::Partition::kSteel}) {
    const Watcher watcher = watch(partition, 1);
    ASSERT_EQ(watcher.days, 365);
    // Over some 80,000 steps a queue may still double once or twice.
    EXPECT_LE(watcher.allocations_at_end - watcher.allocations_at_day_100, 8U);
  }
}

TEST(Memory, FurtherYearsCostOnlyTheirCalendar) {
  const Watcher one = watch(input::Grid::Partition::kBrick, 1);
  const Watcher three = watch(input::Grid::Partition::kBrick, 3);
  ASSERT_EQ(three.days, 3 * 365);
  constexpr std::size_t kBytesPerDay = 200;
  EXPECT_LT(three.most_bytes, one.most_bytes + 2 * 365 * kBytesPerDay);
}

TEST(Memory, GrowsLinearlyWithTheWindowsOfAZoneAndThePanelsThatShadeThem) {
  const input::Weather weather = input::parse_weather(input::made_up_epw(), "made-up.epw");
  const auto peak_with = [&](int count) {
    testing::LargeRoom room = testing::LargeRoom().close().windows(count);
    for (int at = 0; at < count; ++at) {
      room.screen(0, 10, 3.0 * at / count, 3 * (at + 0.3) / count, -1);
      room.screen(10.0 * at / count, 10 * (at + 0.3) / count, 0, 3, -1);
    }
    const input::Building building = room.building();
    const std::size_t before = peak_bytes = live_bytes.load();
    Watcher watcher;
    simulate(building, weather, {}, watcher);
    return peak_bytes - before;
  };
  EXPECT_LT(peak_with(4000), 11 * peak_with(400));
}

}  // namespace
}  // namespace heatfront::building
