#include "models/report/page.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "models/report/assets.hpp"

namespace heatfront::report {

std::string page_end(nlohmann::json data, std::string_view body) {
  data["version"] = HEATFRONT_VERSION;
  std::string html = R"(<script type="application/json" id="data">)";
  for (const char c : data.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {
    if (c == '<') {
      html += "\\u003c";
    } else {
      html += c;
    }
  }
  return html.append("</script>\n").append(kSharedHead).append(body).append("</html>\n");
}

double rounded(double value, double parts) { return std::round(value * parts) / parts; }

}  // namespace heatfront::report
