#include "nipwave/crs/kernels.hpp"

#include <gmock/gmock.h>

#include <complex>
#include <random>

#include "nipwave/crs/aperture.hpp"
#include "nipwave/crs/moveout_curves.hpp"
#include "tests/crs/lines.hpp"

namespace nipwave::crs {
namespace {

using namespace test;

/// The oracle: semblance as it is defined, one sample at a time and in double precision.
double plainSemblance(const Survey& survey, const CrsOptions& options, double x, const CrsSurface& surface) {
  const Sampling& time = survey.time();
  const auto half = static_cast<int>(std::lround(*options.window / time.step() / 2));
  const double edge = *options.midpointAperture + stationSpacing(survey.stations()) / 2;
  const double flat = *options.midpointAperture * (1 - options.taper / 100);
  const double mute = (std::pow(1 + options.stretch / 100, 2) - 1) * surface.t0 * surface.t0;
  std::vector<double> stack(2 * half + 1);
  std::vector<float> padded(time.count() + 2 * half + 2);
  double energy = 0;
  double fold = 0;
  for (int trace = 0; trace < survey.traceCount(); ++trace) {
    const double m = survey.traces()[trace].midpoint() - x;
    const double h = survey.traces()[trace].offset() / 2;
    const double t = surface.time(m, h);
    const bool exists = surface.t0 + surface.a * m > 0 && surface.time(m, 0) > 0;
    if (!exists || !time.range().contains(t) || 2 * h > *options.maxOffset) continue;
    const double weight = std::clamp((edge - std::abs(m)) / (edge - flat), 0.0, 1.0) *
                          std::clamp((1 - surface.c * h * h / mute) / 0.2, 0.0, 1.0);
    survey.read(trace, std::span(padded).subspan(half, time.count()));
    for (int lag = 0; lag <= 2 * half; ++lag) {
      const double value = interpolate(padded, time.position(t) + lag);
      stack[lag] += weight * value;
      energy += weight * value * value;
    }
    fold += weight;
  }
  double power = 0;
  for (const double sum : stack) power += sum * sum;
  return energy > 0 ? power / (std::max(fold, 4.0) * energy) : 0;
}

std::vector<float> randomValues(int count, int seed) {
  std::vector<float> values(count);
  addNoise(values, 1, seed, 0);
  return values;
}

std::complex<double> unpacked(Packed value) {
  const double imaginary = std::round(value / 65536.0);
  return {value - 65536 * imaginary, imaginary};
}

class EveryTarget : public testing::TestWithParam<std::string> {
  VectorTargetChoice choice_{GetParam()};
};

INSTANTIATE_TEST_SUITE_P(Kernels, EveryTarget, testing::ValuesIn(vectorTargets()),
                         [](const auto& target) { return target.param; });

TEST_P(EveryTarget, IsTheOneInUse) { EXPECT_THAT(vectorTargets(), testing::ElementsAre(GetParam())); }

TEST_P(EveryTarget, SemblanceIsTheOracles) {
  const Survey survey =
      lineOf({.reflectors = {plane(200, 0.5, 12)},
              .cmps = 17,
              .fold = 7,
              .time = {200, 0.004, 0.1},
              .noise = 0.3,
              .displacement = [](int cmp, int channel) { return (cmp * 7 + channel * 3) % 21 - 10; }});
  std::mt19937 random(1);
  std::uniform_real_distribution<double> between(-1, 1);
  for (const double window : {0.008, 0.04, 0.064, 0.16}) {
    CrsOptions options = usualOptions();
    options.window = window;
    options.maxOffset = 620;
    const Plan plan(options, survey);
    CmpWindow<Gather> gathers;
    gathers.advance({0, survey.cmpCount()}, [&](int cmp) { return Gather(survey, cmp, plan); });
    for (const int cmp : {0, 8}) {
      Aperture aperture(plan, gathers, survey.stations(), cmp);
      std::vector<CrsSurface> surfaces{{0.5, 2.08e-4, 0, 0.957e-6}};
      for (int i = 0; i < 25; ++i) {
        surfaces.push_back({0.5 + 0.39 * between(random), 8e-4 * between(random), 3e-6 * between(random),
                            1e-6 + 8e-7 * between(random)});
      }
      for (const CrsSurface& surface : surfaces) {
        const double expected = plainSemblance(survey, options, survey.stations()[cmp].x, surface);
        EXPECT_NEAR(aperture.semblance(surface), expected, 2e-4 * expected + 1e-6);
        EXPECT_NEAR(aperture.measureWithMoments(surface).semblance, expected, 2e-4 * expected + 1e-6);
      }
    }
  }
}

TEST_P(EveryTarget, ResamplingInterpolatesScalesAndClips) {
  const std::vector<float> real = randomValues(41, 1);
  const std::vector<float> imaginary = randomValues(41, 2);
  std::vector<Packed> out(64);
  resample({real.data(), imaginary.data(), 39, 0.75F, 53}, 1000, 1500, out.data());
  for (int i = 0; i < 53; ++i) {
    EXPECT_NEAR(unpacked(out[i]).real(), std::clamp(1000 * interpolate(real, 0.75 * i), -1500.F, 1500.F), 0.6);
    EXPECT_NEAR(unpacked(out[i]).imag(), std::clamp(1000 * interpolate(imaginary, 0.75 * i), -1500.F, 1500.F), 0.6);
  }
}

TEST_P(EveryTarget, MoveoutStackTakesEachTracesNearestSampleOnItsHyperbola) {
  constexpr int samples = 100;
  constexpr int stride = 128;
  const Plan plan(usualOptions(), lineOf({.cmps = 1, .time = {samples, 0.004, 0.04}}));
  ASSERT_EQ(scanTimes(plan), plan.time);
  // At 2000 m/s and 4 ms, 4 m of half offset are one sample.
  const std::vector<float> halfOffsets{0, 36, 104, 200};
  const MoveoutCurves curves(plan, ScanGrid(plan, 0), {-21, 139});
  std::vector<std::int32_t> starts;
  curves.select(halfOffsets, 1e-6, starts);
  std::mt19937 random(3);
  std::uniform_int_distribution<int> part(-8000, 8000);
  std::vector<Packed> traces(4 * stride);
  std::ranges::generate(traces, [&] { return 65536 * part(random) + part(random); });
  std::vector<Packed> stack(160);
  stackMoveout({traces.data(), stride, curves.positions(), starts, 160}, 0.5F, 3000, stack.data());
  for (int i = 0; i < 160; ++i) {
    const double t0 = std::max(0, i - 21 + 10);
    std::complex<double> sum;
    int fold = 0;
    for (int trace = 0; trace < 4; ++trace) {
      const double h = halfOffsets[trace] / 4;
      const auto position = std::lround(std::hypot(t0, h) - 10);
      if (h * h >= 0.9 * 1.25 * t0 * t0 || position < 0 || position >= samples) continue;
      sum += unpacked(traces[trace * stride + position]);
      ++fold;
    }
    sum *= 0.5 / std::sqrt(std::max(fold, 1));
    EXPECT_NEAR(unpacked(stack[i]).real(), std::clamp(sum.real(), -3000.0, 3000.0), 0.7) << i;
    EXPECT_NEAR(unpacked(stack[i]).imag(), std::clamp(sum.imag(), -3000.0, 3000.0), 0.7) << i;
  }
}

TEST_P(EveryTarget, DipScanKeepsTheBestBend) {
  constexpr int rows = 5;
  constexpr int dips = 3;
  constexpr int bends = 5;
  constexpr int knots = 48;
  std::mt19937 random(5);
  std::uniform_int_distribution<int> part(-6400, 6400);
  std::vector<Packed> stacks(400);
  std::ranges::generate(stacks, [&] { return 65536 * part(random) + part(random); });
  const std::vector<float> penalties{0, 0.5F, 0.5F};
  std::vector<std::int32_t> shifts(dips * bends * rows);
  std::ranges::generate(shifts, [&] { return static_cast<int>(random() % 350); });
  std::vector<float> score(dips * knots);
  std::vector<std::int32_t> bend(score.size());
  scanDips({stacks.data(), shifts.data(), rows, dips, bends * rows, penalties, 1e-8F, knots}, score.data(),
           bend.data());
  for (int i = 0; i < dips * knots; ++i) {
    std::vector<double> expected;
    for (int trial = 0; trial < 3; ++trial) {
      std::complex<double> sum;
      for (const int shift : std::span(shifts).subspan((i / knots * bends + trial) * rows, rows)) {
        sum += unpacked(stacks[shift + i % knots]);
      }
      expected.push_back(1e-8 * std::norm(sum) - penalties[trial]);
    }
    EXPECT_NEAR(score[i], std::ranges::max(expected), 1e-4);
    EXPECT_EQ(bend[i], std::ranges::max_element(expected) - expected.begin());
  }
}

TEST_P(EveryTarget, GlobalSearchFindsAPlane) {
  CrsOptions options = usualOptions();
  options.cdp = {13, 13};
  options.time = {0.6, 0.8};
  options.continuity = true;
  const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.7, -20)}, .noise = 0.1}), options);
  EXPECT_NEAR(valueAt(line.events[0].beta, 300, 0.7), -20, 0.1);
  EXPECT_NEAR(valueAt(line.events[0].kNip, 300, 0.7) * 700, 1, 0.005);
}

}  // namespace
}  // namespace nipwave::crs
