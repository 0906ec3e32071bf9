#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "model/shop.hpp"

namespace duetime {

/// The work centres of a draft's or an instance's machines, which must outlive it.
class Groups {
 public:
  /// An option as a writer states it: on a machine, or on every machine of a group.
  struct Named {
    std::string_view name;
    std::int64_t duration;
  };

  template <typename Machines>
  explicit Groups(const Machines& machines) {
    for (const auto& machine : machines) {
      if (!machine.traits.group.empty())
        members_[machine.traits.group].push_back(static_cast<MachineId>(machines_.size()));
      machines_.emplace_back(machine.name, machine.traits.group);
    }
  }

  /// Empty if no group has this name.
  std::span<const MachineId> members(std::string_view group) const {
    const auto found = members_.find(group);
    return found == members_.end() ? std::span<const MachineId>{} : found->second;
  }

  /// Names a group wherever its several machines follow each other with one duration.
  std::vector<Named> name(std::span<const Option> options) const {
    std::vector<Named> named;
    while (!options.empty()) {
      const auto [machine, group] = machines_[options.front().machine];
      const auto all = members(group);
      const auto isAlike = [&](MachineId member, Option option) {
        return option == Option{member, options.front().duration};
      };
      const bool isWhole = all.size() > 1 && all.size() <= options.size() &&
                           std::equal(all.begin(), all.end(), options.begin(), isAlike);
      named.push_back({isWhole ? group : machine, options.front().duration});
      options = options.subspan(isWhole ? all.size() : 1);
    }
    return named;
  }

 private:
  std::map<std::string_view, std::vector<MachineId>> members_;
  std::vector<std::pair<std::string_view, std::string_view>> machines_;
};

}  // namespace duetime
