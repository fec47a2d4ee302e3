// Opens a report in headless Chromium.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace heatfront::testing {

bool has_browser();

/// Runs `script`, the body of an async function, once the page has loaded. Returns an object with its
/// `result`, and with `problems`: every error, console warning, and request made or blocked.
nlohmann::json ask_browser(std::string html, const std::string& script);

}  // namespace heatfront::testing

#define SKIP_WITHOUT_BROWSER() \
  if (!::heatfront::testing::has_browser()) GTEST_SKIP() << "this test needs chromium"
