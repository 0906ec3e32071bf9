#pragma once

#include <optional>
#include <string_view>

#include "io/json/tree.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Whether the text starts with a list, or assigns a list or a dict to a name.
bool looksLikeCode(std::string_view text);

/// Whether it starts with a brace and yet is not one JSON object: a dict of Python's, or a record on each line.
bool isBracedCode(std::string_view text);

/// Reads MiniZinc data, Python's literals or a JSON list, as a table of operations.
Reading readCode(std::string_view text, const ReadOptions& options = {});

/// The same for a JSON object of no known format. Empty if it holds no jobs.
std::optional<Reading> readJsonRecords(const Tree::Value& root, const ReadOptions& options);

}  // namespace duetime
