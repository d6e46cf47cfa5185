#include "nipwave/conditioning/surface_terms.hpp"

#include <numeric>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/signal_tools.hpp"

namespace nipwave {
namespace {

constexpr std::array bothEnds{SurfaceTerms::Source, SurfaceTerms::Receiver};

SurfaceStations stationsOf(const Survey& line, Position TraceGeometry::* end, double tolerance) {
  const auto xOf = [&](int trace) { return (line.traces()[trace].*end).x; };
  std::vector<int> order(line.traceCount());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, xOf);
  SurfaceStations stations{.ofTrace = std::vector<int>(order.size())};
  for (size_t first = 0, last = 0; first < order.size(); first = last) {
    for (; last < order.size() && xOf(order[last]) <= xOf(order[first]) + tolerance; ++last) {
      stations.ofTrace[order[last]] = static_cast<int>(stations.x.size());
    }
    stations.x.push_back(xOf(order[(first + last) / 2]));
  }
  return stations;
}

/// What is left of each measurement, as its terms are found in turn.
class SurfaceResiduals {
 public:
  SurfaceResiduals(const Survey& line, const SurfaceFit& fit) : line_(line), fit_(fit), left_(fit.measured) {
    constexpr int offsetClasses = 40;
    const double farthest = std::max(line.offsetRange().high, 1e-9);
    classes_.resize(offsetClasses + 1);
    for (int trace = 0; trace < line.traceCount(); ++trace) {
      // Narrower near the source, where times and amplitudes change fastest.
      const double share = std::sqrt(std::abs(line.traces()[trace].offset()) / farthest);
      if (!std::isnan(left_[trace])) classes_[static_cast<int>(offsetClasses * share)].push_back(trace);
    }
    perDepth_.resize(classes_.size());
    for (const std::vector<int>& members : classes_) {
      std::vector<double> values(members.size());
      std::ranges::transform(members, values.begin(), [&](int trace) { return left_[trace]; });
      const double middle = median(values);
      for (const int trace : members) left_[trace] -= middle;
    }
  }

  /// Measures the scatter, against which outliers are judged from now on.
  double rescale() {
    constexpr double deviationPerMedian = 1.4826;
    std::vector<double> sizes(left_.size());
    std::ranges::transform(left_, sizes.begin(), [](double value) { return std::abs(value); });
    scale_ = deviationPerMedian * median(std::move(sizes));
    return scale_;
  }

  void removeOffsetTerms() {
    for (size_t i = 0; i < classes_.size(); ++i) {
      const auto offsetOf = [&](int trace) { return std::abs(line_.traces()[trace].offset()); };
      const auto depthOf = [&](int trace) { return line_.traces()[trace].source.z + line_.traces()[trace].receiver.z; };
      removeLine(classes_[i], offsetOf, Interval::all());
      perDepth_[i] +=
          removeLine(classes_[i], depthOf, {fit_.perDepth.low - perDepth_[i], fit_.perDepth.high - perDepth_[i]});
    }
  }

  /// A start from which a station with a large term is not taken for a heap of outliers.
  void removeStationMedians(SurfaceTerms& terms, SurfaceTerms::End end) {
    constexpr size_t quorum = 5;
    std::vector<double>& values = terms.values(end);
    std::vector<std::vector<double>> measured(values.size());
    for (int trace = 0; trace < line_.traceCount(); ++trace) {
      if (!std::isnan(left_[trace])) measured[terms.stations(end).ofTrace[trace]].push_back(left_[trace]);
    }
    for (size_t i = 0; i < values.size(); ++i) values[i] = measured[i].size() < quorum ? 0 : median(measured[i]);
    for (int trace = 0; trace < line_.traceCount(); ++trace) left_[trace] -= terms.at(end, trace);
  }

  void removeStationTerms(SurfaceTerms& terms, SurfaceTerms::End end) {
    std::vector<double>& values = terms.values(end);
    const std::vector<int>& stations = terms.stations(end).ofTrace;
    // One trace's weight of damping keeps a station that has only outliers from following them.
    std::vector<double> weights(values.size(), 1);
    std::vector<double> sums(values.size());
    for (int trace = 0; trace < line_.traceCount(); ++trace) {
      if (std::isnan(left_[trace])) continue;
      weights[stations[trace]] += weight(trace);
      sums[stations[trace]] += weight(trace) * left_[trace];
    }
    for (size_t i = 0; i < values.size(); ++i) values[i] += sums[i] /= weights[i];
    for (int trace = 0; trace < line_.traceCount(); ++trace) left_[trace] -= sums[stations[trace]];
  }

 private:
  [[nodiscard]] double weight(int trace) const {
    return scale_ > 0 ? 1 / (1 + std::pow(left_[trace] / (3 * scale_), 2)) : 1;
  }

  /// Returns the slope.
  template <typename Abscissa>
  double removeLine(std::span<const int> members, const Abscissa& abscissa, Interval slopes) {
    LineFit fit;
    for (const int trace : members) fit.add(abscissa(trace), left_[trace], weight(trace));
    const double slope = slopes.clamp(fit.slope());
    for (const int trace : members) left_[trace] -= fit.at(fit.meanX()) + slope * (abscissa(trace) - fit.meanX());
    return slope;
  }

  const Survey& line_;
  const SurfaceFit& fit_;
  std::vector<double> left_;
  std::vector<std::vector<int>> classes_;
  std::vector<double> perDepth_;
  double scale_ = 0;
};

}  // namespace

SurfaceTerms::SurfaceTerms(const Survey& line) {
  const double tolerance = receiverSpacing(line) / 2;
  stations_ = {stationsOf(line, &TraceGeometry::source, tolerance),
               stationsOf(line, &TraceGeometry::receiver, tolerance)};
  for (const End end : bothEnds) values_[end].resize(stations_[end].x.size());
}

Curve SurfaceTerms::curve(End end) const {
  std::vector<Curve::Knot> knots(values_[end].size());
  for (size_t i = 0; i < knots.size(); ++i) knots[i] = {stations_[end].x[i], values_[end][i]};
  return Curve(std::move(knots));
}

double SurfaceTerms::typicalSize() const {
  return std::max(robustDeviation(values_[Source]), robustDeviation(values_[Receiver]));
}

void SurfaceTerms::removeTrend(double wavelength) {
  const double deviation = wavelength / 5.3;  // of the Gaussian that passes half of that wavelength
  for (const End end : bothEnds) {
    const std::vector<double>& x = stations_[end].x;
    const std::vector<double> whole = values_[end];
    for (size_t i = 0; i < x.size(); ++i) {
      double sum = 0;
      double total = 0;
      const size_t first = std::ranges::lower_bound(x, x[i] - 3 * deviation) - x.begin();
      for (size_t j = first; j < x.size() && x[j] <= x[i] + 3 * deviation; ++j) {
        const double weight = j == i ? 1 : std::exp(-std::pow((x[j] - x[i]) / deviation, 2) / 2);
        sum += weight * whole[j];
        total += weight;
      }
      values_[end][i] -= sum / total;
    }
  }
}

SurfaceSplit splitBySurface(const Survey& line, const SurfaceFit& fit) {
  constexpr int sweeps = 12;
  SurfaceResiduals residuals(line, fit);
  for (int sweep = 0; sweep < 2; ++sweep) {
    residuals.rescale();
    residuals.removeOffsetTerms();
  }
  SurfaceSplit split{SurfaceTerms(line), residuals.rescale()};
  for (const SurfaceTerms::End end : bothEnds) residuals.removeStationMedians(split.terms, end);
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (const SurfaceTerms::End end : bothEnds) residuals.removeStationTerms(split.terms, end);
    residuals.removeOffsetTerms();
    split.scatterAfter = residuals.rescale();
  }
  if (std::isfinite(fit.longestWavelength)) split.terms.removeTrend(fit.longestWavelength);
  return split;
}

Parameters SurfaceStage::tableParameters(const std::string& help) {
  return {{"sources", &sources_, phrase("Sources"), help}, {"receivers", &receivers_, phrase("Receivers"), help}};
}

void SurfaceStage::setTables(SurfaceTerms terms, double unit) {
  for (const SurfaceTerms::End end : bothEnds) {
    for (double& value : terms.values(end)) value = unit * std::round(value / unit);
  }
  sources_ = terms.curve(SurfaceTerms::Source).text(6);
  receivers_ = terms.curve(SurfaceTerms::Receiver).text(6);
}

std::vector<double> SurfaceStage::sumsOfTables(const Survey& line) const {
  const Curve sources = stationTable(sources_);
  const Curve receivers = stationTable(receivers_);
  std::vector<double> sums(line.traceCount());
  std::ranges::transform(line.traces(), sums.begin(), [&](const TraceGeometry& trace) {
    return sources.at(trace.source.x) + receivers.at(trace.receiver.x);
  });
  return sums;
}

Action SurfaceStage::removingDelays(const Survey& line) const {
  return [delays = sumsOfTables(line), step = line.time().step()](int trace, std::span<float> samples) {
    delayTrace(samples, -delays[trace] / step);
  };
}

Curve stationTable(std::string_view text) {
  return Curve::parse(text, phrase("X:VALUE pairs, such as 100:0.004,125:-0.002"));
}

}  // namespace nipwave
