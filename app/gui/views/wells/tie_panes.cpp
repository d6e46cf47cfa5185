#include "app/gui/views/wells/tie_panes.hpp"

#include "nipwave/seismic/alignment.hpp"
#include "widgets/labels.hpp"
#include "widgets/text.hpp"

#include <qwt_scale_widget.h>

namespace nipwave::gui {
namespace {

constexpr int syntheticCopies = 5;

double strengthIn(std::span<const float> trace, IndexRange window) {
  double sum = 0;
  for (int i = window.begin; i < window.end; ++i) sum += trace[i] * trace[i];
  return std::sqrt(sum / std::max(window.size(), 1));
}

/// The seismic is parted at the well.
Section withSyntheticSetIn(const Section& seismic, std::span<const float> synthetic) {
  Section both(Sampling(seismic.traceCount() + syntheticCopies + 1, 1), seismic.vertical(), seismic.unit());
  const int middle = seismic.traceCount() / 2;
  for (int trace = 0; trace < both.traceCount(); ++trace) {
    const bool setIn = trace > middle && trace <= middle + syntheticCopies;
    std::ranges::copy(setIn ? synthetic : seismic.trace(trace > middle ? trace - syntheticCopies - 1 : trace),
                      both.trace(trace).begin());
  }
  return both;
}

}  // namespace

TiePanes::TiePanes() {
  seismic_->setObjectName("tiePlot");
  traces_->setObjectName("tieTraces");
  wavelet_->setObjectName("waveletPlot");
  for (Plot* plot : std::initializer_list<Plot*>{impedance_, seismic_, traces_}) addWidget(plot);
  setSizes({5000, 8000, 4000});
  linkPlots({impedance_, seismic_, traces_}, Qt::Vertical);
  seismic_->setAxisVisible(QwtAxis::YRight, false);
  for (Plot* plot : std::initializer_list<Plot*>{seismic_, traces_}) {
    // The axes keep their room, so that times line up across the panes.
    plot->axisScaleDraw(QwtAxis::YLeft)->enableComponent(QwtScaleDraw::Labels, false);
    plot->axisScaleDraw(QwtAxis::YLeft)->setMinimumExtent(0);
    QPalette unseen = plot->axisWidget(QwtAxis::XBottom)->palette();
    unseen.setColor(QPalette::WindowText, Qt::transparent);
    unseen.setColor(QPalette::Text, Qt::transparent);
    plot->axisWidget(QwtAxis::XBottom)->setPalette(unseen);
    plot->canvas()->setCursor(Qt::SizeVerCursor);
    new GestureFilter(plot, [this](const Pointer&) -> GestureHandler& { return *this; });
  }
  traces_->setLegendCorner(Qt::AlignRight | Qt::AlignBottom);
  wavelet_->setAxisTitles(tr("Wavelet (ms)"), {});
  wavelet_->setAxisVisible(QwtAxis::YLeft, false);
  seismic_->addOverlay([this](QPainter& painter, const Viewport& view) {
    if (!seismic_->section()) return;
    painter.setFont(seismic_->axisFont(QwtAxis::XBottom));
    const double middle = seismic_->extent(Qt::Horizontal).centre(), half = syntheticCopies / 2.0;
    for (const double x : {middle - half, middle + half})
      drawHaloed(painter,
                 QPolygonF{QPointF(view.xMap.transform(x), view.area.top()),
                           QPointF(view.xMap.transform(x), view.area.bottom())},
                 seriesColour(1), 1);
    for (const auto& [name, time] : tops_)
      drawPlate(painter, view.toPixel(middle + half, time) + QPointF(3, 0), Qt::AlignRight, name, Qt::white);
  });
}

void TiePanes::setScene(std::shared_ptr<const WellScene> scene) {
  scene_ = scene && scene->seismic ? std::move(scene) : nullptr;
  if (scene_) {
    window_ = syntheticTrace(*scene_->placed, scene_->tie, *scene_->seismic).window;
    return showTie(scene_->tie);
  }
  seismic_->setSection(nullptr);
  seismic_->setCaption({});
  for (Plot* plot : {impedance_, traces_, wavelet_}) plot->setSeries({});
}

void TiePanes::showTie(const Tie& tie) {
  const WellSeismic& seismic = *scene_->seismic;
  const Sampling& time = seismic.traces.vertical();
  const SyntheticTrace synthetic = syntheticTrace(*scene_->placed, tie, seismic);
  const IndexRange window = time.within(synthetic.window);
  const double strength = strengthIn(synthetic.samples, window);
  const auto gain = static_cast<float>(strength > 0 ? strengthIn(seismic.atWell, window) / strength : 0);
  std::vector<float> scaled = synthetic.samples;
  for (float& value : scaled) value *= gain;
  seismic_->setSection(std::make_shared<Section>(withSyntheticSetIn(seismic.traces, scaled)));
  seismic_->setAxisTitles(" ", {});
  seismic_->setCaption(tr("Correlation %1").arg(numberText(synthetic.correlation, 2)));
  showImpedance(tie);
  showTraces(synthetic, scaled);

  const int half = static_cast<int>(seismic.wavelet.size()) / 2;
  const Sampling lags(2 * half + 1, time.step(), -half * time.step());
  Series wavelet{.colour = seriesColour(1)};
  for (int i = 0; const float value : shiftedAndRotated(seismic.wavelet, lags, 0, tie.phase))
    wavelet.points << QPointF(1000 * lags.at(i++), value);
  wavelet_->setSeries({std::move(wavelet)});
  wavelet_->setExtent({1000 * lags.first(), 1000 * lags.last()}, {-1.1, 1.1});
}

void TiePanes::showImpedance(const Tie& tie) {
  PlacedWell placed = *scene_->placed;
  placed.tie = tie;
  const TimeDepth times(placed);
  tops_.clear();
  for (const auto& [name, depth] : placed.well.tops) tops_.emplace_back(qt(name), times.timeAt(depth));
  const std::vector<LogSample>& log = placed.well.log;
  const bool dense = std::ranges::any_of(log, [](const LogSample& sample) { return sample.density > 0; });
  Series curve{.colour = seriesColour(2), .width = 1};
  for (size_t i = 0; i < log.size(); i += 1 + log.size() / 3000)
    curve.points << QPointF(log[i].velocity * (dense ? log[i].density : 1), times.timeAt(log[i].depth));
  impedance_->setSeries({std::move(curve)});
  impedance_->setAxisTitles(dense ? tr("Impedance") : withUnit(tr("Velocity"), Quantity::Velocity, scene_->unit),
                            withUnit(tr("Time"), Quantity::Time, scene_->unit));
  impedance_->fitToSeries(Qt::Horizontal);
}

void TiePanes::showTraces(const SyntheticTrace& synthetic, std::span<const float> scaled) {
  const Sampling& time = scene_->seismic->traces.vertical();
  Series observed{.name = tr("Seismic"), .width = 1.2},
      modelled{tr("Synthetic"), {}, seriesColour(1), Series::Style::Line, 1.2};
  double reach = 0;
  for (int i = 0; i < time.count(); ++i) {
    observed.points << QPointF(scene_->seismic->atWell[i], time.at(i));
    if (!synthetic.window.contains(time.at(i))) continue;
    modelled.points << QPointF(scaled[i], time.at(i));
    reach = std::max<double>({reach, std::abs(scaled[i]), std::abs(scene_->seismic->atWell[i])});
  }
  traces_->setSeries({std::move(observed), std::move(modelled)});
  traces_->setAxisTitles(" ", {});
  traces_->setExtent({-1.1 * reach, 1.1 * reach}, time.range());
}

bool TiePanes::grabs(const Pointer& /*at*/) { return scene_ != nullptr; }

Tie TiePanes::draggedTie(const Pointer& from, const Pointer& to) const {
  Tie tie = scene_->tie;
  const double moved = to.data.y() - from.data.y();
  if (from.modifiers.testFlag(Qt::ControlModifier)) {
    tie.phase = std::remainder(tie.phase + from.pixel.y() - to.pixel.y(), 360);  // a degree for each pixel
  } else if (from.modifiers.testFlag(Qt::ShiftModifier)) {
    const double lever = std::max(from.data.y() - window_.low, window_.length() / 5);
    tie.stretch = std::clamp((1 + tie.stretch) * (1 + moved / lever) - 1, -mostStretch, mostStretch);
  } else {
    tie.shift += moved;
  }
  return tie;
}

void TiePanes::drag(const Pointer& from, const Pointer& to) {
  if (!scene_) return;
  showTie(draggedTie(from, to));
  emit tried(draggedTie(from, to));
}

void TiePanes::drop(const Pointer& from, const Pointer& to) {
  if (scene_) emit chosen(draggedTie(from, to));
}

}  // namespace nipwave::gui
