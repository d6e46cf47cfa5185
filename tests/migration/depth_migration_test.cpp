#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/io/results/kept_sums.hpp"
#include "nipwave/migration/depth/flatness.hpp"
#include "nipwave/migration/depth/image_sums.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/migration/depth/remigration.hpp"
#include "nipwave/migration/depth/residual_moveout.hpp"
#include "nipwave/model/arrivals.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/migration/plain_kirchhoff.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using ::testing::HasSubstr;

Interface planeThrough(Point point, double dip) {
  const double slope = std::tan(radians(dip));
  return {{point.x - 1200, point.x + 1200}, {point.z - 1200 * slope, point.z + 1200 * slope}};
}

LayeredModel uniformModel(double velocity) { return {{{{velocity}, planeThrough({1500, 800}, 0)}}}; }

/// A line from 0 to 3 km over a plane at 2000 m/s, whose times come from the mirrored source and not from rays.
Survey lineOverPlane(Point through, double dip, std::vector<double> offsets, double cmpSpacing = 12.5) {
  const Point normal{-std::sin(radians(dip)), std::cos(radians(dip))};
  const auto reflection = [=](double source, double receiver) {
    const Point mirrored = Point{source, 0} + 2 * dot(through - Point{source, 0}, normal) * normal;
    return std::vector<Arrival>{{norm(mirrored - Point{receiver, 0}) / 2000}};
  };
  return synthesize({.name = "plane",
                     .moveout = reflection,
                     .acquisition = {Sampling::covering({0, 3000}, cmpSpacing), cmpSpacing, std::move(offsets),
                                     Sampling(351, 0.004, 0.2)}});
}

DepthOptions windowOf(Interval x, Interval z) {
  return {.x = Sampling::covering(x, 25), .z = Sampling::covering(z, 4), .aperture = 1400};
}

double depthOfPeak(const Section& image, int trace, Interval depths = Interval::all()) {
  const IndexRange samples = image.vertical().within(depths);
  const auto values = image.trace(trace);
  const auto peak = std::max_element(values.begin() + samples.begin, values.begin() + samples.end);
  return image.vertical().at(static_cast<double>(peak - values.begin()));
}

double relativeMisfit(std::span<const float> found, std::span<const float> expected) {
  double misfit = 0;
  double energy = 0;
  for (size_t i = 0; i < expected.size(); ++i) {
    misfit += std::pow(found[i] - expected[i], 2);
    energy += expected[i] * expected[i];
  }
  return std::sqrt(misfit / energy);
}

TEST(TraveltimeTable, GivesTheClosedFormOfALinearVelocity) {
  const VelocityLaw law{1600, 0.05, 0.7};
  const LayeredModel model{{{law, planeThrough({0, 700}, 12)}, {law, planeThrough({0, 1500}, 0)}}};
  const TableGrid grid(Sampling::covering({-1500, 1500}, 25), Sampling::covering({0, 3000}, 5));
  const TraveltimeTable table(model, grid, {110, 0}, 2000, radians(70));
  const auto exact = [&](double origin, Point point) {
    const double g = norm(law.gradient());
    return std::acosh(1 + std::pow(g * norm(point - Point{origin, 0}), 2) / (2 * law.at({origin, 0}) * law.at(point))) /
           g;
  };
  for (int column = 0; column < grid.columns.count(); ++column) {
    for (int row = 1; row < grid.rows.count(); ++row) {
      const Point point{grid.columns.at(column), grid.rows.at(row)};
      if (std::abs(point.x - 110) > point.z) continue;
      ASSERT_NEAR(table.column(column).time[row], exact(110, point), 2e-5) << point.x << ' ' << point.z;
      ASSERT_NEAR(table.column(column).slope[row], exact(110.5, point) - exact(109.5, point), 2e-6);
      ASSERT_GT(table.column(column).weight[row], 0);
    }
  }
}

TEST(TraveltimeTable, GivesFermatsTimeThroughACurvedInterface) {
  const Interface boundary = example("syncline").model.layers[1].base;
  const LayeredModel model{{{{2000}, boundary}, {{3200}, planeThrough({7000, 2500}, 0)}}};
  const TableGrid grid(Sampling::covering({5800, 7600}, 100), Sampling::covering({0, 2400}, 8));
  const TraveltimeTable table(model, grid, {6500, 0}, 2000, radians(80));
  const int row = grid.rows.nearest(2000);
  for (int column = 0; column < grid.columns.count(); ++column) {
    double least = Interval::infinity;
    for (int x = 5000; x < 8000; ++x) {
      const Point crossing{1.0 * x, boundary.depthAt(x)};
      const Point end{grid.columns.at(column), grid.rows.at(row)};
      least = std::min(least, norm(crossing - Point{6500, 0}) / 2000 + norm(end - crossing) / 3200);
    }
    EXPECT_NEAR(table.column(column).time[row], least, 2e-4) << grid.columns.at(column);
  }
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

TEST(ImageGathers, FivePercentTooFastCurvesDownAndTooSlowUp) {
  const Survey line = lineOverPlane({0, 800}, 0, {100, 300, 500, 700, 900, 1100, 1300, 1500}, 25);
  for (const double ratio : {0.95, 1.0, 1.05}) {
    const LayeredModel model = uniformModel(2000 * ratio);
    const DepthImage result = migrateDepth(line, model, windowOf({1500, 1500}, {0, 1100}));
    const Section& gather = result.gathers.at(0).traces;
    const double farDepth = std::sqrt(ratio * ratio * (800 * 800 + 750 * 750) - 750 * 750);
    EXPECT_NEAR(depthOfPeak(gather, 0), 800 * ratio, 4);
    EXPECT_NEAR(depthOfPeak(gather, 7), farDepth, 4);

    const auto events = flatnessAlongBase(result.gathers, model, 0);
    ASSERT_EQ(events.size(), 1U);
    EXPECT_NEAR(medianVelocityError(events), 100 * (ratio - 1), 0.3);
    EXPECT_NEAR(events[0].depthAt(1500), farDepth, 5);
    EXPECT_GT(events[0].semblance, 0.8);
  }
}

TEST(ImageGathers, InLayersTheErrorIsThatOfTheRmsVelocity) {
  Example flat = example("syncline");
  flat.model = {{{{1500}, planeThrough({1500, 600}, 0)}, {{3000}, planeThrough({1500, 1800}, 0)}}};
  flat.acquisition.cmps = Sampling::covering({500, 2500}, 25);
  const Survey line = synthesize(flat, {.noise = false});
  for (const double ratio : {0.95, 1.05}) {
    // Scaling depths with the velocities keeps vertical times, so every RMS velocity is off by the ratio.
    const LayeredModel model{{{{1500 * ratio}, planeThrough({1500, 600 * ratio}, 0)},
                              {{3000 * ratio}, planeThrough({1500, 1800 * ratio}, 0)}}};
    const DepthImage result = migrateDepth(line, model, windowOf({1500, 1500}, {0, 2100}));
    EXPECT_NEAR(medianVelocityError(flatnessAlongBase(result.gathers, model, 1)), 100 * (ratio - 1), 0.7);
  }
}

TEST(ImageGathers, TheEventAtTheInterfaceIsMeasuredRatherThanAStrongerOneNearby) {
  ImageGather gather{0, Section(Sampling(12, 200, 200), Sampling(500, 5), LengthUnit::Metre, Domain::Depth)};
  for (int trace = 0; trace < 12; ++trace) {
    const double curved = std::sqrt(2140 * 2140 + (1.06 * 1.06 - 1) * std::pow(gather.traces.x(trace) / 2, 2));
    for (int sample = 0; sample < 500; ++sample) {
      const auto wavelet = [&](double z) { return std::exp(-std::pow((5 * sample - z) / 15, 2)); };
      gather.traces(trace, sample) = static_cast<float>(wavelet(2000) + 2 * wavelet(curved));
    }
  }
  const Flatness event = flatness(gather, uniformModel(2000), {1840, 2160}).value();
  EXPECT_NEAR(event.depth, 2000, 3);
  EXPECT_NEAR(event.velocityError, 0, 0.2);
}

TEST(ResidualMoveout, FindsTheVelocityErrorOfADippingReflectorWithNoHorizon) {
  const Survey line = lineOverPlane({1500, 800}, 8, {100, 250, 400, 550, 700, 850, 1000, 1150}, 25);
  for (const double ratio : {0.95, 1.0, 1.05}) {
    const LayeredModel model = uniformModel(2000 * ratio);
    const ResidualMoveout found = residualMoveout(migrateDepth(line, model, windowOf({1300, 1700}, {0, 1100})), model);
    ASSERT_FALSE(found.picks.empty());
    if (ratio == 1) {
      EXPECT_NEAR(found.period, 1.0 / 25, 0.008);
    }
    for (const MoveoutPick& pick : found.picks) {
      EXPECT_NEAR(pick.z, ratio * (800 + (pick.x - 1500) * std::tan(radians(8))), 20);
      EXPECT_NEAR(pick.slope, std::tan(radians(8)), 0.04);
      EXPECT_NEAR(pick.velocityError, 100 * (ratio - 1), 0.7);
    }
  }
}

TEST(ResidualMoveout, NoiseAndSilenceHaveNoPicks) {
  DepthImage image{Section(Sampling(20, 25), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)};
  for (int i = 0; i < 20; ++i) {
    image.gathers.push_back(
        {25.0 * i, Section(Sampling(16, 60, 60), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)});
  }
  EXPECT_TRUE(residualMoveout(image, uniformModel(2000)).picks.empty());
  addNoise(image.image.values(), 1, 1, 99);
  for (int i = 0; i < 20; ++i) addNoise(image.gathers[i].traces.values(), 1, 1, i);
  EXPECT_TRUE(residualMoveout(image, uniformModel(2000)).picks.empty());
}

TEST(ImageGathers, AnOffsetIsBlankWhereTheLineLacksIt) {
  const auto gathers = migrateDepth(lineOfUnevenFold(), uniformModel(2000), windowOf({1300, 1700}, {700, 900})).gathers;
  EXPECT_NEAR(depthOfPeak(gathers.front().traces, 1), 800, 4);
  EXPECT_NEAR(depthOfPeak(gathers.back().traces, 0), 800, 4);
  EXPECT_THAT(gathers.back().traces.trace(1), testing::Each(0.0F));
}

TEST(ImageGathers, NoiseAndSilenceHaveNoFlatness) {
  ImageGather gather{0, Section(Sampling(12, 100, 100), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)};
  EXPECT_FALSE(flatness(gather, uniformModel(2000), {700, 900}));
  addNoise(gather.traces.values(), 1, 1, 0);
  EXPECT_FALSE(flatness(gather, uniformModel(2000), {700, 900}));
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
