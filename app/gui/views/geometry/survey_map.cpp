#include "app/gui/views/geometry/survey_map.hpp"

#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

QPointF mapDot(MapPoint place) { return {place.x, place.y}; }

/// Each place once, and no more of them than draw quickly.
template <typename PlaceOf>
QPolygonF distinctDots(const std::vector<MapTrace>& traces, PlaceOf placeOf) {
  constexpr size_t mostTracesLookedAt = 200'000;
  constexpr size_t mostMapDots = 5000;
  std::vector<MapPoint> places;
  for (size_t i = 0; i < traces.size(); i += 1 + 2 * (traces.size() / mostTracesLookedAt))
    places.push_back(std::invoke(placeOf, traces[i]));
  std::ranges::sort(places);
  places.erase(std::ranges::unique(places).begin(), places.end());
  QPolygonF dots;
  for (size_t i = 0; i < places.size(); i += 1 + places.size() / mostMapDots) dots << mapDot(places[i]);
  return dots;
}

}  // namespace

SurveyMap::SurveyMap() {
  setObjectName("surveyMap");
  setLegendCorner(Qt::AlignRight | Qt::AlignTop);
}

MapPoint SurveyMap::sourceOf(int shot) const {
  return trial_->line->places[trial_->line->survey.shots()[shot].traces.front()].source;
}

void SurveyMap::setTrial(std::shared_ptr<const GeometryTrial> trial) {
  trial_ = trial && trial->line ? std::move(trial) : nullptr;
  layers_.clear();
  if (trial_) {
    const MappedLine& line = *trial_->line;
    using enum Series::Style;
    Series centre{tr("CMPs"), {}, seriesColour(2)};
    for (const Station& station : line.survey.stations()) centre.points << QPointF(station.easting, station.northing);
    Series sources{tr("Sources"), {}, {}, Crosses, 1};
    Series suspects{{}, {}, errorColour(palette()), Circles, 3};
    for (int shot = 0; shot < std::ssize(trial_->checks); ++shot) {
      sources.points << mapDot(sourceOf(shot));
      if (trial_->checks[shot].suspect) suspects.points << mapDot(sourceOf(shot));
    }
    if (!suspects.points.isEmpty()) suspects.name = tr("Suspect");
    const Series receivers{tr("Receivers"), distinctDots(line.places, &MapTrace::receiver), seriesColour(0), Dots, 1};
    layers_ = {{{}, distinctDots(line.places, &MapTrace::midpoint), QColor(128, 128, 128, 90), Dots, 0.5},
               centre,
               receivers,
               sources,
               suspects};
    setBounds(QPolygonF(sources.points + receivers.points).boundingRect(), line.survey.unit());
  }
  showSeries();
}

void SurveyMap::mark(int shot) {
  shot_ = shot;
  showSeries();
}

void SurveyMap::setCorners(std::vector<MapPoint> corners) {
  corners_ = std::move(corners);
  showSeries();
}

int SurveyMap::shotNear(QPointF place) const {
  const auto distanceTo = [&](int shot) { return (sourceOf(shot) - MapPoint{place.x(), place.y()}).length(); };
  int nearest = 0;
  for (int shot = 1; shot < std::ssize(trial_->checks); ++shot)
    nearest = distanceTo(shot) < distanceTo(nearest) ? shot : nearest;
  return nearest;
}

void SurveyMap::showSeries() {
  std::vector<Series> all = layers_;
  if (trial_ && shot_ < std::ssize(trial_->checks)) {
    Series spread{.colour = seriesColour(1), .style = Series::Style::Dots};
    for (const int trace : trial_->line->survey.shots()[shot_].traces)
      spread.points << mapDot(trial_->line->places[trace].receiver);
    all.push_back(std::move(spread));
    all.push_back({{}, QPolygonF({mapDot(sourceOf(shot_))}), seriesColour(1), Series::Style::Crosses, 3});
  }
  Series drawn{.colour = seriesColour(2), .style = Series::Style::Circles, .width = 2};
  for (const MapPoint corner : corners_) drawn.points << mapDot(corner);
  all.push_back(std::move(drawn));
  setSeries(std::move(all));
}

}  // namespace nipwave::gui
