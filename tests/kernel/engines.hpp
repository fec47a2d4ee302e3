// Runs a test on every engine.
#pragma once

#include <gtest/gtest.h>

#include "kernel/sync/options.hpp"

namespace heatfront::testing {

class EveryEngine : public ::testing::TestWithParam<std::pair<sync::Engine, int>> {
 protected:
  static sync::Options options() { return {.engine = GetParam().first, .threads = GetParam().second}; }
};

}  // namespace heatfront::testing

#define RUN_ON_EVERY_ENGINE(Suite)                                                                          \
  INSTANTIATE_TEST_SUITE_P(                                                                                 \
      , Suite,                                                                                              \
      ::testing::Values(std::pair(sync::Engine::kSequential, 1), std::pair(sync::Engine::kConservative, 2), \
                        std::pair(sync::Engine::kConservative, 5), std::pair(sync::Engine::kOptimistic, 2), \
                        std::pair(sync::Engine::kOptimistic, 5)),                                           \
      [](const auto& run) {                                                                                 \
        return std::string(to_string(run.param.first)) + std::to_string(run.param.second);                  \
      })
