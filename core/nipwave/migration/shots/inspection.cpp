#include "nipwave/migration/shots/inspection.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/migration/shots/facet_stack.hpp"
#include "nipwave/migration/shots/shot_pipeline.hpp"

namespace nipwave {
namespace {

Section gatherOf(const shots::ShotRecord& record, LengthUnit unit) {
  std::vector<Station> stations(record.spread.size());
  for (int i = 0; i < record.spread.size(); ++i) {
    stations[i] = {i + 1, record.spread.kind == shots::SpreadKind::Patch ? i + 1 : record.spread.local(i).x};
  }
  Section gather(std::move(stations), record.time, unit);
  for (int i = 0; i < gather.traceCount(); ++i) std::ranges::copy(record.traces.trace(i), gather.trace(i).begin());
  return gather;
}

/// On the image's own columns, under the source and the receivers.
Section migratedGather(const shots::MappedShot& mapped, const ShotPanels& panels, const Survey& survey,
                       const ShotOptions& options) {
  Interval x = Interval::none();
  Interval y = Interval::none();
  for (size_t i = 0; i < panels.sources.size(); ++i) {
    x.include(panels.sources[i].x);
    x.include(panels.receivers[i].x);
    y.include((panels.sources[i].y + panels.receivers[i].y) / 2);
  }
  // Dip moves the reflections of an end-on spread past its source.
  const double source = panels.sources.front().x;
  x = {std::min(x.low, source - x.length() / 3), std::max(x.high, source + x.length() / 3)};
  const double step = options.x->step();
  const double first = options.x->at(std::floor(options.x->position(x.low)));
  const auto row = options.y ? std::optional(Sampling(1, options.y->step(), y.centre())) : std::nullopt;
  constexpr double mostColumns = 4000;
  const Sampling columns = Sampling::covering({first, x.high + step}, std::max(step, x.length() / mostColumns));
  shots::FacetStack stack(columns, row, survey.time());
  stack.add({&mapped});
  return std::move(stack.image(survey.stations(), survey.unit()).image.front());
}

}  // namespace

std::optional<Mirroring> ShotPanels::rayAt(int trace, int sample) const {
  if (!(confidence(trace, sample) > 0)) return std::nullopt;
  const double speed = velocity(trace, sample);
  const Position point{position(trace, sample), positionY(trace, sample), speed * verticalTime(trace, sample) / 2};
  const Position leg = point - receivers[trace];
  return Mirroring{receivers[trace] + (speed * gather.vertical().at(sample) / norm(leg)) * leg, point};
}

ShotPanels inspectShot(const Survey& survey, int shot, const ShotOptions& options, Progress progress) {
  const ShotOptions filled = resolved(options, survey);
  shots::ShotPipeline pipeline;
  if (const auto obstacle = pipeline.run(survey, shot, filled, progress)) {
    throw Error(phrase("Shot %1 cannot be migrated. %2", survey.shots()[shot].number, *obstacle));
  }
  const shots::ShotRecord& record = pipeline.record();
  const shots::Wavefronts& wavefronts = pipeline.wavefronts();
  const shots::MappedShot& mapped = pipeline.mapped();

  ShotPanels panels{.gather = gatherOf(record, survey.unit()), .samples = mapped.samples};
  panels.coherence = panels.confidence = panels.gather.blank();
  if (record.spread.kind == shots::SpreadKind::Well) panels.abscissa = ShotPanels::Abscissa::Depth;
  if (record.spread.kind == shots::SpreadKind::Patch) panels.abscissa = ShotPanels::Abscissa::Channel;
  panels.slope = panels.gather;
  std::ranges::fill(panels.slope.values(), static_cast<float>(absent));
  panels.curvature = panels.velocity = panels.position = panels.positionY = panels.verticalTime = panels.slope;

  const Sampling& time = survey.time();
  for (int i = 0; i < record.spread.size(); ++i) {
    const shots::Receiver& receiver = record.spread.receivers[i];
    panels.sources.push_back(receiver.source);
    panels.receivers.push_back(receiver.place);
    for (int k = 0; k < time.count(); ++k) {
      const shots::Wavefront& front = wavefronts[static_cast<size_t>(i) * time.count() + k];
      if (front.confidence <= 0 || time.at(k) <= 0) continue;
      panels.coherence(i, k) = front.confidence;
      panels.slope(i, k) = front.slope;
      panels.curvature(i, k) = (front.slownessSquared - front.slope * front.slope) / time.at(k);
      using shots::Facets;
      const Facets& facets = mapped.traces[i].facets;
      if (facets[Facets::Weight][k] == 0) continue;
      panels.velocity(i, k) = 1 / std::sqrt(facets[Facets::SlownessSquared][k]);
      panels.position(i, k) = receiver.place.x + facets[Facets::X][k];
      panels.positionY(i, k) = receiver.place.y + facets[Facets::Y][k];
      panels.verticalTime(i, k) = facets[Facets::Time][k];
      panels.confidence(i, k) = facets[Facets::Weight][k];
    }
  }
  panels.migrated = migratedGather(mapped, panels, survey, filled);
  return panels;
}

}  // namespace nipwave
