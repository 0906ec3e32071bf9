#include <cmath>
#include <optional>

#include "algorithms/optimize/annealer.hpp"
#include "algorithms/optimize/plan.hpp"
#include "algorithms/optimize/priced_beam.hpp"
#include "algorithms/optimize/rule_tuner.hpp"
#include "algorithms/optimize/splicer.hpp"

namespace duetime {
namespace {

/// Shares of the run.
constexpr double kFirstBeam = 0.01;
constexpr double kSecondBeam = 0.05;
constexpr double kWideBeamsUntil = 0.68;
constexpr double kLeastWideBeam = 0.15;
constexpr double kRefiningBeam = 0.09;
constexpr double kEpisodesUntil = 0.85;
constexpr double kSplicing = 0.01;
constexpr double kAnnealing = 0.035;
constexpr double kRuleTrial = 0.04;
constexpr double kRuleTuningUntil = 0.55;
constexpr double kLongRuleTuningUntil = 0.95;
constexpr double kRepairing = 0.03;
constexpr int kRepairs = 3;

/// Up to this size, passes over all operations are cheap enough to make thousands of them.
constexpr OpId kMostOpsIfSmall = 1500;
constexpr JobId kManyJobs = 500;

/// First two narrow beams, which soon give a good schedule and show how long jobs really wait; then the widest beam
/// that the time allows; then refinement of the best schedule, by annealing and by beams that keep its beginning.
/// Each beam's schedule is spliced with the earlier ones. In a busy shop a fitted rule goes first, and takes over if
/// the narrow beams stay far behind it.
class TardinessPlan final : public Plan {
 public:
  explicit TardinessPlan(const Task& task)
      : instance_(task.instance), random_(workerSeed(task)), isOddWorker_(task.worker % 2 == 1) {}

  Assignment next(const Situation& situation) override {
    // A plan that was good before a change needs only a local repair, and its user wants to recognise it.
    if (!situation.start.empty() && repairs_ < kRepairs) {
      const Schedule& plan = repairs_++ == 0 || situation.last.empty() ? situation.start : situation.last;
      remember(plan);
      return anneal(plan, kRepairing);
    }
    if (hasLeftBeams_) return anneal(situation.best.schedule, 1 - situation.spent);
    // A fitted rule keeps some jobs waiting far longer than a beam will, which would coarsen the prices.
    const Schedule& model = valueOfRule_ == kNever ? situation.best.schedule : situation.last;
    if (stageCount_ <= 2 && lastKind_ != Kind::kRule && !model.empty()) market_.emplace(instance_, model);
    if (market_->isTooCrowded() || (stageCount_ == 2 && beamsHaveLost(situation))) return leaveBeams(situation);
    if (lastKind_ == Kind::kRule) {
      valueOfRule_ = situation.last.empty() ? kNever : valueOf(situation.last);
    } else if (stageCount_ == 0 && isBusy()) {
      return tuneRule(kRuleTrial);
    }
    const int number = stageCount_++;
    if (number < 2) remember(situation.best.schedule);
    if (number < 2)
      return beam(situation, {}, std::min(narrowShare(situation), number == 0 ? kFirstBeam : kSecondBeam));
    if (wantsManyBeams() && situation.spent < kEpisodesUntil) return nextInEpisode(situation);
    const Schedule& best = situation.best.schedule;
    if (lastKind_ == Kind::kBeam) return splice(situation, best);
    remember(best);
    if (const double share = kWideBeamsUntil - situation.spent; share >= kLeastWideBeam)
      return beam(situation, {}, share);
    return refine(situation, best);
  }

 private:
  enum class Kind { kBeam, kSplice, kAnnealing, kRule };

  Cost valueOf(const Schedule& schedule) const { return evaluate(instance_, Objective::kTardiness, schedule); }

  /// With long queues, a beam has many choices at each step, and may be too narrow to beat a fitted rule.
  bool isBusy() const { return instance_.jobCount() >= (market_->load > 0.33 ? 60 : kManyJobs); }

  /// Asked after the second beam. With few enough jobs and enough time, a wide one catches up with any lead.
  bool beamsHaveLost(const Situation& situation) const {
    // Among very many jobs, further fitting often gains more than a wider beam, so workers try both.
    const double tolerated = instance_.jobCount() >= kManyJobs && isOddWorker_ ? 0.85 : 1.05;
    constexpr double kWorkPerChoiceOfWideBeam = 1800;
    constexpr JobId kMostJobsOfWideBeam = 128;
    const double choices = static_cast<double>(instance_.opCount()) * instance_.jobCount();
    const bool hasTime = static_cast<double>(situation.total) > kWorkPerChoiceOfWideBeam * choices;
    if (valueOfRule_ == kNever || (hasTime && instance_.jobCount() <= kMostJobsOfWideBeam)) return false;
    return situation.last.empty() ||
           static_cast<double>(valueOf(situation.last)) > tolerated * static_cast<double>(valueOfRule_);
  }

  /// The rest of the run fits a rule, and then anneals, as far as that gets anywhere.
  Assignment leaveBeams(const Situation& situation) {
    constexpr OpId kMostOpsToAnneal = 50'000;
    hasLeftBeams_ = true;
    const double until = instance_.opCount() <= kMostOpsToAnneal ? kRuleTuningUntil : kLongRuleTuningUntil;
    return tuneRule(until - situation.spent);
  }

  Assignment tuneRule(double share) {
    lastKind_ = Kind::kRule;
    return {std::make_unique<RuleTuner>(instance_, random_.next()), share};
  }

  /// On a short railway, prices say little and splices fit well: many narrow beams of all kinds beat a wide one.
  bool wantsManyBeams() const { return market_->load < 0.3 && instance_.opCount() <= kMostOpsIfSmall; }

  double narrowShare(const Situation& situation) const {
    constexpr double kWorkPerOp = 40'000;
    return wantsManyBeams() ? kWorkPerOp * instance_.opCount() / static_cast<double>(situation.total) : 1;
  }

  /// An episode is the whole plan in small. It ignores the best schedule, or all would end in the same valley.
  Assignment nextInEpisode(const Situation& situation) {
    constexpr int kFreshBeams = 4;
    constexpr int kBeams = 14;
    if (!situation.last.empty()) {
      if (episodeBest_.empty() || valueOf(situation.last) < valueOf(episodeBest_)) episodeBest_ = situation.last;
    }
    if (lastKind_ == Kind::kBeam) {
      ++episodeBeams_;
      return splice(situation, episodeBest_);
    }
    remember(episodeBest_);
    if (episodeBeams_ >= kBeams) {
      episodeBeams_ = 0;
      episodeBest_.clear();
      partners_.clear();
    }
    return episodeBeams_ < kFreshBeams ? beam(situation, {}, narrowShare(situation)) : refine(situation, episodeBest_);
  }

  Assignment refine(const Situation& situation, const Schedule& schedule) {
    const double left = 1 - situation.spent;
    const double share = std::min(kRefiningBeam, narrowShare(situation) / 2);
    if (lastKind_ != Kind::kAnnealing || left < share + kAnnealing / 2)
      return anneal(schedule, std::min({left, kAnnealing, share}));
    std::vector<OpId> beginning = startOrder(instance_, schedule);
    beginning.resize(static_cast<std::size_t>((0.1 + 0.5 * random_.unit()) * instance_.opCount()));
    return beam(situation, std::move(beginning), share);
  }

  /// No one setting suits all instances, and workers and stages should not repeat each other.
  double varied(double value, double spread) { return value * std::exp(spread * (2 * random_.unit() - 1)); }

  void remember(const Schedule& schedule) {
    constexpr std::size_t kMostPartners = 8;
    if (schedule.empty() || std::find(partners_.begin(), partners_.end(), schedule) != partners_.end()) return;
    if (partners_.size() == kMostPartners) partners_.erase(partners_.begin());
    partners_.push_back(schedule);
  }

  Assignment beam(const Situation& situation, std::vector<OpId> beginning, double share) {
    constexpr double kMostShareForPrices = 0.3;
    constexpr double kEnoughRounds = 60;
    lastKind_ = Kind::kBeam;
    const double rounds =
        kMostShareForPrices * share * static_cast<double>(situation.total) / static_cast<double>(market_->workPerRound);
    // Where machines are mostly idle, as on a railway, demand never reaches 1 though trains do collide.
    const double capacity = std::clamp(0.1 + 1.6 * market_->load, 0.58, 1.0);
    const PricedBeam::Settings settings{.priceRounds = static_cast<int>(std::min(rounds, kEnoughRounds)),
                                        .temperature = wantsManyBeams() ? varied(0.3, 0.9) : varied(0.17, 0.3),
                                        .capacity = std::min(1.0, varied(capacity, wantsManyBeams() ? 0.5 : 0.1)),
                                        .weightNoise = wantsManyBeams() ? 0.8 * random_.unit() : 0,
                                        .seed = random_.next()};
    return {std::make_unique<PricedBeam>(instance_, *market_, std::move(beginning), settings), share};
  }

  Assignment splice(const Situation& situation, const Schedule& schedule) {
    lastKind_ = Kind::kSplice;
    remember(situation.last);
    return {std::make_unique<Splicer>(instance_, schedule, partners_), kSplicing};
  }

  Assignment anneal(const Schedule& schedule, double share) {
    lastKind_ = Kind::kAnnealing;
    // A large instance has no time for shifts, or to recover from heat.
    const auto settings = instance_.opCount() <= kMostOpsIfSmall
                              ? Annealer::Settings{.hot = varied(1, 0.8), .cold = 0.1, .shiftShare = 0.4}
                              : Annealer::Settings{.hot = 0.1, .cold = 0.02, .shiftShare = 0};
    return {std::make_unique<Annealer>(instance_, schedule, settings, random_.next()), share};
  }

  const Instance& instance_;
  Random random_;
  bool isOddWorker_;
  std::optional<Market> market_;
  /// Recent good schedules.
  std::vector<Schedule> partners_;
  Schedule episodeBest_;
  Cost valueOfRule_ = kNever;
  bool hasLeftBeams_ = false;
  int episodeBeams_ = 0;
  int repairs_ = 0;
  int stageCount_ = 0;
  Kind lastKind_ = Kind::kBeam;
};

}  // namespace

std::unique_ptr<Plan> planForTardiness(const Task& task) { return std::make_unique<TardinessPlan>(task); }

}  // namespace duetime
