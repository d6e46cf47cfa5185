#include "tests/benchmarks/crs_figures.hpp"

#include <QPainter>

#include "nipwave/base/error.hpp"
#include "nipwave/crs/comparison.hpp"
#include "nipwave/crs/inspection.hpp"
#include "widgets/plot_export.hpp"
#include "widgets/section_plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::test {
namespace {

using gui::Plot;
using gui::SectionPlot;
using gui::Series;

constexpr const char* cTitle = "c (s²/km²)";

void saveGrid(const std::filesystem::path& file, const std::vector<Plot*>& plots, int columns, QSize cell,
              QImage::Format format) {
  const int rows = (static_cast<int>(plots.size()) + columns - 1) / columns;
  QImage image(cell.width() * columns, cell.height() * rows, QImage::Format_RGB32);
  {
    QPainter painter(&image);
    for (int i = 0; i < std::ssize(plots); ++i) {
      plots[i]->resize(cell);
      plots[i]->replot();
      gui::renderPlot(*plots[i], painter, QRect({i % columns * cell.width(), i / columns * cell.height()}, cell));
    }
  }
  if (!image.convertToFormat(format).save(gui::qt(file))) throw Error(file.string() + " cannot be written.");
}

Series curveOf(const char* name, const SemblanceCurve& curve, QColor colour) {
  Series series{.name = name, .colour = colour};
  for (int i = 0; i < curve.c.count(); ++i) series.points << QPointF(1e6 * curve.c.at(i), curve.semblance[i]);
  return series;
}

Series velocitiesOf(const StackedLine& line, const std::function<double(double)>& reflectorTime, QColor colour) {
  Series series{.name = gui::qt(line.settings.at("search")), .colour = colour};
  for (int trace = 0; trace < line.stack.traceCount(); ++trace) {
    const double x = line.stack.x(trace);
    series.points << QPointF(x, line.events[0].vNmo(trace, line.stack.vertical().nearest(reflectorTime(x))));
  }
  return series;
}

}  // namespace

void drawStacks(const std::filesystem::path& file, const std::vector<Panel>& panels, int columns, Interval times,
                double clip) {
  QWidget owner;
  std::vector<Plot*> plots;
  for (const Panel& panel : panels) {
    auto* plot = new SectionPlot(&owner);
    plot->setSection(std::make_shared<Section>(panel.stack), {.range = Interval{-clip, clip}});
    plot->setAxisVisible(QwtAxis::YRight, false);
    plot->setCaption(gui::qt(panel.caption));
    plot->zoomTo(plot->extent(Qt::Horizontal), times);
    plots.push_back(plot);
  }
  saveGrid(file, plots, columns, {330, 300}, QImage::Format_Grayscale8);
}

void drawSearches(const std::filesystem::path& file, const Survey& survey, const StackedLine& sequential,
                  const StackedLine& global, double x, const std::function<double(double)>& reflectorTime) {
  const QColor ofSequential(230, 70, 50);
  const QColor ofGlobal(40, 130, 220);
  const auto answerOf = [&](const StackedLine& line) {
    return surfaceAt(line, line.stack.nearestTrace(x), survey.time().nearest(reflectorTime(x))).value_or(CrsSurface());
  };
  const CrsInspector inspector(survey, optionsOf(global), nearestStation(survey.stations(), x));
  CrsSurface through = answerOf(global);
  through.b = 0;

  Plot curves;
  curves.setAxisTitles(cTitle, "Semblance");
  curves.setSeries({curveOf("one CMP", inspector.cmpSearch(through.t0), ofSequential),
                    curveOf("whole aperture", inspector.crsSearch(through), ofGlobal)});
  curves.fitToSeries();

  Plot velocities;
  velocities.setAxisTitles("x (m)", "v_nmo (m/s)");
  velocities.setSeries(
      {velocitiesOf(sequential, reflectorTime, ofSequential), velocitiesOf(global, reflectorTime, ofGlobal)});
  velocities.fitToSeries();

  const Section semblance = inspector.map(through, CrsParameter::A, CrsParameter::C);
  const auto markOf = [&](const StackedLine& line, QColor colour) {
    return Series{gui::qt(line.settings.at("search")),
                  {QPointF(1e3 * answerOf(line).a, 1e6 * answerOf(line).c)},
                  colour,
                  Series::Style::Circles,
                  3,
                  true};
  };
  SectionPlot map;
  map.setSection(std::make_shared<Section>(semblance), {.title = "Semblance",
                                                        .colours = ColourMap::Magma,
                                                        .range = Interval{0, std::ranges::max(semblance.values())},
                                                        .smooth = true});
  map.setAxisTitles("a (s/km)", cTitle);
  map.setSeries({markOf(sequential, ofSequential), markOf(global, ofGlobal)});
  saveGrid(file, {&curves, &velocities, &map}, 3, {440, 320}, QImage::Format_RGB32);
}

}  // namespace nipwave::test
