#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "io/reading.hpp"

namespace duetime {

/// Numbers names by first mention. Names that differ only in case or spaces are one, spelled as first seen.
class NameIndex {
 public:
  std::int32_t add(std::string_view name, int line);
  /// kNone for a name that was never added.
  std::int32_t find(std::string_view name) const;

  std::int32_t size() const { return static_cast<std::int32_t>(names_.size()); }
  const std::string& name(std::int32_t id) const { return names_[id]; }

  /// Says so if two spellings were taken as one. `noun` is what the names name.
  void addNoticeTo(Reading& reading, std::string_view noun) const;

 private:
  std::unordered_map<std::string, std::int32_t> ids_;
  std::vector<std::string> names_;
  std::string firstMerged_;
};

}  // namespace duetime
