#pragma once

#include "io/table/table.hpp"

namespace duetime {

/// Finds the columns that hold the routes where a row is a whole job: pairs of a machine and a time, steps in cells, a
/// list of machines beside one of times, a column for each machine, or one time on the only machine. Returns whether
/// the table then says what each job does, as one with a row for each operation does from the start.
bool findRouteColumns(Table& table);

/// "M2", "Machine B", "Time on station 3".
bool isNumberedMachine(std::string_view heading);

/// That, or a trade such as "Cutting" or "Lathe".
bool isFamiliarMachine(std::string_view heading);

/// The machine of a column of times: "Saw" for "Time on Saw (min)", and "M2" for "p2".
std::string machineInHeading(std::string_view heading);

/// Whether a column with this heading has plainly nothing to do with the schedule, as "Customer" or "Price".
bool isIrrelevantHeading(std::string_view heading);

}  // namespace duetime
