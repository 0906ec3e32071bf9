#pragma once

#include <optional>

#include "io/code/records.hpp"

namespace duetime {

/// What the variables of a program, or the keys of a JSON object, say about a shop.
struct ShopVariables {
  Records records;
  /// What numbers such as n_machines declare.
  std::optional<std::int64_t> machineCount{};
  int line = 0;
  /// For machines that the routes only number.
  std::vector<std::string_view> machineNames{};
  /// The names of the lists that had no use.
  std::vector<std::string_view> unused{};
};

/// Finds the jobs among the children of `root`, and adds what other variables say about each. `source` is searched for
/// a remark such as "(duration, machine)". Empty if no variable holds jobs.
std::optional<ShopVariables> findShopIn(const Tree::Value& root, std::string_view source);

}  // namespace duetime
