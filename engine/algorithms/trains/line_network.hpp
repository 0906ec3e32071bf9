#pragma once

#include "model/network.hpp"
#include "model/objective.hpp"
#include "model/tracks.hpp"

namespace duetime {

/// A line from now on, as a network. Each train's steps are stations and sections in turn, from where it is. After
/// the instance's trains come the closures, each as a train that cannot move. The instance must outlive it.
class LineNetwork {
 public:
  /// A train whose running time was over before now has arrived, unless its station had no room or it is among those
  /// `stillHeld`. Throws an InputError if the past does not fit the tracks.
  LineNetwork(const Instance& instance, Objective objective, bool ignoresTracks, std::span<const JobId> stillHeld = {});

  const Instance& instance() const { return instance_; }
  const Network& network() const { return network_; }
  /// kNone for a section that its train has left.
  StepId stepOf(OpId op) const { return steps_[op]; }
  /// The trains that are on the line at now, from its first station to its last.
  const std::vector<JobId>& underWay() const { return underWay_; }
  /// Whether the instance leaves open that a train, taken to have arrived, is still held.
  bool mayBeHeld(JobId train) const;

  /// The instance's value for a value of the network.
  Cost valueOf(Cost value) const { return std::max(value, floor_); }
  Solution solutionOf(const Events& events) const;
  /// The events of a solution. Where it does not fit, trains are left out until it does.
  Events eventsOf(const Solution& solution) const;

 private:
  OpId nextOf(JobId train) const;
  bool isEndOpen(OpId op) const;
  void findPast(std::span<const JobId> stillHeld);
  void addResources();
  StepId addStep(Network::Step step);
  StepId addStation(JobId train, StationId station, Time earliest, Time dwell);
  void addTrain(JobId train, const Goal& goal, const std::vector<Time>& frees);
  void addClosures(MachineId machine);

  const Instance& instance_;
  bool bindsTracks_;
  Cost floor_;
  std::vector<std::pair<StationId, StationId>> stations_;
  /// By operation; kNever for what had not happened by now.
  Schedule pastStarts_;
  Schedule pastEnds_;
  /// By station, its first track and their number, which is 0 if it never runs out. By machine, the resource that its
  /// closures take.
  std::vector<std::pair<ResourceId, int>> tracks_;
  std::vector<ResourceId> closables_;
  Network network_;
  std::vector<StepId> steps_;
  std::vector<JobId> underWay_;
};

}  // namespace duetime
