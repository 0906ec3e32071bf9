#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/read_options.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Reads UTF-8 text in any supported format, chosen by content. `fileName` names an instance that has no name.
/// Throws an InputError that names the line and the cause.
Reading readInstance(std::string text, std::string_view fileName = {});
Reading readInstance(std::string text, const ReadOptions& options);

/// Throws an InputError unless `choice`, a name or a number from 1, picks the one instance that was read.
/// `ReadOptions::choice` does the same while reading.
inline void checkInstanceChoice(const Draft& draft, std::string_view choice) {
  chooseInstance({draft.name}, {.choice = std::string(choice)});
}

/// A file of an archive, or a sheet of a workbook as delimited text.
struct Part {
  std::string name;
  std::string text;
};

/// Reads parts that belong together: sheets that make one shop, an instance and its result, or several instances.
Reading readParts(std::vector<Part> parts, const ReadOptions& options);

}  // namespace duetime
