// The most that one core does in a second with AVX2, on data in its first cache: the roof over a zone's step.
#include <benchmark/benchmark.h>

#include <array>

#ifdef __x86_64__
namespace {

constexpr int kRounds = 1000;
constexpr int kRepeats = 32;

// No instruction waits for another. They are assembly because a compiler would drop work that nobody uses.
#define HEATFRONT_PEAK(name, amount, instructions)                                      \
  void name(benchmark::State& timer) {                                                  \
    alignas(64) std::array<float, 16> memory{};                                         \
    while (timer.KeepRunning()) {                                                       \
      for (int round = 0; round < kRounds; ++round) {                                   \
        asm volatile("vpxor %%xmm0, %%xmm0, %%xmm0\n.rept %c1\n" instructions "\n.endr" \
                     :                                                                  \
                     : "r"(memory.data()), "i"(kRepeats)                                \
                     : "memory", "rax", "rcx", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4"); \
      }                                                                                 \
    }                                                                                   \
    timer.counters["rate"] = {1.0 * kRounds * kRepeats * (amount),                      \
                              benchmark::Counter::kIsIterationInvariantRate};           \
  }                                                                                     \
  BENCHMARK(name)->MinTime(0.1)

// Products and sums are not fused, as in the product.
HEATFRONT_PEAK(operations, 4 * 8,
               "vmulps (%0), %%ymm0, %%ymm1; vaddps %%ymm0, %%ymm0, %%ymm2;"
               "vmulps (%0), %%ymm0, %%ymm3; vaddps %%ymm0, %%ymm0, %%ymm4");
HEATFRONT_PEAK(loaded, 2 * 32, "vmovaps (%0), %%ymm1; vmovaps 32(%0), %%ymm2");
HEATFRONT_PEAK(stored, 2 * 32, "vmovaps %%ymm0, (%0); vmovaps %%ymm0, 32(%0)");
HEATFRONT_PEAK(instructions, 6,
               "vmulps (%0), %%ymm0, %%ymm1; vaddps %%ymm0, %%ymm0, %%ymm2; lea 1(%0), %%rax;"
               "vmulps (%0), %%ymm0, %%ymm3; vaddps %%ymm0, %%ymm0, %%ymm4; lea 2(%0), %%rcx");

}  // namespace
#endif

BENCHMARK_MAIN();
