#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/read_options.hpp"
#include "io/reading.hpp"
#include "model/instance.hpp"

/// One job on a line, as typed in class: "Chair: Router 2, Lathe 4.5; release 1, due 10".
namespace duetime {

/// Whether some early line has a name, a colon, and a word with a number.
bool looksTyped(std::string_view text);

Reading readTypedForm(std::string_view text, const ReadOptions& options);

/// Adds a sentence to `warnings` for whatever the form cannot hold.
std::string writeTypedForm(const Instance& instance, std::vector<std::string>& warnings);

}  // namespace duetime
