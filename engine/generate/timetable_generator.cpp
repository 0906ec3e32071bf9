#include "generate/timetable_generator.hpp"

#include <array>
#include <cmath>
#include <numeric>

#include "generate/random.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

constexpr Milli kMinute = 60 * kTimeUnit;

struct TrainClass {
  const char* prefix;
  int kmPerHour;
  int stopsEvery;
  Micro weight;
};
constexpr std::array<TrainClass, 5> kTrainClasses{
    {{"R", 80, 1, 2}, {"X", 120, 5, 3}, {"R", 80, 1, 2}, {"F", 55, 0, 1}, {"R", 80, 1, 2}}};

std::vector<std::string> stationNames(int count, Random& random) {
  constexpr std::array kFirst{"Alder", "Birch", "Crag",  "Dun", "Elm",  "Fern",  "Gorse", "Hazel", "Ivy",  "Kings",
                              "Lark",  "Moss",  "North", "Oak", "Pine", "Raven", "Stone", "Thorn", "Wren", "Yew"};
  constexpr std::array kLast{"by", "ford", "wick", "dale", "holt", "mere", "stead", "gate", "well", "combe"};
  std::vector<int> picks(kFirst.size() * kLast.size());
  std::iota(picks.begin(), picks.end(), 0);
  random.shuffle(picks);
  std::vector<std::string> names;
  for (std::size_t index = 0; std::ssize(names) < count; ++index) {
    const std::size_t pick = picks[index % picks.size()];
    names.push_back(std::string(kFirst.at(pick % kFirst.size())) + kLast.at(pick / kFirst.size()));
    if (index >= picks.size()) names.back() += " " + std::to_string(index / picks.size() + 1);
  }
  return names;
}

void layLine(Draft& draft, int sectionCount, double doubleShare, Random& random) {
  // A long line has its stations closer, so that a train still gets through in a working day.
  constexpr int kLongLine = 50;
  Railway& railway = draft.railway.emplace(Railway{.unitSeconds = 1});
  std::int64_t metres = 0;
  for (std::string& name : stationNames(sectionCount + 1, random)) {
    const bool isEnd = railway.stations.empty() || railway.stationCount() == sectionCount;
    railway.stations.push_back({std::move(name), metres, isEnd ? 6 : railway.stationCount() % 5 == 0 ? 4 : 3});
    metres += 500 * (sectionCount > kLongLine ? random.between(4, 10) : random.between(10, 26));
  }
  std::vector<int> ranks(sectionCount);
  std::iota(ranks.begin(), ranks.end(), 0);
  random.shuffle(ranks);
  for (SectionId section = 0; section < sectionCount; ++section) {
    const bool isDouble = ranks[section] < std::lround(doubleShare * sectionCount);
    addSection(draft, isDouble, kMinute);
  }
}

void addTrain(Draft& draft, int number, Milli departure, Random& random) {
  constexpr int kLongestLocalRun = 30;
  Railway& railway = *draft.railway;
  const TrainClass& kind = kTrainClasses.at(number % kTrainClasses.size());
  const int sections = railway.sectionCount();
  const int length = kind.stopsEvery == 1 ? std::min(sections, kLongestLocalRun) : sections;
  const int step = number % 2 == 0 ? 1 : -1;
  StationId at = random.between(0, sections - length) + (step > 0 ? 0 : length);
  railway.origins.push_back(at);
  Draft::Job train{
      .name = kind.prefix + std::to_string(number + 1), .release = departure, .weight = kind.weight * kWeightUnit};
  for (Milli clock = departure; std::ssize(train.route) < length; at += step) {
    const bool stops = !train.route.empty() && kind.stopsEvery > 0 && at % kind.stopsEvery == 0;
    const std::int64_t metres = std::abs(*railway.stations[at + step].metres - *railway.stations[at].metres);
    const Milli run = (metres * 60 / kind.kmPerHour + 500) / 1000 * kMinute;
    // Every fourth stop has a minute to spare, in which a late train can catch up.
    if (stops) clock += at % 4 == 0 ? 2 * kMinute : kMinute;
    train.route.push_back({railway.machineBetween(at, at + step), run, stops ? kMinute : 0, clock});
    train.due = clock += run;
  }
  draft.jobs.push_back(std::move(train));
}

}  // namespace

Instance generateTimetable(const Recipe& recipe, const TrafficRecipe& traffic) {
  if (recipe.jobs < 1 || recipe.machines < 1) throw InputError("a timetable needs at least one train and one section");
  limits::checkCounts(recipe.jobs, recipe.machines, 0);
  limits::checkCounts(0, 0, recipe.jobs * recipe.machines);
  const double hours = traffic.hours.value_or(std::min(19.0, static_cast<double>(recipe.jobs) * 25 / 60));
  if (!(hours > 0 && hours <= 1000)) throw InputError("the hours of traffic must be above 0 and at most 1,000");
  if (!(traffic.doubleShare >= 0 && traffic.doubleShare <= 1)) {
    throw InputError("the share of double track must be from 0 to 1");
  }
  Draft draft{.name = "Timetable " + std::to_string(recipe.jobs) + " x " + std::to_string(recipe.machines) + ", seed " +
                      std::to_string(recipe.seed)};
  Random random(recipe.seed);
  layLine(draft, static_cast<int>(recipe.machines), traffic.doubleShare, random);
  const auto minutes = static_cast<int>(std::lround(60 * hours));
  for (int number = 0; number < recipe.jobs; ++number) {
    const std::int64_t minute = (std::int64_t{number} * minutes + random.between(0, minutes)) / recipe.jobs;
    addTrain(draft, number, (5 * 60 + minute) * kMinute, random);
  }
  return Instance(draft);
}

}  // namespace duetime
