#include <gmock/gmock.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/io/results/stage_cache.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

constexpr Shooting streamer{
    .shots = 14, .channels = 40, .spacing = 20, .stationsPerShot = 1, .time = {330, 0.004}, .frequency = 20};

/// A seabed at 0.32 s and a deeper reflector, with the spreading of a line source. Each bounce at the sea surface
/// reverses the wave. The rock is as slow as the water, so every path is a hyperbola of 1500 m/s.
Survey marineLine(bool multiples) {
  return recordedLine(streamer, [=](const TraceGeometry& trace) {
    constexpr double seabed = 0.4;
    constexpr double deeper = 0.1;
    std::vector<Arrival> arrivals{{trace.offset() / 1500, 1}};
    const auto add = [&](double t0, double strength) {
      const double time = std::hypot(t0, trace.offset() / 1500);
      arrivals.push_back({time, strength / std::sqrt(time)});
    };
    add(0.32, seabed);
    add(0.8, deeper);
    for (int order = 2; multiples && order <= 4; ++order) add(0.32 * order, -std::pow(-seabed, order));
    if (multiples) add(1.12, -2 * seabed * deeper);
    return arrivals;
  });
}

TEST(SurfaceMultiples, AreFoundAndSubtractedWithTheirHigherOrders) {
  const std::string mute = "[top-mute]\ntimes = 0:0.06,1500:1.06\ntaper = 0\n";
  const Survey primaries = after(marineLine(false), mute);
  const Survey line = marineLine(true);
  EXPECT_THAT(kindsOf(planConditioning(line, {})), Contains("surface-multiples"));
  EXPECT_THAT(kindsOf(planConditioning(marineLine(false), {})), Not(Contains("surface-multiples")));
  EXPECT_LT(misfitOf(after(line, mute + "[surface-multiples]"), primaries),
            0.25 * misfitOf(after(line, mute), primaries));
}

TEST(Deghost, FindsTheDepthOfTheGhostsAndRestoresTheWavelet) {
  // A Gaussian pulse from the gun and from its mirror image, to the streamer and its own. The seabed is 400 m deep.
  const Survey shots = recordedLine({.shots = 2, .spacing = 20}, landArrivals);
  const auto towedAt = [&](double depth) {
    return edited(shots, [&](int trace, std::span<float> samples) {
      for (int i = 0; i < std::ssize(samples); ++i) {
        const auto pulse = [&](double z) {
          return std::exp(-std::pow(60 * (0.004 * i - std::hypot(shots.traces()[trace].offset(), z) / 1500), 2));
        };
        const double reflected = 2 * pulse(800) - pulse(800 - 2 * depth) - pulse(800 + 2 * depth);
        samples[i] = static_cast<float>((pulse(0) - pulse(2 * depth) + reflected / 10) / (depth * depth));
      }
    });
  };
  EXPECT_NEAR(std::stod(settingOf(planConditioning(towedAt(12), {}), "deghost", "notch")), 1500 / 24.0, 5);
  EXPECT_THAT(kindsOf(planConditioning(marineLine(false), {})), Not(Contains("deghost")));
  const auto seabedOf = [](const Survey& line) { return rmsOf(samplesOf(line, 0), line.time(), {0.45, 0.62}); };
  EXPECT_LT(seabedOf(towedAt(12)), 0.8 * seabedOf(towedAt(2)));
  EXPECT_NEAR(seabedOf(after(towedAt(12), "[deghost]\nnotch = 62.5\nlimit = 24")) / seabedOf(towedAt(2)), 1, 0.08);
}

/// One CMP, with primaries of rising velocity and, if asked for, multiples as slow as water.
Survey deepCmp(bool multiples) {
  const Survey shot =
      recordedLine({.shots = 1, .channels = 40, .spacing = 30, .time = {400, 0.004}}, [=](const TraceGeometry& trace) {
        const double x = trace.offset();
        std::vector<Arrival> arrivals{
            {std::hypot(0.5, x / 1500), 1}, {std::hypot(0.9, x / 2000), 1}, {std::hypot(1.2, x / 2300), 1}};
        if (multiples) arrivals.push_back({std::hypot(1.0, x / 1500), -1});
        return arrivals;
      });
  std::vector<TraceGeometry> traces = shot.traces();
  for (TraceGeometry& trace : traces) trace = {{-trace.offset() / 2}, {trace.offset() / 2}, trace.cmp, 0};
  return {"cmp", shot.time(), shot.unit(), {{1}}, traces, shot.source()};
}

TEST(Radon, FindsThePrimariesVelocitiesAndSubtractsASlowMultiple) {
  const Conditioning plan = planConditioning(deepCmp(true), {.flow = "[radon]\ncut = 0.05"});
  const Curve velocities = Curve::parse(settingOf(plan, "radon", "velocities"), "");
  EXPECT_NEAR(velocities.at(0.9), 2000, 60);
  EXPECT_NEAR(velocities.at(1.2), 2300, 70);
  EXPECT_LT(misfitOf(conditioned(deepCmp(true), plan), deepCmp(false)), 0.4 * misfitOf(deepCmp(true), deepCmp(false)));
}

TEST(Radon, FindsTheRmsVelocitiesOfNoisyShotsWithThinBeds) {
  const Conditioning plan =
      planConditioning(synthesize(example("raw"), {.length = 600}), {.flow = "[top-mute]\n[radon]"});
  // 0.39 s at 1500 m/s, 0.41 s at 1900 m/s and 0.37 s at 2300 m/s.
  EXPECT_NEAR(Curve::parse(settingOf(plan, "radon", "velocities"), "").at(1.17), 1921, 70);
}

TEST(Radon, RefusesAThinGatherByName) {
  EXPECT_THAT(errorOf([] { return after(recordedLine({}, landArrivals), "[radon]"); }),
              HasSubstr("Parabolic Radon: line has at most 3 traces in a CMP"));
}

class CountingSource : public TraceSource {
 public:
  explicit CountingSource(Survey line) : line_(std::move(line)) {}
  void read(int trace, std::span<float> samples) const override {
    ++reads;
    line_.read(trace, samples);
  }

  mutable std::atomic<int> reads = 0;

 private:
  Survey line_;
};

TEST(StageCache, AChangeRecomputesOnlyWhatFollowsIt) {
  const StageStore store{temporaryStageCache(1e7), "line"};
  const Survey raw = recordedLine({}, landArrivals);
  const auto source = std::make_shared<CountingSource>(raw);
  const auto readsFor = [&](const std::string& flow) {
    source->reads = 0;
    const Survey line = conditioned(raw.withSource(source), parseConditioning(flow, ""), store);
    parallelFor(line.traceCount(), [&](int trace) { samplesOf(line, trace); });
    const int reads = source->reads;
    EXPECT_EQ(misfitOf(line, after(raw, flow)), 0);
    return reads;
  };
  EXPECT_EQ(readsFor("[gain]\npower=1\n[fk-filter]\nvelocity=900\n[agc]\nwindow=0.2"), raw.traceCount());
  EXPECT_EQ(readsFor("[gain]\npower=1\n[fk-filter]\nvelocity=900\n[agc]\nwindow=0.4"), 0);
  EXPECT_EQ(readsFor("[gain]\npower=2\n[fk-filter]\nvelocity=900\n[agc]\nwindow=0.4"), raw.traceCount());
}

TEST(StageCache, ForgetsTheOldestGathersBeyondItsBudget) {
  const auto cache = temporaryStageCache(10000);
  const auto gather = [](int i) { return std::vector<float>(400 + 50 * (i % 4), static_cast<float>(i)); };
  for (int i = 0; i < 20; ++i) cache->store(std::to_string(i), gather(i));
  size_t bytes = 0;
  for (int i = 0; i < 20; ++i) {
    std::vector<float> samples(gather(i).size());
    const bool kept = cache->load(std::to_string(i), samples);
    EXPECT_TRUE(kept ? samples == gather(i) : i < 17) << i;
    bytes += kept ? 4 * samples.size() : 0;
  }
  EXPECT_LE(bytes, 10000U);
}

}  // namespace
}  // namespace nipwave::test
