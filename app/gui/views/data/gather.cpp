#include "app/gui/views/data/gather.hpp"

#include "nipwave/base/parallel.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

std::vector<int> membersOf(const Survey& line, GatherKind kind, int index) {
  if (kind == GatherKind::Shot) return line.shots()[index].traces;
  if (kind == GatherKind::Cmp) return {line.cmpTraces(index).begin(), line.cmpTraces(index).end()};
  std::vector<int> nearest;
  for (int cmp = 0; cmp < line.cmpCount(); ++cmp) {
    if (!line.cmpTraces(cmp).empty()) nearest.push_back(line.cmpTraces(cmp).front());
  }
  return nearest;
}

/// Orders the traces by the first of several measures that keeps them apart, as offset does not in a well.
std::vector<Station> arrange(Gather& gather, const Survey& line, GatherKind kind) {
  using Measure = std::function<double(const TraceGeometry&)>;
  const auto length = [&](const QString& name) { return withUnit(name, Quantity::Length, line.unit()); };
  std::vector<std::pair<QString, Measure>> measures{
      {length(tr("Offset")), &TraceGeometry::offset},
      {length(tr("Receiver depth")), [](const TraceGeometry& trace) { return trace.receiver.z; }}};
  if (kind == GatherKind::NearTraces) {
    measures = {{length("x"), [&](const TraceGeometry& trace) { return line.stations()[trace.cmp].x; }}};
  } else if (kind == GatherKind::Cmp) {
    measures.insert(measures.begin(),
                    {length(tr("Offset")), [](const TraceGeometry& trace) { return std::abs(trace.offset()); }});
  }
  std::vector<Station> stations(gather.traces.size());
  for (const auto& [title, measure] : measures) {
    const auto placeOf = [&, &of = measure](int trace) { return of(line.traces()[trace]); };
    std::vector<int> sorted = gather.traces;
    std::ranges::stable_sort(sorted, {}, placeOf);
    std::ranges::transform(sorted, stations.begin(), [&](int trace) { return Station{.x = placeOf(trace)}; });
    const double crowded = (stations.back().x - stations.front().x) / static_cast<double>(20 * stations.size());
    const auto touch = [&](const Station& one, const Station& next) { return next.x - one.x <= crowded; };
    if (kind != GatherKind::NearTraces && std::ranges::adjacent_find(stations, touch) != stations.end()) continue;
    gather.traces = std::move(sorted);
    gather.axisTitle = title;
    return stations;
  }
  gather.axisTitle = tr("Trace");
  for (int i = 0; i < std::ssize(stations); ++i) stations[i].x = i + 1;
  return stations;
}

}  // namespace

std::vector<int> gatherNumbers(const Survey& line, GatherKind kind) {
  std::vector<int> numbers;
  if (kind == GatherKind::Shot) std::ranges::transform(line.shots(), std::back_inserter(numbers), &Shot::number);
  if (kind == GatherKind::Cmp) std::ranges::transform(line.stations(), std::back_inserter(numbers), &Station::cdp);
  if (kind == GatherKind::NearTraces) numbers = {1};
  return numbers;
}

int gatherNear(const Survey& line, GatherKind kind, double x) {
  if (kind != GatherKind::Shot) return kind == GatherKind::Cmp ? nearestStation(line.stations(), x) : 0;
  const auto distance = [&](const Shot& shot) { return std::abs(shot.source.x - x); };
  return static_cast<int>(std::ranges::min_element(line.shots(), {}, distance) - line.shots().begin());
}

double gatherPlace(const Survey& line, GatherKind kind, int index) {
  if (kind == GatherKind::NearTraces) return absent;
  return kind == GatherKind::Shot ? line.shots()[index].source.x : line.stations()[index].x;
}

Gather readGather(const Survey& raw, const Survey& conditioned, GatherKind kind, int index, Progress progress) {
  Gather gather{.traces = membersOf(raw, kind, index)};
  const QString place = quantityText(gatherPlace(raw, kind, index), Quantity::Length, raw.unit());
  switch (kind) {
    case GatherKind::Shot: gather.caption = tr("Shot %1 at %2").arg(raw.shots()[index].number).arg(place); break;
    case GatherKind::Cmp: gather.caption = tr("CDP %1 at %2").arg(raw.stations()[index].cdp).arg(place); break;
    case GatherKind::NearTraces: gather.caption = tr("Nearest offset of each CMP"); break;
  }
  if (gather.traces.empty()) return gather;
  gather.raw = Section(arrange(gather, raw, kind), raw.time(), raw.unit());
  gather.conditioned = gather.raw.blank();
  const auto read = [&](int i) {
    raw.read(gather.traces[i], gather.raw.trace(i));
    conditioned.read(gather.traces[i], gather.conditioned.trace(i));
  };
  parallelFor(gather.raw.traceCount(), read, progress);
  gather.rawSpectrum = amplitudeSpectrum(gather.raw);
  if (conditioned.source() != raw.source()) gather.conditionedSpectrum = amplitudeSpectrum(gather.conditioned);
  return gather;
}

Series spectrumCurve(const QString& name, const AmplitudeSpectrum& spectrum, const QColor& colour) {
  Series curve{.name = name, .colour = colour, .width = 1};
  for (int i = 0; i < spectrum.frequency.count(); ++i) {
    curve.points << QPointF(spectrum.frequency.at(i),
                            std::max(20.0 * std::log10(spectrum.amplitude[i]), 2 * quietestLevel));
  }
  return curve;
}

int channelOf(const Survey& line, int trace) {
  const std::vector<int>& members = std::ranges::find(line.shots(), line.traces()[trace].shot, &Shot::number)->traces;
  return static_cast<int>(std::ranges::find(members, trace) - members.begin()) + 1;
}

}  // namespace nipwave::gui
