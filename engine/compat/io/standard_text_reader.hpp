#pragma once

// Programs written against earlier releases include this path.
#include "io/benchmark/benchmark_reader.hpp"

namespace duetime {

inline Reading readStandardText(std::string_view text) { return readBenchmark(WordRows(text), {}); }

}  // namespace duetime
