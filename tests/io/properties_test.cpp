#include <random>

#include "nipwave/crs/stack.hpp"
#include "nipwave/horizons/tracking.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/properties.hpp"

namespace nipwave::test {
namespace {

LengthUnit anyUnit() { return anyOf(0, 1) == 0 ? LengthUnit::Metre : LengthUnit::Foot; }

std::string anyName() {
  constexpr std::array parts{"a", "Top", " ",  ",", ";",  "\"",  "'",   "#",     "=",
                             "-", "\t",  "\n", "é", "層", "1.5", "nan", "\u00A0"};
  std::string name;
  for (int left = anyOf(0, 4); left > 0; --left) name += parts[anyOf(0, parts.size() - 1)];
  return name;
}

bool samePick(const Pick& one, const Pick& other) {
  const auto same = [&](double Pick::* field) {
    return one.*field == other.*field || (std::isnan(one.*field) && std::isnan(other.*field));
  };
  return std::ranges::all_of(
             std::array{&Pick::x, &Pick::t0, &Pick::beta, &Pick::kNip, &Pick::kN, &Pick::coherence, &Pick::spread},
             same) &&
         one.branch == other.branch && one.enabled == other.enabled;
}

TEST(RoundTrip, Picks) {
  expectForAll(200, [] {
    const auto maybe = [](double size) { return anyOf(0, 3) == 0 ? absent : between(-size, size); };
    std::vector<Horizon> horizons;
    for (int left = anyOf(1, 4); left > 0; --left) {
      Horizon horizon{.name = anyName(), .colour = static_cast<std::uint32_t>(anyOf(0, 1) * anyOf(0, 0xFFFFFF))};
      horizon.picks.resize(anyOf(0, 4));
      for (Pick& pick : horizon.picks) {
        pick = {between(-1e7, 1e7), between(0, 30), maybe(90),        maybe(1e-2), maybe(1e-9),
                maybe(1),           anyOf(0, 5),    anyOf(0, 1) == 1, maybe(5000)};
      }
      horizon.ordered = !horizon.picks.empty() && anyOf(0, 1) == 1;
      if (std::ranges::count(horizons, horizon.name, &Horizon::name) == 0) horizons.push_back(horizon);
    }
    const LengthUnit unit = anyUnit();
    const PickTable back = parsePickTable(picksText(horizons, unit), "picks.csv");
    RC_ASSERT(back.unit == unit);
    RC_ASSERT(std::ranges::equal(back.horizons, horizons, [](const Horizon& one, const Horizon& other) {
      return one.name == other.name && one.colour == other.colour && one.ordered == other.ordered &&
             std::ranges::equal(one.picks, other.picks, samePick);
    }));
  });
}

TEST(RoundTrip, Sections) {
  const ScratchFolder folder;
  expectForAll(60, [&] {
    std::vector<Station> stations(anyOf(1, 6));
    for (double x = between(-1e4, 1e4); Station & station : stations) {
      station = {anyOf(-9, 100000), x += between(0.1, 50), anyOf(-2e8, 2e8) / 100.0, anyOf(0, 9e8) / 100.0};
    }
    const bool depth = anyOf(0, 1) == 1;
    const double step = (anyOf(0, 1) == 0 ? anyOf(1, 100) : between(0.01, 100)) / (depth ? 1 : 1000);
    const Sampling vertical(anyOf(0, 20) == 0 ? 70000 : anyOf(1, 40), step, anyOf(0, 1) * between(-20, 500) * step);
    Section section(stations, vertical, anyUnit(), depth ? Domain::Depth : Domain::Time);
    std::ranges::generate(section.values(),
                          [random = std::mt19937(anyOf(0, 999)), size = std::pow(10.0F, anyOf(-30, 30))]() mutable {
                            return size * std::normal_distribution<float>()(random);
                          });
    writeSection(folder / "section", section, {anyName(), anyName()});
    RC_ASSERT(readSection(folder / "section") == section);
  });
}

TEST(RoundTrip, SurveysInEveryFormat) {
  const ScratchFolder folder;
  expectForAll(60, [&] {
    constexpr std::array formats{1, 2, 3, 4, 5, 5, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16};
    const double start = anyOf(-100000, 100000);
    const RollingSpread spread{anyOf(1, 5), anyOf(1, 9), anyOf(1, 600),
                               [&](double x) { return std::pair(start + x, 0.0); }};
    const SeismicFile file =
        spread.file(formats[anyOf(0, 15)], anyOf(0, 1) == 0 ? std::endian::big : std::endian::little);
    const Survey line = openSurvey(folder.write("in", file.format == 5 && anyOf(0, 1) == 0 ? file.su() : file.segy()));
    writeSurvey(folder / "out", line, {});
    const Survey back = openSurvey(folder / "out");
    RC_ASSERT(back.traceCount() == spread.shots * spread.channels);
    RC_ASSERT(back.time() == Sampling(spread.samples, 0.004));
    RC_ASSERT(back.stations() == line.stations());
    for (int i = 0; i < back.traceCount(); ++i) {
      RC_ASSERT(back.traces()[i].offset() == 50 * (i % spread.channels + 1));
      RC_ASSERT(back.traces()[i].shot == 101 + i / spread.channels);
      RC_ASSERT(samplesOf(back, i) == std::vector<float>(spread.samples, i + 1));
    }
  });
}

/// How one and the same line is written down.
struct Disguise {
  unsigned shuffle = 0;
  int shift = 0;
  int sense = 1;
  LengthUnit unit = LengthUnit::Metre;
  double amplitude = 1;
};

/// What the main job finds at 800 m along the line, in the undisguised line's terms.
struct Findings {
  double t0, beta, kNip, depth;
  std::vector<float> stack;
};

// A plane under 2000 m/s, 400 m deep at x = 800 m.
Findings mainJob(double dip, const Disguise& disguise) {
  const double perMetre = 1 / metresPer(disguise.unit);
  const auto placeOf = [&](double x) { return (disguise.sense * x + disguise.shift) * perMetre; };
  const auto zeroOffsetTime = [&](double x) { return (400 * std::cos(dip) + (x - 800) * std::sin(dip)) / 1000; };
  const auto record = [&](double source, double receiver) {
    return rickerTrace(160,
                       std::hypot(zeroOffsetTime((source + receiver) / 2), (receiver - source) * std::cos(dip) / 2000),
                       disguise.amplitude);
  };
  SeismicFile file =
      RollingSpread{28, 10, 160, [&](double x) { return std::pair(1000 * placeOf(x), 0.0); }, record}.file();
  file.putAll(71, 2, -1000);
  file.putAll(37, 4, 0);
  file.head.put(3255, 2, disguise.unit == LengthUnit::Metre ? 1 : 2);
  if (disguise.shuffle != 0) std::ranges::shuffle(file.traces, std::mt19937(disguise.shuffle));

  const ScratchFolder folder;
  const double v0 = 2000 * perMetre;
  const StackedLine line = crsStack(openSurvey(folder.write("line", file.segy())),
                                    {.v0 = v0, .cdp = Interval{20, 44}, .time = Interval{0.3, 0.5}});
  const auto horizons = trackSeeds(line, {{"plane", placeOf(800), zeroOffsetTime(800)}});
  const Pick pick =
      std::ranges::min(horizons.at(0).picks, {}, [&](const Pick& each) { return std::abs(each.x - placeOf(800)); });
  InversionOptions options;
  options.v0 = v0;
  const LayeredModel model = invert(horizons, options).model;
  const auto trace = line.stack.trace(line.stack.nearestTrace(placeOf(800)));
  std::vector<float> stack(trace.size());
  std::ranges::transform(trace, stack.begin(), [&](double value) { return value / disguise.amplitude; });
  return {pick.t0, disguise.sense * pick.beta, pick.kNip * perMetre,
          model.layers.at(0).base.depthAt(placeOf(800)) / perMetre, stack};
}

/// `tolerance` is relative, and in radians for the angle.
void expectUnchangedBy(Disguise (*anyDisguise)(), double tolerance) {
  expectForAll(3, [&] {
    const double dip = radians(between(-12, 12));
    const Findings plain = mainJob(dip, {});
    const Findings other = mainJob(dip, anyDisguise());
    RC_ASSERT(std::abs(plain.depth - 400) < 2);
    RC_ASSERT(std::abs(other.t0 / plain.t0 - 1) <= tolerance);
    RC_ASSERT(std::abs(radians(other.beta - plain.beta)) <= tolerance);
    RC_ASSERT(std::abs(other.kNip / plain.kNip - 1) <= tolerance);
    RC_ASSERT(std::abs(other.depth / plain.depth - 1) <= tolerance);
    for (int i = plain.t0 / 0.004 - 5; i < plain.t0 / 0.004 + 5; ++i)
      RC_ASSERT(std::abs(other.stack[i] - plain.stack[i]) <= 10 * tolerance);
  });
}

TEST(MainJob, IsUnchangedByTraceOrder) {
  expectUnchangedBy([] { return Disguise{.shuffle = static_cast<unsigned>(anyOf(1, 9999))}; }, 0);
}
TEST(MainJob, IsUnchangedByShiftingTheLine) {
  expectUnchangedBy([] { return Disguise{.shift = anyOf(-2000000, 2000000)}; }, 1e-4);
}
TEST(MainJob, IsUnchangedByMirroringTheLine) {
  expectUnchangedBy([] { return Disguise{.sense = -1}; }, 1e-3);
}
TEST(MainJob, IsTheSameInFeet) {
  expectUnchangedBy([] { return Disguise{.unit = LengthUnit::Foot}; }, 1e-3);
}
TEST(MainJob, IsUnchangedByAmplitudeScale) {
  expectUnchangedBy([] { return Disguise{.amplitude = std::pow(10, between(-20, 20))}; }, 1e-4);
}

}  // namespace
}  // namespace nipwave::test
