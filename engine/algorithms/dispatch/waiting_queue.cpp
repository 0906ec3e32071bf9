#include "algorithms/dispatch/waiting_queue.hpp"

#include <utility>

namespace duetime {
namespace {

constexpr double kForever = std::numeric_limits<double>::infinity();

/// A time up to which a winner that is `lead` ahead stays ahead.
double safeUntil(const Priority& winner, const Priority& loser, double lead, double now) {
  const double closing = loser.fallAt(now) - winner.fallAt(now);
  // A tick early, for rounding errors.
  const double caught = closing > 0 ? now + lead / closing - 1 : kForever;
  return winner.stopsAtDeadline && now < winner.deadline ? std::min(caught, winner.deadline) : caught;
}

}  // namespace

void WaitingQueue::grow() {
  const auto oldSize = static_cast<int>(slots_.size());
  const int size = std::max(1, 2 * oldSize);
  slots_.resize(size);
  for (int slot = size - 1; slot >= oldSize; --slot) freeSlots_.push_back(slot);
  matches_.assign(size, {});
}

void WaitingQueue::invalidateAbove(int slot) {
  for (int node = (slot + static_cast<int>(slots_.size())) / 2; node > 0; node /= 2) matches_[node].expiry = -1;
}

void WaitingQueue::push(OpId op, const Priority& priority) {
  if (freeSlots_.empty()) grow();
  slots_[freeSlots_.back()] = {op, priority};
  invalidateAbove(freeSlots_.back());
  freeSlots_.pop_back();
}

WaitingQueue::Match WaitingQueue::play(int node, double now) {
  const int slot = node - static_cast<int>(slots_.size());
  if (slot >= 0) return {slots_[slot].op == kNone ? kNone : slot, kForever};
  if (now < matches_[node].expiry) return matches_[node];
  const Match left = play(2 * node, now);
  const Match right = play(2 * node + 1, now);
  Match match{std::max(left.winner, right.winner), std::min(left.expiry, right.expiry)};
  if (left.winner != kNone && right.winner != kNone) {
    const Slot* first = &slots_[left.winner];
    const Slot* second = &slots_[right.winner];
    const double lead = second->priority.at(now) - first->priority.at(now);
    if (lead < 0 || (lead == 0 && second->op < first->op)) std::swap(first, second);
    match.winner = static_cast<int>(first - slots_.data());
    match.expiry = std::min(match.expiry, safeUntil(first->priority, second->priority, std::max(lead, -lead), now));
  }
  return matches_[node] = match;
}

OpId WaitingQueue::pop(Time now) {
  const int slot = play(1, static_cast<double>(now)).winner;
  invalidateAbove(slot);
  freeSlots_.push_back(slot);
  return std::exchange(slots_[slot].op, kNone);
}

}  // namespace duetime
