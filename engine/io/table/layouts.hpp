#pragma once

#include <optional>

#include "io/table/table.hpp"

/// Tables that do not have one header with a job, a machine and a duration.
namespace duetime {

/// Makes one header of two rows, as where units or "Machine" and "Time" stand below the headings.
void joinHeaderRows(Table& table, const ReadOptions& options);

/// The table under this header, turned if it has a column for each job. Empty unless it then holds routes.
std::optional<Table> layOut(Grid grid, int header, const ReadOptions& options);

/// The same for cells that are known to be a table. Throws an Ambiguity that says which columns are missing.
Table layOutOrAsk(const Grid& grid, const ReadOptions& options);

/// Tries each delimiter, and the first rows as the header.
std::optional<Table> findOtherLayout(std::string_view text, const ReadOptions& options);

/// Turns a printed timetable that has a row for each train.
void turnTrainRows(Table& table, const ReadOptions& options);

}  // namespace duetime
