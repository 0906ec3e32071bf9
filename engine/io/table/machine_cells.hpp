#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace duetime {

/// Tells a choice of machines in a cell from one machine's name. Bars and "or" always part a choice. Commas, semicolons
/// and slashes occur in names too, so they part one only where the parts look like machines.
class MachineCells {
 public:
  /// A name that stands in a cell of its own somewhere.
  void observe(std::string_view name);
  /// The names in the cell: at least one. A cell in quotes is one name.
  std::vector<std::string> split(std::string_view cell) const;
  /// A cell that reads as just this name.
  std::string write(const std::string& name) const;

 private:
  bool areMachines(const std::vector<std::string>& parts, bool isList) const;

  std::unordered_set<std::string> known_;
};

/// The parts of a text between these marks, trimmed, without the empty ones.
std::vector<std::string_view> partsBetween(std::string_view text, std::initializer_list<std::string_view> marks);

}  // namespace duetime
