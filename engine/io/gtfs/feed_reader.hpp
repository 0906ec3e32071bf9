#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "io/gtfs/feed_table.hpp"
#include "io/gtfs/row_stream.hpp"

namespace duetime::gtfs {

struct Selection {
  /// With none, the reader only learns what routes there are.
  std::vector<std::string> routes{};
  std::optional<int> day{};
  int today = 0;
};

/// Reads a GTFS feed table by table and piece by piece, and keeps only what the selection needs.
class FeedReader {
 public:
  /// `present` names the feed's tables, as in "stops".
  FeedReader(const std::vector<std::string>& present, Selection selection);

  /// The tables to push, in this order. One may be asked for twice.
  std::vector<std::string> tables() const;
  /// The next bytes of the table whose turn it is.
  void push(std::string_view piece, bool isLast);
  /// After the last table.
  const Feed& feed() const { return feed_; }
  const Selection& selection() const { return selection_; }

 private:
  /// One reading of a table.
  struct Pass {
    std::string name;
    FeedTable table;
    void (FeedReader::*read)(FeedTable&);
    /// What follows its last row, even if the feed has no such table.
    void (FeedReader::*finish)() = nullptr;
    bool isPresent = true;
  };
  using Index = std::unordered_map<std::string, int>;

  void readAgency(FeedTable& row);
  void readRoute(FeedTable& row);
  void checkRoutes();
  void readTrip(FeedTable& row);
  void readPeriod(FeedTable& row);
  void readException(FeedTable& row);
  void settleDays();
  void readFrequency(FeedTable& row);
  void readCall(FeedTable& row);
  void readStop(FeedTable& row);

  int stopNumber(std::string_view id, int line);
  std::string text(std::string_view cell);

  Selection selection_;
  std::vector<Pass> passes_;
  std::size_t turn_ = 0;
  RowStream rows_;
  Feed feed_;
  std::unordered_map<std::string, std::string> agencies_;
  Index routes_;
  Index services_;
  Index trips_;
  Index stops_;
  /// A trip's calls mostly stand together, so most rows need no look-up.
  std::string lastTripId_;
  int lastTrip_ = kNone;
  std::int64_t callCount_ = 0;
  std::int64_t departureCount_ = 0;
};

}  // namespace duetime::gtfs
