#pragma once

#include <array>
#include <vector>

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/optimize/stage.hpp"

namespace duetime {

/// One pass of a dispatcher for crowded shops. There it pays to finish a few jobs at a time, and to keep every machine
/// fed with those: a machine that serves a job far down the line is as good as idle. So each job has a rank, and of
/// the best-ranked operations in its queue a machine takes the one that hinders its equals least, here and further on.
class FlowDispatch final : public Stage {
 public:
  /// All are positive, and free of the instance's units.
  enum Parameter {
    /// A rank grows with the work that is left per weight, raised to a power. Slack counts as a share of work.
    kRankScale,
    kRankPower,
    kWeightPower,
    kSlackShare,
    /// Jobs whose ranks differ by less than this are partly equals.
    kRankBlur,
    /// The costs of a tick: of the operation itself, and for each equal that it keeps waiting or that arrives
    /// meanwhile.
    kDuration,
    kBlocking,
    kBlockingArrivals,
    /// The cost of a tick's wait at the job's next machine, and the share of it that is left at each one after that.
    kWaitAhead,
    kWaitFade,
    /// The cost of heading for machines that others head for too, and the operations over which that fades.
    kPressure,
    kPressureReach,
    /// The cost of a tick for which a machine stands still, to wait for a better operation.
    kIdling,
    kParameterCount
  };
  using Parameters = std::array<double, kParameterCount>;

  FlowDispatch(const Instance& instance, const Parameters& parameters);

  Work advance(Work work, Work left) override;
  bool isDone() const override { return floor_.isDone(); }
  Schedule takeBest() override;

 private:
  /// How many operations of a route add to the pressure on machines.
  static constexpr int kForesight = 12;

  struct Visit {
    OpId op;
    float rank;
    float length;
    Time arrival;
  };
  struct Station {
    /// Both lists have their first at the back: this one by rank, and the next by arrival.
    std::vector<Visit> waiting;
    std::vector<Visit> coming;
    /// The work that heads here, counted less the further off it is.
    double pressure = 0;
  };

  void send(OpId op);
  void admit(MachineId machine, Time now);
  void choose(MachineId machine, Time now);
  void start(OpId op, Time now);
  void addPressure(OpId op, double sign);

  float rankOf(OpId op, Time now) const;
  /// From 0 if the other is far behind to 1 if it is far ahead.
  float precedence(const Visit& other, float rank) const;
  double costOf(const Visit& visit, const Station& station, Time now) const;
  double waitAt(MachineId machine, float rank, Time now) const;

  const Instance& instance_;
  Parameters parameters_;
  Scales scales_;
  std::vector<double> remaining_;
  double meanWork_ = 0;
  float sharpness_;
  std::array<double, kForesight> nearness_{};
  std::vector<Station> stations_;
  double totalPressure_ = 0;
  detail::ShopFloor floor_;
  bool isTaken_ = false;
};

}  // namespace duetime
