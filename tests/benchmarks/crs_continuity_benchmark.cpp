// How often continuity measures a very faint reflector rightly, for several dips, velocities, curvatures and wavelets,
// as a Markdown table. Every line has the spread and the apertures of the dip example.
#include <cstdio>
#include <numbers>

#include "nipwave/crs/stack.hpp"
#include "nipwave/crs/surface.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {
namespace {

constexpr double centralX = 7650;
constexpr Interval judged{centralX - 1500, centralX + 1500};
constexpr double velocityTolerance = 0.02;
/// A radius so large that the arc is a plane.
constexpr double flat = 1e8;

/// An arc of a circle under rock of one velocity.
struct Reflector {
  double velocity;
  double dip;  ///< in degrees, and like t0 at the central CMP
  double t0;
  int realisations;
  double radius = flat;  ///< positive for a dome
  double frequency = 25;

  [[nodiscard]] Point centre() const {
    const double distance = velocity * t0 / 2 + radius;
    return {centralX - distance * std::sin(radians(dip)), distance * std::cos(radians(dip))};
  }
  /// In radians. Normal rays pass through the centre.
  [[nodiscard]] double beta(double x) const { return std::atan((x - centre().x) / centre().z); }
  [[nodiscard]] double vNmo(double x) const { return velocity / std::cos(beta(x)); }

  /// By Fermat's principle, with Newton's method along the arc.
  [[nodiscard]] double time(double source, double receiver) const {
    const auto via = [&, middle = centre()](double arc) {
      const Point point{middle.x + radius * std::sin(arc / radius), middle.z - radius * std::cos(arc / radius)};
      return (std::hypot(point.x - source, point.z) + std::hypot(point.x - receiver, point.z)) / velocity;
    };
    constexpr double step = 10;
    double arc = radius * beta((source + receiver) / 2);
    for (int i = 0; i < 6; ++i) {
      const double before = via(arc - step);
      const double after = via(arc + step);
      arc -= step * (after - before) / (2 * (before + after - 2 * via(arc)));
    }
    return via(arc);
  }
};

Survey lineOver(const Reflector& reflector, double snr, int seed) {
  Example definition = example("dip");
  definition.acquisition.frequency = reflector.frequency;
  definition.acquisition.time = Sampling::covering({0, 4.5}, 0.004);
  definition.moveout = [=](double source, double receiver) {
    return std::vector<Arrival>{{reflector.time(source, receiver)}};
  };
  return synthesize(definition, {.snr = snr, .noiseSeed = seed});
}

CrsOptions optionsOver(const Reflector& reflector, const Survey& survey) {
  auto options = fromSettings<CrsOptions>(example("dip").stack);
  const double faster = reflector.velocity / options.v0.value_or(1);
  options.v0 = reflector.velocity;
  options.vMin = options.vMin.value_or(0) * faster;
  options.vMax = options.vMax.value_or(0) * faster;
  options.continuity = true;
  const auto cdpAt = [&](double x) { return 1.0 * survey.stations()[nearestStation(survey.stations(), x)].cdp; };
  options.cdp = {cdpAt(judged.low), cdpAt(judged.high)};
  const auto [earliest, latest] =
      std::minmax({reflector.time(judged.low, judged.low), reflector.t0, reflector.time(judged.high, judged.high)});
  options.time = {earliest - 0.02, latest + 0.02};
  return options;
}

/// The Cramér-Rao bound: how often an unbiased v_nmo can be right, from the traces within `reach` of the central CMP.
double bestShare(const Reflector& reflector, double snr, double reach) {
  const Survey survey = lineOver(reflector, snr, 1);
  double count = 0;
  double sum = 0;
  double squares = 0;
  for (const TraceGeometry& trace : survey.traces()) {
    if (std::abs(trace.midpoint() - centralX) > reach) continue;
    const double byLogVelocity = std::pow(trace.offset() / reflector.vNmo(trace.midpoint()), 2) /
                                 reflector.time(trace.source.x, trace.receiver.x);
    ++count;
    sum += byLogVelocity;
    squares += byLogVelocity * byLogVelocity;
  }
  // The ratio is a mean over 11 samples, and a Ricker wavelet's mean squared frequency is 5/4 of its peak's square.
  const double perTrace = 11 * std::pow(10, snr / 10) * 1.25 * std::pow(2 * std::numbers::pi * reflector.frequency, 2);
  return std::erf(velocityTolerance * std::sqrt(perTrace * (squares - sum * sum / count) / 2));
}

double shareRight(const Reflector& reflector, double snr) {
  double right = 0;
  double count = 0;
  for (int seed = 1; seed <= reflector.realisations; ++seed) {
    const Survey survey = lineOver(reflector, snr, seed);
    const StackedLine line = crsStack(survey, optionsOver(reflector, survey));
    for (int trace = 0; trace < line.stack.traceCount(); ++trace, ++count) {
      const double x = line.stack.x(trace);
      const int sample = survey.time().nearest(reflector.time(x, x));
      right += std::abs(line.events[0].beta(trace, sample) - degrees(reflector.beta(x))) <= 1 &&
               std::abs(line.events[0].vNmo(trace, sample) / reflector.vNmo(x) - 1) <= velocityTolerance;
    }
  }
  return right / count;
}

void printRow(const Reflector& reflector) {
  std::printf("| %.0f | %.0f | %.1f | ", reflector.velocity, reflector.dip, reflector.t0);
  if (reflector.radius == flat) {
    std::printf("plane");
  } else {
    std::printf("%s, %.0f km", reflector.radius > 0 ? "dome" : "trough", std::abs(reflector.radius) / 1000);
  }
  std::printf(" | %.0f | %d |", reflector.frequency, reflector.realisations);
  for (const double snr : {-23, -26}) {
    std::printf(" %.0f%% | %.0f%% |", 100 * shareRight(reflector, snr),
                100 * bestShare(reflector, snr, Interval::infinity));
  }
  std::printf("\n");
  std::fflush(stdout);
}

}  // namespace
}  // namespace nipwave

int main() {
  using namespace nipwave;
  // In fast rock a whole line errs alike, so those rows need more realisations.
  const std::vector<Reflector> reflectors{
      {4500, 30, 2.2, 40},     {4500, -30, 1.4, 16},        {3000, 25, 2.2, 6},           {3000, -20, 1.8, 6},
      {1500, -30, 2.0, 2},     {1500, 0, 2.2, 3},           {2500, 15, 2.0, 4, flat, 18}, {2500, -15, 2.0, 4, flat, 40},
      {2500, 5, 2.0, 6, 8000}, {3000, -10, 1.8, 6, -12000}, {2000, 0, 2.4, 4, -8000}};
  try {
    std::printf("| v (m/s) | Dip | t0 (s) | Shape, radius | Hz | Realisations | -23 dB | Bound | -26 dB | Bound |\n");
    std::printf("|--:|--:|--:|---|--:|--:|--:|--:|--:|--:|\n");
    for (const Reflector& reflector : reflectors) printRow(reflector);
    std::printf("\nThe first row's bound at -23 dB is %.0f%% in one aperture, and %.0f%% in five.\n",
                100 * bestShare(reflectors[0], -23, 375), 100 * bestShare(reflectors[0], -23, 5 * 375));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
