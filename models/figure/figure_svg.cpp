// Draws a figure.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/figure/figure.hpp"

namespace heatfront::examples {
namespace {

constexpr double kWidth = 820;
constexpr double kLeft = 72;
constexpr double kRight = 796;
constexpr double kPlotHeight = 220;
constexpr double kRowHeight = 20;
constexpr double kLetterWidth = 7.2;
/// Okabe and Ito's, which colour-blind readers can tell apart.
constexpr std::array kColours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                              "#e69f00", "#56b4e9", "#444444", "#999933"};

std::string svg_escaped(const std::string& text) {
  std::string result;
  for (const char c : text) {
    if (c == '<' || c == '>' || c == '&') {
      result += fmt::format("&#{};", static_cast<int>(c));
    } else {
      result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return result;
}

std::string svg_text(double x, double y, const char* attributes, const std::string& text) {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>\n", x, y, attributes, svg_escaped(text));
}

/// Maps values to pixels, between round numbers.
class Axis {
 public:
  Axis(const std::vector<const Panel*>& panels, std::vector<double> Series::*values, bool logarithmic,
       double from, double to)
      : logarithmic_(logarithmic), from_(from), to_(to) {
    for (const Panel* panel : panels) {
      for (const Series& series : panel->series) {
        for (const double value : series.*values) include(scaled(value));
      }
    }
    if (low_ > high_) low_ = high_ = 0;
    const double size = std::max({std::abs(low_), std::abs(high_), 1e-290});
    if (high_ - low_ < 1e-9 * size) high_ = low_ + std::max(size, 1.0);
    const double rough = (high_ - low_) / (std::abs(to - from) / 55 + 2);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    for (const double factor : {10, 5, 2, 1}) {
      if (factor * decade >= rough) step_ = factor * decade;
    }
    if (logarithmic) step_ = std::ceil(step_);
    // Time starts and ends with the run; values get room to the next tick.
    if (values == &Series::x && !logarithmic) return;
    low_ = std::floor(low_ / step_ + 0.02) * step_;
    high_ = std::ceil(high_ / step_ - 0.02) * step_;
    if (high_ <= low_) high_ = low_ + step_;
  }

  [[nodiscard]] double pixel(double value) const {
    return from_ + (to_ - from_) * (scaled(value) - low_) / (high_ - low_);
  }

  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> result;
    const auto last = static_cast<std::int64_t>(std::floor(high_ / step_ + 1e-6));
    for (auto tick = static_cast<std::int64_t>(std::ceil(low_ / step_ - 1e-6)); tick <= last; ++tick) {
      result.push_back(logarithmic_ ? std::pow(10, tick * step_) : tick * step_);
    }
    return result;
  }

 private:
  [[nodiscard]] double scaled(double value) const { return logarithmic_ ? std::log10(value) : value; }

  void include(double value) {
    if (!(std::abs(value) < 1e300)) return;
    low_ = std::min(low_, value);
    high_ = std::max(high_, value);
  }

  bool logarithmic_;
  double from_;
  double to_;
  double low_ = HUGE_VAL;
  double high_ = -HUGE_VAL;
  double step_ = 1;
};

using Pixels = std::vector<std::array<double, 2>>;

/// Points that fall on the one before are left out, which keeps a long run's file small.
Pixels pixels_of(const Series& series, const Axis& x, const Axis& y) {
  Pixels pixels;
  for (std::size_t i = 0; i < series.x.size(); ++i) {
    const std::array at{x.pixel(series.x[i]), y.pixel(series.y.at(i))};
    if (!(std::abs(at[0]) + std::abs(at[1]) < 1e9)) continue;
    if (pixels.empty() || std::hypot(at[0] - pixels.back()[0], at[1] - pixels.back()[1]) > 0.4) {
      pixels.push_back(at);
    }
  }
  return pixels;
}

std::string marks(const Pixels& pixels, Style style, const char* colour, double right) {
  if (pixels.empty()) return "";
  std::string svg;
  if (style != Style::kDots) {
    std::string path = fmt::format("M{:.1f} {:.1f}", pixels[0][0], pixels[0][1]);
    for (const auto& [x, y] : pixels) {
      path +=
          style == Style::kSteps ? fmt::format("H{:.1f}V{:.1f}", x, y) : fmt::format("L{:.1f} {:.1f}", x, y);
    }
    if (style == Style::kSteps) path += fmt::format("H{:.1f}", right);
    svg = fmt::format("<path d='{}' fill='none' stroke='{}' stroke-width='1.6' stroke-linejoin='round'{}/>\n",
                      path, colour, style == Style::kDashed ? " stroke-dasharray='6 4'" : "");
  }
  if (style != Style::kDots && style != Style::kLineAndDots) return svg;
  for (const auto& [x, y] : pixels) {
    svg += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='2.6' fill='{}'/>\n", x, y, colour);
  }
  return svg;
}

/// Moves `top` down past what it draws, as `panel_svg` does.
std::string legend(const Panel& panel, double& top) {
  std::string svg;
  double left = kLeft;
  top += kRowHeight;
  for (std::size_t i = 0; i < panel.series.size(); ++i) {
    const Series& series = panel.series[i];
    const double width = 44 + kLetterWidth * static_cast<double>(series.name.size());
    if (left > kLeft && left + width > kRight) {
      left = kLeft;
      top += kRowHeight;
    }
    const Pixels sample = series.style == Style::kDots ? Pixels{{left + 14, top - 4}}
                                                       : Pixels{{left, top - 4}, {left + 20, top - 4}};
    svg += marks(sample, series.style, kColours[i % kColours.size()], left + 20);
    svg += svg_text(left + 27, top, "", series.name);
    left += width;
  }
  return svg;
}

std::string panel_svg(const Figure& figure, const Panel& panel, double& top) {
  top += 30;
  std::string svg = svg_text(kLeft, top, "font-weight='bold'", panel.title);
  svg += legend(panel, top);
  top += 12;
  const double bottom = top + kPlotHeight;
  std::vector<const Panel*> sharing_x;
  for (const Panel& other : figure.panels) {
    if (other.x_label == panel.x_label && other.log_x == panel.log_x) sharing_x.push_back(&other);
  }
  const Axis x(sharing_x, &Series::x, panel.log_x, kLeft, kRight);
  const Axis y({&panel}, &Series::y, panel.log_y, bottom, top);
  for (const double tick : x.ticks()) {
    svg += fmt::format("<path d='M{:.1f} {}V{}' stroke='#e6e6e6'/>\n", x.pixel(tick), top, bottom);
    svg += svg_text(x.pixel(tick), bottom + 17, "text-anchor='middle'", fmt::format("{:g}", tick));
  }
  for (const double tick : y.ticks()) {
    svg += fmt::format("<path d='M{} {:.1f}H{}' stroke='#e6e6e6'/>\n", kLeft, y.pixel(tick), kRight);
    svg += svg_text(kLeft - 7, y.pixel(tick) + 4, "text-anchor='end'", fmt::format("{:g}", tick));
  }
  svg += fmt::format("<path d='M{} {}V{}H{}' fill='none' stroke='#888'/>\n", kLeft, top, bottom, kRight);
  svg += svg_text((kLeft + kRight) / 2, bottom + 36, "text-anchor='middle'", panel.x_label);
  svg += svg_text(-(top + bottom) / 2, 17, "text-anchor='middle' transform='rotate(-90)'", panel.y_label);
  for (std::size_t i = 0; i < panel.series.size(); ++i) {
    const Series& series = panel.series[i];
    svg += marks(pixels_of(series, x, y), series.style, kColours[i % kColours.size()], kRight);
  }
  top = bottom + 36;
  return svg;
}

}  // namespace

std::string to_svg(const Figure& figure) {
  double top = 28;
  std::string body = svg_text(kLeft, top, "font-size='16' font-weight='bold'", figure.title);
  for (const Panel& panel : figure.panels) body += panel_svg(figure, panel, top);
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {0} {1}' width='{0}' height='{1}' "
      "font-family='sans-serif' font-size='13' fill='#222'>\n<title>{2}</title>\n"
      "<rect width='{0}' height='{1}' fill='white'/>\n{3}</svg>\n",
      kWidth, top + 14, svg_escaped(figure.title), body);
}

}  // namespace heatfront::examples
