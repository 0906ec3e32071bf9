#pragma once

#include <optional>
#include <vector>

#include "io/read.hpp"
#include "io/table/written_shop.hpp"

namespace duetime {

/// Whether a sheet's or a file's name holds one of these parts, in any case.
bool isNamedLike(std::string_view name, std::initializer_list<std::string_view> parts);

/// Workbooks arrive with tabs. Files in an archive have what they have most of.
char sheetDelimiter(std::string_view text);

/// Names the sheet in what the action refuses.
template <typename Action>
void inSheet(std::string_view name, Action action) {
  try {
    action();
  } catch (const Ambiguity&) {
    throw;
  } catch (const InputError& error) {
    throw error.within("sheet " + quote(name));
  }
}

/// A sheet about the shop and not its jobs. It remembers which columns were taken, so that the others can be named.
class SideSheet {
 public:
  enum class Field {
    kMachine,
    kGroup,
    kCount,
    kHours,
    kDays,
    kBreak,
    kPauses,
    kSetup,
    kFirstFamily,
    kFamily,
    kAttached,
    kHeadway,
    kFrom,
    kTo,
    kTime,
    kDate,
    kRemark,
  };

  /// The header is the first row with the most headings that are known.
  explicit SideSheet(const Part& part);

  std::string_view name() const { return name_; }
  const Grid& grid() const { return grid_; }
  Grid::Row header() const { return grid_[header_]; }
  /// Those below the header that do not repeat it.
  std::vector<Grid::Row> rows() const;

  /// The first column of the field, or kNone.
  int find(Field field) const;
  bool has(Field field) const { return find(field) != kNone; }
  int take(Field field) { return take(find(field)); }
  int take(int column);
  std::vector<int> takeAll(Field field);
  /// The machine's column, or else the work centre's.
  int takeOwner() { return take(has(Field::kMachine) ? Field::kMachine : Field::kGroup); }
  /// Adds the column as a source of values, with the unit of its heading.
  int sourceOf(int column, WrittenShop& shop) const;
  void noteColumnsLeft(Reading& reading) const;

 private:
  std::string_view name_;
  Grid grid_;
  int header_ = 0;
  std::vector<std::optional<Field>> fields_;
  std::vector<bool> isTaken_;
};

/// The machines or groups that a cell names. kNone stands for all, as an empty cell does. Throws an InputError for a
/// name that the shop does not have.
std::vector<MachineId> ownersIn(std::string_view cell, int line, const WrittenShop& shop);

}  // namespace duetime
