#include "model/adjustments.hpp"

#include <algorithm>

#include "model/disturbances.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr int kFactorPlaces = 16;
constexpr Wide kLargestTime = Wide{limits::kTicks} * kTimeUnit;

Milli withinLimit(Wide time, const Draft::Job& job) {
  if (time <= kLargestTime) return static_cast<Milli>(time);
  throw InputError("the times of job " + quote(job.name) + " grow past the limit of 15 digits");
}

}  // namespace

void applyDueFactor(Draft& draft, std::string_view factor) {
  constexpr Wide kOne = powerOfTen(kFactorPlaces);
  const auto parsed = parseFixed(factor, kFactorPlaces);
  if (!parsed || parsed->scaled < 0 || parsed->scaled > 10'000 * kOne) {
    throw InputError("the due factor must be a number from 0 to 10,000, not " + quote(factor));
  }
  for (auto& job : draft.jobs) {
    if (job.due) continue;
    Wide work = 0;
    for (const auto& op : job.route) {
      const auto shortest = std::min_element(op.options.begin(), op.options.end(),
                                             [](Option a, Option b) { return a.duration < b.duration; });
      work += op.options.empty() ? op.duration : shortest->duration;
    }
    const Wide allowance = parsed->scaled * withinLimit(work, job) / (kOne * kTimeUnit);
    job.due = withinLimit(job.release + allowance * kTimeUnit, job);
  }
}

void delayJob(Draft::Job& job, Wide delay) {
  if (job.release + delay < 0) throw InputError("this delay would release job " + quote(job.name) + " before time 0");
  job.release = withinLimit(job.release + delay, job);
}

void applyHeadway(Draft& draft, std::string_view time, int factor) {
  const auto headway = parseFixed(time, kTimePlaces);
  if (!headway || headway->scaled < 0 || headway->scaled * factor > kLargestTime) {
    throw InputError("the headway must be a number, at least 0 and of at most 15 digits, not " + quote(time));
  }
  for (auto& machine : draft.machines) machine.headway = static_cast<Milli>(headway->scaled * factor);
}

void applyDelay(Draft& draft, std::string_view jobName, std::string_view time, int factor) {
  const auto isNamed = [&](const Draft::Job& job) { return job.name == jobName; };
  const auto job = std::find_if(draft.jobs.begin(), draft.jobs.end(), isNamed);
  if (job == draft.jobs.end()) throw InputError("there is no job " + quote(jobName) + " to delay");
  if (std::any_of(job + 1, draft.jobs.end(), isNamed)) {
    throw InputError("several jobs are named " + quote(jobName) + "; rename the one to delay");
  }
  const auto delay = parseFixed(time, kTimePlaces);
  if (!delay) throw InputError("the delay of job " + quote(jobName) + " must be a number, not " + quote(time));
  delayNextOperation(draft, static_cast<JobId>(job - draft.jobs.begin()), delay->scaled * factor);
}

}  // namespace duetime
