#include "io/table/shop_compiler.hpp"

#include <algorithm>
#include <map>

#include "io/table/families.hpp"
#include "io/table/time_scale.hpp"
#include "io/text/hours.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

class ShopCompiler {
 public:
  using Value = WrittenShop::Value;

  ShopCompiler(const WrittenShop& shop, const ReadOptions& options, char usualDecimalMark, std::optional<Milli> unit)
      : shop_(shop), reading_(shop.reading), draft_(reading_.draft), scale_(shop.units) {
    if (shop.clock) scale_.setClock(*shop.clock);
    if (unit) scale_.countIn(*unit);
    observeJobs();
    observeMachines();
    scale_.settle(options, usualDecimalMark, reading_);
    draft_.clock = scale_.clock();
    base_ = draft_.clock ? timeBaseOf(*draft_.clock) : TimeBase{scale_.unit()};
    base_.order = scale_.dateOrder();
  }

  Reading compile() {
    if (shop_.now.line != 0) draft_.now = read(Role::kBegun, shop_.now);
    listMachines();
    addTraits();
    for (JobId id = 0; id < shop_.jobNames.size(); ++id) addJob(id);
    for (const auto& fact : shop_.facts) apply(fact);
    settleFamilies(reading_, shop_.keepsFamilySpelling);
    scale_.addNoticeTo(reading_);
    return std::move(reading_);
  }

  /// In thousandths of an hour, three times 20 minutes would not fit a shift of one hour.
  bool needsMinutes() const {
    const auto isInexact = [&](Stretch open) {
      return (Wide{open.from - base_.start} * kTimeUnit) % *base_.unit != 0 ||
             (Wide{open.to - base_.start} * kTimeUnit) % *base_.unit != 0;
    };
    return !shop_.clock && base_.unit > kMinuteLength &&
           std::any_of(hours_.begin(), hours_.end(), [&](const auto& entry) {
             const auto& [kind, hours] = entry.second;
             return kind > WrittenHours::Kind::kInUnits &&
                    (scale_.hasRounded() || std::any_of(hours.open.begin(), hours.open.end(), isInexact));
           });
  }

 private:
  WrittenShop::Source sourceOf(Value value) const {
    return value.source == kNone ? WrittenShop::Source{} : shop_.sources[value.source];
  }

  template <typename Action>
  auto inSheetOf(Value value, Action action) const {
    try {
      return action();
    } catch (const Ambiguity&) {
      throw;
    } catch (const InputError& error) {
      const std::string_view sheet = sourceOf(value).sheet;
      throw sheet.empty() ? error : error.within("sheet " + quote(sheet));
    }
  }

  void observe(Role role, Value value) {
    if (value.line != 0) scale_.observe(role, value.text, value.line, sourceOf(value).unit);
  }

  std::int64_t read(Role role, Value value) {
    if (value.line == 0) return 0;
    return inSheetOf(value, [&] { return scale_.read(role, value.text, value.line, sourceOf(value).unit); });
  }

  void observeJobs() {
    for (const auto& route : shop_.routes) {
      for (const auto& op : route) {
        observe(Role::kDuration, op.duration);
        observe(Role::kDwell, op.dwell);
        observe(Role::kEarliestStart, op.release);
      }
    }
    for (const auto& detail : shop_.details) {
      observe(Role::kSetup, detail.setup);
      observe(Role::kWeight, detail.quantity);
      observe(Role::kBegun, detail.begun);
    }
    for (const auto& fact : shop_.facts) observe(fact.role, fact.value);
    observe(Role::kBegun, shop_.now);
  }

  void observeMachines() {
    for (const auto& [owner, traits] : shop_.traits) {
      observe(Role::kSetup, traits.setup);
      for (const auto& pair : traits.setups) observe(Role::kSetup, pair.time);
      for (const auto& closure : traits.closed) {
        for (const std::string_view end : {closure.from.text, closure.to})
          scale_.observeClosure(end, closure.from.line);
      }
      const Value hours = traits.hours;
      if (hours.text.empty()) continue;
      const auto kind = (hours_[owner] = inSheetOf(hours, [&] { return readHours(hours.text, hours.line); })).kind;
      if (kind > WrittenHours::Kind::kInUnits)
        scale_.observeHours(hours.text, hours.line, kind == WrittenHours::Kind::kWeekly);
    }
  }

  /// A work centre of one machine may have that machine's name.
  MachineId groupOf(MachineId name) const {
    const auto traits = shop_.traits.find(name);
    return traits == shop_.traits.end() || traits->second.group == name ? kNone : traits->second.group;
  }

  void listMachines() {
    const std::vector<MachineId> places = shop_.machinePlaces();
    std::vector<MachineId> order(places.size());
    std::vector<bool> isGroup(places.size());
    for (MachineId name = 0; name < std::ssize(places); ++name) {
      order[places[name]] = name;
      if (groupOf(name) != kNone) isGroup[groupOf(name)] = true;
    }
    members_.resize(places.size());
    for (const MachineId name : order) {
      const auto traits = shop_.traits.find(name);
      const int line = traits == shop_.traits.end() ? 0 : traits->second.line;
      if (isGroup[name] && traits != shop_.traits.end() && traits->second.group != kNone) {
        throw InputError(line, quote(shop_.machineNames.name(name)) +
                                   " is both a machine and a work centre of others; give the machine another name");
      }
      if (isGroup[name]) continue;
      for (const MachineId owner : {name, groupOf(name)}) {
        if (owner != kNone) members_[owner].push_back(static_cast<MachineId>(draft_.machines.size()));
      }
      draft_.machines.push_back({shop_.machineNames.name(name), 0, line});
      names_.push_back(name);
    }
  }

  MachineTraits readTraits(MachineId owner, const WrittenShop::Traits& written) {
    MachineTraits traits{.setup = read(Role::kSetup, written.setup)};
    if (const auto hours = hours_.find(owner); hours != hours_.end())
      traits.hours = hours->second.on(base_, written.hours.line);
    for (const auto& closure : written.closed) {
      Stretch stretch = inSheetOf(closure.from, [&] {
        return parseStretch({closure.from.text, closure.to, closure.includesLastDay}, base_, closure.from.line);
      });
      if (!shop_.clock && base_.hasDates) stretch.from = std::max<Milli>(0, stretch.from);
      if (stretch.to > stretch.from) traits.closed.push_back(stretch);
    }
    for (const auto& [from, to, time] : written.setups)
      traits.setups.push_back({std::string(from), std::string(to), read(Role::kSetup, time)});
    return traits;
  }

  void addTraits() {
    std::map<MachineId, MachineTraits> ofOwner;
    for (const auto& [owner, written] : shop_.traits) ofOwner[owner] = readTraits(owner, written);
    std::int64_t pairs = 0;
    std::int64_t stretches = 0;
    for (std::size_t machine = 0; machine < names_.size(); ++machine) {
      MachineTraits& traits = draft_.machines[machine].traits;
      const MachineId group = groupOf(names_[machine]);
      std::vector<MachineId> owners{kNone, names_[machine]};
      if (group != kNone) {
        traits.group = shop_.machineNames.name(group);
        owners.insert(owners.begin() + 1, group);
      }
      for (const MachineId owner : owners) {
        if (!ofOwner.contains(owner)) continue;
        const WrittenShop::Traits& written = shop_.traits.at(owner);
        const MachineTraits& given = ofOwner.at(owner);
        limits::checkShopCounts(0, pairs += std::ssize(given.setups), stretches += std::ssize(given.closed),
                                written.line);
        if (!written.hours.text.empty()) traits.hours = given.hours;
        if (written.setup.line != 0) traits.setup = given.setup;
        if (!written.family.empty()) traits.family = written.family;
        traits.pauses = written.pauses.value_or(traits.pauses);
        traits.attached = written.attached.value_or(traits.attached);
        traits.closed.insert(traits.closed.end(), given.closed.begin(), given.closed.end());
        // Of two times for one pair, the first counts.
        traits.setups.insert(traits.setups.begin(), given.setups.begin(), given.setups.end());
      }
      if (traits.hours) limits::checkShopCounts(0, 0, stretches += std::ssize(traits.hours->open));
    }
  }

  Milli durationOf(const WrittenShop::Operation& op, const WrittenShop::Detail& detail) {
    const Milli setup = read(Role::kSetup, detail.setup);
    if (setup < 0) throw InputError(detail.setup.line, "the setup time is negative");
    if (detail.setup.line != 0 && isBlankValue(op.duration.text)) return setup;
    if (detail.quantity.line == 0 || op.duration.text.empty()) {
      const Milli duration = read(Role::kDuration, op.duration);
      return duration < 0 ? duration : setup + duration;
    }
    const Milli pieces =
        inSheetOf(detail.quantity, [&] { return scale_.readQuantity(detail.quantity.text, detail.quantity.line); });
    return setup + inSheetOf(op.duration, [&] {
             return scale_.readTimes(op.duration.text, op.duration.line, sourceOf(op.duration).unit, pieces);
           });
  }

  void addJob(JobId id) {
    Draft::Job& job = draft_.jobs.emplace_back(Draft::Job{.name = shop_.jobNames.name(id),
                                                          .line = shop_.jobLines[id],
                                                          .family = std::string(shop_.jobTexts[id].family),
                                                          .notes = shop_.jobTexts[id].notes});
    const auto& route = shop_.routes[id];
    job.route.reserve(route.size());
    std::vector<Option> options;
    for (std::size_t at = 0; at < route.size(); ++at) {
      const WrittenShop::Operation& written = route[at];
      const WrittenShop::Detail detail =
          written.detail == kNone ? WrittenShop::Detail{} : shop_.details[written.detail];
      const Milli duration = durationOf(written, detail);
      if (!written.isAlternative)
        job.route.push_back({members_[written.machine].front(), duration, 0, 0, written.duration.line});
      Draft::Operation& op = job.route.back();
      if (written.dwell.line != 0) op.dwell = read(Role::kDwell, written.dwell);
      if (written.release.line != 0) op.release = read(Role::kEarliestStart, written.release);
      if (!detail.family.empty()) op.family = detail.family;
      if (detail.begun.line != 0) op.start = read(Role::kBegun, detail.begun);
      limits::checkShopCounts(optionCount_ += std::ssize(members_[written.machine]), 0, 0, written.duration.line);
      for (const MachineId machine : members_[written.machine]) options.push_back({machine, duration});
      if (at + 1 < route.size() && route[at + 1].isAlternative) continue;
      if (options.size() > 1) setOptions(op, options);
      options.clear();
    }
  }

  void apply(const WrittenShop::Fact& fact) {
    const std::int64_t number = read(fact.role, fact.value);
    const auto [first, isNew] = given_.try_emplace({fact.role, fact.owner}, number, fact.value);
    const auto [firstNumber, firstValue] = first->second;
    if (!isNew) {
      if (number == firstNumber) return;
      const bool isMachine = fact.role == Role::kHeadway;
      throw InputError(fact.value.line, (isMachine ? "machine " : "job ") +
                                            quote((isMachine ? shop_.machineNames : shop_.jobNames).name(fact.owner)) +
                                            " has " + std::string(nameOf(fact.role)) + " " + quote(fact.value.text) +
                                            " here, and " + quote(firstValue.text) + " on line " +
                                            std::to_string(firstValue.line));
    }
    if (fact.role == Role::kRelease) draft_.jobs[fact.owner].release = number;
    if (fact.role == Role::kDue) draft_.jobs[fact.owner].due = number;
    if (fact.role == Role::kWeight) draft_.jobs[fact.owner].weight = number;
    if (fact.role != Role::kHeadway) return;
    for (const MachineId machine : members_[fact.owner]) draft_.machines[machine].headway = number;
  }

  const WrittenShop& shop_;
  Reading reading_;
  Draft& draft_;
  TimeScale scale_;
  TimeBase base_;
  std::map<MachineId, WrittenHours> hours_;
  /// For each name the machines that it stands for, and for each machine its name.
  std::vector<std::vector<MachineId>> members_;
  std::vector<MachineId> names_;
  std::int64_t optionCount_ = 0;
  std::map<std::pair<Role, std::int32_t>, std::pair<std::int64_t, Value>> given_;
};

}  // namespace

void compileShop(WrittenShop& shop, const ReadOptions& options, char usualDecimalMark) {
  ReadOptions settled = options;
  settled.isDueAtEnd = shop.isDueAtEnd.value_or(options.isDueAtEnd);
  if (options.hours && shop.traitsOf(kNone, 0).hours.text.empty()) shop.traitsOf(kNone, 0).hours = {*options.hours};
  ShopCompiler compiler(shop, settled, usualDecimalMark, std::nullopt);
  Reading reading = compiler.compile();
  if (compiler.needsMinutes()) reading = ShopCompiler(shop, settled, usualDecimalMark, kMinuteLength).compile();
  if (shop.isDueAtEnd) reading.dueDay.reset();
  reading.hasTakenHours = true;
  shop.reading = std::move(reading);
}

}  // namespace duetime
