#include "nipwave/seismic/spectrum.hpp"

#include <gmock/gmock.h>

#include <random>

#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

constexpr Sampling twoSeconds(500, 0.004);
constexpr double turn = 2 * std::numbers::pi;

std::vector<float> sampled(const std::function<double(double)>& signal) {
  std::vector<float> samples(twoSeconds.count());
  for (int i = 0; i < twoSeconds.count(); ++i) samples[i] = static_cast<float>(signal(twoSeconds.at(i)));
  return samples;
}

TEST(Spectrum, TheEnvelopeOfAModulatedCosineIsItsModulation) {
  const auto bell = [](double t) { return std::exp(-std::pow((t - 1) / 0.2, 2)); };
  const auto trace = sampled([&](double t) { return bell(t) * std::cos(turn * 30 * t); });
  const auto quadrature = hilbert(trace);
  const auto outline = envelope(trace);
  for (int i = 0; i < 500; ++i) {
    EXPECT_NEAR(outline[i], bell(twoSeconds.at(i)), 1e-4);
    EXPECT_NEAR(quadrature[i], bell(twoSeconds.at(i)) * std::sin(turn * 30 * twoSeconds.at(i)), 1e-4);
  }
}

TEST(Spectrum, FilteringByIOmegaDifferentiatesAlsoBetweenSamples) {
  const auto bell = [](double t) { return std::exp(-std::pow((t - 1) / 0.02, 2)); };
  const SpectralFilter derivative(twoSeconds, [](double hertz) { return std::complex(0.0, turn * hertz); });
  const auto slope = derivative.oversampled(sampled(bell), 4);
  ASSERT_EQ(slope.size(), 2000);
  for (int i = 900; i < 1100; ++i) EXPECT_NEAR(slope[i], -2 * (0.001 * i - 1) / 0.0004 * bell(0.001 * i), 0.01);
}

TEST(Spectrum, TheDominantFrequencyOfARickerWaveletIsItsPeakAlsoInNoise) {
  std::mt19937 random(1);
  for (const double noise : {0.0, 0.15}) {
    Section section(Sampling(100, 25), twoSeconds, LengthUnit::Metre);
    for (int i = 0; i < 100; ++i) {
      std::ranges::transform(rickerTrace(500, 1), section.trace(i).begin(),
                             [&](double value) { return value + noise * std::normal_distribution()(random); });
    }
    EXPECT_NEAR(dominantFrequency(section), 25, 2);
  }
}

}  // namespace
}  // namespace nipwave::test
