#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "io/json/tree.hpp"
#include "io/table/grid.hpp"

namespace duetime {

/// Lays nested values out as the rows of a table, with keys for headings. It views the tree.
class Records {
 public:
  /// A cell for each heading so far, or fewer.
  using Row = std::vector<std::string_view>;

  /// `pairHeadings` say what the values of a tuple are, if a remark in the source does.
  explicit Records(std::vector<std::string> pairHeadings) : pairHeadings_(std::move(pairHeadings)) {}

  void set(Row& row, std::string_view heading, std::string_view text);
  /// It belongs to the job that was started last.
  void add(Row row, int line);
  /// Names it by its place if `name` is empty.
  Row startJob(std::string_view name);
  /// A route, or a record that may hold one. Without one, it is a row of its own.
  void addJob(std::string_view name, const Tree::Value& job);

  std::size_t jobCount() const { return jobs_.size(); }
  /// Its index, or kNone.
  int findJob(std::string_view name) const;
  /// On each row of the job.
  void setOfJob(int job, std::string_view heading, std::string_view text);
  void renameJob(int job, std::string_view name) { setOfJob(job, "job", name); }
  bool hasChoices() const { return hasChoices_; }
  /// Whether it has read pairs of two numbers without knowing which is the machine.
  bool hasGuessedPairs() const { return hasGuessedPairs_; }
  bool hasTimesAlone() const { return hasTimesAlone_; }
  /// Keys whose values had no place in a cell.
  const std::vector<std::string_view>& skipped() const { return skipped_; }
  Grid grid() const;
  std::string_view keep(std::string text) { return kept_.emplace_back(std::move(text)); }

 private:
  /// Returns the route or the choices that the record holds, if any.
  std::optional<Tree::Value> setFields(Row& row, const Tree::Value& record);
  void addRoute(const Row& job, const Tree::Value& route);
  void addOperation(Row row, const Tree::Value& operation, bool isChoice);
  void addPair(Row row, const Tree::Value& pair, bool isChoice);

  std::vector<std::string> pairHeadings_;
  std::unordered_map<std::string, std::size_t> columns_;
  std::vector<Row> rows_;
  std::vector<int> lines_;
  /// The first row of each job, and each job by its name.
  std::vector<std::size_t> jobs_;
  std::unordered_map<std::string_view, int> jobIds_;
  std::deque<std::string> kept_;
  std::vector<std::string_view> skipped_;
  bool hasChoices_ = false;
  bool hasGuessedPairs_ = false;
  bool hasTimesAlone_ = false;
};

/// Whether it is a list or an object.
bool isNested(const Tree::Value& value);

/// How many lists and objects lie inside each other, by the deepest of its first values.
int depthOf(const Tree::Value& value);

/// Whether it is an object with a key such as "duration", and not one whose keys are names.
bool isRecord(const Tree::Value& value);

}  // namespace duetime
