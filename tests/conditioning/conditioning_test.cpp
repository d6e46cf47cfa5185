#include "nipwave/conditioning/conditioning.hpp"

#include <gmock/gmock.h>

#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/seismic/trace_list.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

using testing::Each;
using testing::HasSubstr;

constexpr Sampling twoSeconds(500, 0.004);
constexpr double turn = 2 * std::numbers::pi;

/// Shots 11 and 12, each with offsets 100, 200, 300 and 400, and the same signal in every trace.
Survey lineOf(const std::function<double(double)>& signal) {
  std::vector<TraceGeometry> traces;
  std::vector<float> samples;
  for (int i = 0; i < 8; ++i) {
    traces.push_back({{0}, {100.0 * (i % 4 + 1)}, 11 + i / 4});
    for (int j = 0; j < twoSeconds.count(); ++j) samples.push_back(static_cast<float>(signal(twoSeconds.at(j))));
  }
  return {"line", twoSeconds, LengthUnit::Metre, {{1}}, traces, tracesInMemory(samples)};
}

std::vector<float> traceOf(const Survey& line, const ConditioningOptions& options, int trace = 0) {
  std::vector<float> samples(line.time().count());
  conditioned(line, options).read(trace, samples);
  return samples;
}

TEST(Conditioning, TheBandPassHasZeroPhaseAndHalfPowerAtItsCorners) {
  for (const auto& [hertz, gain] :
       {std::pair(3.0, 0.0), {15, std::sqrt(0.5)}, {30, 1}, {60, std::sqrt(0.5)}, {120, 0.016}}) {
    const auto filtered =
        traceOf(lineOf([f = hertz](double t) { return std::cos(turn * f * t); }), {.bandpass = Interval{15, 60}});
    for (int i = 200; i < 300; ++i) EXPECT_NEAR(filtered[i], gain * std::cos(turn * hertz * twoSeconds.at(i)), 0.002);
  }
}

TEST(Conditioning, AgcGivesADecayingSineUnitRmsAndLeavesSilenceSilent) {
  const auto balanced =
      traceOf(lineOf([](double t) { return 1e6 * std::exp(-t) * std::cos(turn * 25 * t); }), {.agc = 0.2});
  for (const int peak : {100, 250, 400}) EXPECT_NEAR(balanced[peak], std::numbers::sqrt2, 0.03);
  EXPECT_THAT(traceOf(lineOf([](double) { return 0; }), {.agc = 0.2}), Each(0));
}

TEST(Conditioning, TheTopMuteFollowsOffsetAndHidesFirstBreaksFromTheGain) {
  const Survey line = lineOf([](double t) { return t < 0.39 ? 1000 : 1; });
  const ConditioningOptions options{.agc = 0.5, .topMute = "300:0.6, 100:0.2", .muteTaper = 0.04};
  const auto second = traceOf(line, options, 1);
  EXPECT_THAT(std::span(second).first(101), Each(testing::FloatNear(0, 1e-6)));
  EXPECT_NEAR(second[105], 0.5, 1e-5);
  EXPECT_NEAR(second[111], 1, 1e-5);
  EXPECT_DOUBLE_EQ(TopMute(options.topMute).timeAt(-400), 0.8);
}

TEST(Conditioning, TheTopMuteTakesDecimalCommas) {
  EXPECT_DOUBLE_EQ(TopMute("100:0,2; 300:0,6").timeAt(200), 0.4);
  EXPECT_DOUBLE_EQ(TopMute("0:0,25").timeAt(200), 0.25);
}

TEST(Conditioning, KillsAndReversesListedTraces) {
  const Survey line = lineOf([](double) { return 1; });
  for (int trace = 0; const int expected : {1, 0, 0, 1, -1, -1, -1, 0}) {
    EXPECT_THAT(traceOf(line, {.kill = "11:2-3, 12:4", .reverse = "12"}, trace++), Each(expected));
  }
  EXPECT_EQ(traceList(listedTraces("12:1-2,11:4,11:1,11:2,12:3-9", line), line), "11:1-2,11:4,12");
}

TEST(Conditioning, RefusesWhatCannotBeMeant) {
  const auto refusal = [line = lineOf([](double) { return 1; })](const ConditioningOptions& options) {
    return errorOf([&] { return conditioned(line, options); });
  };
  EXPECT_THAT(refusal({.bandpass = Interval{130, 200}}), HasSubstr("nothing above 125 Hz"));
  EXPECT_THAT(refusal({.agc = 0.001}), HasSubstr("shorter than two samples"));
  EXPECT_THAT(refusal({.topMute = "100"}), HasSubstr("OFFSET:TIME"));
  EXPECT_THAT(refusal({.kill = "eleven"}), HasSubstr("names no traces"));
  EXPECT_THAT(refusal({.kill = "11:5"}), HasSubstr("no shot or channel '11:5'"));
}

}  // namespace
}  // namespace nipwave::test
