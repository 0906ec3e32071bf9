#include <iostream>

#include "algorithms/run.hpp"
#include "io/read.hpp"
// These paths of earlier releases must stay.
#include "io/json_events.hpp"
#include "io/json_reader.hpp"
#include "io/json_writer.hpp"
#include "io/packed.hpp"
#include "io/standard_text_reader.hpp"

int main() {
  using namespace duetime;
  const Instance instance(readInstance("Chair: Saw 4, Lathe 2; due 6\nTable: Saw 3, Lathe 5; due 8").draft);
  const Outcome outcome = solve(algorithmNamed("exact"), {instance, Objective::kTardiness});
  std::cout << "total tardiness " << outcome.value << '\n';
}
