#include "nipwave/crs/stack.hpp"

#include <gmock/gmock.h>

#include <atomic>

#include "nipwave/base/parallel.hpp"
#include "tests/crs/lines.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using namespace test;
using testing::Each;
using testing::HasSubstr;

/// In a homogeneous medium the NIP wave's radius is the length of the normal ray.
void expectPlane(const StackedLine& line, double x, double t0, double dip, double tolerance = 0.002) {
  const AttributeSections& found = line.events[0];
  EXPECT_NEAR(valueAt(found.beta, x, t0), dip, 40 * tolerance);
  EXPECT_NEAR(valueAt(found.kNip, x, t0) * velocity * t0 / 2, 1, tolerance);
  EXPECT_NEAR(valueAt(found.kN, x, t0) * velocity * t0 / 2, 0, 20 * tolerance);
  EXPECT_NEAR(valueAt(found.vNmo, x, t0) * std::cos(radians(dip)) / velocity, 1, tolerance);
  EXPECT_GT(valueAt(found.coherence, x, t0), 0.9);
}

std::vector<const Section*> sectionsOf(const StackedLine& line) {
  std::vector<const Section*> all{&line.stack};
  for (const AttributeSections& event : line.events) {
    all.insert(all.end(), {&event.coherence, &event.beta, &event.kNip, &event.kN, &event.vNmo});
  }
  for (const auto& [name, section] : line.byproducts) all.push_back(&section);
  return all;
}

TEST(GlobalSearch, PlanesGiveTheirDipsAndRadii) {
  for (const double dip : {0.0, 3.3, -17.0, 41.0}) {
    SCOPED_TRACE(dip);
    const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.72, dip)}}), usualOptions());
    expectPlane(line, 300, 0.72, dip);
    EXPECT_NEAR(valueAt(line.stack, 300, 0.72), 1, 0.07);
  }
}

TEST(GlobalSearch, ADiffractionHasEqualCurvatures) {
  const StackedLine line = crsStack(lineOf({.reflectors = {diffractor(300, 900)}, .offsetStep = 60}), usualOptions());
  EXPECT_NEAR(valueAt(line.events[0].beta, 300, 0.9), 0, 0.05);
  EXPECT_NEAR(valueAt(line.events[0].kNip, 300, 0.9) * 900, 1, 0.02);
  EXPECT_NEAR(valueAt(line.events[0].kN, 300, 0.9) * 900, 1, 0.1);
}

TEST(GlobalSearch, AttributesAreStableAcrossAWaveletAndTheStackKeepsItsShape) {
  const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.8, 15)}, .noise = 0.05}), usualOptions());
  for (int lag = -5; lag <= 5; ++lag) {
    const double t = 0.8 + 0.004 * lag;
    EXPECT_NEAR(valueAt(line.events[0].beta, 300, t), 15, 0.1) << lag;
    EXPECT_NEAR(valueAt(line.events[0].kNip, 300, t) * 800, 1, 0.006) << lag;
    EXPECT_NEAR(valueAt(line.stack, 300, t), ricker(t - 0.8, 25), 0.06) << lag;
  }
}

TEST(GlobalSearch, AmplitudeVersusOffsetDoesNotBiasTheVelocity) {
  const Survey line = lineOf({.reflectors = {plane(300, 0.8, 5)}});
  std::vector<float> samples(line.traceCount() * 300);
  for (int i = 0; i < line.traceCount(); ++i) {
    const auto trace = std::span(samples).subspan(i * 300, 300);
    line.read(i, trace);
    for (float& value : trace) value *= 1 - line.traces()[i].offset() / 1200;
  }
  const StackedLine stacked = crsStack(line.withSource(tracesInMemory(samples)), usualOptions());
  for (const double t : {0.788, 0.8, 0.812}) EXPECT_NEAR(valueAt(stacked.events[0].kNip, 300, t) * 800, 1, 0.004);
}

TEST(GlobalSearch, HonoursRecordingDelayAndOtherSampling) {
  for (const Sampling time : {Sampling(150, 0.004, 0.5), Sampling(700, 0.002, -0.2), Sampling(700, 0.001, 0.4)}) {
    SCOPED_TRACE(time.step());
    expectPlane(crsStack(lineOf({.reflectors = {plane(300, 0.72, 10)}, .time = time}), usualOptions()), 300, 0.72, 10);
  }
}

TEST(GlobalSearch, UsesTrueMidpointsOnALineWithGapsAndIrregularFold) {
  const auto ragged = [](int cmp, int channel) {
    const bool missing = cmp == 9 || cmp == 10 || cmp == 15 || (cmp * 5 + channel * 3) % 7 < 2;
    return missing ? absent : 4.0 + (cmp * 3 + channel * 5) % 17 - 8;
  };
  const Survey survey = lineOf({.reflectors = {plane(300, 0.72, 30)}, .displacement = ragged});
  expectPlane(crsStack(survey, usualOptions()), 300, 0.72, 30);
}

TEST(GlobalSearch, WorksAtAnyAmplitudeScale) {
  for (const double scale : {1e-25, 1e25}) {
    const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.72, 10)}, .scale = scale}), usualOptions());
    expectPlane(line, 300, 0.72, 10);
    EXPECT_NEAR(valueAt(line.stack, 300, 0.72) / scale, 1, 0.07);
  }
}

TEST(GlobalSearch, OneGatherStillGivesItsVelocity) {
  const Survey survey = lineOf({.reflectors = {plane(0, 0.72, 0)}, .cmps = 1});
  expectPlane(crsStack(survey, usualOptions()), 0, 0.72, 0);
}

TEST(CrsStack, SilenceHasNoCoherenceAndNoAttributes) {
  for (const CrsSearch search : {CrsSearch::Global, CrsSearch::Sequential}) {
    const StackedLine dead = crsStack(lineOf({.cmps = 5}), {.search = search});
    for (const Section* section : sectionsOf(dead)) {
      EXPECT_THAT(section->values(), Each(0.0F));
    }
    const StackedLine line = crsStack(lineOf({.reflectors = {plane(0, 0.9, 0)}, .cmps = 9}), usualOptions(search));
    for (const Section* section : sectionsOf(line)) {
      EXPECT_TRUE(std::ranges::all_of(section->values(), [](float value) { return std::isfinite(value); }));
      EXPECT_EQ(valueAt(*section, 100, 0.2), 0);
    }
  }
}

TEST(CrsStack, ThreadsAndRangesChangeNoSample) {
  const auto ragged = [](int cmp, int channel) { return cmp % 11 == 4 ? absent : (cmp + channel) % 5 - 2.0; };
  const Survey survey = lineOf({.reflectors = {plane(300, 0.3, 4)},
                                .cmps = 120,
                                .fold = 3,
                                .time = {150, 0.004},
                                .noise = 1,
                                .displacement = ragged});
  std::vector<CrsOptions> runs{usualOptions(), usualOptions(), usualOptions(CrsSearch::Sequential),
                               usualOptions(CrsSearch::Vfsa)};
  runs[1].continuity = true;
  runs[1].events = 2;
  runs[3].iterations = 10;
  for (CrsOptions options : runs) {
    options.midpointAperture = 75;
    const StackedLine whole = crsStack(survey, options);
    options.cdp = {47, 66};
    options.time = {0.27, 0.53};
    const ThreadLimit oneThread(1);
    const StackedLine part = crsStack(survey, options);
    ASSERT_EQ(part.stack.traceCount(), 18);
    const auto wholeSections = sectionsOf(whole);
    const auto partSections = sectionsOf(part);
    for (size_t i = 0; i < partSections.size(); ++i) {
      Section expected = partSections[i]->blank();
      for (int trace = 0; trace < 18; ++trace) {
        const auto source = wholeSections[i]->trace(whole.stack.nearestTrace(expected.x(trace)));
        std::ranges::copy(source.subspan(68, 65), expected.trace(trace).begin() + 68);
      }
      EXPECT_TRUE(*partSections[i] == expected) << toSettings(options)["search"] << ", section " << i;
    }
  }
}

TEST(CrsStack, ReadsOnlyTheTracesItNeedsAndReportsEachBlock) {
  struct Counting : TraceSource {
    void read(int trace, std::span<float> samples) const override {
      ++reads;
      addNoise(samples, 1, 1, trace);
    }
    mutable std::atomic<int> reads = 0;
  };
  const auto source = std::make_shared<Counting>();
  const Survey survey = lineOf({.cmps = 2000, .fold = 2, .time = {40, 0.004}}).withSource(source);
  CrsOptions options = usualOptions();
  options.frequency = 25;
  options.cdp = {501, 800};
  std::vector<IndexRange> blocks;
  const StackedLine line = crsStack(survey, options, {}, [&](const StackedLine& soFar, IndexRange traces) {
    EXPECT_EQ(traces.begin, blocks.empty() ? 0 : blocks.back().end);
    EXPECT_GT(rootMeanSquare(soFar.stack.trace(traces.end - 1)), 0);
    blocks.push_back(traces);
  });
  EXPECT_GT(blocks.size(), 1);
  EXPECT_EQ(blocks.back().end, 300);
  EXPECT_EQ(line.stack.stations().front().cdp, 501);
  EXPECT_LT(source->reads, 2 * 314 + 40);
}

TEST(CrsStack, PiecesInAnyOrderMakeTheWholeLine) {
  const Survey survey = lineOf({.cmps = 40, .fold = 3, .time = {100, 0.004}, .noise = 1});
  const StackedLine whole = crsStack(survey, usualOptions());
  CrsStacker stacker(survey, usualOptions());
  EXPECT_LT(stacker.workingBytes(4), stacker.workingBytes(20));
  stacker.limitBlocks(4);
  for (const IndexRange traces : {IndexRange{10, 19}, {19, 20}, {37, 40}, {0, 10}}) {
    const StackedLine piece = stacker.stack(traces);
    EXPECT_EQ(piece.stack.stations().front(), whole.stack.stations()[traces.begin]);
    EXPECT_TRUE(std::ranges::equal(piece.stack.values(),
                                   whole.stack.values().subspan(100 * traces.begin, 100 * traces.size())));
  }
}

TEST(CrsPreview, IsThePartOfTheWholeStackThatIsInView) {
  const Survey survey = lineOf({.noise = 1});
  const StackedLine preview = crsPreview(survey, usualOptions(), {195, 410}, {0.6, 0.8});
  EXPECT_EQ(preview.stack.traceCount(), 9);
  EXPECT_EQ(valueAt(preview.stack, 300, 0.7), valueAt(crsStack(survey, usualOptions()).stack, 300, 0.7));
  EXPECT_EQ(valueAt(preview.stack, 300, 0.5), 0);
}

TEST(CrsStack, CanBeCancelled) {
  Recorder recorder(0.3);
  EXPECT_THROW(static_cast<void>(crsStack(lineOf({.noise = 1}), usualOptions(), recorder.progress())), Cancelled);
  EXPECT_LT(recorder.furthest(), 0.9);
}

TEST(CrsStack, AperturesFollowTheirTables) {
  // Incoherent noise has a semblance of about one over the fold, whatever the search adds to it.
  CrsOptions options = usualOptions();
  options.midpointApertureByTime = "0.6:25, 0.8:250";
  const Survey noise = lineOf({.offsetStep = 40, .noise = 1});
  const auto level = [](const StackedLine& line, int first) {
    double sum = 0;
    for (int trace = 10; trace <= 14; ++trace) {
      sum += rootMeanSquare(line.events[0].coherence.trace(trace).subspan(first, 50));
    }
    return sum;
  };
  const StackedLine widening = crsStack(noise, options);
  EXPECT_GT(level(widening, 90), 4 * level(widening, 220));
  options.midpointApertureByTime.clear();
  options.maxOffsetByTime = "0.6:40,0.8:320";
  const StackedLine lengthening = crsStack(noise, options);
  EXPECT_GT(level(lengthening, 90), 4 * level(lengthening, 220));

  options.midpointApertureByTime = "0:50,1.2:250";
  options.maxOffsetByTime = "0:300,1:800";
  const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.4, 8), plane(300, 0.9, -12)}}), options);
  expectPlane(line, 300, 0.4, 8, 0.004);
  expectPlane(line, 300, 0.9, -12);
}

TEST(CrsOptions, DefaultsComeFromTheData) {
  const Survey survey = lineOf({.reflectors = {plane(300, 0.5, 2)}, .fold = 12, .frequency = 32, .noise = 0.1});
  const CrsOptions options = resolved({}, survey);
  EXPECT_NEAR(*options.v0, velocity, 60);
  EXPECT_NEAR(*options.frequency, 34, 4);
  EXPECT_NEAR(*options.window, 1 / 32.0, 0.008);
  EXPECT_EQ(options.maxOffset, 1200);
  EXPECT_LT(*options.vMin, velocity);
  EXPECT_EQ(resolved(fromSettings<CrsOptions>(toSettings(options)), survey), options);

  Recorder recorder;
  const StackedLine line = crsStack(survey, {}, recorder.progress());
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("--v0")));
  EXPECT_EQ(line.v0, options.v0);
  EXPECT_NEAR(valueAt(line.events[0].vNmo, 300, 0.5), velocity, 10);
}

TEST(CrsOptions, DefaultsAreInTheLinesOwnUnit) {
  const Survey metres = lineOf({.noise = 1});
  const Survey feet("feet", metres.time(), LengthUnit::Foot, metres.stations(), metres.traces(), metres.source());
  EXPECT_EQ(resolved({}, metres).v0, 1500);
  EXPECT_NEAR(*resolved({}, feet).v0, 4921, 5);
  EXPECT_NEAR(*resolved({}, feet).vMax, 19685, 500);
}

TEST(CrsOptions, AnApertureWithinOneCmpIsWarnedOf) {
  CrsOptions options = usualOptions();
  options.midpointAperture = 0.15;
  Recorder recorder;
  const StackedLine line =
      crsStack(lineOf({.reflectors = {plane(0, 0.72, 0)}, .cmps = 3}), options, recorder.progress());
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("--midpoint-aperture")));
  EXPECT_NEAR(valueAt(line.events[0].vNmo, 25, 0.72), velocity, 5);
}

TEST(CrsOptions, ImpossibleValuesAreNamed) {
  const Survey survey = lineOf({.cmps = 3});
  const std::vector<std::pair<Settings, std::string>> cases{
      {{{"vmin", "3000"}, {"vmax", "2000"}}, "--vmin"},
      {{{"v0", "1.5"}}, "--v0"},
      {{{"max-offset", "10"}}, "--max-offset"},
      {{{"max-offset-by-time", "0:5,1:10"}}, "--max-offset-by-time"},
      {{{"max-offset-by-time", "0.5:10,1:800"}, {"time", "0.1:0.4"}}, "--max-offset-by-time"},
      {{{"time", "0:0.004"}}, "--stretch"},
      {{{"cdp", "50:60"}}, "--cdp"},
      {{{"time", "700:900"}}, "--time"},
      {{{"window", "40"}}, "--window"},
      {{{"frequency", "400"}}, "--frequency"},
      {{{"midpoint-aperture-by-time", "1:100,0.5:200"}}, "--midpoint-aperture-by-time"},
      {{{"midpoint-aperture-by-time", "wide"}}, "--midpoint-aperture-by-time"},
      {{{"search", "vfsa"}, {"continuity", "true"}}, "--continuity"},
      {{{"search", "sequential"}, {"events", "2"}}, "--events"},
  };
  for (const auto& [settings, flag] : cases) {
    const auto options = fromSettings<CrsOptions>(settings);
    EXPECT_THAT(errorOf([&] { return crsStack(survey, options); }), HasSubstr(flag));
  }
}

}  // namespace
}  // namespace nipwave
