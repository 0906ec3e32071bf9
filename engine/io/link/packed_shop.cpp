#include "io/link/packed_bytes.hpp"

namespace duetime::packing {
namespace {

/// The layout is written once, in `describe`, for both directions. These two give it its verbs.
class Packer {
 public:
  explicit Packer(Milli tick) : tick_(tick) {}

  void whole(std::int64_t value, std::int64_t /*least*/, std::int64_t /*most*/) {
    add(number(signedCode(value) - 1), value != 0);
  }
  void time(Milli value) { whole(value / tick_, 0, 0); }
  void flag(bool value) { whole(value ? 1 : 0, 0, 0); }
  void name(const std::string& value) { add(text(value), !value.empty()); }
  template <typename Item, typename Each>
  void list(std::vector<Item>& items, Each each) {
    whole(std::ssize(items), 0, 0);
    for (Item& item : items) each(item);
  }
  template <typename Item, typename Each>
  void maybe(std::optional<Item>& item, Each each) {
    flag(item.has_value());
    if (item) each(*item);
  }

  const std::string& bytes() const { return bytes_; }
  std::string take() { return saysAnything_ ? std::move(bytes_) : ""; }

 private:
  void add(const std::string& bytes, bool saysSomething) {
    bytes_ += bytes;
    saysAnything_ |= saysSomething;
  }

  Milli tick_;
  std::string bytes_;
  bool saysAnything_ = false;
};

class Unpacker {
 public:
  Unpacker(Bytes& bytes, Milli tick) : bytes_(bytes), tick_(tick) {}

  template <typename Number>
  void whole(Number& value, std::int64_t least, std::int64_t most) {
    const std::int64_t read = fromSignedCode(bytes_.number() + 1);
    require(read >= least && read <= most);
    value = static_cast<Number>(read);
  }
  void time(Milli& value) {
    whole(value, -limits::kTicks, limits::kTicks);
    value = scaled(value, tick_);
  }
  void flag(bool& value) { whole(value, 0, 1); }
  void name(std::string& value) { value = bytes_.text(); }
  template <typename Item, typename Each>
  void list(std::vector<Item>& items, Each each) {
    constexpr std::int64_t kMostItems =
        limits::kOptions + limits::kSetupPairs + limits::kStretches + limits::kOperations;
    std::int64_t count = 0;
    whole(count, 0, kMostItems - itemCount_);
    for (itemCount_ += count; count > 0; --count) each(items.emplace_back());
  }
  template <typename Item, typename Each>
  void maybe(std::optional<Item>& item, Each each) {
    bool isThere = false;
    flag(isThere);
    if (isThere) each(item.emplace(Item{}));
  }

 private:
  Bytes& bytes_;
  Milli tick_;
  std::int64_t itemCount_ = 0;
};

template <typename Coder>
void describeTraits(Coder& coder, MachineTraits& traits) {
  const auto stretch = [&](Stretch& one) { coder.time(one.from), coder.time(one.to); };
  bool runsThrough = !traits.pauses;
  coder.name(traits.group);
  coder.maybe(traits.hours, [&](Hours& hours) { coder.time(hours.period), coder.list(hours.open, stretch); });
  coder.list(traits.closed, stretch);
  coder.flag(runsThrough);
  coder.time(traits.setup);
  coder.list(traits.setups, [&](Setup& pair) { coder.name(pair.from), coder.name(pair.to), coder.time(pair.time); });
  coder.name(traits.family);
  coder.flag(traits.attached);
  traits.pauses = !runsThrough;
}

/// Field by field, and not job by job, since like next to like deflates best.
template <typename Coder>
void describe(Coder& coder, Draft& draft) {
  // From the year 0 to the year 9999.
  constexpr std::int64_t kFarthestClock = 254'000'000'000;
  const auto forEachOperation = [&](auto visit) {
    for (Draft::Job& job : draft.jobs) std::for_each(job.route.begin(), job.route.end(), visit);
  };
  const auto time = [&](Milli& value) { coder.time(value); };
  coder.maybe(draft.clock, [&](Clock& clock) {
    coder.whole(clock.start, -kFarthestClock, kFarthestClock);
    coder.whole(clock.unitSeconds, 1, 86'400);
  });
  coder.maybe(draft.now, time);
  for (Draft::Machine& machine : draft.machines) describeTraits(coder, machine.traits);
  for (Draft::Job& job : draft.jobs) coder.name(job.family);
  forEachOperation([&](Draft::Operation& op) { coder.name(op.family); });
  forEachOperation([&](Draft::Operation& op) { coder.maybe(op.start, time); });
  forEachOperation([&](Draft::Operation& op) {
    coder.list(op.options, [&](Option& option) {
      Milli extra = option.duration - op.duration;
      coder.whole(option.machine, 0, limits::kMachines);
      coder.time(extra);
      option.duration = op.duration + extra;
    });
  });
  for (Draft::Job& job : draft.jobs) {
    coder.list(job.notes, [&](Note& note) {
      coder.name(note.heading), coder.name(note.text), coder.whole(note.step, kNone, std::ssize(job.route) - 1);
    });
  }
}

template <typename Coder>
void describeChange(Coder& coder, Change& change) {
  const auto index = [&](std::int32_t& value) { coder.whole(value, kNone, Change::kMostNumbers); };
  // A now has no subject. In its place it says whether held trains' ends follow.
  const bool isNow = change.kind == Change::Kind::kNow;
  const auto hasEnd = [](const Begun& one) { return one.end.has_value(); };
  std::int32_t hasEnds = std::any_of(change.past.begin(), change.past.end(), hasEnd) ? 1 : 0;
  index(isNow ? hasEnds : change.subject);
  coder.time(change.amount);
  coder.time(change.during.from), coder.time(change.during.to);
  index(change.like);
  if (NewJob& job = change.job; change.kind == Change::Kind::kRush) {
    coder.name(job.name), coder.name(job.family), coder.time(job.release);
    coder.maybe(job.due, [&](Milli& due) { coder.time(due); });
    coder.list(job.steps, [&](Option& step) { index(step.machine), coder.time(step.duration); });
  }
  if (!isNow) return;
  coder.list(change.past, [&](Begun& one) {
    index(one.job), index(one.machine), coder.time(one.start);
    if (hasEnds != 1) return;
    Milli end = one.end.value_or(0);
    coder.time(end);
    if (end > 0) one.end = end;
  });
}

}  // namespace

std::string packChange(Change change) {
  Packer packer(1);
  describeChange(packer, change);
  return packer.bytes();
}

void readChange(Bytes& bytes, Change& change) {
  Unpacker unpacker(bytes, 1);
  describeChange(unpacker, change);
}

std::string packShop(const Instance& instance) {
  Draft draft = instance.toDraft();
  Packer packer(powerOfTen(kTimePlaces - instance.places().time));
  describe(packer, draft);
  return packer.take();
}

void readShop(Bytes& bytes, Milli tick, Draft& draft) {
  Unpacker unpacker(bytes, tick);
  describe(unpacker, draft);
}

}  // namespace duetime::packing
