// What an example finds: curves in panels, and tables. They are written as SVG, CSV and text.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace heatfront::examples {

enum class Style : std::uint8_t { kLine, kDashed, kSteps, kDots, kLineAndDots };

struct Series {
  std::string name;
  Style style = Style::kLine;
  std::vector<double> x{};
  std::vector<double> y{};  ///< Points that are not finite are left out of the drawing.
};

struct Panel {
  std::string title;
  std::string x_label;
  std::string y_label;
  std::vector<Series> series{};
  bool log_x = false;
  bool log_y = false;
};

struct Table {
  std::string name;  ///< A word for the name of its file.
  std::vector<std::string> columns;
  std::vector<std::vector<std::string>> rows{};
};

struct Figure {
  std::string title;
  std::vector<Panel> panels;  ///< From top to bottom. Those with one `x_label` share its range.
  std::vector<Table> tables{};
  std::string note{};  ///< Printed after the tables.
};

std::string to_svg(const Figure& figure);

/// One row for each point, with digits enough to give back its bits.
std::string to_csv(const Figure& figure);
std::string to_csv(const Table& table);

/// The title, the tables and the note, for a terminal.
std::string to_text(const Figure& figure);

}  // namespace heatfront::examples
