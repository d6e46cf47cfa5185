#include "nipwave/migration/shots/stack_migration.hpp"

#include <gmock/gmock.h>

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using test::errorOf;
using testing::HasSubstr;

/// The zero-offset section, with exact attributes, of a circle in 2000 m/s. A radius of 0 is a point scatterer. A
/// negative one is a syncline whose centre is buried, and its event is the reversed branch of a bow-tie.
StackedLine circleStack(double centreDepth, double radius) {
  StackedLine line{.stack = Section(Sampling(161, 10, -800), Sampling(351, 0.004), LengthUnit::Metre), .v0 = 2000};
  AttributeSections event{.coherence = line.stack, .beta = line.stack, .vNmo = line.stack};
  for (int i = 0; i < line.stack.traceCount(); ++i) {
    const double beta = std::atan2(line.stack.x(i), centreDepth);
    const double time = (std::hypot(line.stack.x(i), centreDepth) - radius) / 1000;
    addWavelet(line.stack.trace(i), line.stack.vertical(), {time}, 25);
    const IndexRange samples = line.stack.vertical().within({time - 0.05, time + 0.05});
    for (int k = samples.begin; k < samples.end; ++k) {
      event.coherence(i, k) = 1;
      event.beta(i, k) = degrees(beta);
      event.vNmo(i, k) = 2000 / std::cos(beta);
    }
  }
  line.events.push_back(event);
  return line;
}

TEST(StackMigration, FocusesAPointScatterer) {
  const TimeImage result = migrateStack(circleStack(600, 0));
  const Section& image = result.image[0];
  EXPECT_GT(image(80, 150), 3);
  EXPECT_NEAR(result.velocity[0](80, 150), 2000, 2);
  for (int i = 0; i < image.traceCount(); ++i) {
    if (std::abs(image.x(i)) <= 40) continue;
    ASSERT_LT(std::ranges::max(envelope(image.trace(i))), 0.1 * image(80, 150));
  }
}

TEST(StackMigration, PutsTheReversedBranchOfABowTieBackOnItsSyncline) {
  const Section image = migrateStack(circleStack(500, -300)).image[0];
  for (int i = image.nearestTrace(-200); i <= image.nearestTrace(200); ++i) {
    const double expected = (500 + std::sqrt(300 * 300 - image.x(i) * image.x(i))) / 1000;
    const auto peak = std::ranges::max_element(image.trace(i)) - image.trace(i).begin();
    EXPECT_NEAR(image.vertical().at(peak), expected, 0.004) << image.x(i);
  }
  StackedLine plain = circleStack(500, 0);
  plain.events.clear();
  EXPECT_THAT(errorOf([&] { return migrateStack(plain); }), HasSubstr("Make a CRS stack"));
}

/// Of the energy around the example's deepest scatterer, the share that lies within a wavelength of it.
double focusedShare(const Section& image) {
  const IndexRange times = image.vertical().within({1.12, 1.42});
  double near = 0;
  double all = 0;
  for (int i = image.nearestTrace(1200); i <= image.nearestTrace(2400); ++i) {
    for (int k = times.begin; k < times.end; ++k) {
      all += image(i, k) * image(i, k);
      if (std::hypot(image.x(i) - 1800, 1000 * image.vertical().at(k) - 1270) < 80) near += image(i, k) * image(i, k);
    }
  }
  return near / all;
}

TEST(StackMigration, FocusesTheExampleThatTheShotsBlur) {
  const Example definition = example("scatterers");
  const Survey line = synthesize(definition);
  const Section blurred = migrateShots(line, {.vmin = 1300}).image[0];
  const Section sharp = migrateStack(crsStack(line, fromSettings<CrsOptions>(definition.stack))).image[0];
  EXPECT_LT(focusedShare(blurred), 0.3);
  EXPECT_GT(focusedShare(sharp), 0.9);
  // The syncline's floor makes a bow-tie. Its wavelet has passed a caustic, so the envelope places it.
  const IndexRange times = sharp.vertical().within({0.9, 1.3});
  std::vector<double> errors;
  for (int i = sharp.nearestTrace(2500); i <= sharp.nearestTrace(3100); ++i) {
    const std::vector<float> strength = envelope(sharp.trace(i));
    const auto peak = std::max_element(&strength[times.begin], &strength[times.end]) - strength.data();
    errors.push_back(std::abs(sharp.vertical().at(peak) - definition.model.layers[1].base.depthAt(sharp.x(i)) / 1000));
  }
  EXPECT_LT(median(errors), 0.004);
  EXPECT_LT(std::ranges::max(errors), 0.02);  // half a period, at the cusps
}

}  // namespace
}  // namespace nipwave
