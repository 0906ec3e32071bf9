#include "io/benchmark/flexible_text.hpp"

namespace duetime {
namespace {

/// How many of these words the job at their start takes.
std::optional<std::size_t> flexibleJobLength(std::span<const std::string_view> words) {
  std::int64_t at = 1;
  for (auto left = words.empty() ? 0 : wholeNumber(words[0]).value_or(0); left > 0; --left) {
    const std::int64_t choices = at < std::ssize(words) ? wholeNumber(words[at]).value_or(0) : 0;
    if (choices < 1 || choices > std::ssize(words)) return std::nullopt;
    at += 1 + 2 * choices;
  }
  return at > 1 && at <= std::ssize(words) ? std::optional(static_cast<std::size_t>(at)) : std::nullopt;
}

}  // namespace

bool fitsFlexibleFormat(const WordRows::Row& row) { return flexibleJobLength(row.words) == row.words.size(); }

std::optional<std::vector<WordRows::Row>> unwrappedFlexibleJobs(Rows rows, JobId jobCount) {
  if (rows.empty()) return std::nullopt;
  // All rows view one array of words.
  const std::string_view* const end = rows.back().words.data() + rows.back().size();
  std::span<const std::string_view> rest(rows.front().words.data(), end - rows.front().words.data());
  std::vector<WordRows::Row> jobs;
  for (auto row = rows.begin(); std::ssize(jobs) < jobCount;) {
    const auto length = flexibleJobLength(rest);
    if (!length) return std::nullopt;
    while (row->words.data() + row->size() <= rest.data()) ++row;
    jobs.push_back({rest.first(*length), row->line, true});
    rest = rest.subspan(*length);
  }
  return rest.empty() ? std::optional(std::move(jobs)) : std::nullopt;
}

void addFlexibleJob(NumberedShop& shop, const WordRows::Row& row) {
  std::size_t at = 0;
  const auto next = [&] {
    if (at == row.words.size())
      throw InputError(row.line, "this job of a flexible shop ends before its last operation");
    return row.words[at++];
  };
  const auto count = [&](const std::string& what) {
    const std::string_view word = next();
    if (wholeNumber(word).value_or(0) > 0) return *wholeNumber(word);
    throw InputError(row.line, "the number of " + what + " must be a whole number from 1, not " + quote(word));
  };
  shop.addJob(row.line);
  for (auto operations = count("a job's operations"); operations > 0; --operations) {
    const std::int64_t choices = count("an operation's machines");
    for (std::int64_t choice = 0; choice < choices; ++choice) {
      const std::string_view machine = next();
      shop.addOption(choice == 0, machine, next(), row.line);
    }
  }
  if (at < row.words.size()) throw InputError(row.line, "this job of a flexible shop goes on after its last operation");
}

}  // namespace duetime
