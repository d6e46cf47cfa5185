#include "nipwave/migration/shots/shot_migration.hpp"

#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/io/results/kept_sums.hpp"
#include "nipwave/migration/shots/facets.hpp"
#include "nipwave/migration/shots/inspection.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"
#include "tests/support/mirror_survey.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using test::errorOf;
using test::MirrorSurvey;
using test::Plane;
using test::receiverLine;
using testing::HasSubstr;

/// Every trace of an inline within `x` must show the plane at its vertical time, with the medium's velocity.
void expectPlane(const TimeImage& result, const Plane& plane, double velocity, Interval x, int row = 0,
                 double timeError = 0.004, double velocityError = 0.02) {
  const Section& image = result.image[row];
  const Sampling& time = image.vertical();
  double worstTime = 0;
  double worstVelocity = 0;
  for (int i = image.nearestTrace(x.low); i <= image.nearestTrace(x.high); ++i) {
    const double expected = 2 * plane.depthAt(image.x(i), result.y.at(row)) / velocity;
    const IndexRange near = time.within({expected - 0.08, expected + 0.08});
    const auto trace = image.trace(i);
    const auto k = static_cast<int>(std::max_element(&trace[near.begin], &trace[near.end - 1]) - trace.data());
    worstTime =
        std::max(worstTime, std::abs(time.at(k + vertexOffset(trace[k - 1], trace[k], trace[k + 1])) - expected));
    worstVelocity = std::max(worstVelocity, std::abs(result.velocity[row](i, k) / velocity - 1));
  }
  EXPECT_LT(worstTime, timeError) << "plane at " << plane.depth << ", inline " << row;
  EXPECT_LT(worstVelocity, velocityError) << "plane at " << plane.depth << ", inline " << row;
}

double largestMagnitude(const Section& section, Interval times) {
  const IndexRange samples = section.vertical().within(times);
  float largest = 0;
  for (int i = 0; i < section.traceCount(); ++i) {
    for (int k = samples.begin; k < samples.end; ++k) largest = std::max(largest, std::abs(section(i, k)));
  }
  return largest;
}

Survey withTraces(const Survey& geometry, const Section& traces) {
  return geometry.withSource(tracesInMemory({traces.values().begin(), traces.values().end()}));
}

TEST(ShotMigration, AnExactWavefrontMapsOntoItsPlaneForAnyElevationsIn3D) {
  const Plane plane{900, 20, -12};
  const Position source{100, -250, 35};
  const Position receiver{-400, 300, -60};
  const Position ray = receiver - plane.mirror(source);
  shots::ShotRecord record{.time = {1, 0.004, norm(ray) / 2000}, .trust = {1}};
  record.spread.kind = shots::SpreadKind::Patch;
  record.spread.receivers = {{0, source, receiver, receiver}};
  record.spread.lines = {{0, 1}};
  record.traces.resize(1, 1);
  const Position slowness = (1 / (2000 * norm(ray))) * ray;
  const shots::Wavefront front{static_cast<float>(slowness.x), static_cast<float>(slowness.y), 1 / 4e6F, 1};
  shots::MappedShot mapped;
  shots::mapShot(record, {front}, {.vmin = 1000, .vmax = 7000, .frequency = 25}, mapped);

  using shots::Facets;
  const Facets& facets = mapped.traces[0].facets;
  const Position point{receiver.x + *facets[Facets::X], receiver.y + *facets[Facets::Y], 1000 * *facets[Facets::Time]};
  EXPECT_NEAR(point.z, plane.depthAt(point.x, point.y), 0.01);
  EXPECT_NEAR(norm(point - source) + norm(point - receiver), norm(ray), 0.01);
  EXPECT_NEAR(1000 * *facets[Facets::DipX], std::tan(radians(20)), 1e-5);
  EXPECT_NEAR(1000 * *facets[Facets::DipY], std::tan(radians(-12)), 1e-5);
}

class EitherEstimator : public testing::TestWithParam<SlopeEstimator> {
 protected:
  ShotOptions options{.estimator = GetParam()};
};

INSTANTIATE_TEST_SUITE_P(ShotMigration, EitherEstimator,
                         testing::Values(SlopeEstimator::Robust, SlopeEstimator::Gradient),
                         [](const auto& tested) { return tested.index == 0 ? "Robust" : "Gradient"; });

TEST_P(EitherEstimator, PanelsHoldTheDerivativesOfTheHyperbolaAndItsImageSource) {
  const MirrorSurvey line;
  const ShotPanels panels = inspectShot(line.survey(), 0, options);
  const Position mirror = line.planes[0].mirror({});
  for (const int trace : {20, 60, 100}) {
    const Position ray = panels.receivers[trace] - mirror;
    const int k = line.time.nearest(norm(ray) / 2000);
    const double curvature = ray.z * ray.z / (2000 * std::pow(norm(ray), 3));
    EXPECT_NEAR(panels.slope(trace, k), ray.x / norm(ray) / 2000, 3e-6);
    EXPECT_NEAR(panels.curvature(trace, k), curvature, 0.03 * curvature);
    EXPECT_NEAR(panels.velocity(trace, k), 2000, 25);
    const auto found = panels.rayAt(trace, k);
    ASSERT_TRUE(found);
    EXPECT_LT(norm(found->imageSource - mirror), 25);
    EXPECT_NEAR(found->point.z, line.planes[0].depthAt(found->point.x), 12);
  }
  EXPECT_FALSE(panels.rayAt(60, 20));
  EXPECT_EQ(panels.samples.total(), 121 * 301);
}

TEST_P(EitherEstimator, AFlatPlaneKeepsItsAmplitudeOnAnyGridWithNoHolesOrStripes) {
  const MirrorSurvey line{.planes = {{600}}, .sources = {{-200}, {0}, {200}}};
  for (const double step : {1.0, 7.0, 40.0}) {
    options.x = Sampling::covering({-400, 400}, step);
    const TimeImage result = migrateShots(line.survey(), options);
    for (int i = 0; i < options.x->count(); ++i) ASSERT_NEAR(result.image[0](i, 150), 1, 0.07) << options.x->at(i);
    EXPECT_GT(std::ranges::min(result.velocity[0].values()), 1900);
    EXPECT_LT(std::ranges::max(result.velocity[0].values()), 2100);
  }
}

TEST_P(EitherEstimator, AGapUnevenSpacingAndDeadTracesDoNotMoveThePlane) {
  const auto ragged = [](Position source) {
    std::vector<Position> receivers = receiverLine(source.x - 700, source.x + 700, 10);
    std::erase_if(receivers, [&](Position receiver) { return std::abs(receiver.x - source.x) < 100; });
    for (Position& receiver : receivers) receiver.x += 2.5 * std::sin(receiver.x);
    return receivers;
  };
  const MirrorSurvey line{.sources = {{-150}, {0}, {150}}, .receivers = ragged, .deadEvery = 9};
  expectPlane(migrateShots(line.survey(), options), line.planes[0], 2000, {-400, 200});
}

TEST_P(EitherEstimator, TimesAreFromTheDatumWhateverTheElevations) {
  const auto onHills = [](Position source) {
    std::vector<Position> receivers = receiverLine(source.x - 600, source.x + 600, 10);
    for (Position& receiver : receivers) receiver.z = -40 + 0.06 * receiver.x + 12 * std::sin(receiver.x / 250);
    return receivers;
  };
  const MirrorSurvey line{.sources = {{-150, 0, 30}, {0, 0, -20}, {150, 0, 5}}, .receivers = onHills};
  expectPlane(migrateShots(line.survey(), options), line.planes[0], 2000, {-350, 150});
}

TEST_P(EitherEstimator, ASourceOffTheLineAndAFeatheredCableDoNotMoveThePlane) {
  const MirrorSurvey broadside{.sources = {{0, 250}}};
  expectPlane(migrateShots(broadside.survey(), options), broadside.planes[0], 2000, {-300, 100});
  const auto feathered = [](Position) {
    std::vector<Position> receivers = receiverLine(100, 1200, 10);
    for (Position& receiver : receivers) receiver.y = 0.25 * receiver.x;
    return receivers;
  };
  const MirrorSurvey marine{.planes = {{800}}, .receivers = feathered};
  expectPlane(migrateShots(marine.survey(), options), marine.planes[0], 2000, {120, 500});
}

TEST_P(EitherEstimator, TheDirectWaveDropsOutWithNoMute) {
  const MirrorSurvey line{.planes = {{700}}, .direct = 10};
  const TimeImage result = migrateShots(line.survey(), options);
  expectPlane(result, line.planes[0], 2000, {-250, 250});
  EXPECT_LT(largestMagnitude(result.image[0], {0, 0.6}), 0.1);
}

TEST_P(EitherEstimator, AnEventThatBendsTheWrongWayIsDiscardedAndCounted) {
  const MirrorSurvey line;
  const Survey geometry = line.survey();
  Section traces = geometry.shotGather(0).blank();
  for (int i = 0; i < traces.traceCount(); ++i) {
    addWavelet(traces.trace(i), line.time, {0.8 - 5e-8 * traces.x(i) * traces.x(i)}, 25);
  }
  const TimeImage result = migrateShots(withTraces(geometry, traces), options);
  EXPECT_GT(result.samples.noRealSolution, 10 * traces.traceCount());
  EXPECT_LT(largestMagnitude(result.image[0], Interval::all()), 0.05);
}

TEST_P(EitherEstimator, APatchAtAnyAzimuthImagesAPlaneThatDipsBothWays) {
  for (const double azimuth : {0.0, radians(60)}) {
    const auto patch = [&](Position) {
      std::vector<Position> receivers;
      for (int row = -12; row <= 12; ++row) {
        for (const Position& at : receiverLine(-360, 360, 15, 25 * row)) {
          receivers.push_back({at.x * std::cos(azimuth) - at.y * std::sin(azimuth),
                               at.x * std::sin(azimuth) + at.y * std::cos(azimuth), 0.03 * at.y});
        }
      }
      return receivers;
    };
    const MirrorSurvey area{.planes = {{400, 8, -6}}, .sources = {{30, -20}}, .receivers = patch, .time = {160, 0.004}};
    options.y = Sampling(3, 70, -40);
    const TimeImage result = migrateShots(area.survey(), options);
    ASSERT_TRUE(result.isVolume());
    for (int row = 0; row < 3; ++row) expectPlane(result, area.planes[0], 2000, {-110, 30}, row);
    const Section across = crossline(result.image, result.y, 20);
    EXPECT_EQ(across.x(2), 100);
    EXPECT_EQ(across(2, 97), result.image[2](20, 97));
  }
}

TEST_P(EitherEstimator, AWellImagesThePlaneBelowItAndNotTheDowngoingWave) {
  for (const double side : {-1, 1}) {
    const auto well = [](Position) {
      std::vector<Position> receivers(71);
      for (int i = 0; i < 71; ++i) receivers[i] = {0.4 * i, 0, 100.0 + 10 * i};
      return receivers;
    };
    const MirrorSurvey vsp{
        .planes = {{1000, 4}}, .sources = {{side * 800}}, .receivers = well, .time = {351, 0.004}, .direct = 3};
    const TimeImage result = migrateShots(vsp.survey(), options);
    expectPlane(result, vsp.planes[0], 2000, side > 0 ? Interval{150, 270} : Interval{-350, -200});
    EXPECT_LT(largestMagnitude(result.image[0], {0, 0.85}), 0.15);
  }
}

TEST(RobustShotMigration, HoldsInNoiseForOtherVelocitiesDipsSpacingsAndUnits) {
  struct Case {
    double velocity, dip, spacing, frequency, step;
    LengthUnit unit = LengthUnit::Metre;
  };
  for (const Case& tried :
       {Case{1500, 0, 12.5, 25, 0.004}, Case{2500, 25, 25, 30, 0.002}, Case{4500, -15, 20, 40, 0.004},
        Case{2000, -5, 50, 20, 0.004}, Case{9000, 10, 55, 25, 0.001, LengthUnit::Foot}}) {
    SCOPED_TRACE(tried.velocity);
    const double depth = 0.35 * tried.velocity;
    MirrorSurvey line{
        .velocity = tried.velocity,
        .planes = {{depth, tried.dip}},
        .sources = receiverLine(-depth, depth, depth / 4),
        .receivers = [&](Position source) { return receiverLine(source.x - depth, source.x + depth, tried.spacing); },
        .time = Sampling::covering({0.2, 1.2}, tried.step),
        .frequency = tried.frequency,
        .noise = 0.25,
        .unit = tried.unit};
    expectPlane(migrateShots(line.survey()), line.planes[0], tried.velocity, {-depth / 3, depth / 3}, 0, 0.006, 0.03);
  }
}

TEST(RobustShotMigration, RuggedGroundNeedsNoStatics) {
  const auto rugged = [](Position source) {
    std::vector<Position> receivers = receiverLine(source.x - 600, source.x + 600, 10);
    for (Position& receiver : receivers) receiver.z = 30 * std::sin(receiver.x / 70) + 8 * std::sin(receiver.x);
    return receivers;
  };
  const MirrorSurvey line{.receivers = rugged, .noise = 0.1};
  expectPlane(migrateShots(line.survey()), line.planes[0], 2000, {-300, 100});
}

TEST(RobustShotMigration, ReceiverLinesMayBeWavelengthsApart) {
  const auto swath = [](Position) { return test::receiverPatch(600, 20, 2, 200); };
  const MirrorSurvey area{.planes = {{600, -5, 12}}, .receivers = swath, .noise = 0.1};
  const TimeImage result = migrateShots(area.survey(), {.y = Sampling(3, 100, -200)});
  for (int row = 0; row < 3; ++row) expectPlane(result, area.planes[0], 2000, {-150, 250}, row);
  EXPECT_THAT(errorOf([&] { return migrateShots(area.survey(), {SlopeEstimator::Gradient}); }),
              HasSubstr("Use the robust estimator"));
}

TEST(RobustShotMigration, WildChannelsStayOutOfTheImage) {
  const MirrorSurvey line;
  const Survey clean = line.survey();
  Section traces = clean.shotGather(0);
  for (int i = 5; i < traces.traceCount(); i += 17) addNoise(traces.trace(i), 10, 1, i);
  expectPlane(migrateShots(withTraces(clean, traces)), line.planes[0], 2000, {-300, 100});
}

TEST(RobustShotMigration, FlatLayersGiveDixsRmsVelocity) {
  const auto level = [](double depth) { return Interface({-1000, 0, 1000}, {depth, depth, depth}); };
  Example line{.model = {{{{1500}, level(450)}, {{2500}, level(1200)}}},
               .acquisition = {Sampling(61, 10, -300), 100, {}, Sampling(351, 0.004)}};
  for (int channel = -30; channel <= 30; ++channel) line.acquisition.offsets.push_back(20 * channel);
  const TimeImage result = migrateShots(synthesize(line), {.x = Sampling(1, 20)});
  EXPECT_NEAR(result.velocity[0](0, 150), 1500, 10);
  EXPECT_NEAR(result.velocity[0](0, 300), std::hypot(1500, 2500) / std::numbers::sqrt2, 20);
  EXPECT_GT(result.image[0](0, 300), 0.9 * largestMagnitude(result.image[0], {1, 1.4}));
}

TEST(RobustShotMigration, SaysWhenTheGroundIsSlowerThanItsLimit) {
  const Survey slow = MirrorSurvey{.velocity = 850, .planes = {{300}}}.survey();
  test::Recorder recorder;
  static_cast<void>(migrateShots(slow, {}, recorder.progress()));
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("limits of the velocity")));
  expectPlane(migrateShots(slow, {.vmin = 500, .vmax = 2000}), {300}, 850, {-200, 200});
}

TEST(RobustShotMigration, NoiseAloneLeavesTheImageNearlyEmpty) {
  const TimeImage result = migrateShots(MirrorSurvey{.planes = {}, .noise = 1}.survey(), {.frequency = 25});
  EXPECT_LT(result.samples.imaged, result.samples.total() / 20);
}

TEST(ShotMigration, ResumesToTheSameImageOnAnotherNumberOfThreads) {
  const Survey survey = MirrorSurvey{.sources = {{-100}, {-50}, {0}, {50}, {100}, {150}}, .noise = 0.1}.survey();
  const TimeImage whole = migrateShots(survey);
  const test::ScratchFolder folder;
  std::vector<int> growth;
  const auto migrate = [&](int threads, Progress progress) {
    const ThreadLimit limit(threads);
    KeptSums checkpoint(folder / "image", {{"job", "one"}}, {}, 0);
    return migrateShots(
        survey, {}, progress, {}, [&](const ShotMigration& soFar) { growth.push_back(soFar.shotCount()); },
        &checkpoint);
  };
  test::Recorder interrupter(0.3);
  EXPECT_THROW(static_cast<void>(migrate(2, interrupter.progress())), Cancelled);
  const TimeImage resumed = migrate(1, {});
  EXPECT_THAT(growth, testing::AnyOf(testing::ElementsAre(2, 3, 4, 5, 6), testing::ElementsAre(1, 2, 3, 4, 5, 6)));
  EXPECT_TRUE(resumed.image == whole.image);
  EXPECT_EQ(resumed.samples, whole.samples);
}

TEST(ShotMigration, TheImageDependsOnNeitherThreadsNorVectorWidth) {
  const MirrorSurvey line{.sources = {{-100}, {0}, {100}}, .noise = 0.1};
  const Survey survey = line.survey();
  const TimeImage usual = migrateShots(survey);
  const ThreadLimit one(1);
  std::vector<int> growth;
  const auto listener = [&](const ShotMigration& soFar) { growth.push_back(soFar.image().shots); };
  EXPECT_TRUE(migrateShots(survey, {}, {}, {}, listener).image == usual.image);
  EXPECT_THAT(growth, testing::ElementsAre(1, 2, 3));
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    expectPlane(migrateShots(survey), line.planes[0], 2000, {-300, 100});
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(ShotMigration, SaysWhyACurvatureCannotBeMeasured) {
  const auto refusal = [](double half, double spacing) {
    const MirrorSurvey line{.receivers = [=](Position) { return receiverLine(-half, half, spacing); }};
    return errorOf([&] { return migrateShots(line.survey()); });
  };
  EXPECT_THAT(refusal(0, 10), HasSubstr("shots.sgy has no shot geometry"));
  EXPECT_THAT(refusal(100, 50), HasSubstr("too few live receivers"));
  EXPECT_THAT(refusal(1200, 300), HasSubstr("too widely spaced"));
  EXPECT_THAT(refusal(10, 1), HasSubstr("too short"));
  EXPECT_THAT(errorOf([] { return migrateShots(MirrorSurvey{.deadEvery = 1}.survey()); }), HasSubstr("live receivers"));
}

TEST(ShotMigration, SkipsAShotWithTooFewReceiversAndStopsWhenAskedOrOutOfMemory) {
  const MirrorSurvey line{.sources = {{0}, {100}}, .receivers = [](Position source) {
                            return receiverLine(-400, source.x > 0 ? -380 : 400, 10);
                          }};
  test::Recorder recorder;
  const TimeImage result = migrateShots(line.survey(), {}, recorder.progress());
  EXPECT_EQ(result.shots, 1);
  EXPECT_EQ(result.skippedShots, 1);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("Shot 2 cannot be migrated")));
  test::Recorder impatient(0);
  EXPECT_THROW(static_cast<void>(migrateShots(line.survey(), {}, impatient.progress())), Cancelled);
  EXPECT_THAT(
      errorOf([&] { return migrateShots(line.survey(), {.x = Sampling(9'000'000, 1)}, {}, {MemoryBudget(1e9)}); }),
      HasSubstr("--memory"));
}

TEST(ShotMigration, AScattererIsBlurredAndTooSlowByTheRootOfTwoAtItsApex) {
  // From a source above it, t = (z + hypot(x, z)) / v, so p^2 = t p_xx = 2 / v^2.
  const MirrorSurvey line{.receivers = [](Position) { return receiverLine(-150, 150, 10); }};
  const Survey geometry = line.survey();
  Section traces = geometry.shotGather(0).blank();
  for (int i = 0; i < traces.traceCount(); ++i) {
    addWavelet(traces.trace(i), line.time, {(800 + std::hypot(traces.x(i), 800)) / 2000}, 25);
  }
  const ShotPanels panels = inspectShot(withTraces(geometry, traces), 0);
  EXPECT_NEAR(panels.velocity(15, 200), 2000 / std::numbers::sqrt2, 30);
  EXPECT_NEAR(panels.position(30, 202), 75, 8);
}

}  // namespace
}  // namespace nipwave
