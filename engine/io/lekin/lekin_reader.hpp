#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "io/read.hpp"

namespace duetime {

/// Whether the text is a .job, .mch or .seq file of LEKIN's.
bool isLekinFile(std::string_view text);

/// Removes LEKIN's files from the parts and returns them, if they make a workspace or there is nothing else.
std::vector<Part> takeLekinFiles(std::vector<Part>& parts);

/// Reads the chosen workspace of these files, with the chosen one of its schedules. Says which file is missing.
Reading readLekin(std::span<const Part> files, const ReadOptions& options);

}  // namespace duetime
