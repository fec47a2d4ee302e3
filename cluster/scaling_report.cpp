#include "cluster/scaling_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace heatfront::cluster {
namespace {

using Point = Scaling::Point;

struct Series {
  const char* kind;
  bool is_predicted;
  const char* colour;
  const std::vector<Point>& points;

  [[nodiscard]] const char* source() const { return is_predicted ? "predicted" : "measured"; }
};

std::vector<Series> loop_series_of(const Scaling& scaling) {
  return {{"strong", false, "#0072b2", scaling.strong},
          {"weak", false, "#009e73", scaling.weak},
          {"strong", true, "#d55e00", scaling.predicted}};
}

std::vector<Series> series_of(const Scaling& scaling) {
  std::vector<Series> all = loop_series_of(scaling);
  if (!scaling.whole_run.empty()) all.push_back({"whole", true, "#000000", scaling.whole_run});
  return all;
}

std::string latency_text(const Scaling& scaling) { return fmt::format("{:g}", scaling.latency_s * 1e6); }

/// Both axes count doublings.
struct Frame {
  static constexpr double kLeft = 70;
  static constexpr double kRight = 690;
  static constexpr double kTop = 40;
  static constexpr double kBottom = 400;

  explicit Frame(const Scaling& scaling) {
    for (const Series& series : series_of(scaling)) {
      for (const Point& point : series.points) {
        most_cores = std::max(most_cores, static_cast<int>(std::ceil(std::log2(point.cores))));
        least_speedup = std::min(least_speedup, static_cast<int>(std::floor(std::log2(point.speedup))));
        most_speedup = std::max(most_speedup, static_cast<int>(std::ceil(std::log2(point.speedup))) + 1);
      }
    }
  }

  [[nodiscard]] double x(double doublings) const { return kLeft + (kRight - kLeft) * doublings / most_cores; }
  [[nodiscard]] double y(double doublings) const {
    return kBottom - (kBottom - kTop) * (doublings - least_speedup) / (most_speedup - least_speedup);
  }

  int most_cores = 1;
  int least_speedup = 0;
  int most_speedup = 1;
};

std::string line(double x1, double y1, double x2, double y2, const char* colour) {
  return fmt::format("<path d='M{:.1f} {:.1f}L{:.1f} {:.1f}' stroke='{}'/>\n", x1, y1, x2, y2, colour);
}

std::string label(double x, double y, const char* anchor, const std::string& text,
                  const char* colour = "#222") {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}' fill='{}'>{}</text>\n", x, y, anchor,
                     colour, text);
}

std::string axes(const Frame& frame) {
  std::string svg;
  for (int tick = 0; tick <= frame.most_cores; ++tick) {
    svg += line(frame.x(tick), Frame::kTop, frame.x(tick), Frame::kBottom, "#e4e4e4");
    svg += label(frame.x(tick), Frame::kBottom + 18, "middle", fmt::format("{:g}", std::exp2(tick)));
  }
  for (int tick = frame.least_speedup; tick <= frame.most_speedup; ++tick) {
    svg += line(Frame::kLeft, frame.y(tick), Frame::kRight, frame.y(tick), "#e4e4e4");
    svg += label(Frame::kLeft - 8, frame.y(tick) + 4, "end", fmt::format("{:g}", std::exp2(tick)));
  }
  const int ideal = std::min(frame.most_cores, frame.most_speedup);
  return svg + line(frame.x(0), frame.y(0), frame.x(ideal), frame.y(ideal), "#888") +
         label(frame.x(ideal) - 14, frame.y(ideal) + 14, "end", "ideal", "#888") +
         label((Frame::kLeft + Frame::kRight) / 2, Frame::kBottom + 40, "middle", "Cores") +
         label(Frame::kLeft, Frame::kTop - 16, "start", "Speed-up over the sequential engine");
}

std::string curve(const Frame& frame, const Series& series) {
  std::string corners;
  std::string dots;
  for (const Point& point : series.points) {
    const double x = frame.x(std::log2(point.cores));
    const double y = frame.y(std::log2(point.speedup));
    corners += fmt::format("{:.1f},{:.1f} ", x, y);
    dots += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='3.5' fill='{}' stroke='{}'/>\n", x, y,
                        series.is_predicted ? "none" : series.colour, series.colour);
  }
  return fmt::format(
      "<polyline points='{}' fill='none' stroke='{}' stroke-width='2' stroke-dasharray='{}'/>\n{}", corners,
      series.colour, series.is_predicted ? "6 4" : "none", dots);
}

}  // namespace

std::string scaling_csv(const Scaling& scaling) {
  std::string csv = "scaling,source,cores,seconds,speedup,efficiency,assumed_latency_us\n";
  for (const Series& series : series_of(scaling)) {
    for (const Point& point : series.points) {
      csv += fmt::format("{},{},{},{:.6g},{:.4g},{:.4g},{}\n", series.kind, series.source(), point.cores,
                         point.seconds, point.speedup, point.speedup / point.cores,
                         series.is_predicted ? latency_text(scaling) : "");
    }
  }
  return csv;
}

std::string scaling_svg(const Scaling& scaling) {
  const Frame frame(scaling);
  std::string svg =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 540' font-family='sans-serif' "
      "font-size='13'>\n"
      "<title>Speed-up against cores</title>\n<rect width='720' height='540' fill='white'/>\n" +
      axes(frame);
  double legend_y = Frame::kBottom + 44;
  for (const Series& series : series_of(scaling)) {
    const std::string assumption =
        series.is_predicted ? " for a latency of " + latency_text(scaling) + " µs" : "";
    const std::string subject = &series.points == &scaling.whole_run
                                    ? "the whole run"
                                    : fmt::format("the event loop's {} scaling", series.kind);
    svg += curve(frame, series);
    svg += label(Frame::kLeft, legend_y += 20, "start",
                 fmt::format("{}, {}{}", subject, series.source(), assumption), series.colour);
  }
  return svg + "</svg>\n";
}

std::string scaling_table(const Scaling& scaling) {
  std::string text = fmt::format("The event loop over {:g} simulated days, {} on more than one core\n\n",
                                 devs::to_seconds(scaling.duration) / 86400, to_string(scaling.engine));
  text += "Scaling  Source      Cores    Seconds  Speed-up\n";
  for (const Series& series : loop_series_of(scaling)) {
    for (const Point& point : series.points) {
      text += fmt::format("{:<9}{:<10}{:>7}{:>11.4f}{:>10.2f}\n", series.kind, series.source(), point.cores,
                          point.seconds, point.speedup);
    }
  }
  text += fmt::format(
      "\nPredictions replay the measured work on the conservative engine, with a latency of {} µs.\n",
      latency_text(scaling));
  for (const Point& measured : scaling.strong) {
    for (const Point& predicted : scaling.predicted) {
      if (predicted.cores != measured.cores || measured.cores == 1) continue;
      text += fmt::format("On {} cores the predicted time is {:+.0f} % from the measured one.\n",
                          measured.cores, 100 * (predicted.seconds / measured.seconds - 1));
    }
  }
  return text;
}

}  // namespace heatfront::cluster
