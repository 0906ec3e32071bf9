#pragma once

#include <string_view>

#include "io/gtfs/feed_reader.hpp"

namespace duetime::test {

/// Reads a feed in pieces of this size. Form feeds part its tables, and each starts with its name on a line.
gtfs::Feed readFeed(std::string_view bytes, const gtfs::Selection& selection, std::size_t pieceSize);

/// Gives bytes to one parser: that of a folder in tests/fuzz/inputs. A refusal is fine. What is
/// accepted must survive being written and read again, or this throws a std::logic_error. Returns whether it was.
bool fuzzParser(std::string_view parser, std::string_view bytes);

}  // namespace duetime::test
