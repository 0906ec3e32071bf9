#pragma once

#include <optional>

#include "io/benchmark/numbered_shop.hpp"
#include "io/benchmark/word_rows.hpp"

/// A job of a flexible shop is its count of operations, and for each the count of its choices and their pairs.
namespace duetime {

bool fitsFlexibleFormat(const WordRows::Row& row);

/// The rows regrouped so that each is one job, if line ends mean nothing and they hold just so many.
std::optional<std::vector<WordRows::Row>> unwrappedFlexibleJobs(Rows rows, JobId jobCount);

/// Throws an InputError that says where the row departs from the format.
void addFlexibleJob(NumberedShop& shop, const WordRows::Row& row);

}  // namespace duetime
