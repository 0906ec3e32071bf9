#pragma once

#include "io/table/shop_cells.hpp"

namespace duetime {

Sheet writeMachineSheet(const ShopCells& cells);

/// Adds those of the sheets of setups, closures and settings that have something to say.
void addShopSheets(const ShopCells& cells, std::vector<Sheet>& sheets);

}  // namespace duetime
