#include "tests/models/report/browser.hpp"

#include <cstdlib>
#include <stdexcept>

#include "tests/support/files.hpp"

namespace heatfront::testing {
namespace {

constexpr std::string_view kListener = R"(<script>
const problems = [];
addEventListener("error", (event) => problems.push(event.message || "a resource failed"), true);
addEventListener("unhandledrejection", (event) => problems.push(String(event.reason)));
addEventListener("securitypolicyviolation", (event) => problems.push("blocked " + event.blockedURI));
console.error = console.warn = (...words) => problems.push(words.join(" "));
async function answer(ask) {
  const result = await ask().catch((error) => problems.push(String(error)));
  await new Promise((resolve) => setTimeout(resolve));
  problems.push(...performance.getEntriesByType("resource").map((entry) => "requested " + entry.name));
  const text = JSON.stringify({ result, problems });
  document.documentElement.textContent = "ANSWER" + text.replace(/[<>&]/g, (c) => "\\u00" + c.charCodeAt(0).toString(16));
}
</script>)";

/// Chromium's sandbox cannot start in a container. It opens one local file, and can resolve no name.
constexpr std::string_view kBrowser =
    "chromium --headless --no-sandbox --no-first-run --disable-background-networking "
    "--disable-component-update "
    "--disable-sync --disable-dev-shm-usage --host-resolver-rules='MAP * ~NOTFOUND' --use-angle=swiftshader "
    "--enable-unsafe-swiftshader --window-size=1280,900 --virtual-time-budget=5000 --dump-dom";

bool succeeds(const std::string& command) {
  return std::system(command.c_str()) == 0;  // NOLINT(concurrency-mt-unsafe,bugprone-command-processor)
}

}  // namespace

bool has_browser() { return succeeds("command -v chromium >/dev/null"); }

nlohmann::json ask_browser(std::string html, const std::string& script) {
  html.insert(html.find("<title>"), kListener);
  html.append("<script>addEventListener('load', () => answer(async () => {")
      .append(script)
      .append("}));</script>");
  const ScratchFolder folder;
  folder.write("page.html", html);
  const bool ran = succeeds("cd '" + folder.path().string() + "' && " + std::string(kBrowser) +
                            " --user-data-dir=profile \"file://$PWD/page.html\" >page.txt 2>log.txt");
  const std::string page = read_file(folder.path() / "page.txt");
  const std::size_t begin = page.find("ANSWER{");
  if (!ran || begin == std::string::npos) {
    throw std::runtime_error("the browser gave no answer: " + read_file(folder.path() / "log.txt"));
  }
  return nlohmann::json::parse(page.substr(begin + 6, page.find('<', begin) - begin - 6));
}

}  // namespace heatfront::testing
