#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "model/instance.hpp"

namespace duetime::test {

/// SRT word for word as docs/algorithms.md states it, with every arc and every edge stored.
class LiteralSrt {
 public:
  explicit LiteralSrt(const Instance& instance) : instance_(instance), heads(instance.opCount()) {
    for (OpId x = 0; x < instance.opCount(); ++x) {
      const Operation& op = instance.op(x);
      const Job& job = instance.job(op.job);
      heads[x] = std::max(op.release, x == job.first ? job.release + op.dwell : 0);
      if (x != job.last) arcs_.push_back({x, x + 1, op.duration + instance.op(x + 1).dwell});
      for (OpId y = x + 1; y < instance.opCount(); ++y) {
        if (instance.op(y).machine != op.machine) continue;
        if (instance.op(y).job == op.job) {
          arcs_.push_back(machineArc(x, y));
        } else {
          edges_.emplace_back(x, y);
        }
      }
    }
    raiseHeads();
    while (std::ssize(examined) < instance.jobCount()) {
      examined.push_back(criticalJob());
      const Job& job = instance.job(examined.back());
      for (OpId x = job.first; x <= job.last; ++x) {
        orientEdgesAt(x);
        raiseHeads();
      }
    }
  }

  bool hasEdge() const { return !edges_.empty(); }

  bool hasCircuit() const {
    return std::any_of(arcs_.begin(), arcs_.end(), [&](const Arc& arc) { return reaches(arc.to, arc.from); });
  }

 private:
  struct Arc {
    OpId from;
    OpId to;
    Time length;
  };

  Arc machineArc(OpId from, OpId to) const {
    return {from, to, instance_.op(from).duration + instance_.machine(instance_.op(from).machine).headway};
  }

  JobId criticalJob() const {
    JobId critical = kNone;
    Time latest = -1;
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
      const OpId last = instance_.job(job).last;
      const Time completion = heads[last] + instance_.op(last).duration;
      if (completion <= latest || std::count(examined.begin(), examined.end(), job) > 0) continue;
      critical = job;
      latest = completion;
    }
    return critical;
  }

  void orientEdgesAt(OpId x) {
    std::erase_if(edges_, [&](const std::pair<OpId, OpId>& edge) {
      if (edge.first != x && edge.second != x) return false;
      const OpId y = edge.first + edge.second - x;
      const bool xFirst = heads[x] < heads[y] || (heads[x] == heads[y] && !reaches(y, x));
      arcs_.push_back(xFirst ? machineArc(x, y) : machineArc(y, x));
      return true;
    });
  }

  void raiseHeads() {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Arc& arc : arcs_) {
        if (heads[arc.from] + arc.length <= heads[arc.to]) continue;
        heads[arc.to] = heads[arc.from] + arc.length;
        changed = true;
      }
    }
  }

  bool reaches(OpId from, OpId to) const {
    std::vector<char> reached(heads.size(), 0);
    reached[from] = 1;
    for (bool changed = true; changed;) {
      changed = false;
      for (const Arc& arc : arcs_) {
        if (reached[arc.from] > reached[arc.to]) reached[arc.to] = changed = true;
      }
    }
    return reached[to] != 0;
  }

  const Instance& instance_;
  std::vector<Arc> arcs_;
  std::vector<std::pair<OpId, OpId>> edges_;

 public:
  std::vector<Time> heads;
  std::vector<JobId> examined;
};

}  // namespace duetime::test
