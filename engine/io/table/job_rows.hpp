#pragma once

#include "io/table/table.hpp"

namespace duetime {

/// Gives each operation a row of its own, where `findRouteColumns` has found whole routes in the rows. Other columns
/// are repeated. Does nothing to a table that has such rows already.
void unfoldJobRows(Table& table, Reading& reading);

}  // namespace duetime
