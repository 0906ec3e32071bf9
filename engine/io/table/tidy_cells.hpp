#pragma once

#include "io/table/table.hpp"

/// Rewrites what people and programs put into cells as the plain values that it stands for.
namespace duetime {

/// Fills in ditto marks and takes out rows of totals. Throws an InputError for a spreadsheet's error, or a formula
/// without a value, in a column that is read.
void tidyRows(Table& table, Reading& reading);

/// Spells out units from a column of their own, mm:ss, priorities in words, and dates that are written as numbers.
void tidyValues(Table& table, const ReadOptions& options, Reading& reading);

/// From 1 for "Low" upwards, or 0.
int priorityNamed(std::string_view cell);

/// Whether each of its cells is a unit of time.
bool holdsUnits(const Table& table, int column);

}  // namespace duetime
