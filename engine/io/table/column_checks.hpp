#pragma once

#include "io/table/table.hpp"

/// Holds the roles that the headings gave against the cells, so that no column is misread or passed over in silence.
namespace duetime {

/// Takes a role from a column whose cells do not fit it, and gives one to a column whose cells show it. Throws an
/// Ambiguity where the jobs or the order of their steps are a toss-up.
void checkRoles(Table& table, Reading& reading);

/// Adds a doubt for each column without a role that looks like scheduling data.
void doubtLeftovers(const Table& table, Reading& reading);

}  // namespace duetime
