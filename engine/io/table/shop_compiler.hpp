#pragma once

#include "io/table/written_shop.hpp"

namespace duetime {

/// Turns the texts of a shop into the draft and the notices of its `reading`.
void compileShop(WrittenShop& shop, const ReadOptions& options, char usualDecimalMark);

}  // namespace duetime
