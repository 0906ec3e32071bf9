#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/read_options.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Reads UTF-8 text in any supported format, chosen by content. `fileName` names an instance that has no name.
/// Throws an InputError that names the line and the cause.
Reading readInstance(std::string text, std::string_view fileName = {});
Reading readInstance(std::string text, const ReadOptions& options);

/// Throws an InputError unless `choice`, a name or a number from 1, picks the one instance that was read.
void checkInstanceChoice(const Draft& draft, std::string_view choice);

}  // namespace duetime
