#include "io/table/shop_cells.hpp"

#include <algorithm>
#include <set>

#include "io/table/written_names.hpp"

namespace duetime {
namespace {

/// A whole number stays one in a spreadsheet, unless it would lose its leading zeros or last digits.
Sheet::Cell userCell(const std::string& text) {
  const bool isDigits = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
  return {text, isDigits && text.size() < 12 && (text[0] != '0' || text == "0")};
}

}  // namespace

ShopCells::ShopCells(const Instance& instance) : instance_(instance), draft_(instance.toDraft()) {
  constexpr std::size_t kMostNoteColumns = 60;
  makeNamesDistinct(draft_, warnings_);
  putTextsOnOneLine(draft_, warnings_);
  if (draft_.clock) base_ = timeBaseOf(*draft_.clock);
  std::set<std::string_view> headings;
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    std::vector<Note>& notes = draft_.jobs[id].notes;
    std::stable_sort(notes.begin(), notes.end(), [](const Note& a, const Note& b) { return a.step < b.step; });
    usesOwnSteps_.push_back(hasRisingSteps(instance.job(id).first));
    hasOwnSteps_ = hasOwnSteps_ || usesOwnSteps_.back();
    for (const Note& note : notes) {
      if (note.heading == "step" && note.step != kNone && usesOwnSteps_.back()) continue;
      if (headings.insert(note.heading).second) noteHeadings_.push_back(note.heading);
    }
  }
  if (noteHeadings_.size() > kMostNoteColumns) {
    noteHeadings_.resize(kMostNoteColumns);
    warnings_.emplace_back("A table holds the notes of the first 60 headings.");
  }
  const auto& jobs = draft_.jobs;
  areDueAtDayEnd_ =
      std::any_of(jobs.begin(), jobs.end(), [](const auto& job) { return job.due; }) &&
      std::all_of(jobs.begin(), jobs.end(), [&](const auto& job) { return !job.due || isMidnight(*job.due); });
}

const Note* ShopCells::findNote(JobId job, int step, const std::string& heading) const {
  const std::vector<Note>& notes = draft_.jobs[job].notes;
  auto note = std::partition_point(notes.begin(), notes.end(), [&](const Note& one) { return one.step < step; });
  while (note != notes.end() && note->step == step && note->heading != heading) ++note;
  return note != notes.end() && note->step == step ? &*note : nullptr;
}

bool ShopCells::hasRisingSteps(OpId first) const {
  Wide last = -1;
  for (int step = 0; step < std::ssize(jobOf(first).route); ++step) {
    const Note* note = findNote(instance_.op(first).job, step, "step");
    if (note == nullptr) return false;
    const auto number = parseFixed(note->text.substr(note->text.find_last_not_of("0123456789.,") + 1), kTimePlaces);
    if (!number || number->scaled <= last) return false;
    last = number->scaled;
  }
  return true;
}

std::string ShopCells::withUnit(std::string_view heading) const {
  const auto unit = base_.unit;
  return std::string(heading) + (!unit                   ? ""
                                 : unit == kTimeUnit     ? " (s)"
                                 : unit == kMinuteLength ? " (min)"
                                 : unit == kHourLength   ? " (h)"
                                                         : " (days)");
}

Sheet::Cell ShopCells::moment(Milli time) const {
  std::string text = formatMoment(time, base_);
  if (text.find(':') == std::string::npos) return length(time);
  // Spreadsheets have no early dates, and show no parts of a second.
  const bool fits = text > "1910" && text.find('.') == std::string::npos;
  return {std::move(text), false, fits};
}

Sheet::Cell ShopCells::dayBefore(Milli time) const {
  return {formatDate(static_cast<int>(base_.wallTime(time) / kDayLength) - 1), false, true};
}

Sheet::Cell ShopCells::due(const Draft::Job& job) const {
  return !job.due ? Cell{} : areDueAtDayEnd_ ? dayBefore(*job.due) : moment(*job.due);
}

Sheet::Cell ShopCells::lateBy(const Draft::Job& job, Time completion) const {
  if (!base_.hasDates || !job.due || milli(completion) <= *job.due) return {};
  Wide rest = base_.wallTime(milli(completion)) - base_.wallTime(*job.due);
  std::string text;
  for (const auto& [name, size] : {std::pair{" d", kDayLength}, {" h", kHourLength}, {" min", kMinuteLength}}) {
    if (rest >= size) text += (text.empty() ? "" : " ") + std::to_string(static_cast<std::int64_t>(rest / size)) + name;
    rest %= size;
  }
  return {text.empty() ? "under 1 min" : text};
}

Sheet::Cell ShopCells::setupLength(const TimedSolution& plan, OpId op) const {
  const auto work = plan.setupWork(op);
  const Calendar& calendar = instance_.machine(instance_.op(op).machine).calendar;
  return work ? length(milli(calendar.workBetween(work->from, work->to))) : Cell{};
}

Sheet::Cell ShopCells::step(OpId op) const {
  const JobId job = instance_.op(op).job;
  return usesOwnSteps_[job] ? userCell(findNote(job, stepOf(op), "step")->text) : numberCell(stepOf(op) + 1, 0);
}

Sheet::Cell ShopCells::note(OpId op, const std::string& heading) const {
  const JobId job = instance_.op(op).job;
  const Note* note = heading == "step" && usesOwnSteps_[job] ? nullptr : findNote(job, stepOf(op), heading);
  if (note == nullptr) note = findNote(job, kNone, heading);
  return note == nullptr ? Cell{} : userCell(note->text);
}

}  // namespace duetime
