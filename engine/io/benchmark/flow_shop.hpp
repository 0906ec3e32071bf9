#pragma once

#include "io/benchmark/numbered_shop.hpp"
#include "io/benchmark/word_rows.hpp"

/// Taillard's flow shops: the numbers of jobs and machines, then a row of times for each machine.
namespace duetime {

/// Taillard's header also has a seed and two bounds. That of his job shops has two seeds.
bool isFlowShopHeader(const WordRows::Row& header);

/// For rows without a label: whether they have the shape that the header states, and are no damaged standard text.
bool fitsFlowShop(const WordRows::Row& header, Rows times);

Reading readFlowShop(const WordRows::Row& header, Rows times, char decimalMark);

}  // namespace duetime
