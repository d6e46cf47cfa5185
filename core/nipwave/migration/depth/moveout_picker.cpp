#include "nipwave/migration/depth/moveout_picker.hpp"

#include <array>
#include <numeric>

#include "nipwave/seismic/smoothing.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

using Analytic = std::complex<float>;

constexpr int fewestOffsets = 4;
/// Parabolas are tried at every second sample, and differ at the far offset by this many samples.
constexpr int scanStride = 2;
constexpr float trialStep = 1.5;
constexpr int halfWavelet = samplesPerPeriod;
using Wavelet = std::array<Analytic, 2 * halfWavelet + 1>;

float squared(Analytic value) { return value.real() * value.real() + value.imag() * value.imag(); }

/// The sum of conj(a) b, with b delayed by `lag`.
Analytic correlation(const Wavelet& a, const Wavelet& b, int lag = 0) {
  float real = 0, imaginary = 0;
  for (size_t i = 0; i + lag < a.size(); ++i) {
    real += a[i].real() * b[i + lag].real() + a[i].imag() * b[i + lag].imag();
    imaginary += a[i].real() * b[i + lag].imag() - a[i].imag() * b[i + lag].real();
  }
  return {real, imaginary};
}

class MoveoutPicker {
 public:
  MoveoutPicker(const Section& gather, std::span<const double> offsetLimits, double reach)
      : gather_(gather),
        limits_(offsetLimits),
        halfTrials_(static_cast<int>(std::ceil(reach * samplesPerPeriod / trialStep))),
        margin_(static_cast<int>(halfTrials_ * trialStep) + 4 * samplesPerPeriod),
        levels_(gather.sampleCount() / scanStride) {
    makeAnalytic();
    scan();
  }

  std::vector<GatherEvent> events() const {
    // Of the stack, in units of the gather's level nearby. Below it lie side lobes and the migration's own artefacts.
    constexpr float leastPower = 0.15F;
    const std::vector<int> path = bestPath();
    std::vector<float> power(levels_);
    for (int level = 0; level < levels_; ++level) power[level] = power_[path[level]][level];
    power = blurred(power, 0.1 * samplesPerPeriod / scanStride);
    std::vector<GatherEvent> found;
    constexpr int apart = samplesPerPeriod / scanStride / 2 + 1;
    for (int level = apart; level + apart < levels_; ++level) {
      const auto near = std::span(power).subspan(level - apart, 2 * apart + 1);
      if (power[level] < leastPower || power[level] < std::ranges::max(near)) continue;
      if (auto event = follow(level * scanStride, farShift(path[level]))) found.push_back(std::move(*event));
    }
    return found;
  }

 private:
  /// One offset of an event.
  struct Member {
    int trace = 0;
    float position = 0;  ///< in samples
    float quality = 1;
  };

  float farShift(int trial) const { return static_cast<float>(trial - halfTrials_) * trialStep; }

  /// With a slow gain that is the same for all offsets, and a margin of zeros at both ends.
  void makeAnalytic() {
    const int count = gather_.sampleCount();
    std::vector<float> level(count);
    for (int sample = 0; sample < count; ++sample) {
      const std::vector<Member> live = membersAt(sample, 0);
      for (const Member& member : live) level[sample] += std::pow(gather_(member.trace, sample), 2.0F) / live.size();
    }
    const float floor = 0.01F * std::reduce(level.begin(), level.end()) / static_cast<float>(count);
    level = blurred(level, 3 * samplesPerPeriod);
    for (float& value : level) value = value + floor > 0 ? 1 / std::sqrt(2 * (value + floor)) : 0;
    for (int trace = 0; trace < gather_.traceCount(); ++trace) {
      const std::vector<float> quadrature = hilbert(gather_.trace(trace));
      std::vector<Analytic>& analytic = traces_.emplace_back(count + 2 * margin_);
      for (int i = 0; i < count; ++i) analytic[margin_ + i] = level[i] * Analytic(gather_(trace, i), quadrature[i]);
    }
  }

  /// The offsets that are live from a period above a sample, on the parabola that is `shift` lower at the farthest.
  std::vector<Member> membersAt(int sample, float shift) const {
    std::vector<Member> members;
    members.reserve(gather_.traceCount());
    for (int trace = 0; trace < gather_.traceCount() && gather_.x(trace) <= limits_[sample]; ++trace) {
      if (gather_(trace, std::max(sample - halfWavelet, 0)) != 0) members.push_back({trace});
    }
    for (Member& member : members) {
      const double share = gather_.x(member.trace) / std::max(gather_.x(members.back().trace), 1e-9);
      member.position = static_cast<float>(sample + shift * share * share);
    }
    return members;
  }

  void scan() {
    const int trials = 2 * halfTrials_ + 1;
    power_.assign(trials, std::vector<float>(levels_));
    semblance_ = power_;
    const float roundingMargin = static_cast<float>(margin_) + 0.5F;  // so that truncation finds the nearest sample
    for (int level = 0; level < levels_; ++level) {
      const int sample = level * scanStride;
      const std::vector<Member> members = membersAt(sample, 1);
      if (members.size() < fewestOffsets) continue;
      const float perMember = 1 / static_cast<float>(members.size());
      for (int trial = 0; trial < trials; ++trial) {
        Analytic sum;
        float energy = 0;
        for (const Member& member : members) {
          const float shift = (member.position - static_cast<float>(sample)) * farShift(trial);
          const Analytic value = traces_[member.trace][static_cast<int>(shift + roundingMargin) + sample];
          sum += value;
          energy += squared(value);
        }
        power_[trial][level] = squared(sum * perMember);
        semblance_[trial][level] = energy * perMember;
      }
    }
    constexpr double window = 0.5 * samplesPerPeriod / scanStride;
    constexpr float quiet = 0.1F;
    for (int trial = 0; trial < trials; ++trial) {
      std::ranges::transform(blurred(power_[trial], window), blurred(semblance_[trial], window),
                             semblance_[trial].begin(),
                             [](float power, float energy) { return power / (energy + quiet); });
    }
  }

  /// A trial for each level, with the most semblance in all and few changes. That passes by the multiples, whose
  /// moveout departs from that of the primaries around them.
  std::vector<int> bestPath() const {
    constexpr float changeCost = 0.15F;
    constexpr float curvatureCost = 0.004F;
    const auto trials = static_cast<int>(semblance_.size());
    std::vector<std::vector<int>> cameFrom(levels_, std::vector<int>(trials));
    std::vector<float> score(trials);
    for (int level = 0; level < levels_; ++level) {
      std::vector<int>& from = cameFrom[level];
      std::iota(from.begin(), from.end(), 0);
      const auto relax = [&](int trial, int neighbour) {
        if (score[neighbour] - changeCost <= score[trial]) return;
        score[trial] = score[neighbour] - changeCost;
        from[trial] = from[neighbour];
      };
      for (int trial = 1; trial < trials; ++trial) relax(trial, trial - 1);
      for (int trial = trials - 2; trial >= 0; --trial) relax(trial, trial + 1);
      for (int trial = 0; trial < trials; ++trial) {
        score[trial] += semblance_[trial][level] - curvatureCost * std::abs(farShift(trial));
      }
    }
    std::vector<int> path(levels_);
    auto trial = static_cast<int>(std::ranges::max_element(score) - score.begin());
    for (int level = levels_ - 1; level >= 0; --level) trial = cameFrom[level][path[level] = trial];
    return path;
  }

  /// Tapered, and of unit energy.
  Wavelet waveletOf(const Member& member) const {
    static const auto taper = [] {
      std::array<float, 2 * halfWavelet + 1> weights{};
      for (int i = -halfWavelet; i <= halfWavelet; ++i) {
        weights[i + halfWavelet] = static_cast<float>(std::cos(std::numbers::pi / 2 * i / (halfWavelet + 1)));
      }
      return weights;
    }();
    const std::vector<Analytic>& trace = traces_[member.trace];
    const float start = std::clamp(member.position + static_cast<float>(margin_ - halfWavelet), 0.0F,
                                   static_cast<float>(trace.size() - taper.size() - 1));
    const auto first = static_cast<size_t>(start);
    const float between = start - static_cast<float>(first);
    Wavelet wavelet;
    float energy = 0;
    for (size_t i = 0; i < wavelet.size(); ++i) {
      wavelet[i] = taper[i] * (trace[first + i] + between * (trace[first + i + 1] - trace[first + i]));
      energy += squared(wavelet[i]);
    }
    const float scale = energy > 0 ? 1 / std::sqrt(energy) : 0;
    for (Analytic& value : wavelet) value *= scale;
    return wavelet;
  }

  Wavelet pilotOf(std::span<const Member> members, bool weighted) const {
    Wavelet pilot{};
    for (const Member& member : members) {
      const Wavelet wavelet = waveletOf(member);
      const float weight = (weighted ? member.quality * member.quality : 1) / static_cast<float>(members.size());
      for (size_t i = 0; i < pilot.size(); ++i) pilot[i] += weight * wavelet[i];
    }
    return pilot;
  }

  /// Moves each offset until it is in phase with the pilot. It starts from where its neighbour went, so the event may
  /// wander off its parabola by more than a cycle.
  void align(std::span<Member> members, const Wavelet& pilot, float carriedShare) const {
    constexpr float fastestDrift = 0.2F * samplesPerPeriod;
    const float size = std::sqrt(correlation(pilot, pilot).real());
    float carried = 0;
    for (Member& member : members) {
      member.position += carried;
      const Wavelet wavelet = waveletOf(member);
      const Analytic match = correlation(pilot, wavelet);
      constexpr float leastRate = std::numbers::pi_v<float> / samplesPerPeriod;
      const float phasePerSample = std::max(std::arg(correlation(wavelet, wavelet, 1)), leastRate);
      const float lag = -std::arg(match) / phasePerSample;
      member.quality = size > 0 ? std::abs(match) / size : 0;
      member.position += lag;
      carried += carriedShare * member.quality * member.quality * std::clamp(lag, -fastestDrift, fastestDrift);
    }
  }

  std::optional<GatherEvent> follow(int sample, float shift) const {
    constexpr float leastQuality = 0.6F;
    constexpr float widestJump = 0.3F * samplesPerPeriod;
    std::vector<Member> members = membersAt(sample, shift);
    if (members.size() < fewestOffsets) return std::nullopt;
    const std::vector<Member> parabola = members;
    // Noise alone has a semblance of 1 / fold, and the scan finds a few times that.
    const Wavelet first = pilotOf(members, false);
    constexpr double leastSemblance = 0.3;
    if (correlation(first, first).real() < std::clamp(4.5 / members.size(), leastSemblance, 0.85)) return std::nullopt;
    align(members, first, 0.7F);
    align(members, pilotOf(members, true), 0);
    align(members, pilotOf(members, true), 0);

    const Wavelet pilot = pilotOf(members, false);
    const Sampling& time = gather_.vertical();
    GatherEvent event{time.at(sample), correlation(pilot, pilot).real()};
    float previous = absent;
    for (size_t i = 0; i < members.size(); ++i) {
      const float departure = members[i].position - parabola[i].position;
      if (members[i].quality < leastQuality || std::abs(departure - previous) > widestJump) continue;
      previous = departure;
      event.samples.push_back({static_cast<float>(gather_.x(members[i].trace)),
                               static_cast<float>(time.at(members[i].position) - event.time), members[i].quality});
    }
    if (event.samples.size() < std::max<size_t>(fewestOffsets, members.size() / 2)) return std::nullopt;
    return event;
  }

  const Section& gather_;
  std::span<const double> limits_;
  int halfTrials_;
  int margin_;
  int levels_;
  std::vector<std::vector<Analytic>> traces_;
  std::vector<std::vector<float>> power_, semblance_;  ///< by trial, then by level
};

}  // namespace

std::vector<GatherEvent> gatherEvents(const Section& gather, std::span<const double> offsetLimits, double reach) {
  if (gather.sampleCount() < 2 * samplesPerPeriod) return {};
  return MoveoutPicker(gather, offsetLimits, reach).events();
}

}  // namespace nipwave
