#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/io/results/kept_sums.hpp"
#include "nipwave/migration/depth/image_sums.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/migration/depth/remigration.hpp"
#include "nipwave/model/arrivals.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/migration/plain_kirchhoff.hpp"
#include "tests/migration/plane_lines.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using ::testing::HasSubstr;

double relativeMisfit(std::span<const float> found, std::span<const float> expected) {
  double misfit = 0;
  double energy = 0;
  for (size_t i = 0; i < expected.size(); ++i) {
    misfit += std::pow(found[i] - expected[i], 2);
    energy += expected[i] * expected[i];
  }
  return std::sqrt(misfit / energy);
}

TEST(DepthMigration, FlatReflectorKeepsItsZeroPhaseWaveletAndAmplitude) {
  const Survey line = lineOverPlane({0, 800}, 0, {0});
  const Section image = migrateDepth(line, uniformModel(2000), windowOf({1500, 1500}, {600, 1000})).image;
  for (int i = 0; i < image.sampleCount(); ++i) {
    EXPECT_NEAR(image(0, i), ricker(2 * (image.vertical().at(i) - 800) / 2000, 25), 0.04) << image.vertical().at(i);
  }
}

/// Over a flat reflector at 800 m. The farther of its two offsets ends at x = 1500 m.
Survey lineOfUnevenFold() {
  const Survey full = lineOverPlane({0, 800}, 0, {50, 100});
  std::vector<TraceGeometry> kept;
  std::vector<float> samples;
  std::vector<float> trace(full.time().count());
  for (int i = 0; i < full.traceCount(); ++i) {
    if (full.traces()[i].midpoint() > 1500 && full.traces()[i].offset() > 75) continue;
    kept.push_back(full.traces()[i]);
    full.read(i, trace);
    samples.insert(samples.end(), trace.begin(), trace.end());
  }
  return {"uneven", full.time(), full.unit(), full.stations(), kept, tracesInMemory(samples)};
}

TEST(DepthMigration, UnevenFoldLeavesTheAmplitudeEven) {
  const Section image = migrateDepth(lineOfUnevenFold(), uniformModel(2000), windowOf({1000, 2000}, {800, 800})).image;
  EXPECT_THAT(image.values(), testing::Each(testing::FloatNear(1, 0.05)));
}

TEST(DepthMigration, SteepPlaneMovesToItsPlaceAtEveryOffset) {
  const Survey line = lineOverPlane({1200, 700}, 35, {-400, 100, 600});
  const DepthImage result = migrateDepth(line, uniformModel(2000), windowOf({1100, 1400}, {400, 1100}));
  ASSERT_EQ(result.gathers.size(), 13U);
  for (int trace = 0; trace < result.image.traceCount(); ++trace) {
    const double expected = 700 + (result.image.x(trace) - 1200) * std::tan(radians(35));
    EXPECT_NEAR(depthOfPeak(result.image, trace), expected, 4);
    const Section& gather = result.gathers[trace].traces;
    ASSERT_EQ(gather.traceCount(), 3);
    EXPECT_NEAR(gather.x(1), 400, 1e-6);
    for (int offset = 0; offset < 3; ++offset) EXPECT_NEAR(depthOfPeak(gather, offset), expected, 4);
  }
}

TEST(DepthMigration, FromHillsAFlatReflectorStaysFlatInLayersAndInAGrid) {
  const Survey flat = lineOverPlane({0, 800}, 0, {100, 700}, 25);
  std::vector<TraceGeometry> traces = flat.traces();
  std::vector<float> samples(traces.size() * flat.time().count());
  for (size_t i = 0; i < traces.size(); ++i) {
    for (Position* end : {&traces[i].source, &traces[i].receiver}) end->z = 20 + 60 * std::sin(end->x / 250);
    const double path = std::hypot(traces[i].offset(), 1600 - traces[i].source.z - traces[i].receiver.z);
    addWavelet(std::span(samples).subspan(i * flat.time().count(), flat.time().count()), flat.time(), {path / 2000},
               25);
  }
  const Survey hills("hills", flat.time(), flat.unit(), flat.stations(), traces, tracesInMemory(samples));
  VelocityModel gridded;
  gridded.grid = NodeGrid{{1, 1}, {1, 1}, NodeGrid::Interpolation::Linear, {2000}};
  for (const VelocityModel& model : {VelocityModel(uniformModel(2000)), gridded}) {
    const Section image = migrateDepth(hills, model, windowOf({1200, 1800}, {600, 1000})).image;
    for (int trace = 0; trace < image.traceCount(); ++trace) {
      EXPECT_EQ(depthOfPeak(image, trace), 800);
      EXPECT_NEAR(image(trace, image.vertical().nearest(800)), 1, 0.2);
    }
  }
}

TEST(DepthMigration, UntiesTheBowTieAndRestoresThePhaseOfItsReverseBranch) {
  Example syncline = example("syncline");
  syncline.acquisition.cmps = Sampling::covering({5500, 8500}, 25);
  const Survey line = synthesize(syncline);
  const Section image = migrateDepth(line, syncline.model, windowOf({6400, 7600}, {0, 2200})).image;
  for (const Layer& layer : syncline.model.layers) {
    for (int trace = 0; trace < image.traceCount(); ++trace) {
      const double depth = layer.base.depthAt(image.x(trace));
      EXPECT_NEAR(depthOfPeak(image, trace, {depth - 120, depth + 120}), depth, 7) << image.x(trace);
    }
  }
}

TEST(DepthMigration, AntiAliasingQuietensTheImageAboveAReflector) {
  const Survey line = lineOverPlane({0, 1000}, 0, {0}, 50);
  const auto artefacts = [&](double strength) {
    DepthOptions options = windowOf({1400, 1600}, {300, 880});
    options.antiAlias = strength;
    const Section image = migrateDepth(line, uniformModel(2000), options).image;
    return std::ranges::max(image.values());
  };
  EXPECT_GT(artefacts(0), 0.2);
  EXPECT_LT(artefacts(1), artefacts(0) / 4);
}

TEST(DepthMigration, NothingMigratesBeyondTheAperture) {
  DepthOptions options = windowOf({3000, 3600}, {0, 1000});
  options.aperture = 300;
  const Section image = migrateDepth(lineOverPlane({0, 800}, 0, {0}), uniformModel(2000), options).image;
  EXPECT_THAT(image.trace(image.nearestTrace(3275)), testing::Contains(testing::Ne(0)));
  EXPECT_THAT(image.trace(image.nearestTrace(3325)), testing::Each(0));
}

TEST(DepthMigration, EveryVectorTargetAgreesWithThePlainLoop) {
  Example lateral = example("lateral");
  const Survey line = synthesize(lateral, {.noise = false, .length = 800});
  DepthOptions window = windowOf({200, 700}, {0, 2400});
  window.beamWidth = 0;
  const KirchhoffPlan plan(line, lateral.model, resolved(window, line, lateral.model));
  const IndexRange traces{0, static_cast<int>(plan.traces.size())};
  TableCache tables(plan, traces.size());
  tables.prepare(traces);
  test::PlainKirchhoff plain(line, plan);
  plain.add(traces, tables);
  for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    const Section image = migrateDepth(line, lateral.model, plan.options).image;
    EXPECT_LT(relativeMisfit(image.values(), plain.image().values()), 0.02) << hwy::TargetName(target);
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(DepthMigration, BeamsGiveTheImageOfSingleTraces) {
  std::vector<double> offsets(36);
  for (size_t i = 0; i < offsets.size(); ++i) offsets[i] = 100 + 20.0 * i;
  const Point normal{-std::sin(radians(20)), std::cos(radians(20))};
  const auto reflection = [=](double source, double receiver) {
    const Point mirrored = Point{source, 0} + 2 * dot(Point{1000 - source, 600}, normal) * normal;
    return std::vector<Arrival>{{norm(mirrored - Point{receiver, 0}) / 2000}};
  };
  const Survey line =
      synthesize({.name = "plane",
                  .moveout = reflection,
                  .acquisition = {Sampling::covering({600, 1900}, 10), 60, offsets, Sampling(250, 0.004)}});
  DepthOptions options = windowOf({950, 1050}, {450, 750});
  options.offsetClasses = 6;
  options.antiAlias = options.beamWidth.emplace(0);
  const Section single = migrateDepth(line, uniformModel(2000), options).image;
  options.beamWidth = 100;
  const KirchhoffPlan plan(line, uniformModel(2000), resolved(options, line, uniformModel(2000)));
  EXPECT_GT(plan.members.size(), 5 * plan.traces.size());
  for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    EXPECT_LT(relativeMisfit(migrateDepth(line, uniformModel(2000), options).image.values(), single.values()), 0.08);
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(DepthMigration, ThreadsAndTheTableCacheChangeNoSample) {
  const Survey line = lineOverPlane({1500, 700}, 10, {-600, 100, 900}, 25);
  const LayeredModel model = uniformModel(2000);
  const DepthOptions options = resolved(windowOf({1300, 1700}, {500, 900}), line, model);
  const Section expected = migrateDepth(line, model, options).image;

  const ThreadLimit one(1);
  const KirchhoffPlan plan(line, model, options);
  TableCache smallest(plan, 0);
  ImageSums sums(line, plan);
  for (int i = 0; i < std::ssize(plan.traces); i += 30) {
    const IndexRange batch{i, std::min<int>(i + 30, std::ssize(plan.traces))};
    smallest.prepare(batch);
    sums.add(batch, smallest);
  }
  EXPECT_EQ(sums.image(), expected);
}

TEST(DepthMigration, PoststackFocusesADiffractionOnItsScatterer) {
  Section stack(Sampling::covering({0, 2000}, 12.5), Sampling(300, 0.004), LengthUnit::Metre);
  for (int i = 0; i < stack.traceCount(); ++i) {
    addWavelet(stack.trace(i), stack.vertical(), {2 * std::hypot(stack.x(i) - 900, 600) / 2000}, 25);
  }
  const DepthImage result = migrateDepth(zeroOffsetLine(std::make_shared<Section>(stack), "stack"), uniformModel(2000));
  const auto values = result.image.values();
  const auto trace = static_cast<int>((std::ranges::max_element(values) - values.begin()) / result.image.sampleCount());
  EXPECT_EQ(result.image.stations(), stack.stations());
  EXPECT_EQ(result.image.x(trace), 900);
  EXPECT_NEAR(depthOfPeak(result.image, trace), 600, 5);
  EXPECT_LT(std::ranges::max(result.image.trace(trace + 6)), std::ranges::max(values) / 10);
  EXPECT_TRUE(result.gathers.empty());
}

TEST(DepthMigration, RefusesWhatItCannotImage) {
  const Survey line = lineOverPlane({0, 800}, 0, {100}, 50);
  const auto refusal = [&](const LayeredModel& model, const DepthOptions& options, const Resources& resources = {}) {
    return test::errorOf([&] { return migrateDepth(line, model, options, {}, resources); });
  };
  LayeredModel inFeet = uniformModel(6000);
  inFeet.unit = LengthUnit::Foot;
  EXPECT_THAT(refusal(inFeet, {}), HasSubstr("unit is ft"));
  EXPECT_THAT(refusal({{{{2000, 0, -1}, planeThrough({1500, 800}, 0)}}}, windowOf({0, 100}, {0, 2500})),
              HasSubstr("above zero"));
  EXPECT_THAT(refusal(uniformModel(2000), windowOf({9000, 9500}, {0, 1000})), HasSubstr("no trace reaches the image"));
  EXPECT_THAT(refusal(uniformModel(2000), {}, {MemoryBudget(1e6)}), HasSubstr("--memory"));
}

TEST(DepthMigration, GrowsAndCanBeCancelled) {
  const Survey line = lineOverPlane({0, 800}, 0, {100, 200, 300, 400});
  test::Recorder recorder(0.5);
  int partialImages = 0;
  EXPECT_THROW(
      static_cast<void>(migrateDepth(line, uniformModel(2000), windowOf({1500, 1500}, {700, 900}), recorder.progress(),
                                     {}, [&](const auto& /*soFar*/) { ++partialImages; })),
      Cancelled);
  EXPECT_EQ(partialImages, 1);
}

TEST(DepthMigration, ResumesToTheSameImage) {
  const Survey line = lineOverPlane({0, 800}, 0, {100, 200, 300, 400});
  const DepthOptions options = windowOf({1500, 1500}, {700, 900});
  const test::ScratchFolder folder;
  int blocks = 0;
  const auto migrate = [&](Progress progress) {
    KeptSums checkpoint(folder / "image", {{"job", "one"}}, {}, 0);
    return migrateDepth(
               line, uniformModel(2000), options, progress, {}, [&](const auto& /*soFar*/) { ++blocks; }, &checkpoint)
        .image;
  };
  const Section whole =
      migrateDepth(line, uniformModel(2000), options, {}, {}, [&](const auto& /*soFar*/) { --blocks; }).image;
  test::Recorder interrupter(0.5);
  EXPECT_THROW(static_cast<void>(migrate(interrupter.progress())), Cancelled);
  EXPECT_EQ(migrate({}), whole);
  EXPECT_EQ(blocks, 0) << "no block is migrated twice";
}

TEST(Remigration, MigratesOnlyWhatAChangeReachesAndAgreesWithTheWholeMigration) {
  const Survey line = lineOverPlane({1500, 600}, 0, {100, 300}, 25);
  VelocityModel before = uniformModel(2000);
  before.grid =
      NodeGrid{Sampling(31, 100), Sampling(11, 100), NodeGrid::Interpolation::Linear, std::vector<float>(341, 1)};
  VelocityModel after = before;
  for (int row = 0; row < 5; ++row) after.grid->values[after.grid->node(8, row)] = 0.9F;
  const DepthOptions options = resolved({.z = Sampling(181, 5), .aperture = 400, .gatherStep = 4}, line, before);
  const Interval changed = changedStretch(before, after, {0, 3000}, *options.z, 0.04);
  EXPECT_NEAR(changed.low, 700, 30);
  EXPECT_NEAR(changed.high, 900, 30);

  DepthImage old = migrateDepth(line, before, options);
  old.image(80, 0) = 1234;  // at x = 2000, beyond the change's reach
  const DepthImage part = remigrated(old, before, line, after, options, {620, 2100});
  const DepthImage whole = migrateDepth(line, after, options);
  ASSERT_EQ(part.image.x(0), 600);
  EXPECT_EQ(part.image(part.image.nearestTrace(2000), 0), 1234);
  EXPECT_GT(relativeMisfit(old.image.trace(32), whole.image.trace(32)), 0.3);
  for (const int column : {24, 32, 50, 60, 70})
    EXPECT_LT(relativeMisfit(part.image.trace(column - 24), whole.image.trace(column)), 0.01) << column;
  EXPECT_LT(relativeMisfit(part.gathers.at(2).traces.values(), whole.gathers.at(8).traces.values()), 0.01);
}

}  // namespace
}  // namespace nipwave
