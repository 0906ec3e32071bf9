#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/lekin/entries.hpp"
#include "io/text/name_index.hpp"

namespace duetime::lekin {

/// The shop that a .mch and a .job file describe. They are read in this order.
class Workspace {
 public:
  struct Centre {
    /// Its machines follow each other in the draft, in the order of `machines`, which has LEKIN's names for them.
    MachineId first = 0;
    NameIndex machines{};
  };

  void readMachines(std::string_view text);
  void readJobs(std::string_view text);

  /// Throws an InputError if there is none of this name.
  const Centre& centreNamed(std::string_view name, int line) const;
  Reading& reading() { return reading_; }

 private:
  /// What a work centre or one of its machines says about itself.
  struct Record {
    std::string name;
    int line;
    std::optional<Milli> release{};
    std::string status{};
  };

  void addCentre(const std::vector<Record>& records, const std::vector<Setup>& setups);
  void readSetups(const Entry& entry, std::vector<Setup>& setups);
  void makeNamesDistinct();
  Draft::Operation operationOf(const Entry& entry);

  Reading reading_;
  NumberReader numbers_;
  NameIndex centreNames_;
  std::vector<Centre> centres_;
  std::int64_t pairCount_ = 0;
  std::int64_t optionCount_ = 0;
  std::int64_t opCount_ = 0;
};

}  // namespace duetime::lekin
