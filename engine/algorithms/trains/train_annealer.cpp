#include "algorithms/trains/train_annealer.hpp"

#include <cmath>
#include <tuple>

namespace duetime {
namespace {

/// The share of the moves that route a stint again, of up to so many steps to either side of a wait. Such a move is
/// meant to change who waits, so it pushes further and with less regard.
constexpr double kStints = 0.85;
constexpr int kStintSteps = 8;
constexpr double kStintRegard = 0.3;
/// A move takes one more train with this chance, up to so many.
constexpr double kOneMore = 0.55;
constexpr int kMostMoved = 6;
/// How much likelier a train is taken along if one of the two waits for the other.
constexpr double kBinding = 20;
/// Manners are drawn at random: now and then a train pushes nobody. Otherwise it pushes by up to so many ordinary
/// steps, with a regard of up to so many times more or less than the true one.
constexpr double kPolite = 0.1;
constexpr double kReach = 2.5;
constexpr double kRegardSpread = 4;
/// The guide's slope in ordinary weights: slight where the costs have slopes of their own.
constexpr double kSlightTidiness = 0.01;
constexpr double kTidiness = 0.2;

}  // namespace

TrainAnnealer::TrainAnnealer(const Network& network, const Outlook& outlook, std::uint64_t seed)
    : network_(network),
      outlook_(outlook),
      random_(seed),
      plan_(network),
      router_(network, outlook, plan_, random_),
      isMovable_(network.trainCount()) {
  for (const Network::Step& step : network.steps)
    isMovable_[step.train] |= static_cast<char>(step.latest != step.earliest);
  for (JobId train = 0; train < network.trainCount(); ++train) {
    if (isMovable_[train] != 0) movable_.push_back(train);
  }
  const bool hasSlopes = !network.isLargest && std::any_of(network.steps.begin(), network.steps.end(),
                                                           [](const Network::Step& step) { return step.slope > 0; });
  tidiness_ = outlook.weight * (hasSlopes ? kSlightTidiness : kTidiness);
  listMissing();
}

bool TrainAnnealer::isUnderWay(JobId train) const {
  const Network::Step& entry = network_.steps[network_.trains[train].entry];
  return entry.latest != kNever && !entry.uses.empty();
}

/// Closures go first, then the trains that are under way, and then the others as they set out.
void TrainAnnealer::listMissing() {
  std::vector<std::tuple<bool, bool, double, JobId>> order;
  for (JobId train = 0; train < network_.trainCount(); ++train) {
    const StepId entry = network_.trains[train].entry;
    const auto departure = static_cast<double>(outlook_.leastExits[entry] - outlook_.tails[entry]);
    if (!plan_.has(train))
      order.emplace_back(isMovable_[train] != 0, !isUnderWay(train), failedBuilds_ > 0 ? random_.unit() : departure,
                         train);
  }
  std::sort(order.rbegin(), order.rend());
  missing_.clear();
  for (const auto& entry : order) missing_.push_back(std::get<3>(entry));
}

void TrainAnnealer::restart(const Events& events) {
  if (!plan_.adopt(events)) {
    plan_.undo();
    plan_.adopt({});
  }
  plan_.keep();
  listMissing();
}

bool TrainAnnealer::insert(JobId train, TrainRouter::Manners manners, Cost ceiling) {
  const auto route = router_.route(train, manners);
  if (route.empty()) return false;
  plan_.insert(route);
  return plan_.retime(ceiling);
}

void TrainAnnealer::build() {
  const JobId train = missing_.back();
  const auto reach = static_cast<Time>(outlook_.duration);
  // A train that waits in the yard always has a way that disturbs nobody. One that is under way may have to push hard.
  const std::array attempts{TrainRouter::Manners{2 * reach, 1.5, 0.5}, TrainRouter::Manners{},
                            TrainRouter::Manners{timeOf(kFarMoment), 1, random_.unit()}};
  for (const TrainRouter::Manners& manners : attempts) {
    if (insert(train, manners, kNever)) {
      plan_.keep();
      return missing_.pop_back();
    }
    plan_.undo();
  }
  // A train that cannot even set out costs the router nothing, and a step must still come to its end.
  work_ += 300;
  ++failedBuilds_;
  restart({});
}

void TrainAnnealer::moveOnly(std::span<const JobId> trains) {
  for (const JobId train : movable_)
    isMovable_[train] = static_cast<char>(std::find(trains.begin(), trains.end(), train) != trains.end());
  std::erase_if(movable_, [&](JobId train) { return isMovable_[train] == 0; });
}

double TrainAnnealer::guide() const { return static_cast<double>(plan_.value()) + tidiness_ * plan_.exitSum(); }

/// One that is late is likelier.
JobId TrainAnnealer::pickTrain() {
  const auto delayOf = [&](JobId train) {
    const auto [entry, exit] = network_.trains[train];
    return outlook_.aims[train].weight *
           static_cast<double>(timeOf(plan_.moment(exit)) -
                               std::max(outlook_.leastExits[entry],
                                        std::min(outlook_.aims[train].threshold, timeOf(plan_.moment(exit)))));
  };
  JobId train = random_.pick(movable_);
  for (int rivals = random_.below(3); rivals > 0; --rivals) {
    const JobId rival = random_.pick(movable_);
    if (delayOf(rival) > delayOf(train)) train = rival;
  }
  return train;
}

/// One that is next to it on some resource, and likeliest one that it waits for or keeps waiting. Or kNone.
JobId TrainAnnealer::pickNeighbour(JobId train) {
  JobId picked = kNone;
  double total = 0;
  const auto consider = [&](const TrainPlan::Hold& first, const TrainPlan::Hold& second, JobId other) {
    const auto gap =
        static_cast<double>(timeOf(plan_.moment(second.step)) - timeOf(plan_.freeAfter(first))) / outlook_.duration;
    if (gap > 3 || isMovable_[other] == 0 || std::find(moved_.begin(), moved_.end(), other) != moved_.end()) return;
    const double chance = gap == 0 ? kBinding : 1 / (1 + gap * gap);
    if (random_.unit() * (total += chance) < chance) picked = other;
  };
  for (StepId step = network_.trains[train].entry; step != network_.stepCount(); step = plan_.next(step)) {
    for (const TrainPlan::Hold& hold : plan_.holdsOf(step)) {
      if (hold.before != kNone) consider(plan_.hold(hold.before), hold, plan_.hold(hold.before).train);
      if (hold.after != kNone) consider(hold, plan_.hold(hold.after), plan_.hold(hold.after).train);
      work_ += 20;
    }
  }
  return picked;
}

TrainRouter::Manners TrainAnnealer::pickManners() {
  if (random_.chance(kPolite)) return {};
  const double regard = std::pow(kRegardSpread, 2 * random_.unit() - 1);
  const double knockOn = regard * random_.unit();
  return {1 + static_cast<Time>(kReach * outlook_.duration * random_.unit()), regard, knockOn};
}

/// A few steps around one, which is the likelier the longer the train waits in it.
Stint TrainAnnealer::pickStint(JobId train) {
  route_.clear();
  int picked = 0;
  double total = 0;
  for (StepId step = network_.trains[train].entry; plan_.next(step) != network_.stepCount(); step = plan_.next(step)) {
    const Time ready =
        std::max(timeOf(plan_.moment(step)) + network_.steps[step].duration, network_.steps[plan_.next(step)].earliest);
    const auto wait = static_cast<double>(timeOf(plan_.moment(plan_.next(step))) - ready);
    if (wait > 0 && random_.unit() * (total += wait) < wait) picked = static_cast<int>(route_.size());
    route_.push_back(step);
  }
  route_.push_back(network_.trains[train].exit);
  work_ += 6 * std::ssize(route_);
  const int last = static_cast<int>(route_.size()) - 1;
  if (total == 0) picked = random_.below(last + 1);
  const int first = std::max(0, picked - random_.below(kStintSteps));
  const int end = std::min(last, picked + random_.between(3, 2 + kStintSteps));
  return end - first < 2 ? Stint{} : Stint{route_[first], route_[end]};
}

bool TrainAnnealer::moveStint() {
  const JobId train = pickTrain();
  const Stint stint = pickStint(train);
  if (stint.before == kNone) return false;
  plan_.cut(stint);
  TrainRouter::Manners manners = pickManners();
  manners.reach += manners.reach / 2;
  manners.regard *= kStintRegard;
  manners.knockOn *= kStintRegard;
  const auto route = router_.route(train, manners, stint);
  if (route.empty()) return false;
  plan_.insert(route, stint);
  return plan_.retime();
}

void TrainAnnealer::tryMove(double heat) {
  work_ += 300;
  if (movable_.empty()) return;
  const double allowed = guide() - heat * outlook_.weight * outlook_.duration * std::log(1 - random_.unit());
  const bool isValid = random_.chance(kStints) ? moveStint() : moveTrains(allowed);
  isValid&& guide() <= allowed ? plan_.keep() : plan_.undo();
}

bool TrainAnnealer::moveTrains(double allowed) {
  moved_.assign(1, pickTrain());
  while (std::ssize(moved_) < kMostMoved && random_.chance(kOneMore)) {
    const JobId neighbour = pickNeighbour(random_.pick(moved_));
    if (neighbour != kNone) moved_.push_back(neighbour);
  }
  if (random_.chance(0.5)) random_.shuffle(moved_);

  // Insertions only raise times, so a move can be given up as soon as it has cost too much.
  double leastExits = 0;
  Cost leastCosts = 0;
  for (const JobId train : moved_) {
    plan_.remove(train);
    leastExits += static_cast<double>(outlook_.leastExits[network_.trains[train].entry]);
    leastCosts += network_.isLargest ? 0 : outlook_.aims[train].leastCost;
  }
  plan_.retime();
  const auto ceiling =
      static_cast<Cost>(std::min(allowed - tidiness_ * (plan_.exitSum() + leastExits), static_cast<double>(kNever)));
  for (const JobId train : moved_) {
    leastCosts -= network_.isLargest ? 0 : outlook_.aims[train].leastCost;
    if (!insert(train, pickManners(), ceiling - leastCosts)) return false;
  }
  return true;
}

}  // namespace duetime
