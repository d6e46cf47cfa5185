#include "widgets/section_resampler.hpp"

#include <numeric>

#include "nipwave/base/parallel.hpp"

namespace nipwave::gui {
namespace {

using Magnify = SectionResampler::Magnify;
using Taps = SectionResampler::Taps;

/// Each copy has this many times fewer traces. Smaller steps would make frames cheaper, but to fill their memory stalls
/// the window on a long line.
constexpr int thinning = 8;
/// Fewer traces than this are filtered directly.
constexpr int fewestThinnedTraces = 4096;
/// Traces further apart than this many spacings have a gap between them.
constexpr double gapSpacings = 3.5;

/// One trace for each `thinning`, after a triangular filter.
Section coarser(const Section& fine) {
  const int last = fine.traceCount() - 1;
  std::vector<Station> stations(last / thinning + 1);
  for (int i = 0; i < std::ssize(stations); ++i)
    stations[i].x = (fine.x(thinning * i) + fine.x(std::min(thinning * (i + 1) - 1, last))) / 2;
  Section coarse(std::move(stations), fine.vertical(), fine.unit());
  parallelFor(coarse.traceCount(), [&](int i) {
    const std::span<float> out = coarse.trace(i);
    for (int step = -thinning / 2; step < thinning * 3 / 2; ++step) {
      const auto weight =
          static_cast<float>((thinning - std::abs(step - (thinning - 1) / 2.0)) / (thinning * thinning));
      const float* samples = fine.trace(std::clamp(thinning * i + step, 0, last)).data();
      for (size_t j = 0; j < out.size(); ++j) out[j] += weight * samples[j];
    }
  });
  return coarse;
}

double catmullRom(double distance) {
  const double d = std::abs(distance);
  return d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((-0.5 * d + 2.5) * d - 4) * d + 2;
}

/// Adds a pixel made of `range`, with weights that sum to one.
template <typename Weight>
void addPixel(Taps& taps, IndexRange range, Weight weight) {
  for (int i = range.begin; i < range.end; ++i) taps.weights.push_back(static_cast<float>(weight(i)));
  const std::span added = std::span(taps.weights).subspan(taps.start.back());
  const float sum = std::accumulate(added.begin(), added.end(), 0.0F);
  for (float& value : added) value /= sum;
  taps.first.push_back(range.begin);
  taps.start.push_back(static_cast<int>(taps.weights.size()));
}

double whole(int /*index*/) { return 1; }

Taps tapsDown(const Sampling& samples, const Sampling& rows, Magnify magnify) {
  const double reach = std::abs(rows.step()) / samples.step();
  const Sampling indices(samples.count(), 1);
  Taps taps;
  for (int row = 0; row < rows.count(); ++row) {
    const double at = samples.position(rows.at(row));
    if (at < -0.5 || at > samples.count() - 0.5) {
      addPixel(taps, {}, whole);
    } else if (reach > 1) {
      addPixel(taps, indices.within({at - reach, at + reach}), [&](int i) { return 1 - std::abs(i - at) / reach; });
    } else if (magnify == Magnify::Smooth) {
      addPixel(taps, indices.within({at - 2, at + 2}), [&](int i) { return catmullRom(i - at); });
    } else {
      addPixel(taps, {indices.nearest(at), indices.nearest(at) + 1}, whole);
    }
  }
  return taps;
}

Taps tapsAcross(const Section& section, double spacing, const Sampling& columns, Magnify magnify) {
  const auto firstFrom = [&](double x) {
    return static_cast<int>(std::ranges::lower_bound(section.stations(), x, {}, &Station::x) -
                            section.stations().begin());
  };
  const double reach = std::abs(columns.step());
  Taps taps;
  for (int column = 0; column < columns.count(); ++column) {
    const double x = columns.at(column);
    const int after = firstFrom(x);
    const int nearest = section.nearestTrace(x);
    const double distance = std::abs(section.x(nearest) - x);
    const bool between =
        after > 0 && after < section.traceCount() && section.x(after) - section.x(after - 1) <= gapSpacings * spacing;
    if (reach > spacing && distance < 0.99 * reach) {
      addPixel(taps, {firstFrom(x - reach), firstFrom(x + reach)},
               [&](int i) { return 1 - std::abs(section.x(i) - x) / reach; });
    } else if (between && magnify == Magnify::Smooth) {
      addPixel(taps, {after - 1, after + 1}, [&](int i) { return std::abs(section.x(2 * after - 1 - i) - x); });
    } else {
      addPixel(taps, between || distance <= spacing / 2 ? IndexRange{nearest, nearest + 1} : IndexRange{}, whole);
    }
  }
  return taps;
}

}  // namespace

SectionResampler::SectionResampler(std::shared_ptr<const Section> section, Magnify magnify)
    : levels_{std::move(section)}, magnify_(magnify) {
  while (levels_.back()->traceCount() >= fewestThinnedTraces) {
    levels_.push_back(std::make_shared<Section>(coarser(*levels_.back())));
  }
  for (const auto& level : levels_) spacings_.push_back(level->spacing());
}

SectionResampler::Frame SectionResampler::frame(Sampling columns, Sampling rows) const {
  size_t level = 0;
  while (level + 1 < levels_.size() && spacings_[level + 1] <= std::abs(columns.step())) ++level;
  Frame frame;
  frame.level_ = levels_[level].get();
  frame.across_ = tapsAcross(*frame.level_, spacings_[level], columns, magnify_);
  frame.down_ = tapsDown(section().vertical(), rows, magnify_);
  frame.samples_ = {section().sampleCount(), 0};
  for (int row = 0; row < rows.count(); ++row) {
    const int count = frame.down_.start[row + 1] - frame.down_.start[row];
    if (count == 0) continue;
    frame.samples_.begin = std::min(frame.samples_.begin, frame.down_.first[row]);
    frame.samples_.end = std::max(frame.samples_.end, frame.down_.first[row] + count);
  }
  return frame;
}

void SectionResampler::Frame::column(int index, std::span<float> pixels, std::vector<float>& scratch) const {
  constexpr auto nothing = static_cast<float>(absent);
  const int traces = across_.start[index + 1] - across_.start[index];
  if (traces == 0 || samples_.empty()) {
    std::ranges::fill(pixels, nothing);
    return;
  }
  scratch.assign(samples_.size(), 0);
  for (int i = 0; i < traces; ++i) {
    const float weight = across_.weights[across_.start[index] + i];
    const float* samples = level_->trace(across_.first[index] + i).data() + samples_.begin;
    for (size_t j = 0; j < scratch.size(); ++j) scratch[j] += weight * samples[j];
  }
  for (size_t row = 0; row < pixels.size(); ++row) {
    const int begin = down_.start[row];
    const int end = down_.start[row + 1];
    const int shift = down_.first[row] - samples_.begin - begin;
    float sum = begin == end ? nothing : 0;
    for (int tap = begin; tap < end; ++tap) sum += down_.weights[tap] * scratch[tap + shift];
    pixels[row] = sum;
  }
}

}  // namespace nipwave::gui
