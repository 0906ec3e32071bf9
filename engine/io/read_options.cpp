#include "io/read_options.hpp"

#include "io/text/words.hpp"

namespace duetime {

std::string numberedName(const ReadOptions& options, std::size_t index, std::size_t count) {
  std::string_view stem = options.fileName;
  stem.remove_prefix(stem.find_last_of("/\\") + 1);
  if (stem.ends_with(".gz") || stem.ends_with(".zip")) stem = stem.substr(0, stem.rfind('.'));
  if (const std::size_t dot = stem.rfind('.'); dot != 0) stem = stem.substr(0, dot);
  const std::string name = stem.empty() ? "Untitled" : std::string(stem);
  return count > 1 ? name + " #" + std::to_string(index + 1) : name;
}

std::size_t chooseInstance(const std::vector<std::string>& names, const ReadOptions& options) {
  if (!options.choice) return 0;
  // Numbers come first, so that every instance can be reached even if some are named "2".
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (*options.choice == std::to_string(index + 1)) return index;
  }
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (folded(names[index]) == folded(*options.choice)) return index;
  }
  throw InputError("there is no instance " + quote(*options.choice) + "; the input holds " +
                   (names.size() == 1 ? "only " + quote(names.front())
                                      : counted(std::ssize(names), "instance") + ", from " + quote(names.front()) +
                                            " to " + quote(names.back())));
}

}  // namespace duetime
