#include "nipwave/anisotropy/analysis.hpp"

#include <gmock/gmock.h>

#include "nipwave/anisotropy/nmo.hpp"
#include "nipwave/anisotropy/scan.hpp"
#include "nipwave/base/parallel.hpp"
#include "tests/anisotropy/gathers.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::vti {
namespace {

using test::acousticLayer;
using test::errorOf;
using test::flatLine;
using testing::HasSubstr;

const VtiLayer shale = acousticLayer(0.8, 2500, 0.25);
const VtiLayer sand = acousticLayer(0.5, 3200, 0);
/// Narrow limits keep the scans short.
const EtaOptions quick{.time = Interval{0.5, 1.6}, .vMin = 1800, .vMax = 3600, .frequency = 25};

EtaOptions withEvents(const std::string& events) {
  EtaOptions options = quick;
  options.events = events;
  return options;
}

/// The trace and the sample of the largest value.
std::pair<int, int> peakOf(const Section& section) {
  const auto index = static_cast<int>(std::ranges::max_element(section.values()) - section.values().begin());
  return {index / section.sampleCount(), index % section.sampleCount()};
}

TEST(GatherAnalysis, FindsOneEventWithAndWithoutNoiseAndNothingTyped) {
  for (const double snr : {200.0, 3.0}) {
    const Survey line = synthesize(flatLine({shale}), {.snr = snr});
    const EtaOptions options = resolved({}, line);
    EXPECT_NEAR(*options.frequency, 26, 3);
    const auto events = analyseGather(line, options).events;
    ASSERT_EQ(events.size(), 1U) << snr;
    EXPECT_NEAR(events[0].estimate.t0.value, 0.8, 0.002);
    EXPECT_NEAR(events[0].estimate.vNmo.value, 2500, snr > 100 ? 1 : 25);
    EXPECT_NEAR(events[0].estimate.eta.value, 0.25, snr > 100 ? 0.001 : 0.025);
  }
}

TEST(GatherAnalysis, MeasuresTraveltimesWhateverTheWaveletsPhaseAndSign) {
  for (const Arrival kind : {Arrival{0, -1, false}, Arrival{0, 1, true}}) {
    Example definition = flatLine({shale});
    definition.moveout = [kind](double source, double receiver) {
      return std::vector<Arrival>{{reflectionTime({&shale, 1}, receiver - source), kind.amplitude, kind.turned}};
    };
    const auto events = analyseGather(synthesize(definition), quick).events;
    ASSERT_EQ(events.size(), 1U);
    EXPECT_EQ(events[0].reflection.picks.size(), 40U);
    for (const TimePick& pick : events[0].reflection.picks) {
      ASSERT_NEAR(pick.time, reflectionTime({&shale, 1}, pick.offset), 2e-4);
    }
  }
}

TEST(GatherAnalysis, LeavesOutDeadAndShiftedTraces) {
  Example definition = flatLine({shale});
  definition.moveout = [](double source, double receiver) {
    const double offset = receiver - source;
    if (offset == 500) return std::vector<Arrival>();
    return std::vector<Arrival>{{reflectionTime({&shale, 1}, offset) + (offset == 3900 ? 0.01 : 0)}};
  };
  const auto events = analyseGather(synthesize(definition), quick).events;
  ASSERT_EQ(events.size(), 1U);
  EXPECT_EQ(events[0].reflection.picks.size(), 38U);
  EXPECT_NEAR(events[0].estimate.eta.value, 0.25, 0.001);
}

TEST(GatherAnalysis, FindsNothingInNoiseOrInARefraction) {
  Example definition = flatLine({shale});
  const GatherAnalysis noise = analyseGather(synthesize(definition, {.snr = -60}), quick);
  EXPECT_THAT(noise.events, testing::IsEmpty());
  EXPECT_THAT(noise.notes, testing::ElementsAre(HasSubstr("No reflection stands out")));
  definition.moveout = [](double source, double receiver) {
    return std::vector<Arrival>{{0.3 + (receiver - source) / 2600}};
  };
  EXPECT_THAT(analyseGather(synthesize(definition, {.snr = 15}), quick).events, testing::IsEmpty());
}

TEST(GatherAnalysis, SeparatesEventsAndStripsTheLayerBetween) {
  const auto events = analyseGather(synthesize(flatLine({shale, sand}), {.snr = 20}), quick).events;
  ASSERT_EQ(events.size(), 2U);
  EXPECT_EQ(events[1].above, "E1");
  EXPECT_GT(events[1].estimate.eta.value, 0.1);
  EXPECT_NEAR(events[1].interval.vNmo.value, 3200, 40);
  EXPECT_NEAR(events[1].interval.eta.value, 0, 0.025);
}

TEST(GatherAnalysis, LayeringAloneExplainsTheEtaOfIsotropicLayers) {
  const Survey line = synthesize(flatLine({acousticLayer(0.8, 2100, 0), sand}, 3500));
  const auto flat = [](double depth) { return Interface({-100, 100}, {depth, depth}); };
  const LayeredModel model{{{{2100}, flat(840)}, {{3200}, flat(1640)}}};
  for (const LayeredModel* given : {&model, static_cast<const LayeredModel*>(nullptr)}) {
    const GatherAnalysis analysis = analyseGather(line, quick, given);
    ASSERT_EQ(analysis.events.size(), 2U);
    EXPECT_EQ(analysis.modelled, given != nullptr);
    EXPECT_GT(analysis.events[1].estimate.eta.value, 0.03);
    EXPECT_NEAR(analysis.events[1].layeringEta, analysis.events[1].estimate.eta.value, 0.004);
    EXPECT_NEAR(analysis.events[0].layeringEta, 0, 0.001);
  }
}

TEST(GatherAnalysis, TakesOnlyThePickedEventsAndKeepsTheUsersValues) {
  const Survey line = synthesize(flatLine({shale, sand}), {.snr = 10});
  const GatherAnalysis picked = analyseGather(line, withEvents("1.31:2900, 1.29, 1.05:2000"));
  ASSERT_EQ(picked.events.size(), 1U);
  EXPECT_NEAR(picked.events[0].estimate.t0.value, 1.3, 0.002);
  EXPECT_THAT(picked.notes, testing::ElementsAre(HasSubstr("near 1.05 s")));
  const Event adjusted = analyseGather(line, withEvents("0.8:2800:0.1")).events.at(0);
  EXPECT_EQ(adjusted.correction(), (Moveout{0.8, 2800, 0.1}));
  EXPECT_NEAR(adjusted.estimate.eta.value, 0.25, 0.02);
  EXPECT_THAT(analyseGather(line, withEvents(eventPicksText({}))).events, testing::IsEmpty());
  for (const char* text : {"0.8:x", "0.8:2500:3", "-1", "1:2500:0.1:4"})
    EXPECT_THROW(static_cast<void>(parseEventPicks(text)), UsageError);
}

TEST(GatherAnalysis, APickStaysOnItsEventBesideAStrongerOne) {
  Example definition = flatLine({shale});
  definition.moveout = [](double source, double receiver) {
    const double time = reflectionTime({&shale, 1}, receiver - source);
    return std::vector<Arrival>{{time, 0.5}, {time + 0.06, 1}};
  };
  const auto events = analyseGather(synthesize(definition, {.snr = 20}), withEvents("0.8:2500")).events;
  ASSERT_EQ(events.size(), 1U);
  EXPECT_NEAR(events[0].estimate.t0.value, 0.8, 0.005);
}

TEST(GatherAnalysis, DoesNotDependOnTheThreads) {
  const Survey line = synthesize(flatLine({shale}), {.snr = 3});
  const Moveout first = analyseGather(line, quick).events.at(0).correction();
  const ThreadLimit one(1);
  EXPECT_EQ(analyseGather(line, quick).events.at(0).correction(), first);
}

TEST(GatherAnalysis, NamesWhatIsWrongWithTheInput) {
  Example definition = flatLine({shale}, 4000, 8);
  const Survey line = synthesize(definition);
  const auto refusal = [](const Survey& survey, const EtaOptions& options) {
    return errorOf([&] { return resolved(options, survey); });
  };
  EXPECT_THAT(refusal(line, {.cdp = 99}), HasSubstr("no CDP 99. Its CDPs run from 1 to 8"));
  EXPECT_THAT(refusal(line, {.maxOffset = 300}), HasSubstr("has 3 live traces"));
  EXPECT_THAT(refusal(line, {.vMin = 1.5}), HasSubstr("not a seismic one"));
  EXPECT_THAT(refusal(line, withEvents("800")), HasSubstr("outside the traces"));
  definition.acquisition.offsets = {0};
  EXPECT_THAT(refusal(synthesize(definition), {}), HasSubstr("stacked section"));
  definition.acquisition.offsets = {500};
  EXPECT_THAT(refusal(synthesize(definition), {}), HasSubstr("all have the offset 500 m"));
}

TEST(GatherAnalysis, RecognisesAGatherThatIsCorrectedAlready) {
  Example definition = flatLine({shale});
  definition.moveout = [](double, double) { return std::vector<Arrival>{{0.8}, {1.3}}; };
  const GatherAnalysis analysis = analyseGather(synthesize(definition, {.snr = 10}), quick);
  EXPECT_THAT(analysis.events, testing::IsEmpty());
  EXPECT_THAT(analysis.notes, testing::ElementsAre(HasSubstr("corrected for NMO")));
}

TEST(Semblance, SpectrumAndMapPeakAtTheEvent) {
  const Survey line = synthesize(flatLine({shale}), {.snr = 10});
  const EtaOptions options = resolved(quick, line);
  const FineGather gather(supergather(line, 0, 1, 4000), 25);
  const Section map = semblanceMap(gather, {{0.8, 2600, 0.2}}, options, line.unit());
  const auto [column, row] = peakOf(map);
  EXPECT_NEAR(map.x(column), 2500, 20);
  EXPECT_NEAR(map.vertical().at(row), 0.25, 0.021);
  const Section spectrum = velocitySpectrum(gather, options, line.unit());
  const auto [velocity, time] = peakOf(spectrum);
  EXPECT_NEAR(spectrum.x(velocity), 2620, 120);  // eta raises the hyperbola's velocity
  EXPECT_NEAR(spectrum.vertical().at(time), 0.8, 0.025);
}

TEST(Nmo, OnlyTheNonhyperbolicCorrectionFlattensTheFarOffsets) {
  const Survey line = synthesize(flatLine({shale}, 3000));
  EtaOptions options = resolved(quick, line);
  const auto farthest = [&](MoveoutLaw law) {
    return correctNmo(line.cmpGather(0), {{0.8, 2500, 0.25}}, law, options)(29, 200);
  };
  EXPECT_NEAR(farthest(MoveoutLaw::Acoustic), 1, 0.02);
  EXPECT_NEAR(farthest(MoveoutLaw::Hyperbolic), 0, 0.02);
  options.stretch = 30;
  EXPECT_EQ(farthest(MoveoutLaw::Acoustic), 0);
}

/// Twelve CMPs over a reflector that sinks 10 ms at each, while eta grows by 0.01.
class ChangingLine : public testing::Test {
 protected:
  static double t0At(double x) { return 0.8 + 2e-4 * x; }
  static double etaAt(double x) { return 0.1 + 2e-4 * x; }

  static Survey record() {
    Example definition = flatLine({}, 4000, 12);
    definition.moveout = [](double source, double receiver) {
      const double x = (source + receiver) / 2;
      return std::vector<Arrival>{
          {reflectionTime(std::array{acousticLayer(t0At(x), 2500, etaAt(x))}, receiver - source)}};
    };
    return synthesize(definition, {.snr = 20});
  }

  static void expectTrue(const LineAnalysis& analysis, const std::string& name) {
    for (const GatherAnalysis& gather : analysis) {
      ASSERT_EQ(gather.events.size(), 1U);
      EXPECT_EQ(gather.events[0].name, name);
      EXPECT_NEAR(gather.events[0].estimate.t0.value, t0At(gather.station.x), 0.001);
      EXPECT_NEAR(gather.events[0].estimate.eta.value, etaAt(gather.station.x), 0.008);
    }
  }

  Survey line = record();
};

TEST_F(ChangingLine, IsMeasuredAlongAHorizonAsFarAsItIsPicked) {
  const std::array horizons{Horizon{"Top", {{100, t0At(100) + 0.008}, {400, t0At(400) - 0.008}}},
                            Horizon{"Nothing", {{0, 1.4}, {550, 1.4}}}};
  const LineAnalysis analysis = analyseHorizons(line, horizons, quick);
  EXPECT_EQ(analysis.size(), 7U);
  expectTrue(analysis, "Top");
}

TEST_F(ChangingLine, IsFollowedFromOneGatherAndStacksInPhase) {
  const EtaOptions options = resolved(quick, line);
  const LineAnalysis analysis = followEvents(line, analyseGather(line, options), options);
  EXPECT_EQ(analysis.size(), 12U);
  expectTrue(analysis, "E1");
  const Section stack =
      nmoStack(line, MoveoutField(std::array{analysis.front(), analysis[6], analysis.back()}), options);
  for (int cmp = 0; cmp < stack.traceCount(); cmp += 2) {
    EXPECT_NEAR(stack(cmp, stack.vertical().nearest(t0At(stack.x(cmp)))), 1, 0.06) << cmp;
  }
}

TEST_F(ChangingLine, ASupergatherAllowsForTheDip) {
  EtaOptions options = quick;
  options.supergather = 3;
  const GatherAnalysis analysis = analyseGather(line, options);
  expectTrue({analysis}, "E1");
  EXPECT_GT(analysis.events.at(0).reflection.picks.size(), 110U);
}

TEST_F(ChangingLine, CanBeCancelled) {
  test::Recorder recorder(0.3);
  const GatherAnalysis start = analyseGather(line, quick);
  EXPECT_THROW(static_cast<void>(followEvents(line, start, quick, nullptr, recorder.progress())), Cancelled);
}

}  // namespace
}  // namespace nipwave::vti
