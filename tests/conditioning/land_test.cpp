#include <gmock/gmock.h>

#include "nipwave/conditioning/line_facts.hpp"
#include "nipwave/conditioning/surface_terms.hpp"
#include "nipwave/io/tables/statics_table.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr Shooting rolling{.shots = 30, .stationsPerShot = 1};

/// Rough from one station to the next, with no trend and an RMS of 1.
double roughness(double x) { return std::sin(x / 25 * 2.3) + std::sin(x / 25 * 1.1 + 1); }

Survey delayedBy(double size, const ArrivalsOf& arrivals) {
  return recordedLine(rolling, [=](const TraceGeometry& trace) {
    std::vector<Arrival> delayed = arrivals(trace);
    for (Arrival& arrival : delayed)
      arrival.time += size * (roughness(trace.source.x + 7) + roughness(trace.receiver.x));
    return delayed;
  });
}

/// The RMS error of a table of receivers over the middle of the line.
double tableError(const Conditioning& plan, const std::string& kind, double size) {
  const Curve found = stationTable(settingOf(plan, kind, "receivers"));
  double sum = 0;
  for (int station = 16; station < 36; ++station)
    sum += std::pow(found.at(25 * station) - size * roughness(25 * station), 2);
  return std::sqrt(sum / 20);
}

TEST(LandFlow, ALineWithoutTroubleGetsNoStaticsAndNoFilter) {
  EXPECT_THAT(kindsOf(planConditioning(recordedLine(rolling, landArrivals), {})),
              ElementsAre("bandpass", "top-mute", "agc"));
}

TEST(LandFlow, HillsAreLandThoughTheirGroundIsAsSlowAsWater) {
  const Survey level = recordedLine(
      rolling, [](const TraceGeometry& trace) { return std::vector<Arrival>{{std::abs(trace.offset()) / 1500, 1}}; });
  std::vector<TraceGeometry> traces = level.traces();
  for (TraceGeometry& trace : traces) {
    for (Position* end : {&trace.source, &trace.receiver}) end->z = 0.05 * end->x;
  }
  const Survey sloping("slope", level.time(), level.unit(), level.stations(), traces, level.source());
  EXPECT_TRUE(LineFacts(level).inWater());
  EXPECT_NEAR(LineFacts(sloping).firstArrivals().value().velocity, 1500, 15);
  EXPECT_FALSE(LineFacts(sloping).inWater());
}

TEST(LandFlow, ASplitSpreadAboveSeaLevelIsOnLandThoughItIsFlat) {
  const Survey level = recordedLine(
      rolling, [](const TraceGeometry& trace) { return std::vector<Arrival>{{std::abs(trace.offset()) / 1500, 1}}; });
  const auto raised = [&](std::vector<TraceGeometry> traces) {
    return Survey("high", level.time(), level.unit(), level.stations(), std::move(traces), level.source(), {80});
  };
  EXPECT_TRUE(LineFacts(raised(level.traces())).inWater()) << "a streamer on a lake";
  std::vector<TraceGeometry> split = level.traces();
  for (size_t i = 0; i < split.size(); i += 2) split[i].receiver.x = 2 * split[i].source.x - split[i].receiver.x;
  const LineFacts facts(raised(split));
  EXPECT_NEAR(facts.firstArrivals().value().velocity, 1500, 15);
  EXPECT_FALSE(facts.inWater());
}

TEST(RefractionStatics, FindTheDelayOfEachStation) {
  const Conditioning plan = planConditioning(delayedBy(0.006, landArrivals), {});
  EXPECT_LT(tableError(plan, "refraction-statics", 0.006), 0.0008);
  EXPECT_NEAR(plan.surfaceVelocity, 2000, 20);
}

TEST(RefractionStatics, FollowCorrectedPicks) {
  // Every channel of shot 15 is picked 10 ms after its direct wave.
  std::string flow = "[refraction-statics]\npicks = ";
  for (int channel = 1; channel <= 24; ++channel) {
    flow += "15:" + std::to_string(channel) + '@' + std::to_string(channel * 25 / 2000.0 + 0.01) + ',';
  }
  const Conditioning plan = planConditioning(recordedLine(rolling, landArrivals), {.flow = flow});
  EXPECT_NEAR(stationTable(settingOf(plan, "refraction-statics", "sources")).at(14 * 25), 0.01, 0.001);
}

TEST(ResidualStatics, FindTheDelayOfEachStationWithoutFirstBreaks) {
  const Conditioning plan = planConditioning(delayedBy(0.005, landReflections), {.flow = "[residual-statics]"});
  EXPECT_LT(tableError(plan, "residual-statics", 0.005), 0.0008);
}

TEST(Statics, FromATableMoveEachTraceByTheSumOfItsEnds) {
  const auto at = [](double delay) {
    return recordedLine({.noise = 0}, [=](const TraceGeometry& trace) {
      return std::vector<Arrival>{{0.5 + delay * (0.003 + 1e-5 * trace.receiver.x)}};
    });
  };
  EXPECT_LT(misfitOf(after(at(1), "[statics]\nsources = 0:0.003\nreceivers = 0:0,1000:0.01"), at(0)), 0.001);
}

TEST(Statics, OfSeveralOperatorsAreExportedAsOneTableThatReadsBack) {
  const Flow flow = parseConditioning(
                        "[refraction-statics]\nsources=0:0.002\nreceivers=0:0.01,100:0.02\n"
                        "[residual-statics]\nreceivers=50:-0.001\n[statics]\non=false\nsources=0:1",
                        "")
                        .flow;
  const Statics read = parseStatics(staticsText(staticsOf(flow), LengthUnit::Foot), "statics.csv", LengthUnit::Foot);
  EXPECT_EQ(read.sources.text(), "0:0.002");
  EXPECT_EQ(read.receivers.text(), "0:0.009,50:0.014,100:0.019");
  EXPECT_EQ(staticsOf(withStatics(flow, read, "")).receivers.text(), read.receivers.text());
}

TEST(Statics, ATableMayHoldCorrectionsInOtherUnits) {
  const auto read = [](const char* text) { return parseStatics(text, "s.csv", LengthUnit::Metre); };
  EXPECT_EQ(read("Type;X (ft);Static (ms)\nR;1000;-12,5\n").receivers.text(), "304.8:0.0125");
  EXPECT_THAT(errorOf([&] { return read("kind,x,delay\nsource,0,12\n"); }), HasSubstr("Put (ms) or (s)"));
  EXPECT_THAT(errorOf([&] { return read("kind,x,delay\ncmp,0,0.01\n"); }), HasSubstr("source or receiver"));
}

TEST(SurfaceGain, FindsTheCouplingOfEachReceiver) {
  const Survey even = recordedLine(rolling, landArrivals);
  const Survey line = edited(even, [&](int trace, std::span<float> samples) {
    for (float& value : samples) value *= std::pow(10, 4 * roughness(even.traces()[trace].receiver.x) / 20);
  });
  EXPECT_LT(tableError(planConditioning(line, {}), "surface-gain", 4), 0.5);
  EXPECT_THAT(errorOf([] { return after(recordedLine({.shots = 2}, landArrivals), "[surface-gain]"); }),
              HasSubstr("Surface-consistent gain: line has too few shots"));
}

/// With a wave of 12 Hz that slows from 700 m/s towards 350 m/s as its frequency rises.
Survey withGroundRoll(const Survey& line) {
  return edited(line, [&](int trace, std::span<float> samples) {
    const double x = line.traces()[trace].offset();
    std::vector<std::complex<float>> spectrum(1025);
    for (int k = 0; k < 400; ++k) {
      const double f = k / (2048 * 0.004);
      spectrum[k] = std::polar(300 / std::sqrt(x) * f * f / 144 * std::exp(-f * f / 144) * 4,
                               -2 * std::numbers::pi * f * x / (350 + 350 * std::exp(-f / 10)));
    }
    std::ranges::transform(samples, nipwave::traceOf(spectrum), samples.begin(), std::plus());
  });
}

TEST(GroundRoll, IsFoundAndSubtractedThoughItIsAliased) {
  // At 25 m between receivers the wave is aliased from 10 Hz up.
  const Survey clean = recordedLine({.time = {600, 0.004}}, landArrivals);
  const Survey line = withGroundRoll(clean);
  const Conditioning plan = planConditioning(line, {});
  ASSERT_THAT(kindsOf(plan), Contains("ground-roll"));
  EXPECT_NEAR(Curve::parse(settingOf(plan, "ground-roll", "velocities"), "").at(15), 350 + 350 * std::exp(-1.5), 5);
  EXPECT_LT(misfitOf(after(line, "[ground-roll]"), clean), 0.15 * misfitOf(line, clean));
}

Survey denseShot(const std::vector<double>& velocities) {
  return recordedLine({.shots = 1, .channels = 100, .spacing = 2, .frequency = 20, .noise = 0},
                      [&](const TraceGeometry& trace) {
                        std::vector<Arrival> arrivals;
                        const double taper = std::sin(std::numbers::pi * trace.offset() / 202);
                        arrivals.reserve(velocities.size());
                        for (const double v : velocities) arrivals.push_back({0.6 + (trace.offset() - 100) / v, taper});
                        return arrivals;
                      });
}

TEST(FkFilter, AFanRemovesSlowWavesBothWaysAndAPolygonOnlyWhereItLies) {
  const Survey line = denseShot({5000, 300, -300});
  const double noise = misfitOf(line, denseShot({5000}));
  EXPECT_LT(misfitOf(after(line, "[fk-filter]\nvelocity = 600"), denseShot({5000})), 0.05 * noise);
  const Survey oneWay = after(line, "[fk-filter]\npolygon = 0.01:0,0.12:60,0.24:60,0.24:0\nmirror = false");
  EXPECT_LT(misfitOf(oneWay, denseShot({5000, -300})), 0.08 * noise);
}

TEST(FkFilter, RefusesUnevenReceiversByName) {
  const Survey even = denseShot({300});
  std::vector<TraceGeometry> traces = even.traces();
  traces[7].receiver.x += 0.9;
  const Survey line("line", even.time(), even.unit(), even.stations(), traces, even.source());
  EXPECT_THAT(errorOf([&] { return after(line, "[fk-filter]\nvelocity = 600"); }),
              HasSubstr("f-k filter: line: the receivers of shot 1 are not evenly spaced"));
}

}  // namespace
}  // namespace nipwave::test
