#include "nipwave/crs/inspection.hpp"

#include "nipwave/crs/aperture.hpp"

namespace nipwave {

std::optional<CrsSurface> surfaceAt(const StackedLine& line, int trace, int sample, int event) {
  if (event >= std::ssize(line.events) || std::isnan(line.v0)) return std::nullopt;
  const AttributeSections& found = line.events[event];
  if (found.beta.empty() || found.kNip.empty()) return std::nullopt;
  const CrsSurface surface =
      CrsSurface::fromAttributes(line.stack.vertical().at(sample), found.beta(trace, sample), found.kNip(trace, sample),
                                 found.kN.empty() ? 0 : found.kN(trace, sample), line.v0);
  return surface.t0 > 0 && surface.c > 0 ? std::optional(surface) : std::nullopt;
}

struct CrsInspector::Traces {
  Traces(Survey line, crs::Plan given, int central)
      : survey(std::move(line)),
        plan(std::move(given)),
        cmp(central),
        x(survey.stations()[cmp].x),
        neighbours(crs::neighbourhood(survey.stations(), {cmp, cmp + 1}, crs::Aperture::reach(plan))) {
    gathers.advance(neighbours, [&](int other) { return crs::Gather(survey, other, plan); });
  }

  [[nodiscard]] crs::Aperture aperture() const {
    return {plan, gathers, survey.stations(), cmp, crs::Frame::Horizontal};
  }

  Survey survey;
  crs::Plan plan;
  int cmp;
  double x;
  IndexRange neighbours;
  crs::CmpWindow<crs::Gather> gathers;
};

namespace {

SemblanceCurve curveAgainstC(crs::Aperture& aperture, CrsSurface surface, Interval range) {
  constexpr int count = 241;
  SemblanceCurve curve{{count, range.length() / (count - 1), range.low}, std::vector<double>(count)};
  for (int i = 0; i < count; ++i) {
    surface.c = curve.c.at(i);
    curve.semblance[i] = aperture.semblance(surface);
  }
  return curve;
}

}  // namespace

CrsInspector::CrsInspector(const Survey& survey, const CrsOptions& options, int cmp)
    : traces_(std::make_unique<Traces>(survey, crs::Plan(options, survey), cmp)) {}

CrsInspector::CrsInspector(const CrsInspector& other, int cmp)
    : traces_(std::make_unique<Traces>(other.traces_->survey, other.traces_->plan, cmp)) {}

CrsInspector::~CrsInspector() = default;

Sampling CrsInspector::trials(CrsParameter parameter) const {
  const auto over = [](Interval range, int count) { return Sampling(count, range.length() / (count - 1), range.low); };
  const crs::Plan& plan = traces_->plan;
  if (parameter == CrsParameter::A) return over(plan.aRange, 161);
  if (parameter == CrsParameter::B) return over(plan.bRange, 41);
  const Interval c = plan.cRange;
  return over(c.length() > 0 ? c : Interval{0.9 * c.low, 1.1 * c.high}, 101);
}

Section CrsInspector::map(const CrsSurface& through, CrsParameter horizontal, CrsParameter vertical) const {
  const Sampling across = trials(horizontal);
  const Sampling down = trials(vertical);
  const auto shown = [](const Sampling& axis, CrsParameter parameter) {
    return Sampling(axis.count(), axis.step() * shownScale(parameter), axis.first() * shownScale(parameter));
  };
  Section semblance(shown(across, horizontal), shown(down, vertical), traces_->survey.unit());
  const crs::Aperture whole = traces_->aperture();
  const int tasks = threadCount();
  parallelFor(tasks, [&](int task) {
    crs::Aperture aperture = whole;
    CrsSurface surface = through;
    for (int i = task; i < across.count(); i += tasks) {
      surface.*memberOf(horizontal) = across.at(i);
      for (int j = 0; j < down.count(); ++j) {
        surface.*memberOf(vertical) = down.at(j);
        semblance(i, j) = aperture.semblance(surface);
      }
    }
  });
  return semblance;
}

SemblanceCurve CrsInspector::cmpSearch(double t0) const {
  crs::Aperture aperture(traces_->plan, traces_->gathers[traces_->cmp]);
  return curveAgainstC(aperture, {t0}, trials(CrsParameter::C).range());
}

SemblanceCurve CrsInspector::crsSearch(const CrsSurface& through) const {
  crs::Aperture aperture = traces_->aperture();
  return curveAgainstC(aperture, through, trials(CrsParameter::C).range());
}

ApertureGathers CrsInspector::gathers(const CrsSurface& surface, bool flattened, int mostCmps) const {
  const crs::Plan& plan = traces_->plan;
  const auto& stations = traces_->survey.stations();
  const IndexRange cmps = crs::neighbourhood(stations, {traces_->cmp, traces_->cmp + 1}, plan.edge(surface.t0));
  const int furthest = std::max(traces_->cmp - cmps.begin, cmps.end - 1 - traces_->cmp);
  const int stride = furthest / ((mostCmps + 1) / 2) + 1;
  std::vector<Station> places;
  std::vector<crs::TraceView> shown;
  for (int cmp = cmps.begin + (traces_->cmp - cmps.begin) % stride; cmp < cmps.end; cmp += stride) {
    for (const crs::TraceView& trace : traces_->gathers[cmp].traces()) {
      shown.push_back(trace);
      places.push_back({stations[cmp].cdp, static_cast<double>(shown.size())});
    }
  }

  ApertureGathers result{Section(std::move(places), plan.time, traces_->survey.unit()),
                         std::vector<double>(shown.size())};
  for (int i = 0; i < std::ssize(shown); ++i) {
    const double h = std::sqrt(shown[i].h2);
    const double time = surface.time({shown[i].midpoint - traces_->x, shown[i].z - stations[traces_->cmp].z},
                                     {h, shown[i].hz}, *plan.options.v0);
    const double shift = flattened ? (time - surface.t0) / plan.time.step() : 0;
    const std::span samples(shown[i].samples, plan.time.count());
    for (int j = 0; j < plan.time.count(); ++j) result.traces(i, j) = interpolate(samples, j + shift) / plan.gain;
    const bool live = h <= plan.liveHalfOffset(surface.t0, surface.c) * crs::offsetTolerance && !std::isnan(time);
    result.times[i] = !live ? absent : flattened ? surface.t0 : time;
  }
  return result;
}

}  // namespace nipwave
