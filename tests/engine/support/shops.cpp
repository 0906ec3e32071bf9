#include "support/shops.hpp"

#include <set>

#include "support/catch.hpp"

namespace duetime::test {
namespace {

bool worksAt(const MachineTraits& traits, Time time) {
  const auto holds = [](Time moment) {
    return [moment](Stretch stretch) { return stretch.from <= moment && moment < stretch.to; };
  };
  if (std::any_of(traits.closed.begin(), traits.closed.end(), holds(time))) return false;
  if (!traits.hours) return true;
  const auto& [period, open] = *traits.hours;
  return std::any_of(open.begin(), open.end(), holds(time % period)) ||
         std::any_of(open.begin(), open.end(), holds(time % period + period));
}

Time afterTicks(const MachineTraits& traits, Time time, Time ticks) {
  for (; ticks > 0; ++time) ticks -= worksAt(traits, time) ? 1 : 0;
  return time;
}

Time plainSetup(const MachineTraits& traits, const std::string& from, const std::string& to) {
  if (from.empty()) return 0;
  for (const Setup& pair : traits.setups) {
    if (pair.from == from && pair.to == to) return pair.time;
  }
  return from == to ? 0 : traits.setup;
}

struct PlainShop {
  explicit PlainShop(const Instance& instance) {
    for (const Job& job : instance.jobs()) next.push_back(job.first), ends.push_back(job.release);
    for (const Machine& machine : instance.machines())
      frees.push_back(instance.now().value_or(0)), families.push_back(machine.traits.family);
  }
  bool operator<(const PlainShop& other) const {
    return std::tie(next, ends, frees, families) < std::tie(other.next, other.ends, other.frees, other.families);
  }

  /// Returns the start.
  Time append(const Instance& instance, OpId op, Option option) {
    const JobId id = instance.op(op).job;
    const Job& job = instance.job(id);
    const MachineTraits& traits = instance.machine(option.machine).traits;
    const std::string family = !instance.ownFamily(op).empty() ? std::string(instance.ownFamily(op))
                               : job.family.empty()            ? job.name
                                                               : job.family;
    const Time ready = std::max(ends[id] + instance.op(op).dwell, instance.op(op).release);
    const Time free = frees[option.machine];
    Time start = std::max(ready, afterTicks(traits, traits.attached ? std::max(free, ready) : free,
                                            plainSetup(traits, families[option.machine], family)));
    const Time unbroken = traits.pauses ? std::min<Time>(1, option.duration) : option.duration;
    while (afterTicks(traits, start, unbroken) > start + unbroken) ++start;
    if (instance.hasBegun(op)) start = instance.begunAt(op);
    ends[id] = traits.pauses ? afterTicks(traits, start, option.duration) : start + option.duration;
    frees[option.machine] = std::max(instance.now().value_or(0), ends[id] + instance.machine(option.machine).headway);
    families[option.machine] = family;
    ++next[id];
    return start;
  }

  std::vector<OpId> next;
  std::vector<Time> ends;
  std::vector<Time> frees;
  std::vector<std::string> families;
};

MachineTraits randomTraits(Random& random, double calendars, double setups, const std::vector<std::string>& families) {
  const auto time = [&](int least, int most) { return random.between(least, most) * kTimeUnit; };
  MachineTraits traits{.pauses = random.chance(0.6), .attached = random.chance(0.4)};
  if (random.chance(calendars)) {
    // The second shift fits any operation, and may end in the next period.
    const Milli first = time(3, 5);
    const Milli second = first + time(2, 6);
    traits.hours = Hours{second + time(7, 12), {{first, first + time(1, 2)}, {second, second + 9 * kTimeUnit}}};
  }
  while (random.chance(calendars / 2)) {
    const Milli from = time(0, 30);
    traits.closed.push_back({from, from + time(1, 9)});
  }
  if (!random.chance(setups)) return traits;
  traits.setup = time(0, 3);
  traits.family = random.chance(0.5) ? random.pick(families) : "";
  for (const std::string& from : families) {
    for (const std::string& to : families) {
      if (random.chance(from == to ? 0.1 : 0.5))
        traits.setups.push_back({from, to, random.chance(0.4) ? 0 : time(1, 12)});
    }
  }
  return traits;
}

/// What a random plan has begun by then is fixed.
Instance atMoment(const Instance& instance, Time now, Random& random) {
  const Solution plan = randomSolution(instance, random);
  const Schedule starts = plainTimes(instance, plan).starts;
  Draft draft = instance.toDraft();
  draft.now = now * kTimeUnit;
  for (OpId id = 0; id < instance.opCount(); ++id) {
    if (starts[id] >= now) continue;
    const JobId job = instance.op(id).job;
    Draft::Operation& op = draft.jobs[job].route[id - instance.job(job).first];
    setOptions(op, {{plan.machines[id], instance.optionOn(id, plan.machines[id]).value().duration * kTimeUnit}});
    op.start = starts[id] * kTimeUnit;
  }
  return Instance(draft);
}

}  // namespace

Instance randomShop(std::uint64_t seed, Shape shape) {
  Random random(~seed);
  const auto feature = [&] { return random.chance(0.3) ? 0.0 : 0.3 + 0.7 * random.unit(); };
  const double calendars = feature();
  const double setups = feature();
  const double choices = feature();
  const bool hasTwins = random.chance(0.3);
  const std::vector<std::string> families{"red", "green", "J1"};
  Draft draft = randomInstance(seed, shape).toDraft();
  for (Draft::Machine& machine : draft.machines) machine.traits = randomTraits(random, calendars, setups, families);
  const auto count = static_cast<int>(draft.machines.size());
  if (hasTwins) draft.machines.push_back({"Twin", draft.machines[0].headway, 0, draft.machines[0].traits});
  for (Draft::Job& job : draft.jobs) {
    if (random.chance(0.7)) job.family = random.pick(families);
    for (Draft::Operation& op : job.route) {
      if (random.chance(0.2)) op.family = random.pick(families);
      std::vector<Option> options{{op.machine, op.duration}};
      const Option other{random.below(count), random.between(0, 9) * kTimeUnit};
      if (random.chance(choices) && other.machine != op.machine) options.push_back(other);
      const auto first =
          std::find_if(options.begin(), options.end(), [](Option option) { return option.machine == 0; });
      if (hasTwins && first != options.end()) options.push_back({count, first->duration});
      setOptions(op, options);
    }
  }
  const Instance shop(draft);
  return random.chance(0.3) ? atMoment(shop, random.between(1, 12), random) : shop;
}

Solution randomSolution(const Instance& instance, Random& random) {
  Solution solution = solutionInOrder(instance, instance.begun());
  for (const OpId op : randomOrder(instance, random)) {
    if (!instance.hasBegun(op)) solution.order.push_back(op);
    solution.machines[op] = instance.option(op, random.below(instance.optionCount(op))).machine;
  }
  return solution;
}

PlainTimes plainTimes(const Instance& instance, const Solution& solution) {
  REQUIRE(std::ssize(solution.order) == instance.opCount());
  PlainShop shop(instance);
  Schedule starts(instance.opCount());
  for (const OpId op : solution.order) {
    if (op != shop.next[instance.op(op).job]) FAIL("a route is out of order");
    starts[op] = shop.append(instance, op, instance.optionOn(op, solution.machines[op]).value());
  }
  return {starts, shop.ends};
}

void requireSoundShop(const Instance& instance, Objective objective, const Outcome& outcome) {
  const PlainTimes times = plainTimes(instance, timedSolutionOf(instance, outcome).solution());
  REQUIRE(outcome.schedule == times.starts);
  REQUIRE(outcome.value == plainValue(instance, objective, times.completions));
  REQUIRE(outcome.lowerBound <= outcome.value);
}

std::vector<std::vector<Time>> allCompletions(const Instance& instance) {
  PlainShop start(instance);
  for (const OpId op : instance.begun()) start.append(instance, op, instance.option(op, 0));
  std::set<PlainShop> states{start};
  for (auto placed = std::ssize(instance.begun()); placed < instance.opCount(); ++placed) {
    std::set<PlainShop> successors;
    for (const PlainShop& state : states) {
      for (JobId job = 0; job < instance.jobCount(); ++job) {
        const OpId op = state.next[job];
        for (int index = 0; op <= instance.job(job).last && index < instance.optionCount(op); ++index) {
          PlainShop successor = state;
          successor.append(instance, op, instance.option(op, index));
          successors.insert(std::move(successor));
        }
      }
    }
    states = std::move(successors);
  }
  std::set<std::vector<Time>> completions;
  for (const PlainShop& state : states) completions.insert(state.ends);
  return {completions.begin(), completions.end()};
}

}  // namespace duetime::test
