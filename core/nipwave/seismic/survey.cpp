#include "nipwave/seismic/survey.hpp"

#include <map>
#include <tuple>

namespace nipwave {
namespace {

class MemorySource : public TraceSource {
 public:
  explicit MemorySource(std::vector<float> samples) : samples_(std::move(samples)) {}

  void read(int trace, std::span<float> samples) const override {
    std::copy_n(&samples_[trace * samples.size()], samples.size(), samples.begin());
  }

 private:
  std::vector<float> samples_;
};

std::vector<std::vector<int>> groupByCmp(const std::vector<TraceGeometry>& traces, size_t cmpCount) {
  std::vector<std::vector<int>> groups(cmpCount);
  for (int i = 0; i < std::ssize(traces); ++i) groups.at(traces[i].cmp).push_back(i);
  for (auto& group : groups) {
    std::ranges::stable_sort(group, {}, [&](int i) {
      return std::tuple(std::abs(traces[i].offset()), traces[i].source.x, traces[i].receiver.x, traces[i].shot);
    });
  }
  return groups;
}

std::vector<Shot> groupByShot(const std::vector<TraceGeometry>& traces) {
  std::map<int, Shot> byNumber;
  for (int i = 0; i < std::ssize(traces); ++i) byNumber[traces[i].shot].traces.push_back(i);
  std::vector<Shot> shots;
  for (auto& [number, shot] : byNumber) {
    std::ranges::stable_sort(shot.traces, {}, [&](int i) {
      return std::tuple(traces[i].receiver.x, traces[i].receiver.y, traces[i].receiver.z);
    });
    shots.push_back({number, traces[shot.traces.front()].source, std::move(shot.traces)});
  }
  std::ranges::stable_sort(shots, {}, [](const Shot& shot) { return shot.source.x; });
  return shots;
}

}  // namespace

std::shared_ptr<const TraceSource> tracesInMemory(std::vector<float> samples) {
  return std::make_shared<MemorySource>(std::move(samples));
}

Survey::Survey(std::string name, Sampling time, LengthUnit unit, std::vector<Station> stations,
               std::vector<TraceGeometry> traces, std::shared_ptr<const TraceSource> source, Georeference georeference)
    : source_(std::move(source)) {
  auto cmps = groupByCmp(traces, stations.size());
  auto shotList = groupByShot(traces);
  layout_ = std::make_shared<Layout>(Layout{std::move(name), time, unit, std::move(stations), std::move(traces),
                                            std::move(cmps), std::move(shotList), std::move(georeference)});
}

int Survey::maxFold() const {
  size_t fold = 0;
  for (const auto& group : layout_->cmpTraces) fold = std::max(fold, group.size());
  return static_cast<int>(fold);
}

Interval Survey::offsetRange() const {
  Interval range = Interval::none();
  for (const TraceGeometry& trace : traces()) range.include(std::abs(trace.offset()));
  return range;
}

Section Survey::cmpGather(int cmp) const {
  return gather(cmpTraces(cmp), [](const TraceGeometry& trace) { return std::abs(trace.offset()); });
}

Section Survey::shotGather(int shot) const {
  return gather(shots()[shot].traces, [](const TraceGeometry& trace) { return trace.receiver.x; });
}

Section Survey::gather(std::span<const int> members, double (*abscissa)(const TraceGeometry&)) const {
  std::vector<Station> places;
  for (const int member : members) {
    places.push_back(stations()[traces()[member].cmp]);
    places.back().x = abscissa(traces()[member]);
  }
  Section section(std::move(places), time(), unit());
  for (int i = 0; i < section.traceCount(); ++i) read(members[i], section.trace(i));
  return section;
}

Survey Survey::withSource(std::shared_ptr<const TraceSource> source) const {
  Survey survey = *this;
  survey.source_ = std::move(source);
  return survey;
}

}  // namespace nipwave
