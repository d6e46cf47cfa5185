#include "app/gui/views/flow/flow_panes.hpp"

#include <QBoxLayout>
#include <QSplitter>

#include "app/gui/view.hpp"
#include "nipwave/conditioning/surface_terms.hpp"
#include "widgets/colour_map.hpp"

namespace nipwave::gui {

FlowPanes::FlowPanes(QWidget* stepper) {
  auto* upper = new QWidget;
  auto* grid = new QGridLayout(upper);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setSpacing(0);
  for (int i = 0; const char* name : {"beforePlot", "afterPlot", "differencePlot"}) {
    gathers_[i]->setObjectName(name);
    grid->addWidget(gathers_[i], 0, i);
    // They share the first one's vertical axis and the last one's colour bar.
    gathers_[i]->setAxisVisible(QwtAxis::YLeft, i == 0);
    gathers_[i]->setAxisVisible(QwtAxis::YRight, i == 2);
    grid->setColumnStretch(i, std::array{12, 10, 13}[i]);
    ++i;
  }
  grid->addWidget(stepper, 1, 0, 1, 3);
  grid->setRowStretch(0, 1);
  linkPlots({gathers_.begin(), gathers_.end()});
  curves_->setObjectName("stationPlot");
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(splitPanes(Qt::Vertical, {{upper, 7}, {curves_, 2}}));
}

void FlowPanes::setPreview(const std::shared_ptr<const FlowPreview>& preview, const Operator* step) {
  if (!preview || preview->gather.raw.empty()) {
    for (SectionPlot* plot : gathers_) plot->setSection(nullptr);
    curves_->setSeries({});
    return;
  }
  showGathers(preview);
  if (step && (step->settings.contains("sources") || step->settings.contains("receivers"))) {
    showTables(*step, preview->gather.raw.unit());
  } else {
    showSpectra(preview->gather);
  }
}

void FlowPanes::showGathers(const std::shared_ptr<const FlowPreview>& preview) {
  const QString decibels = withUnit(tr("Level"), Quantity::Decibel, {});
  const QString frequency = withUnit(tr("Frequency"), Quantity::Frequency, {});
  QString across = preview->gather.axisTitle;
  QString down = withUnit(tr("Time"), Quantity::Time, {});
  SectionStyle style;
  switch (preview->domain) {
    case FlowDomain::Traces: break;
    case FlowDomain::Spectra:
      style = {decibels, ColourMap::Magma, Interval{-45, 15}};
      down = frequency;
      break;
    case FlowDomain::Fk:
      style = {.title = decibels, .colours = ColourMap::Magma, .range = Interval{-60, 0}, .smooth = true};
      across = withUnit(tr("Wavenumber"), Quantity::Curvature, preview->gather.raw.unit());
      down = frequency;
      break;
    case FlowDomain::Autocorrelations:
      style.range = {-0.6, 0.6};
      down = withUnit(tr("Lag"), Quantity::Time, {});
      break;
  }
  const std::array captions{tr("Before: %1").arg(preview->gather.caption), tr("After"), tr("Difference")};
  for (size_t i = 0; i < gathers_.size(); ++i) {
    gathers_[i]->setSection(share(preview, preview->panes[i]), style);
    gathers_[i]->setAxisTitles(across, down);
    gathers_[i]->setCaption(captions[i]);
    if (preview->oneScale) style.range = gathers_[0]->valueRange();
  }
  if (std::exchange(domain_, preview->domain) != preview->domain) gathers_[0]->showAll();
}

void FlowPanes::showTables(const Operator& step, LengthUnit unit) {
  const bool gains = step.kind == "surface-gain";
  const auto curveOf = [&](const char* key, const QString& name, int colour, Series::Style style) {
    Series series{name, {}, seriesColour(colour), style};
    const Curve table = stationTable(step.settings.contains(key) ? step.settings.at(key) : "");
    for (const auto& [x, value] : table.knots()) series.points << QPointF(x, gains ? value : 1000 * value);
    return series;
  };
  curves_->setSeries({curveOf("receivers", tr("Receivers"), 0, Series::Style::Line),
                      curveOf("sources", tr("Sources"), 1, Series::Style::Dots)});
  curves_->setAxisTitles(withUnit("x", Quantity::Length, unit),
                         gains ? withUnit(tr("Level"), Quantity::Decibel, {}) : tr("Delay (ms)"));
  curves_->fitToSeries();
}

void FlowPanes::showSpectra(const Gather& gather) {
  std::vector<Series> spectra{spectrumCurve(tr("Before"), gather.rawSpectrum, Qt::gray)};
  if (!gather.conditionedSpectrum.amplitude.empty()) {
    spectra.push_back(spectrumCurve(tr("After"), gather.conditionedSpectrum, seriesColour(0)));
  }
  curves_->setSeries(std::move(spectra));
  curves_->setAxisTitles(withUnit(tr("Frequency"), Quantity::Frequency, {}),
                         withUnit(tr("Level"), Quantity::Decibel, {}));
  curves_->setExtent(gather.rawSpectrum.frequency.range(), {quietestLevel, 3});
}

}  // namespace nipwave::gui
