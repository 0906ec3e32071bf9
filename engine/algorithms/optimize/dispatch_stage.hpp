#pragma once

#include <utility>

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// One pass of the dispatcher. It always runs to its end.
class DispatchStage final : public Stage {
 public:
  static constexpr Work kWorkPerOp = 100;

  DispatchStage(const Instance& instance, Prioritize prioritize) : dispatcher_(instance, std::move(prioritize)) {}

  Dispatcher& dispatcher() { return dispatcher_; }

  Work advance(Work work, Work /*left*/) override {
    const OpId before = dispatcher_.startedCount();
    dispatcher_.advance(static_cast<OpId>(1 + work / kWorkPerOp));
    return kWorkPerOp * (dispatcher_.startedCount() - before);
  }

  bool isDone() const override { return dispatcher_.isDone(); }
  Schedule takeBest() override { return isDone() && !std::exchange(taken_, true) ? dispatcher_.finish() : Schedule{}; }

 private:
  Dispatcher dispatcher_;
  bool taken_ = false;
};

}  // namespace duetime
