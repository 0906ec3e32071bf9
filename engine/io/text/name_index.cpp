#include "io/text/name_index.hpp"

#include "io/text/words.hpp"
#include "model/input_error.hpp"

namespace duetime {

std::int32_t NameIndex::add(std::string_view name, int line) {
  const auto [entry, isNew] = ids_.try_emplace(folded(name), size());
  if (isNew) names_.emplace_back(name);
  if (firstMerged_.empty() && !isNew && names_[entry->second] != name) {
    firstMerged_ = quote(name) + " on line " + std::to_string(line) + " is " + quote(names_[entry->second]);
  }
  return entry->second;
}

std::int32_t NameIndex::find(std::string_view name) const {
  const auto entry = ids_.find(folded(name));
  return entry == ids_.end() ? kNone : entry->second;
}

void NameIndex::addNoticeTo(Reading& reading, std::string_view noun) const {
  if (firstMerged_.empty()) return;
  reading.notices.push_back("Names that differ only in case or spaces are one " + std::string(noun) + ": " +
                            firstMerged_ + ".");
}

}  // namespace duetime
