#include "nipwave/horizons/attributes.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/ground.hpp"

namespace nipwave {
namespace {

std::optional<double> numberIn(const Settings& settings, const std::string& key) {
  const auto found = settings.find(key);
  return found == settings.end() ? std::nullopt : parseNumber(found->second);
}

}  // namespace

double slopeOf(double beta, double v0) { return 2 * std::sin(radians(beta)) / v0; }

double angleOf(double slope, double v0) { return degrees(std::asin(std::clamp(slope * v0 / 2, -1.0, 1.0))); }

double surfaceVelocityOf(const StackedLine& line) {
  if (!std::isnan(line.v0) || line.events.empty()) return line.v0;
  const AttributeSections& event = line.events.front();
  if (event.beta.empty() || event.kNip.empty() || event.vNmo.empty()) return absent;
  std::vector<double> implied;
  const Section& stack = line.stack;
  for (int trace = 0; trace < stack.traceCount(); trace += 1 + stack.traceCount() / 8) {
    for (int sample = 0; sample < stack.sampleCount(); sample += 1 + stack.sampleCount() / 200) {
      const double along = event.vNmo(trace, sample) * std::cos(radians(event.beta(trace, sample)));
      const double v0 = along * along * stack.vertical().at(sample) * event.kNip(trace, sample) / 2;
      if (v0 > 0) implied.push_back(v0);
    }
  }
  return median(std::move(implied));
}

AttributeReader::AttributeReader(const StackedLine& line)
    : line_(&line),
      v0_(surfaceVelocityOf(line)),
      level_(std::ranges::adjacent_find(line.stack.stations(), std::not_equal_to(), &Station::z) ==
             line.stack.stations().end()),
      maxOffset_(numberIn(line.settings, "max-offset")),
      stretch_(numberIn(line.settings, "stretch")) {}

double AttributeReader::tiltAt(double x) const {
  return level_ ? 0 : degrees(std::atan(groundAt(line_->stack.stations(), line_->stack.nearestTrace(x)).slope));
}

double AttributeReader::slopeOf(const Pick& pick) const {
  const double tilt = tiltAt(pick.x);
  return nipwave::slopeOf(pick.beta - tilt, v0_) / std::cos(radians(tilt));
}

double AttributeReader::angleAt(double x, double slope) const {
  const double tilt = tiltAt(x);
  return angleOf(slope * std::cos(radians(tilt)), v0_) + tilt;
}

Pick AttributeReader::pickAt(int trace, double t0, double slope) const {
  const double wanted = angleAt(line_->stack.x(trace), slope);
  Pick best{line_->stack.x(trace), t0};
  for (size_t rank = 0; rank < line_->events.size(); ++rank) {
    const Pick candidate = read(line_->events[rank], trace, t0);
    // A weaker event must fit clearly better: it may be the stronger one's echo at a slightly different dip.
    constexpr double margin = 2;
    if (rank == 0 || std::abs(candidate.beta - wanted) < std::abs(best.beta - wanted) - margin) best = candidate;
  }
  best.z = line_->stack.stations()[trace].z;
  return best;
}

Pick AttributeReader::read(const AttributeSections& event, int trace, double t0) const {
  const Sampling& time = line_->stack.vertical();
  const int nearest = time.nearest(t0);
  const int other = time.nearest(time.at(nearest + (t0 > time.at(nearest) ? 1 : -1)));
  const auto found = [&](int sample) { return event.coherence.empty() || event.coherence(trace, sample) > 0; };
  Pick pick{line_->stack.x(trace), t0};
  if (!found(nearest)) {
    pick.coherence = 0;
    return pick;
  }

  // The average of two different events' attributes describes neither.
  const bool sameEvent =
      found(other) && (event.beta.empty() || std::abs(event.beta(trace, other) - event.beta(trace, nearest)) < 2);
  const double share = sameEvent ? std::min(std::abs(time.position(t0) - nearest), 0.5) : 0;
  const auto value = [&](const Section& section) {
    return section.empty() ? absent : (1 - share) * section(trace, nearest) + share * section(trace, other);
  };
  pick.beta = value(event.beta);
  pick.kNip = value(event.kNip);
  pick.kN = value(event.kN);
  pick.coherence = value(event.coherence);

  const double vNmo = value(event.vNmo);
  if (event.kNip.empty() && vNmo > 0 && t0 > 0)
    pick.kNip = 2 * v0_ / (t0 * std::pow(vNmo * std::cos(radians(pick.beta)), 2));
  if (maxOffset_) {
    const double unmuted = stretch_ ? vNmo * t0 * std::sqrt(std::pow(1 + *stretch_ / 100, 2) - 1) : absent;
    pick.spread = std::fmin(*maxOffset_, unmuted);
  }
  return pick;
}

Horizon withAttributes(Horizon horizon, const StackedLine& line) {
  if (line.stack.empty()) return horizon;
  const AttributeReader reader(line);
  horizon.v0 = reader.v0();
  const auto branches = branchesOf(horizon);
  const double reach = line.stack.spacing();
  for (Pick& pick : horizon.picks) {
    const int trace = line.stack.nearestTrace(pick.x);
    const double aside = line.stack.x(trace) - pick.x;
    const double slope = std::isnan(pick.beta) ? slopeAt(branches.at(pick.branch), pick.x) : reader.slopeOf(pick);
    const bool onLine = std::abs(aside) <= reach && line.stack.vertical().range().contains(pick.t0);
    Pick fresh = onLine ? reader.pickAt(trace, pick.t0 + (std::isnan(slope) ? 0 : slope * aside), slope) : Pick{};
    fresh.x = pick.x;
    fresh.z = line.stack.stations()[trace].z;
    fresh.t0 = pick.t0;
    fresh.branch = pick.branch;
    fresh.enabled = pick.enabled;
    fresh.seed = pick.seed;
    pick = fresh;
  }
  return horizon;
}

}  // namespace nipwave
