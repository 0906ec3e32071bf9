#pragma once

#include <vector>

#include "io/table/table.hpp"

/// Columns that scheduling has no use for become notes, and exports give them back.
namespace duetime {

/// Before a note's heading that would otherwise be read as a role.
inline constexpr std::string_view kNoteMark = "note: ";

/// Whether it heads a column that Duetime works out, and so would write anew.
bool isResultHeading(std::string_view cell);

/// Those without a role, and those with one of the `idle` roles.
std::vector<int> extraColumnsOf(const Table& table, std::span<const Role> idle);

std::string_view noteHeadingOf(const Table& table, int column);

}  // namespace duetime
