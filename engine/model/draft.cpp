#include "model/draft.hpp"

#include <algorithm>
#include <unordered_set>

namespace duetime {

void setOptions(Draft::Operation& op, std::vector<Option> options) {
  std::unordered_set<MachineId> seen;
  std::erase_if(options, [&](Option option) { return !seen.insert(option.machine).second; });
  op.machine = options.front().machine;
  op.duration = options.front().duration;
  op.options = options.size() > 1 ? std::move(options) : std::vector<Option>{};
}

std::vector<Option> optionsOf(const Draft::Operation& op) {
  return op.options.empty() ? std::vector<Option>{{op.machine, op.duration}} : op.options;
}

}  // namespace duetime
