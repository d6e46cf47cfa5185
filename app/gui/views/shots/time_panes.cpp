#include "app/gui/views/shots/time_panes.hpp"

#include <QBoxLayout>
#include <QSplitter>
#include <numeric>

#include "app/gui/view.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "widgets/value_range.hpp"

namespace nipwave::gui {
namespace {

/// Above this confidence a velocity was measured; below it, it is mostly interpolated.
constexpr float measured = 0.7F;

/// The middle of the part of a volume that is lit, as its indices.
std::pair<int, int> litCentre(const TimeImage& result) {
  double total = 0;
  double row = 0;
  double column = 0;
  for (int j = 0; j < result.y.count(); ++j) {
    for (int i = 0; i < result.confidence[j].traceCount(); ++i) {
      const auto trace = result.confidence[j].trace(i);
      const double weight = std::reduce(trace.begin(), trace.end()) + 1e-9;
      total += weight;
      row += weight * j;
      column += weight * i;
    }
  }
  return {qRound(row / total), qRound(column / total)};
}

}  // namespace

TimePanes::TimePanes() {
  image_->setObjectName("timeImagePlot");
  velocity_->setObjectName("timeVelocityPlot");
  crossline_->setObjectName("crosslinePlot");
  profile_->setObjectName("velocityProfilePlot");
  profile_->setLegendCorner(Qt::AlignBottom | Qt::AlignLeft);
  crossline_->hide();
  linkPlots({image_, velocity_});
  linkPlots({image_, crossline_, profile_}, Qt::Vertical);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 0, 0, 0);
  row->addWidget(splitPanes(Qt::Horizontal, {{splitPanes(Qt::Vertical, {{image_, 3}, {velocity_, 2}}), 3},
                                             {splitPanes(Qt::Vertical, {{crossline_, 3}, {profile_, 2}}), 1}}));

  for (SectionPlot* plot : {image_, velocity_}) {
    connect(plot, &Plot::hovered, this, [this](std::optional<QPointF> at) {
      if (at) showProfile(at->x());
    });
    connect(plot, &Plot::clicked, this, [this](QPointF at) {
      if (!result_ || !result_->isVolume()) return;
      chosenX_ = at.x();
      column_ = image_->section()->nearestTrace(chosenX_);
      showCrossline();
      drawMarks();
    });
  }
  connect(crossline_, &Plot::clicked, this, [this](QPointF at) {
    if (!result_) return;
    chosenY_ = at.x();
    row_ = result_->y.nearest(chosenY_);
    showInline();
  });
}

void TimePanes::setImage(std::shared_ptr<const TimeImage> result) {
  if (result == result_) return;
  result_ = std::move(result);
  const bool volume = result_ && result_->isVolume();
  if (volume != crossline_->isVisibleTo(this)) {
    crossline_->setVisible(volume);
    findChild<QSplitter*>(QString(), Qt::FindDirectChildrenOnly)->setSizes({6000, volume ? 5000 : 2000});
  }
  if (!result_) {
    chosenX_ = chosenY_ = absent;
    for (SectionPlot* plot : {image_, velocity_, crossline_}) plot->setSection(nullptr);
    for (Plot* plot : std::initializer_list<Plot*>{image_, velocity_, crossline_, profile_}) plot->setSeries({});
    return;
  }
  std::tie(row_, column_) = litCentre(*result_);
  if (!std::isnan(chosenY_)) row_ = result_->y.nearest(chosenY_);
  if (!std::isnan(chosenX_)) column_ = result_->image.front().nearestTrace(chosenX_);
  showInline();
  if (volume) showCrossline();
}

void TimePanes::setModel(std::shared_ptr<const VelocityModel> model, std::vector<QColor> colours) {
  model_ = std::move(model);
  colours_ = std::move(colours);
  if (result_) showInline();
}

const VelocityModel* TimePanes::comparedModel() const {
  return result_ && !result_->isVolume() && model_ && model_->unit == result_->image[0].unit() ? model_.get() : nullptr;
}

QString TimePanes::interfaceName(int layer) const {
  const std::string& name = model_->layers[layer].name;
  return name.empty() ? tr("Interface %1").arg(layer + 1) : qt(name);
}

void TimePanes::showInline() {
  const Section& image = result_->image[row_];
  const LengthUnit unit = image.unit();
  Interval range = typicalRange(result_->velocity[row_], &result_->confidence[row_], measured);
  // A scale of a few percent would paint a uniform medium's small errors as structure.
  range.include(0.9 * range.centre());
  range.include(1.15 * range.centre());
  image_->setSection(share(result_, image));
  velocity_->setSection(share(result_, result_->velocity[row_]),
                        {.title = withUnit(tr("Velocity"), Quantity::Velocity, unit),
                         .colours = ColourMap::Viridis,
                         .range = range,
                         .smooth = true});
  const QString y = quantityText(result_->y.at(row_), Quantity::Length, unit);
  image_->setCaption(result_->isVolume() ? tr("Inline %1, y %2").arg(row_ + 1).arg(y) : QString());
  velocity_->setCaption(tr("Migration velocity"));
  profile_->setAxisTitles(withUnit(tr("Velocity"), Quantity::Velocity, unit),
                          withUnit(tr("Time"), Quantity::Time, unit));
  profile_->setExtent({range.low - 0.2 * range.length(), range.high + 0.2 * range.length()}, image.vertical().range());
  drawMarks();
  showProfile(image.x(column_));
}

void TimePanes::showCrossline() {
  const Section& image = result_->image[row_];
  crossline_->setSection(std::make_shared<Section>(crossline(result_->image, result_->y, column_)));
  crossline_->setAxisTitles(withUnit("y", Quantity::Length, image.unit()),
                            withUnit(tr("Time"), Quantity::Time, image.unit()));
  crossline_->setCaption(
      tr("Crossline %1, x %2").arg(column_ + 1).arg(quantityText(image.x(column_), Quantity::Length, image.unit())));
}

void TimePanes::drawMarks() {
  const Section& image = result_->image[row_];
  std::vector<Series> marks;
  if (result_->isVolume()) {
    const auto cut = [&](double place) {
      const QPolygonF line({QPointF(place, image.vertical().first()), QPointF(place, image.vertical().last())});
      return Series{.points = line, .colour = seriesColour(0), .style = Series::Style::Dashed};
    };
    marks.push_back(cut(image.x(column_)));
    crossline_->setSeries({cut(result_->y.at(row_))});
  }
  const VelocityModel* model = comparedModel();
  for (int layer = 0; model && layer < model->layerCount(); ++layer) {
    const Interface& base = model->layers[layer].base;
    Series line{.name = interfaceName(layer), .colour = colours_[layer], .style = Series::Style::Dashed};
    for (const double x : base.x()) {
      line.points << QPointF(x, base.reached(x) ? VerticalProfile(*model, x).twoWayTime(base.depthAt(x)) : absent);
    }
    marks.push_back(std::move(line));
  }
  image_->setSeries(marks);
  for (Series& mark : marks) {
    mark.name.clear();
    mark.halo = true;
  }
  velocity_->setSeries(std::move(marks));
}

void TimePanes::showProfile(double x) {
  if (!result_) return;
  const Section& velocity = result_->velocity[row_];
  const int trace = velocity.nearestTrace(x);
  Series filled{.colour = seriesColour(0), .width = 1};
  Series found{.name = tr("Migration"), .colour = seriesColour(0), .width = 3.5};
  for (int k = 0; k < velocity.sampleCount(); ++k) {
    const double time = velocity.vertical().at(k);
    filled.points << QPointF(velocity(trace, k), time);
    found.points << QPointF(result_->confidence[row_](trace, k) > measured ? velocity(trace, k) : absent, time);
  }
  std::vector curves{filled, found};
  if (const VelocityModel* model = comparedModel()) {
    const VerticalProfile below(*model, velocity.x(trace));
    Series rms{.name = tr("Model RMS"), .style = Series::Style::Dashed};
    for (const QPointF& point : filled.points)
      rms.points << QPointF(below.rmsVelocity(below.depthAt(point.y())), point.y());
    curves.push_back(std::move(rms));
  }
  profile_->setCaption("x " + quantityText(velocity.x(trace), Quantity::Length, velocity.unit()));
  profile_->setSeries(std::move(curves));
}

QString TimePanes::readoutAt(int row, int trace, double time) const {
  const Section& image = result_->image[row];
  const LengthUnit unit = image.unit();
  const int k = image.vertical().nearest(time);
  QStringList parts{"x " + quantityText(image.x(trace), Quantity::Length, unit)};
  if (result_->isVolume()) parts << "y " + quantityText(result_->y.at(row), Quantity::Length, unit);
  parts << "t0 " + quantityText(time, Quantity::Time, unit)
        << tr("Amplitude") + ' ' + significantText(image(trace, k), 3)
        << tr("Confidence") + ' ' + numberText(result_->confidence[row](trace, k), 2)
        << tr("Velocity") + ' ' + quantityText(result_->velocity[row](trace, k), Quantity::Velocity, unit);
  if (const VelocityModel* model = comparedModel()) {
    const VerticalProfile below(*model, image.x(trace));
    parts << tr("Model RMS") + ' ' + quantityText(below.rmsVelocity(below.depthAt(time)), Quantity::Velocity, unit);
  }
  return parts.join("     ");
}

QString TimePanes::readout(QPointF at) const {
  return result_ ? readoutAt(row_, result_->image[row_].nearestTrace(at.x()), at.y()) : QString();
}

QString TimePanes::crosslineReadout(QPointF at) const {
  return result_ ? readoutAt(result_->y.nearest(at.x()), column_, at.y()) : QString();
}

QString TimePanes::comparison() const {
  const VelocityModel* model = comparedModel();
  if (!model) return {};
  const Section& velocity = result_->velocity.front();
  QStringList lines{tr("Migration velocity against the model's RMS velocity (median):")};
  for (int layer = 0; layer < model->layerCount(); ++layer) {
    const Interface& base = model->layers[layer].base;
    std::vector<double> errors;
    for (int i = 0; i < velocity.traceCount(); i += velocity.traceCount() / 400 + 1) {
      if (!base.reached(velocity.x(i))) continue;
      const VerticalProfile below(*model, velocity.x(i));
      const double depth = base.depthAt(velocity.x(i));
      const int k = velocity.vertical().nearest(below.twoWayTime(depth));
      if (result_->confidence.front()(i, k) > measured) errors.push_back(velocity(i, k) / below.rmsVelocity(depth) - 1);
    }
    const double percent = 100 * median(errors);
    lines << (errors.empty() ? tr("%1: not imaged").arg(interfaceName(layer))
                             : interfaceName(layer) + ": " + (percent > 0 ? "+" : "") + numberText(percent, 1) + '%');
  }
  return lines.join('\n');
}

}  // namespace nipwave::gui
