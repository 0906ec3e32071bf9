#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace duetime {

/// Input that is refused. `what()` is one sentence, fit to show to a user.
class InputError : public std::runtime_error {
 public:
  /// `cause` is a clause with no capital and no full stop. Line 0 means that no line applies.
  InputError(int line, std::string cause);
  explicit InputError(std::string cause) : InputError(0, std::move(cause)) {}

  /// The same, in one of several files or sheets: `Sheet "Times", line 4: ...`.
  InputError within(const std::string& place) const;
  int line() const { return line_; }

 private:
  InputError(const std::string& message, int line) : std::runtime_error(message), line_(line) {}

  int line_;
};

/// A user's text inside a message: in quotes, cut if long, and free of control characters.
std::string quote(std::string_view text);

/// "1 job", "3,000 jobs".
std::string counted(std::int64_t count, std::string_view noun);

}  // namespace duetime
