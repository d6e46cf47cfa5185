#include "app/gui/views/compare/sample_inspector.hpp"

#include <QBoxLayout>

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/comparison.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

using Plane = std::pair<CrsParameter, CrsParameter>;
constexpr std::array<Plane, 3> semblancePlanes{
    {{CrsParameter::A, CrsParameter::C}, {CrsParameter::A, CrsParameter::B}, {CrsParameter::B, CrsParameter::C}}};
/// More traces than this are too narrow to read.
constexpr int mostGatherTraces = 150;

QString parameterTitle(CrsParameter parameter, LengthUnit unit) {
  const QString length = QString("k") + symbol(unit);
  if (parameter == CrsParameter::A) return "a (s/" + length + ')';
  return (parameter == CrsParameter::B ? "b (s²/" : "c (s²/") + length + "²)";
}

QPolygonF curvePoints(const SemblanceCurve& curve) {
  QPolygonF points;
  for (int i = 0; i < curve.c.count(); ++i)
    points << QPointF(curve.c.at(i) * shownScale(CrsParameter::C), curve.semblance[i]);
  return points;
}

struct Answer {
  Run run;
  int event = 0;
  CrsSurface surface;
  double coherence = 0;
};

/// Every run's surfaces at a sample; those of the compared runs first, and among them the most coherent.
std::vector<Answer> answersAt(std::span<const Run> runs, QPointF at) {
  std::vector<Answer> answers;
  for (const Run& run : runs) {
    const auto trace = traceAt(run.line->stack, at.x());
    const int sample = run.line->stack.vertical().nearest(at.y());
    for (int event = 0; trace && event < std::ssize(run.line->events); ++event) {
      const Section& coherence = run.line->events[event].coherence;
      if (const auto surface = surfaceAt(*run.line, *trace, sample, event)) {
        answers.push_back({run, event, *surface, coherence.empty() ? 0 : coherence(*trace, sample)});
      }
    }
  }
  std::ranges::stable_sort(answers, std::greater(),
                           [](const Answer& answer) { return std::pair(answer.run.compared, answer.coherence); });
  return answers;
}

/// A scale for these times alone: on traces that are not gained, the first arrivals would set it otherwise.
std::optional<Interval> amplitudesWithin(const Section& gathers, Interval times) {
  const IndexRange samples = gathers.vertical().within(times);
  std::vector<double> magnitudes;
  for (int trace = 0; trace < gathers.traceCount(); ++trace) {
    for (int i = samples.begin; i < samples.end; ++i) magnitudes.push_back(std::abs(gathers(trace, i)));
  }
  const double clip = magnitudes.empty() ? 0 : quantile(std::move(magnitudes), 0.99);
  return clip > 0 ? std::optional(Interval{-clip, clip}) : std::nullopt;
}

QWidget* pageOf(QWidget* control, const std::vector<QWidget*>& plots) {
  auto* page = new QWidget;
  auto* column = new QVBoxLayout(page);
  column->setContentsMargins(4, 4, 4, 0);
  column->setSpacing(0);
  column->addWidget(control, 0, Qt::AlignLeft);
  auto* row = new QHBoxLayout;
  column->addLayout(row, 1);
  for (QWidget* plot : plots) row->addWidget(plot, plot == plots.front() ? 4 : 3);
  return page;
}

}  // namespace

struct SampleInspector::Findings {
  std::shared_ptr<const CrsInspector> inspector;
  QString place;
  std::vector<Answer> answers;
  CrsSurface through;
  Plane plane;
  std::shared_ptr<const Section> map;
  SemblanceCurve cmpCurve;
  SemblanceCurve crsCurve;
  std::shared_ptr<const Section> gathers;
  std::vector<Series> surfaces;

  void measure(bool flattened, int mostCmps) {
    map = std::make_shared<Section>(inspector->map(through, plane.first, plane.second));
    cmpCurve = inspector->cmpSearch(through.t0);
    crsCurve = inspector->crsSearch(through);
    const std::vector<double> reference = inspector->gathers(through, false, mostCmps).times;
    gathers = std::make_shared<Section>(inspector->gathers(through, flattened, mostCmps).traces);
    for (const Answer& answer : answers) {
      if (!answer.run.compared) continue;
      const std::vector<double> times = inspector->gathers(answer.surface, false, mostCmps).times;
      Series line{.name = answer.event == 0 ? answer.run.name : QString(), .colour = answer.run.colour, .halo = true};
      for (int i = 0; i < std::min<int>(times.size(), reference.size()); ++i) {
        if (i > 0 && gathers->stations()[i].cdp != gathers->stations()[i - 1].cdp)
          line.points << QPointF(absent, absent);
        line.points << QPointF(gathers->x(i), times[i] - (flattened ? reference[i] - through.t0 : 0));
      }
      surfaces.insert(surfaces.begin(), std::move(line));
    }
  }
};

SampleInspector::SampleInspector(Workspace& workspace)
    : workspace_(workspace),
      semblancePage_(pageOf(plane_, {map_, curves_})),
      gatherPage_(pageOf(flatten_, {gathers_})) {
  map_->setObjectName("semblanceMap");
  curves_->setObjectName("cmpSearch");
  gathers_->setObjectName("apertureGathers");
  plane_->setObjectName("plane");
  plane_->addItems({tr("Dip a and moveout c"), gui::tr("Dip a and curvature b"), gui::tr("Curvature b and moveout c")});
  plane_->setToolTip(plainTip(tr("The third parameter is held at the most coherent answer.")));
  flatten_->setObjectName("flatten");
  flatten_->setText(tr("Flatten along the most coherent surface"));
  connect(plane_, &QComboBox::currentIndexChanged, this, [this] {
    map_->showAll();
    start();
  });
  connect(flatten_, &QCheckBox::toggled, this, &SampleInspector::start);
}

void SampleInspector::inspect(QPointF sample, std::vector<Run> runs, const CrsOptions& options) {
  sample_ = sample;
  runs_ = std::move(runs);
  if (std::exchange(options_, options) != options) last_.reset();
  start();
}

void SampleInspector::clear(const QString& reason) {
  workspace_.jobs().cancel("inspect");
  sample_.reset();
  runs_.clear();
  last_.reset();
  map_->setSection(nullptr);
  gathers_->setSection(nullptr);
  for (Plot* plot : std::initializer_list<Plot*>{map_, curves_, gathers_}) {
    plot->setSeries({});
    plot->setCaption(plot == curves_ ? QString() : reason);
  }
}

void SampleInspector::start() {
  const Survey* survey = workspace_.document().survey();
  if (!sample_) return;
  if (!survey) {
    clear(tr("Inspecting a sample needs the prestack line"));
    return;
  }
  const int cmp = nearestStation(survey->stations(), sample_->x());
  const double t0 = std::max(survey->time().at(survey->time().nearest(sample_->y())), survey->time().step());
  Findings findings{.place = "CDP " + QString::number(survey->stations()[cmp].cdp) + ", " +
                             quantityText(t0, Quantity::Time, survey->unit()),
                    .answers = answersAt(runs_, {survey->stations()[cmp].x, t0}),
                    .plane = semblancePlanes[plane_->currentIndex()]};
  workspace_.jobs().start(
      {.key = "inspect", .onError = [this](const QString& message) { clear(message); }},
      [findings, line = *survey, options = options_, last = last_, cmp, t0,
       flattened = flatten_->isChecked()](const JobContext&) mutable {
        findings.inspector =
            last ? std::make_shared<CrsInspector>(*last, cmp) : std::make_shared<CrsInspector>(line, options, cmp);
        const double middling = findings.inspector->trials(CrsParameter::C).range().centre();
        findings.through = findings.answers.empty() ? CrsSurface{t0, 0, 0, middling} : findings.answers[0].surface;
        findings.measure(flattened, std::max(3, mostGatherTraces / line.maxFold()));
        return findings;
      },
      [this](const Findings& found) {
        last_ = found.inspector;
        showSemblance(found);
        showGathers(found);
      });
}

void SampleInspector::showSemblance(const Findings& findings) {
  const LengthUnit unit = findings.map->unit();
  const auto [across, down] = findings.plane;
  const double highest = std::max(1e-3F, std::ranges::max(findings.map->values()));
  map_->setSection(
      findings.map,
      {.title = tr("Semblance"), .colours = ColourMap::Magma, .range = Interval{0, highest}, .smooth = true});
  map_->setAxisTitles(parameterTitle(across, unit), parameterTitle(down, unit));
  map_->setCaption(findings.place);

  std::vector<Series> marks;
  std::vector<Series> curves{
      {.name = tr("One CMP"), .points = curvePoints(findings.cmpCurve)},
      {.name = tr("Whole aperture"), .points = curvePoints(findings.crsCurve), .style = Series::Style::Dashed}};
  const double top = 1.5 * std::max({1e-3, std::ranges::max(findings.cmpCurve.semblance),
                                     std::ranges::max(findings.crsCurve.semblance)});
  for (const Answer& answer : findings.answers) {
    const CrsSurface& surface = answer.surface;
    marks.push_back({.name = answer.event == 0 ? answer.run.name : QString(),
                     .points = {QPointF(surface.*memberOf(across) * shownScale(across),
                                        surface.*memberOf(down) * shownScale(down))},
                     .colour = answer.run.colour,
                     .style = marks.empty() ? Series::Style::Circles : Series::Style::Crosses,
                     .width = marks.empty() ? 3.0 : 2.0,
                     .halo = true});
    const double c = surface.c * shownScale(CrsParameter::C);
    curves.push_back({.points = {QPointF(c, 0), QPointF(c, top)}, .colour = answer.run.colour});
  }
  map_->setSeries(std::move(marks));
  curves_->setAxisTitles(parameterTitle(CrsParameter::C, unit), tr("Semblance"));
  curves_->setExtent({curves[0].points.front().x(), curves[0].points.back().x()}, {0, top});
  curves_->setSeries(std::move(curves));
}

void SampleInspector::showGathers(const Findings& findings) {
  Interval times{findings.through.t0, findings.through.t0};
  if (!findings.surfaces.empty()) {
    for (const QPointF& point : findings.surfaces.back().points) times.include(point.y());
  }
  const double margin = 30 * findings.gathers->vertical().step();
  times = {times.low - margin, times.high + margin};
  gathers_->setSection(findings.gathers, {.range = amplitudesWithin(*findings.gathers, times)});
  gathers_->setAxisTitles(tr("Traces, by CMP and offset"),
                          withUnit(tr("Time"), Quantity::Time, findings.gathers->unit()));
  gathers_->setCaption(findings.place);
  gathers_->setSeries(findings.surfaces);
  gathers_->zoomTo(gathers_->extent(Qt::Horizontal), times);
}

}  // namespace nipwave::gui
