#include <gmock/gmock.h>

#include "nipwave/seismic/spectrum.hpp"
#include "tests/conditioning/records.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

const Survey& quietLine() {
  static const Survey line = recordedLine({.shots = 2}, landArrivals);
  return line;
}

/// Every trace holds these values from sample 50 on, and zeros elsewhere.
Survey lineHolding(const std::vector<float>& values) {
  return edited(quietLine(), [&](int, std::span<float> samples) {
    std::ranges::fill(samples, 0);
    std::ranges::copy(values, samples.begin() + 50);
  });
}

TEST(Despike, RemovesSpikesAndNoWavelet) {
  const Survey spiky =
      edited(quietLine(), [](int trace, std::span<float> samples) { samples[270] += trace % 5 ? 0 : 9; });
  EXPECT_THAT(kindsOf(planConditioning(spiky, {})), Contains("despike"));
  EXPECT_LT(misfitOf(after(spiky, "[despike]"), quietLine()), 0.0003);
  EXPECT_EQ(misfitOf(after(quietLine(), "[despike]"), quietLine()), 0);
}

TEST(Notch, FindsMainsHumAndRemovesItToTheEndsOfTheTrace) {
  const Survey humming = edited(quietLine(), [](int trace, std::span<float> samples) {
    for (int i = 0; i < 300; ++i) samples[i] += 0.05 * std::sin(2 * std::numbers::pi * 50 * 0.004 * i + trace);
  });
  EXPECT_NEAR(std::stod(settingOf(planConditioning(humming, {}), "notch", "frequencies")), 50, 0.1);
  const Survey filtered = after(quietLine(), "[notch]\nfrequencies = 50");
  EXPECT_LT(misfitOf(after(humming, "[notch]\nfrequencies = 50"), filtered), 0.001);
  EXPECT_LT(misfitOf(filtered, quietLine()), 0.01);
}

TEST(Gain, FindsThePowerOfTimeByWhichNoiseDecays) {
  const Survey decaying = edited(quietLine(), [](int trace, std::span<float> samples) {
    std::ranges::fill(samples, 0);
    addNoise(samples, 1, 2, trace);
    for (int i = 0; i < 300; ++i) samples[i] *= std::pow(0.004 * (i + 1), -1.5);
  });
  EXPECT_NEAR(std::stod(settingOf(planConditioning(decaying, {.flow = "[gain]"}), "gain", "power")), 1.5, 0.1);
  EXPECT_FLOAT_EQ(samplesOf(after(lineHolding({1}), "[gain]\npower = 2"), 0)[50], 0.04F);
}

TEST(Deconvolution, SpikesAMinimumPhaseWavelet) {
  // 1 / (1 - 1.2 z + 0.6 z²), whose inverse is three samples long.
  std::vector<float> wavelet{1, 1.2F};
  while (wavelet.size() < 80) wavelet.push_back(1.2F * wavelet.back() - 0.6F * wavelet[wavelet.size() - 2]);
  const Survey spiked = after(lineHolding(wavelet), "[spiking-deconvolution]\nlength = 0.04\nwhitening = 0");
  EXPECT_LT(misfitOf(spiked, lineHolding({1})), 1e-5);
}

TEST(Deconvolution, WithAGapRemovesRingingAndKeepsTheWavelet) {
  const auto ringing = [](const TraceGeometry& trace) {
    std::vector<Arrival> arrivals = landArrivals(trace);
    for (size_t i = 0; i < 40; ++i) arrivals.push_back({arrivals[i].time + 0.12, -0.6 * arrivals[i].amplitude});
    return arrivals;
  };
  const Shooting shooting{.shots = 2, .time = {500, 0.004}};
  const Survey line = recordedLine(shooting, ringing);
  const Survey primaries = recordedLine(shooting, landArrivals);
  EXPECT_THAT(kindsOf(planConditioning(line, {})), Contains("predictive-deconvolution"));
  EXPECT_LT(misfitOf(after(line, "[predictive-deconvolution]\ngap = 0.07\nlength = 0.1"), primaries),
            0.15 * misfitOf(line, primaries));
  EXPECT_THAT(errorOf([&] { return after(line, "[predictive-deconvolution]\nlength = 3"); }),
              HasSubstr("Predictive deconvolution: A filter of"));
}

TEST(Whitening, FlattensARickerWaveletsSpectrumAndKeepsItsTime) {
  const Survey line =
      recordedLine({.shots = 1, .noise = 0}, [](const TraceGeometry&) { return std::vector<Arrival>{{0.6}}; });
  const std::vector<float> white = samplesOf(after(line, "[whitening]\nband = 12:48\nsmoothing = 2"), 0);
  EXPECT_EQ(std::ranges::max_element(white) - white.begin(), 150);
  const auto spectrum = spectrumOf(white, 500);  // two coefficients to a hertz
  for (const int hertz : {14, 35, 46}) EXPECT_NEAR(std::abs(spectrum[2 * hertz]) / std::abs(spectrum[50]), 1, 0.08);
}

}  // namespace
}  // namespace nipwave::test
