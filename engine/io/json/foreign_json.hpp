#pragma once

#include "io/json/tree.hpp"
#include "io/read_options.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Reads job_shop_lib's and ScheduleOpt's JSON, and DISPLIB problems without a choice of routes. Empty for others.
std::optional<Reading> readForeignJson(const Tree::Value& root, const ReadOptions& options);

}  // namespace duetime
