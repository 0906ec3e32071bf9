// libFuzzer's entry point. scripts/fuzz.js names the parser in DUETIME_PARSER.

#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const parser = std::getenv("DUETIME_PARSER");
  duetime::test::fuzzParser(parser == nullptr ? "table" : parser, {reinterpret_cast<const char*>(data), size});
  return 0;
}
