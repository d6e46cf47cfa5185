#include <gmock/gmock.h>

#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

const Survey& rawExample() {
  static const Survey line = synthesize(example("raw"), {.length = 600});
  return line;
}

TEST(AutomaticFlow, LeavesRayModelledLinesAlone) {
  for (const char* name : {"syncline", "dip", "greenhorn"}) {
    for (const bool noise : {true, false}) {
      const Conditioning plan = planConditioning(synthesize(example(name), {.noise = noise, .length = 500}), {});
      EXPECT_THAT(kindsOf(plan), IsEmpty()) << name;
      EXPECT_TRUE(std::isnan(plan.surfaceVelocity)) << name;
    }
  }
}

TEST(AutomaticFlow, MutesTheDirectWaveOfMarineShotsAndEvensOutTheirDecay) {
  const Conditioning plan = planConditioning(rawExample(), {});
  EXPECT_NEAR(plan.surfaceVelocity, 1500, 10);
  EXPECT_THAT(kindsOf(plan), ElementsAre("bandpass", "top-mute", "gain", "agc"));
  for (const Operator& step : plan.flow) EXPECT_THAT(step.reason, Not(IsEmpty()));

  const int trace = rawExample().cmpTraces(12)[2];
  const std::vector<float> samples = samplesOf(conditioned(rawExample(), plan), trace);
  const Sampling& time = rawExample().time();
  EXPECT_EQ(rmsOf(samples, time, {0, rawExample().traces()[trace].offset() / 1500 + 0.03}), 0);
  EXPECT_NEAR(rmsOf(samples, time, {0.4, 0.9}), 1, 0.35);
  EXPECT_NEAR(rmsOf(samples, time, {1.2, 1.7}), 1, 0.35);
}

TEST(AutomaticFlow, FindsSlowGroundAndKeepsTheReflectionsThatOvertakeItsDirectWave) {
  // 200 m/s over 1600 m/s: the head wave is first beyond 14 m.
  const Survey line = recordedLine({.shots = 6, .channels = 48, .spacing = 1, .time = {600, 0.001}, .frequency = 80},
                                   [](const TraceGeometry& trace) {
                                     const double x = std::abs(trace.offset());
                                     return std::vector<Arrival>{{x / 200, 1}, {0.06 + x / 1600, x > 4 ? 0.3 : 0}};
                                   });
  const Conditioning plan = planConditioning(line, {});
  EXPECT_NEAR(plan.surfaceVelocity, 200, 6);
  const TopMute mute(settingOf(plan, "top-mute", "times"));
  EXPECT_GT(mute.timeAt(8), 8 / 200.0);
  EXPECT_GT(mute.timeAt(48), 0.09);
  EXPECT_LT(mute.timeAt(48), 0.15);
}

TEST(AutomaticFlow, DropsWildAndDeadTracesAndMendsReversedOnes) {
  const int channels = 24;
  const Survey line =
      edited(recordedLine({.shots = 4, .channels = channels}, landArrivals), [](int trace, std::span<float> samples) {
        if (trace == channels + 4) addNoise(samples, 3, 5, trace);
        if (trace == 2 * channels + 9) std::ranges::fill(samples, 0.25F);
        if (trace % channels == 15) std::ranges::transform(samples, samples.begin(), std::negate());
      });
  const Conditioning plan = planConditioning(line, {});
  EXPECT_EQ(settingOf(plan, "kill", "traces"), "2:5,3:10");
  EXPECT_EQ(settingOf(plan, "reverse", "traces"), "1:16,2:16,3:16,4:16");
}

TEST(AutomaticFlow, GivesWayToFlagsAndCanBeSwitchedOff) {
  const Conditioning plan = planConditioning(rawExample(), {.bandpass = Interval{10, 40}, .agc = 0.3});
  EXPECT_THAT(kindsOf(plan), ElementsAre("bandpass", "top-mute", "agc"));
  EXPECT_EQ(settingOf(plan, "bandpass", "band"), "10:40");
  EXPECT_EQ(settingOf(plan, "agc", "window"), "0.3");
  EXPECT_THAT(kindsOf(planConditioning(rawExample(), {.agc = 0.3, .automatic = false})), ElementsAre("agc"));
}

TEST(FlowText, ReadsBackWholeAndPlansToItself) {
  Conditioning plan = planConditioning(rawExample(), {});
  plan.flow.front().on = false;
  const Conditioning read = parseConditioning(conditioningText(plan), "saved.flow");
  EXPECT_EQ(read.flow, plan.flow);
  EXPECT_EQ(read.surfaceVelocity, plan.surfaceVelocity);
  EXPECT_EQ(planConditioning(rawExample(), {.flow = conditioningText(plan)}), plan);
}

TEST(FlowText, NamesTheLineOfAMistake) {
  const auto refusal = [](const char* text) { return errorOf([&] { return parseConditioning(text, "my.flow"); }); };
  EXPECT_THAT(refusal("[agc]\nwindw = 1"), HasSubstr("my.flow: line 2: There is no parameter 'windw'. Did you mean"));
  EXPECT_THAT(refusal("\n\n[acg]"), HasSubstr("line 3: There is no operator 'acg'"));
  EXPECT_THAT(refusal("version = 2"), HasSubstr("later Nipwave"));
  EXPECT_THAT(refusal("[agc]\n0.5"), HasSubstr("KEY = VALUE"));
}

TEST(FlowText, OnAnotherLineKeepsItsSettingsAndEstimatesItsTablesAnew) {
  const Conditioning first = planConditioning(rawExample(), {.agc = 0.3, .kill = "20", .automatic = false});
  const Conditioning second = planConditioning(recordedLine({}, landArrivals), {.flow = conditioningText(first)});
  EXPECT_EQ(settingOf(second, "kill", "traces"), "none");
  EXPECT_EQ(settingOf(second, "agc", "window"), "0.3");
  EXPECT_NEAR(second.surfaceVelocity, 2000, 20);
}

TEST(Mutes, AreInterpolatedAlongTheLine) {
  const MuteLines lines("0@0:0.1,1000:0.5 | 2000@0:0.3,1000:0.9");
  EXPECT_DOUBLE_EQ(lines.timeAt(500, -500), 0.375);
  EXPECT_DOUBLE_EQ(lines.timeAt(9000, 0), 0.3);
  EXPECT_DOUBLE_EQ(MuteLines(lines.withKnot(1000, {990, 1.0}, 20)).timeAt(1000, 495), 0.6);
}

TEST(Mutes, InnerAndSurgicalOnesZeroWhatTheyEnclose) {
  const Survey ones = edited(recordedLine({}, landArrivals), [](int, std::span<float> s) { std::ranges::fill(s, 1); });
  const Survey line = after(ones, "[inner-mute]\ntimes=0:0.6,100:1\n[surgical-mute]\ntimes=25:0.2,75:0.3\nwidth=0.04");
  const Sampling& time = line.time();
  const std::vector<float> near = samplesOf(line, 1);  // at 50 m
  EXPECT_EQ(rmsOf(near, time, {0.232, 0.268}), 0);
  EXPECT_EQ(rmsOf(near, time, {0.3, 0.77}), 1);
  EXPECT_EQ(rmsOf(near, time, {0.8, 2}), 0);
  EXPECT_THAT(samplesOf(line, 20), Not(Contains(0)));
}

}  // namespace
}  // namespace nipwave::test
