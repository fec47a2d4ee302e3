// A figure's numbers, as CSV and as text.
#include "models/figure/figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "models/output/csv_writer.hpp"

namespace heatfront::examples {
namespace {

using Row = std::vector<std::string>;

/// A negative number must not be mistaken for a formula.
std::string csv_cell(const std::string& text) {
  char* end = nullptr;
  std::strtod(text.c_str(), &end);
  return end == text.c_str() + text.size() ? text : output::csv_text(text);
}

std::string csv_row(const Row& row) {
  std::string line;
  for (std::size_t i = 0; i < row.size(); ++i) line.append(i == 0 ? "" : ",").append(csv_cell(row[i]));
  return line + '\n';
}

std::string aligned(const Table& table) {
  std::vector<Row> rows{table.columns};
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      text += i == 0 ? fmt::format("{:<{}}", row[i], widths[i]) : fmt::format("  {:>{}}", row[i], widths[i]);
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::string to_csv(const Figure& figure) {
  std::string csv = "panel,series,x_label,y_label,x,y\n";
  for (const Panel& panel : figure.panels) {
    for (const Series& series : panel.series) {
      std::string names = csv_row({panel.title, series.name, panel.x_label, panel.y_label});
      names.pop_back();
      for (std::size_t i = 0; i < series.x.size(); ++i) {
        csv += fmt::format("{},{},{}\n", names, series.x[i], series.y.at(i));
      }
    }
  }
  return csv;
}

std::string to_csv(const Table& table) {
  std::string csv = csv_row(table.columns);
  for (const Row& row : table.rows) csv += csv_row(row);
  return csv;
}

std::string to_text(const Figure& figure) {
  std::string text = figure.title + '\n';
  for (const Table& table : figure.tables) text += '\n' + aligned(table);
  return figure.note.empty() ? text : text + '\n' + figure.note + '\n';
}

}  // namespace heatfront::examples
