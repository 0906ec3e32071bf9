#pragma once

#include <string>
#include <vector>

#include "model/draft.hpp"

namespace duetime {

/// Changes the names of a draft's jobs, machines and groups that a reader would take for one, and warns if there are
/// any. A job that is renamed keeps its family.
void makeNamesDistinct(Draft& draft, std::vector<std::string>& warnings);

/// Replaces the line breaks and tabs in families and notes, and warns if there are any.
void putTextsOnOneLine(Draft& draft, std::vector<std::string>& warnings);

}  // namespace duetime
