#pragma once

#include <string>
#include <vector>

#include "model/decimal.hpp"

namespace duetime {

/// Rows to write, as CSV or into a workbook. The first is the header.
struct Sheet {
  struct Cell {
    std::string text{};
    bool isNumber = false;
    /// Then the text is like "2026-03-04" or "2026-03-04 08:30".
    bool isDate = false;
  };

  std::vector<std::vector<Cell>> rows{};
  /// What this form cannot hold, in sentences.
  std::vector<std::string> warnings{};
  /// In a workbook.
  std::string name{};
};

inline Sheet::Cell numberCell(std::int64_t scaled, int places) { return {formatFixed(scaled, places), true}; }

/// A text that a spreadsheet would run as a formula gets an apostrophe before it, which `Grid` takes off again.
std::string writeCsv(const Sheet& sheet);

/// Names that a reader would take for one get a number: "Chair", "chair (2)". Warns if any did.
std::vector<std::string> distinctNames(std::vector<std::string> names, std::vector<std::string>& warnings);

template <typename Items>
std::vector<std::string> namesOf(const Items& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) names.push_back(item.name);
  return names;
}

}  // namespace duetime
