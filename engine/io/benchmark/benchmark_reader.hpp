#pragma once

#include "io/benchmark/word_rows.hpp"
#include "io/read_options.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Whether the text has a label of OR-Library's, Taillard's or Prata's files, with numbers after it.
bool hasBenchmarkLabels(const WordRows& text);

/// Reads rows of numbers, with any titles and labels around them. The text must have such a row.
Reading readBenchmark(const WordRows& text, const ReadOptions& options);

}  // namespace duetime
