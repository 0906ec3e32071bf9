#pragma once

#include <map>

#include "io/table/side_sheet.hpp"

/// The sheets that describe a shop beside its jobs. Each `is` goes by the sheet's name and headings, and each `add`
/// throws an InputError that names the line.
namespace duetime {

/// Rows of a name and a value: start, unit, now, due at, hours.
bool isSettingsSheet(const SideSheet& sheet);
/// What the user has put into `options` wins.
void addSettings(const SideSheet& sheet, ReadOptions& options, WrittenShop& shop);

/// Hours that name no machine. By their names in lower case, for the machines to refer to.
struct NamedShifts {
  std::map<std::string, std::string> hours{};
  std::string all{};
  bool isReferredTo = false;
};
bool isShiftSheet(const SideSheet& sheet);
void addShifts(SideSheet& sheet, NamedShifts& shifts, WrittenShop& shop);

/// A row for each machine or work centre, or for each of its shifts.
bool isMachineSheet(const SideSheet& sheet);
void addMachines(SideSheet& sheet, NamedShifts& shifts, WrittenShop& shop);

/// A list of pairs of families, or a matrix of them. It needs the jobs and the machines.
bool isSetupSheet(const SideSheet& sheet);
void addSetups(SideSheet& sheet, WrittenShop& shop);

/// It needs the machines.
bool isClosureSheet(const SideSheet& sheet);
void addClosures(SideSheet& sheet, WrittenShop& shop);

}  // namespace duetime
