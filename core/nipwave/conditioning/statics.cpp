#include "nipwave/conditioning/statics.hpp"

#include <set>

#include "nipwave/conditioning/surface_terms.hpp"

namespace nipwave {
namespace {

bool isStatics(const Operator& step) { return step.kind.ends_with("statics"); }

Curve summedTables(const Flow& flow, const std::string& key) {
  std::vector<Curve> tables;
  std::set<double> places;
  for (const Operator& step : flow) {
    if (!step.on || !isStatics(step) || !step.settings.contains(key)) continue;
    tables.push_back(stationTable(step.settings.at(key)));
    for (const Curve::Knot& knot : tables.back().knots()) places.insert(knot.x);
  }
  std::vector<Curve::Knot> knots;
  knots.reserve(places.size());
  for (const double x : places) {
    knots.push_back({x});
    for (const Curve& table : tables) knots.back().value += table.at(x);
  }
  return Curve(std::move(knots));
}

}  // namespace

Statics staticsOf(const Flow& flow) { return {summedTables(flow, "sources"), summedTables(flow, "receivers")}; }

Flow withStatics(Flow flow, const Statics& statics, const std::string& reason) {
  std::erase_if(flow, [](const Operator& step) { return step.kind == "statics"; });
  for (Operator& step : flow) step.on = step.on && !isStatics(step);
  flow.insert(
      flow.begin() + usualPlace(flow, "statics"),
      {"statics", {{"sources", statics.sources.text(6)}, {"receivers", statics.receivers.text(6)}}, true, reason});
  return flow;
}

}  // namespace nipwave
