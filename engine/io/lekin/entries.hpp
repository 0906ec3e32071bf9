#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/reading.hpp"

/// The lines of LEKIN's files, which all read "Key: value".
namespace duetime::lekin {

enum class FileKind { kJobs, kMachines, kSchedules };

/// Which of the three files the text is, if any.
std::optional<FileKind> kindOf(std::string_view text);

struct Entry {
  /// In lower case.
  std::string key;
  std::string_view value;
  int line;
};

/// Hands out the entries of a file one by one, from its first record on. It views the text.
class Entries {
 public:
  /// `firstKey` opens a record. What stands above the first one is a heading.
  Entries(std::string_view text, std::string_view firstKey) : rest_(text), firstKey_(firstKey) {}

  /// Passes over colours, comments and run times. Throws an InputError at a line that has no key.
  std::optional<Entry> next();

 private:
  std::string_view rest_;
  std::string_view firstKey_;
  bool hasBegun_ = false;
  int line_ = 0;
};

/// The value of an entry that names something. Throws an InputError if it is empty.
std::string_view nameIn(const Entry& entry);

/// The parts between semicolons, without their surrounding spaces.
std::vector<std::string_view> fieldsOf(std::string_view value);

/// Says once for each of the first few unknown keys that it was not used.
void noteUnknown(const Entry& entry, Reading& reading);

}  // namespace duetime::lekin
