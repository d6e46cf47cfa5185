#include <gmock/gmock.h>

#include <atomic>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/sampling.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/units.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

TEST(Sampling, ARangeIncludesBothEndsDespiteRounding) {
  const Sampling time(1000, 0.004);
  EXPECT_EQ(time.within({0.7, 1.1}), (IndexRange{175, 276}));
  EXPECT_EQ(time.within(Interval::all()), (IndexRange{0, 1000}));
  EXPECT_TRUE(time.within({5, 6}).empty());
  EXPECT_EQ(time.nearest(-1), 0);
  EXPECT_EQ(time.nearest(1e300), 999);
}

TEST(Text, NumbersReadAsPeopleWriteThem) {
  EXPECT_EQ(roundedText(6080882.36), "6080880");
  EXPECT_EQ(roundedText(0.1 + 0.2), "0.3");
  EXPECT_EQ(exactText(100000), "100000");
  EXPECT_EQ(exactText(-0.0), "0");
  EXPECT_EQ(parseNumber(" +1.5e3 "), 1500);
  EXPECT_EQ(parseNumber("1,5"), std::nullopt);
}

TEST(Phrase, APlaceholderInsideAnArgumentStaysText) {
  EXPECT_EQ(phrase("%1 has %2 picks at 5%", "top %2", 3), "top %2 has 3 picks at 5%");
}

TEST(Statistics, QuantilesInterpolateAndSkipAbsentValues) {
  EXPECT_DOUBLE_EQ(median({4, absent, 1, 3, 2}), 2.5);
  EXPECT_DOUBLE_EQ(quantile({0, 10, 20}, 1), 20);
  EXPECT_NEAR(robustDeviation({-1, 0, 1, 1000, -1000}), 1.4826, 1e-9);
}

TEST(Statistics, LikenessIsTheCosineBetweenTwoWaveforms) {
  const std::vector<double> one{2, 0}, other{-3, 4}, silence{0, 0};
  EXPECT_NEAR(likeness(one, other), -0.6, 1e-12);
  EXPECT_EQ(likeness(one, silence), 0);
}

TEST(Statistics, AParabolaGivesBackItsVertex) {
  const auto parabola = [](double x) { return -(x - 0.3) * (x - 0.3); };
  EXPECT_NEAR(vertexOffset(parabola(-1), parabola(0), parabola(1)), 0.3, 1e-12);
}

TEST(ParallelFor, VisitsEveryIndexOnceAndReachesTheEndOfItsPart) {
  std::vector<std::atomic<int>> visits(1000);
  test::Recorder recorder;
  parallelFor(1000, [&](int i) { ++visits[i]; }, recorder.progress().part(0.25, 0.5));
  EXPECT_TRUE(std::ranges::all_of(visits, [](int count) { return count == 1; }));
  EXPECT_DOUBLE_EQ(recorder.furthest(), 0.5);
}

TEST(ParallelFor, StopsWhenCancelled) {
  test::Recorder recorder(0.1);
  std::atomic<int> visits = 0;
  EXPECT_THROW(parallelFor(10000, [&](int) { ++visits; }, recorder.progress()), Cancelled);
  EXPECT_LT(visits, 2000);
}

}  // namespace
}  // namespace nipwave
