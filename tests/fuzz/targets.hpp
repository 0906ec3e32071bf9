#pragma once

#include <string_view>

namespace duetime::test {

/// Gives bytes to one parser: that of a folder in tests/fuzz/inputs. A refusal is fine. What is
/// accepted must survive being written and read again, or this throws a std::logic_error. Returns whether it was.
bool fuzzParser(std::string_view parser, std::string_view bytes);

}  // namespace duetime::test
