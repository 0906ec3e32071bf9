#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Takes off what documents and chats put round data. Every line keeps its number.
namespace duetime {

/// Keeps only what is between Markdown's code fences, if the text has any.
void keepFencedText(std::string& text);

/// A table of Markdown, LaTeX or a terminal as cells parted by tabs, without its rules. Empty for any other text.
std::optional<std::string> withoutRules(std::string_view text);

/// With a tab for each gap of several spaces, as between the columns of a printout.
std::string withTabsForGaps(std::string_view text);

}  // namespace duetime
