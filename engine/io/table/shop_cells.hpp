#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "io/table/sheet.hpp"
#include "io/text/moments.hpp"
#include "model/timed_solution.hpp"

namespace duetime {

/// A shop's names, times and notes as cells, alike in all its sheets. The instance must outlive it.
class ShopCells {
 public:
  using Cell = Sheet::Cell;

  explicit ShopCells(const Instance& instance);

  const Instance& instance() const { return instance_; }
  /// With names that a reader keeps apart.
  const Draft& draft() const { return draft_; }
  const Draft::Job& jobOf(OpId op) const { return draft_.jobs[instance_.op(op).job]; }
  int stepOf(OpId op) const { return op - instance_.job(instance_.op(op).job).first; }
  const Draft::Operation& op(OpId op) const { return jobOf(op).route[stepOf(op)]; }
  const TimeBase& base() const { return base_; }
  const std::vector<std::string>& warnings() const { return warnings_; }

  Milli milli(Time ticks) const { return ticks * powerOfTen(kTimePlaces - instance_.places().time); }
  /// "duration (min)" where there is a clock.
  std::string withUnit(std::string_view heading) const;
  static Cell length(Milli time) { return numberCell(time, kTimePlaces); }
  static Cell lengthUnlessZero(Milli time) { return time == 0 ? Cell{} : length(time); }
  /// A date where there is a clock.
  Cell moment(Milli time) const;
  bool isMidnight(Milli time) const { return moment(time).isDate && moment(time).text.ends_with(" 00:00"); }
  /// The day that ends at this midnight.
  Cell dayBefore(Milli time) const;
  /// If all jobs are due at midnight, their dates are the days that end then, and the heading says so.
  bool areDueAtDayEnd() const { return areDueAtDayEnd_; }
  std::string dueHeading() const { return areDueAtDayEnd_ ? "due (end of day)" : "due"; }
  Cell due(const Draft::Job& job) const;
  /// "2 d 3 h", where there is a clock and the job is late.
  Cell lateBy(const Draft::Job& job, Time completion) const;

  /// Of the setup before it in this plan, in working time.
  Cell setupLength(const TimedSolution& plan, OpId op) const;

  /// The planner's own, if those of its job are rising numbers, and otherwise from 1.
  Cell step(OpId op) const;
  bool hasOwnSteps() const { return hasOwnSteps_; }
  /// Those of all other notes.
  const std::vector<std::string>& noteHeadings() const { return noteHeadings_; }
  /// The operation's own, or its job's.
  Cell note(OpId op, const std::string& heading) const;

 private:
  bool hasRisingSteps(OpId first) const;
  const Note* findNote(JobId job, int step, const std::string& heading) const;

  const Instance& instance_;
  Draft draft_;
  TimeBase base_;
  std::vector<std::string> warnings_;
  std::vector<std::string> noteHeadings_;
  std::vector<bool> usesOwnSteps_;
  bool hasOwnSteps_ = false;
  bool areDueAtDayEnd_ = false;
};

/// Fills a sheet column by column, with a row for each item.
template <typename Item>
class SheetColumns {
 public:
  using CellOf = std::function<Sheet::Cell(const Item&)>;

  SheetColumns(Sheet& sheet, const std::vector<Item>& items) : sheet_(sheet), items_(items) {
    sheet.rows.resize(items.size() + 1);
  }

  void add(const std::string& heading, const CellOf& cellOf) {
    sheet_.rows.front().push_back({heading});
    for (std::size_t at = 0; at < items_.size(); ++at) sheet_.rows[at + 1].push_back(cellOf(items_[at]));
  }

  void addIfUsed(const std::string& heading, const CellOf& cellOf) {
    if (std::any_of(items_.begin(), items_.end(), [&](const Item& item) { return !cellOf(item).text.empty(); }))
      add(heading, cellOf);
  }

 private:
  Sheet& sheet_;
  const std::vector<Item>& items_;
};

}  // namespace duetime
