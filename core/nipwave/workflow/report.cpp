#include "nipwave/workflow/report.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/report/figure.hpp"
#include "nipwave/io/report/html.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/quality/verdict.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/wells/well_report.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave {
namespace {

std::string heading(const std::string& title, const std::string& remark = {}) {
  return element("h2", escapedHtml(title)) +
         (remark.empty() ? "" : element("p", escapedHtml(remark), "class='remark'"));
}

std::string bulletList(const std::vector<std::string>& lines) {
  std::string items;
  for (const std::string& line : lines) items += element("li", escapedHtml(line));
  return items.empty() ? "" : element("ul", items);
}

std::uint32_t colourOfHorizon(const Project& project, const std::string& name, int otherwise) {
  const auto found = std::ranges::find(project.horizons, name, &Horizon::name);
  if (found == project.horizons.end()) return seriesRgb(otherwise);
  return found->colour != 0 ? found->colour : seriesRgb(static_cast<int>(found - project.horizons.begin()));
}

std::vector<FigureMark> interfaceMarks(const Project& project, const VelocityModel& model, const Section& image) {
  std::vector<FigureMark> marks;
  for (int index = 0; const Layer& layer : model.layers) {
    FigureMark& mark =
        marks.emplace_back(FigureMark{.colour = colourOfHorizon(project, layer.name, index++), .label = layer.name});
    for (int trace = 0; trace < image.traceCount(); trace += 1 + image.traceCount() / 500) {
      const double x = image.x(trace);
      mark.points.push_back({x, layer.base.reached(x) ? layer.base.depthAt(x) : absent});
    }
  }
  if (!model.ground) return marks;
  FigureMark& ground = marks.emplace_back(FigureMark{{}, 0xd9a05b, FigureMark::Style::Outline, phrase("Ground")});
  for (int trace = 0; trace < image.traceCount(); trace += 1 + image.traceCount() / 500)
    ground.points.push_back({image.x(trace), model.groundAt(image.x(trace))});
  return marks;
}

/// A few gathers side by side, with a blank trace between them.
std::string gathersFigure(const std::vector<ImageGather>& gathers) {
  const int shown = std::min(static_cast<int>(gathers.size()), 9);
  if (shown == 0) return {};
  const Section& pattern = gathers.front().traces;
  const int width = pattern.traceCount() + 1;
  Section row(Sampling(shown * width - 1, 1), pattern.vertical(), pattern.unit(), Domain::Depth);
  FigureStyle style{.xTitle = phrase("Offset grows to the right in each gather"), .xTicks = false};
  for (int i = 0; i < shown; ++i) {
    const ImageGather& gather = gathers[(2 * i + 1) * gathers.size() / (2 * shown)];
    for (int trace = 0; trace < std::min(gather.traces.traceCount(), width - 1); ++trace) {
      std::ranges::copy(gather.traces.trace(trace), row.trace(i * width + trace).begin());
    }
    const double left = i * width - 1.0;
    style.marks.push_back({{{left, pattern.vertical().first()}, {left, pattern.vertical().last()}},
                           0xffffff,
                           FigureMark::Style::Outline,
                           "x " + roundedText(gather.x)});
  }
  return heading(phrase("Image gathers"),
                 phrase("In the right model their events are flat. Too fast curves them down, and too slow up.")) +
         sectionFigure(row, style);
}

std::string verdictBox(const Verdict& verdict) {
  const std::vector<std::string> lines = verdict.lines();
  return element("div", element("strong", escapedHtml(lines.front())) + bulletList({lines.begin() + 1, lines.end()}),
                 verdict.doubtful() ? "class='doubtful'" : "class='sound'");
}

void addDoubtMarks(const Verdict& verdict, std::vector<FigureMark>& marks) {
  for (const auto& [text, x, z] : verdict.doubts) {
    if (x.empty()) continue;
    marks.push_back({{{x.low, z.low}, {x.high, z.low}, {x.high, z.high}, {x.low, z.high}, {x.low, z.low}},
                     0xff8c1a,
                     FigureMark::Style::Outline,
                     phrase("Doubtful")});
  }
}

std::string mistiesTable(const Project& project, LengthUnit unit) {
  const auto reports = project.active<WellReports>();
  const auto rowOf = [](const char* tag, std::initializer_list<std::string> texts) {
    std::string cells;
    for (const std::string& text : texts) cells += element(tag, escapedHtml(text));
    return element("tr", cells);
  };
  const auto length = [](double value) { return std::isnan(value) ? std::string() : fixedText(value, 1); };
  std::string rows;
  for (const WellReport& well : reports ? reports->wells : std::vector<WellReport>()) {
    for (const auto& [marker, depth, before, after, deviation] : well.misties)
      rows += rowOf("td", {well.name, marker, length(depth), length(before), length(after), length(deviation)});
  }
  if (rows.empty()) return {};
  return heading(phrase("Misties at the wells"), phrase("The model's depth less the well's, in %1.", symbol(unit))) +
         element("table", rowOf("th", {phrase("Well"), phrase("Top"), phrase("Depth"), phrase("Before"),
                                       phrase("After"), phrase("Deviation")}) +
                              rows);
}

std::string depthFigures(const Project& project) {
  const Result* result = project.madeBy("migrate-depth");
  if (!result) return {};
  const auto migrated = result->as<MigratedImage>();
  const Section& image = migrated->result.image;
  const std::vector<FigureMark> interfaces = interfaceMarks(project, *migrated->model, image);
  std::vector<FigureMark> marks = interfaces;
  const auto verdict = project.active<Verdict>();
  if (verdict) addDoubtMarks(*verdict, marks);
  for (const PlacedWell& placed : placedWells(project)) {
    FigureMark& track = marks.emplace_back(FigureMark{{}, 0x00b3b3, FigureMark::Style::Outline, placed.well.name});
    for (const double depth : depthsAlong(placed.well)) track.points.push_back(placed.pointAt(depth));
  }
  const FigureStyle velocity{
      .colours = ColourMap::Viridis, .barTitle = symbol(Quantity::Velocity, image.unit()), .marks = interfaces};
  return (verdict ? verdictBox(*verdict) : "") + heading(phrase("Depth image")) +
         sectionFigure(image, {.marks = std::move(marks)}) + heading(phrase("Velocity")) +
         sectionFigure(velocityGrid(*migrated->model, image.stations(), image.vertical()), velocity) +
         gathersFigure(migrated->result.gathers) + mistiesTable(project, image.unit());
}

std::string stackFigure(const Project& project) {
  const auto stack = project.active<StackedLine>();
  if (!stack) return {};
  FigureStyle style;
  for (const Horizon& horizon : project.horizons) {
    FigureMark& mark = style.marks.emplace_back(
        FigureMark{{}, colourOfHorizon(project, horizon.name, 0), FigureMark::Style::Dots, horizon.name});
    for (size_t i = 0; i < horizon.picks.size(); i += 1 + horizon.picks.size() / 300) {
      if (horizon.picks[i].enabled) mark.points.push_back({horizon.picks[i].x, horizon.picks[i].t0});
    }
  }
  return heading(phrase("CRS stack and horizons")) + sectionFigure(stack->stack, style);
}

std::string stepRow(const Project& project, const Step& step) {
  const Result* result = project.madeBy(step.name, step.kind);
  std::vector<std::string> lines = summaryOf(project, step);
  if (lines.empty() && !result) lines.push_back(phrase("This step made nothing."));
  std::string flags;
  if (result) {
    for (const std::string& more : {result->record.shortfall, whyStale(project, *result)}) {
      if (!more.empty()) lines.push_back(more);
    }
    for (const auto& [key, value] : result->record.resolved) flags.append(key).append("=").append(value).append("  ");
  }
  const std::string parameters = flags.empty()
                                     ? ""
                                     : element("details", element("summary", escapedHtml(phrase("Parameters"))) +
                                                              element("code", escapedHtml(flags)));
  return element("tr", element("th", escapedHtml(step.title())) + element("td", bulletList(lines) + parameters) +
                           element("td", result ? fixedText(result->record.seconds, 1) + " s" : ""));
}

std::string lineFacts(const Project& project) {
  if (!project.recorded) return phrase("Nipwave %1", version());
  const Survey& line = *project.recorded;
  return phrase("%1 shots, %2 traces, %3 CMPs, offsets to %4 %5. Nipwave %6", line.shots().size(), line.traceCount(),
                line.cmpCount(), std::round(line.offsetRange().high), symbol(line.unit()), version());
}

}  // namespace

std::string reportText(const Project& project) {
  std::string rows;
  for (const Task& task : wholeJob()) {
    if (task.step->kind != "verdict" && !task.step->isIdle(project)) rows += stepRow(project, *task.step);
  }
  return htmlPage(project.line.name(), element("h1", escapedHtml(project.line.name())) +
                                           element("p", escapedHtml(lineFacts(project)), "class='remark'") +
                                           depthFigures(project) + stackFigure(project) +
                                           heading(phrase("How it was made")) + element("table", rows));
}

}  // namespace nipwave
