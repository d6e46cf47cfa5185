// Each pass takes whole traces, so that the compiler can put neighbouring times into one vector.
#include <array>

#include "nipwave/migration/shots/kernels.hpp"
#include "nipwave/migration/shots/trace_filter.hpp"
#include "nipwave/migration/shots/wavefronts.hpp"

namespace nipwave::shots {
namespace {

constexpr float tinyEnergy = 1e-12F;

/// A derivative between two receivers. Their difference is the mean derivative over the interval, so the time
/// derivative is averaged over the same interval, by Simpson's rule: the slope is then right to fourth order.
struct Stencil {
  std::array<int, 3> receivers{};
  std::array<float, 3> weights{};
  Position step;      ///< from the first receiver to the last
  Position centre;    ///< the interval's middle, from the receiver that the stencil serves
  double length = 0;  ///< zero if that receiver has no neighbour
};

Stencil stencilAt(const Spread& spread, std::array<int, 3> receivers, double Position::* axis, double widestStep) {
  auto& [before, middle, after] = receivers;
  const auto distance = [&](int from, int to) { return spread.local(to).*axis - spread.local(from).*axis; };
  if (distance(before, middle) > widestStep) before = middle;
  if (distance(middle, after) > widestStep) after = middle;
  const double first = distance(before, middle);
  const double second = distance(middle, after);
  std::array<float, 3> weights{0.5, 0, 0.5};
  if (first < 4 * second && second < 4 * first) {
    weights = {static_cast<float>((2 - second / first) / 6), 0, static_cast<float>((2 - first / second) / 6)};
    weights[1] = 1 - weights[0] - weights[2];
  }
  const Position step = spread.local(after) - spread.local(before);
  return {receivers, weights, step, spread.local(before) + 0.5 * step - spread.local(middle), first + second};
}

/// The amplitude's derivatives along a stencil, per unit of length, and in time, per sample.
class Gradient {
 public:
  explicit Gradient(int samples) : space(samples), time(samples), mean_(samples) {}

  /// A stencil that is longer than `usualLength`, as over a dead trace, is less exact, and both derivatives shrink.
  void measure(const Panel& band, const Stencil& stencil, double usualLength) {
    const auto row = [&](int i) { return band.trace(stencil.receivers[i]).data(); };
    const std::array rows{row(0), row(1), row(2)};
    const auto used =
        static_cast<float>(stencil.length > 0 ? std::pow(std::min(usualLength / stencil.length, 1.0), 4) : 0);
    const auto scale = static_cast<float>(stencil.length > 0 ? used / (6 * stencil.length) : 0);
    const int last = band.sampleCount() - 1;
    sumRows(rows, stencil.weights, mean_);
    for (int k = 1; k < last; ++k) time[k] = used * (mean_[k + 1] - mean_[k - 1]) / 2;
    sumRows(rows, std::array{-scale, 0.0F, scale}, mean_);
    for (int k = 1; k < last; ++k) space[k] = mean_[k - 1] + 4 * mean_[k] + mean_[k + 1];
  }

  std::vector<float> space;
  std::vector<float> time;

 private:
  std::vector<float> mean_;
};

/// The shape of the receiver line, smoothed as the slopes are.
struct Relief {
  float slope = 0;
  float bend = 0;
};

/// Works on one receiver line, with times in samples.
class GradientLine {
 public:
  GradientLine(const ShotRecord& record, int line, const ShotOptions& options, GradientPanels& panels)
      : spread_(record.spread),
        lineIndex_(line),
        line_(spread_.lines[line]),
        band_(record.band),
        options_(options),
        time_(record.time),
        samples_(time_.count()),
        period_(1 / (*options.frequency * time_.step())),
        boxcar_(TraceFilter::boxcar(period_, samples_)),
        energy_(sized(panels.energy)),
        slope_(sized(panels.slope)),
        centre_(sized(panels.centre)),
        misfit_(sized(panels.misfit)),
        curvature_(sized(panels.curvature)),
        travel_(sized(panels.travel)),
        crossSlope_(panels.crossSlope),
        scratch_(sized(panels.scratch)) {
    const double widestStep = 3.1 * spread_.spacing;
    for (int i = line_.begin; i < line_.end; ++i) {
      const std::array neighbours{std::max(i - 1, line_.begin), i, std::min(i + 1, line_.end - 1)};
      stencils_.push_back(stencilAt(spread_, neighbours, &Position::x, widestStep));
    }
  }

  void estimate(Wavefronts& wavefronts) {
    measureSlopes();
    measureCurvatures();
    if (spread_.kind == SpreadKind::Patch) measureCrossSlopes();
    const std::vector<Relief> relief = reliefOfLine();
    for (int i = 0; i < line_.size(); ++i) {
      solve(i, relief[i], std::span(wavefronts).subspan(static_cast<size_t>(line_.begin + i) * samples_, samples_));
    }
  }

 private:
  Panel& sized(Panel& panel) const {
    panel.resize(line_.size(), samples_);
    return panel;
  }
  [[nodiscard]] float place(int i) const { return spread_.local(line_.begin + i).x - spread_.extent(line_).centre(); }

  [[nodiscard]] IndexRange near(int i) const {
    const double x = spread_.local(line_.begin + i).x;
    const double reach = std::max(*options_.smoothing / 2, 1.01 * spread_.spacing);
    const IndexRange range = spread_.within(line_, {x - reach, x + reach});
    return {range.begin - line_.begin, range.end - line_.begin};
  }

  /// The paper's boxcar, a period long.
  void smooth(Panel& values) {
    std::vector<const float*> rows;
    for (int i = 0; i < line_.size(); ++i) {
      rows.clear();
      const IndexRange range = near(i);
      for (int j = range.begin; j < range.end; ++j) rows.push_back(values.trace(j).data());
      sumRows(rows, std::vector(rows.size(), 1.0F / static_cast<float>(rows.size())), scratch_.trace(i));
      boxcar_.apply(scratch_.trace(i));
    }
    std::swap(values, scratch_);
  }

  /// Equation 14 in the least-squares sense, p_x = -<A_x A_t> / <A_t A_t>. It holds at the centre of the energy in the
  /// window, which at the end of a spread or beside a gap is not the window's middle.
  void measureSlopes() {
    Gradient gradient(samples_);
    for (int i = 0; i < line_.size(); ++i) {
      gradient.measure(band_, stencils_[i], 2.2 * spread_.spacing);
      const auto x = static_cast<float>(place(i) + stencils_[i].centre.x);
      for (int k = 0; k < samples_; ++k) energy_(i, k) = gradient.time[k] * gradient.time[k];
      for (int k = 0; k < samples_; ++k) centre_(i, k) = x * energy_(i, k);
      for (int k = 0; k < samples_; ++k) slope_(i, k) = -gradient.space[k] * gradient.time[k];
      for (int k = 0; k < samples_; ++k) misfit_(i, k) = gradient.space[k] * gradient.space[k];
    }
    for (Panel* values : {&energy_, &slope_, &centre_, &misfit_}) smooth(*values);
    for (Panel* values : {&slope_, &centre_, &misfit_}) divideByEnergy(*values);
    // What the slope leaves of A_x, scaled to be about 1 for noise.
    const auto scale = static_cast<float>(std::pow(2 * std::numbers::pi * spread_.spacing / period_, 2));
    std::ranges::transform(misfit_.values(), slope_.values(), misfit_.values().begin(),
                           [&](float squared, float slope) { return scale * (squared - slope * slope); });
  }

  void divideByEnergy(Panel& values) const {
    std::ranges::transform(values.values(), energy_.values(), values.values().begin(),
                           [](float value, float energy) { return value / (energy + tinyEnergy); });
  }

  /// Equation 15, the change of the slope along the event, divided by how far the slope's centre moves meanwhile.
  void measureCurvatures() {
    for (int i = 0; i < line_.size(); ++i) {
      const int before = stencils_[i].receivers[0] - line_.begin;
      const int after = stencils_[i].receivers[2] - line_.begin;
      const auto half = static_cast<float>(stencils_[i].length / 2);
      for (const auto& [values, change] : {std::pair(&slope_, &curvature_), std::pair(&centre_, &travel_)}) {
        const float* here = values->trace(i).data();
        const float* from = values->trace(before).data();
        const float* to = values->trace(after).data();
        const float* slope = slope_.trace(i).data();
        const float* energy = energy_.trace(i).data();
        float* out = change->trace(i).data();
        out[0] = out[samples_ - 1] = 0;
        for (int k = 1; k < samples_ - 1; ++k) {
          out[k] = energy[k] * (to[k] - from[k] + half * slope[k] * (here[k + 1] - here[k - 1]));
        }
      }
    }
    smooth(curvature_);
    smooth(travel_);
    std::ranges::transform(curvature_.values(), travel_.values(), curvature_.values().begin(),
                           [](float change, float distance) { return change / (std::abs(distance) + tinyEnergy); });
  }

  /// The receiver of another line that is abreast of `receiver`, or `receiver` itself if there is none.
  [[nodiscard]] int abreast(int receiver, int otherLine) const {
    if (otherLine < 0 || otherLine >= std::ssize(spread_.lines)) return receiver;
    const double x = spread_.local(receiver).x;
    const double reach = 0.55 * spread_.spacing;
    const IndexRange found = spread_.within(spread_.lines[otherLine], {x - reach, x + reach});
    return found.empty() ? receiver : found.begin;
  }

  void measureCrossSlopes() {
    sized(crossSlope_);
    Panel& energy = travel_;  // which is free by now
    Gradient gradient(samples_);
    for (int i = 0; i < line_.size(); ++i) {
      const int receiver = line_.begin + i;
      const std::array neighbours{abreast(receiver, lineIndex_ - 1), receiver, abreast(receiver, lineIndex_ + 1)};
      crossStencils_.push_back(stencilAt(spread_, neighbours, &Position::y, 2.1 * spread_.lineSpacing));
      gradient.measure(band_, crossStencils_.back(), 2.2 * spread_.lineSpacing);
      for (int k = 0; k < samples_; ++k) {
        energy(i, k) = gradient.time[k] * gradient.time[k];
        crossSlope_(i, k) = -gradient.space[k] * gradient.time[k];
      }
    }
    smooth(energy);
    smooth(crossSlope_);
    std::ranges::transform(crossSlope_.values(), energy.values(), crossSlope_.values().begin(),
                           [](float value, float weight) { return value / (weight + tinyEnergy); });
  }

  [[nodiscard]] std::vector<Relief> reliefOfLine() const {
    const auto smoothed = [&](const auto& valueAt) {
      std::vector<float> means(line_.size());
      for (int i = 0; i < line_.size(); ++i) {
        const IndexRange range = near(i);
        for (int j = range.begin; j < range.end; ++j) {
          if (stencils_[j].length > 0) means[i] += valueAt(stencils_[j]) / (stencils_[j].length * range.size());
        }
      }
      return means;
    };
    const auto slopes = smoothed([](const Stencil& stencil) { return stencil.step.z; });
    const auto bends = smoothed([&](const Stencil& stencil) {
      return slopes[stencil.receivers[2] - line_.begin] - slopes[stencil.receivers[0] - line_.begin];
    });
    std::vector<Relief> relief(line_.size());
    std::ranges::transform(slopes, bends, relief.begin(), [](float slope, float bend) { return Relief{slope, bend}; });
    return relief;
  }

  /// Equation 12 for a line that climbs and bends: a quadratic in the slowness towards the line. On a hilltop that is
  /// more curved than the wavefront, both roots may be plausible, and then nothing is measured.
  [[nodiscard]] Wavefront onRelief(Wavefront flat, float time, Relief relief) const {
    const float stretch = 1 + relief.slope * relief.slope;
    const float across = flat.crossSlope * flat.crossSlope;
    const float half = (time * relief.bend / 2 - flat.slope * relief.slope * stretch) / (stretch * stretch);
    const float constant = (flat.slope * flat.slope + across - flat.slownessSquared / stretch) / stretch;
    const float root = std::sqrt(half * half - constant);
    const auto withRise = [&](float rise) {
      const float slope = flat.slope + rise * relief.slope;
      return Wavefront{slope, flat.crossSlope, slope * slope + across + rise * rise, flat.confidence};
    };
    const auto plausible = [&](float rise) {
      const double velocity = 1 / (std::sqrt(withRise(rise).slownessSquared) * time_.step());
      return rise > 0 && velocity >= *options_.vmin && velocity <= *options_.vmax;
    };
    if (!(half + root >= 0)) return {flat.slope, flat.crossSlope, 0, flat.confidence};
    if (half <= root || !plausible(half - root)) return withRise(half + root);
    return plausible(half + root) ? Wavefront() : withRise(half - root);
  }

  /// p_y at the receiver, from the slope along a stencil that may be skew, tilted and off-centre.
  [[nodiscard]] float crossSlopeAt(int i, int k, const Wavefront& front, float time) const {
    const Stencil& stencil = crossStencils_[i];
    const float measured = crossSlope_(i, k);
    const float transverse = front.slownessSquared - measured * measured;
    const float rise = std::sqrt(std::max(transverse - front.slope * front.slope, 0.0F));
    return measured + (rise * stencil.step.z - front.slope * stencil.step.x) / stencil.length -
           transverse / time * stencil.centre.y;
  }

  /// Towards the end of the spread or a gap, the smoothing has only one side to go by.
  [[nodiscard]] float edgeTaper(int i) const {
    const auto distanceToEdge = [&](int side) {
      int edge = i;
      const auto distance = [&] { return std::abs(place(edge) - place(i)); };
      while (stencils_[edge].receivers[side] != line_.begin + edge && distance() < *options_.smoothing)
        edge += side - 1;
      return distance();
    };
    const double share = std::min(distanceToEdge(0), distanceToEdge(2)) / *options_.smoothing;
    return static_cast<float>(std::pow(std::clamp(share, 0.1, 1.0), 3));
  }

  void solve(int i, Relief relief, std::span<Wavefront> fronts) const {
    // Of the trace's strongest energy: what is fainter than this is the numerical tail of some wavelet.
    const float faint = 1e-3F * std::ranges::max(energy_.trace(i)) + tinyEnergy;
    const bool patch = spread_.kind == SpreadKind::Patch;
    if (patch && !(crossStencils_[i].length > 0)) return;
    const auto step = static_cast<float>(time_.step());
    const auto start = static_cast<float>(time_.first() / step);
    const float x = place(i);
    const float taper = edgeTaper(i);
    for (int k = 0; k < samples_; ++k) {
      const float time = start + static_cast<float>(k);
      const float fit = std::min(1 - 3 * misfit_(i, k), 1.0F);
      if (fit <= 0 || energy_(i, k) <= faint || time <= 0) continue;
      const float slope = slope_(i, k) + curvature_(i, k) * (x - centre_(i, k));
      Wavefront front{slope, 0, slope * slope + time * curvature_(i, k),
                      taper * fit * fit * (1 - faint / energy_(i, k))};
      if (patch) front.crossSlope = crossSlopeAt(i, k, front, time);
      if (relief.slope != 0 || relief.bend != 0) front = onRelief(front, time, relief);
      fronts[k] = {front.slope * step, front.crossSlope * step, front.slownessSquared * step * step, front.confidence};
    }
  }

  const Spread& spread_;
  int lineIndex_;
  IndexRange line_;
  const Panel& band_;
  const ShotOptions& options_;
  Sampling time_;
  int samples_;
  double period_;
  TraceFilter boxcar_;
  std::vector<Stencil> stencils_;
  std::vector<Stencil> crossStencils_;
  Panel& energy_;
  Panel& slope_;
  Panel& centre_;
  Panel& misfit_;
  Panel& curvature_;
  Panel& travel_;
  Panel& crossSlope_;
  Panel& scratch_;
};

}  // namespace

void measureByGradients(const ShotRecord& record, const ShotOptions& options, Wavefronts& wavefronts,
                        GradientPanels& panels) {
  for (int line = 0; line < std::ssize(record.spread.lines); ++line) {
    if (record.spread.lines[line].size() >= fewestReceivers)
      GradientLine(record, line, options, panels).estimate(wavefronts);
  }
}

}  // namespace nipwave::shots
