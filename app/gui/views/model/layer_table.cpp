#include "app/gui/views/model/layer_table.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/model/comparison.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QString estimateText(double value, double sigma) {
  return qt(withDeviation(value, sigma)).replace('.', QLocale().decimalPoint());
}

QString gradientText(const Layer& layer, double VelocityLaw::* gradient) {
  const double sigma = layer.sigma.value_or(VelocityLaw()).*gradient;
  const QString text = estimateText(layer.law.*gradient, sigma);
  return sigma > 0 && !isResolved(layer.law.*gradient, sigma) ? tr("%1, not resolved").arg(text) : text;
}

QString lawName(const LayerFit& fit) {
  if (fit.known) return tr("Given");
  return fit.law == LawKind::Constant ? tr("Constant") : fit.law == LawKind::Vertical ? tr("Vertical") : tr("Full");
}

}  // namespace

std::vector<TextColumn> layerColumns(const ModelScene& scene) {
  std::vector<TextColumn> columns;
  if (!scene.model) return columns;
  const LayeredModel& model = *scene.model;
  const auto add = [&](const QString& title, const QString& help, const std::function<QString(int)>& cell) {
    columns.push_back({title, help});
    for (int layer = 0; layer < model.layerCount(); ++layer) columns.back().cells << cell(layer);
  };
  const auto any = [&model](double VelocityLaw::* gradient) {
    return std::ranges::any_of(model.layers, [gradient](const Layer& layer) { return layer.law.*gradient != 0; });
  };
  const auto fit = [&scene](int layer) -> const LayerFit& { return scene.details->layers[layer]; };

  add(tr("Layer"), tr("Named after the horizon at its base."), [&](int i) { return scene.layerName(i); });
  if (scene.details) add(tr("Law"), tr("The gradients that the layer has."), [&](int i) { return lawName(fit(i)); });
  add(withUnit("v", Quantity::Velocity, model.unit), tr("At the layer's centre, ± one standard deviation."),
      [&](int i) {
        return scene.details ? estimateText(fit(i).velocity, fit(i).sigmaVelocity)
                             : numberText(model.midVelocity(i, model.layers[i].base.range().centre()), 0);
      });
  if (any(&VelocityLaw::gradientZ) || any(&VelocityLaw::gradientX)) {
    add(withUnit("v0", Quantity::Velocity, model.unit), tr("The law's value at x = 0, z = 0."),
        [&](int i) { return estimateText(model.layers[i].law.v0, model.layers[i].sigma.value_or(VelocityLaw()).v0); });
    add(withUnit("∂v/∂z", Quantity::Gradient, model.unit), tr("The vertical gradient."),
        [&](int i) { return gradientText(model.layers[i], &VelocityLaw::gradientZ); });
  }
  if (any(&VelocityLaw::gradientX)) {
    add(withUnit("∂v/∂x", Quantity::Gradient, model.unit), tr("The lateral gradient."),
        [&](int i) { return gradientText(model.layers[i], &VelocityLaw::gradientX); });
  }
  add(withUnit("σz", Quantity::Length, model.unit), tr("The typical standard deviation of the base's depth."),
      [&](int i) { return significantText(median(model.layers[i].base.sigmaZ()), 2); });
  if (scene.details) {
    add(tr("Picks used"), tr("The others were dropped."),
        [&](int i) { return tr("%1 of %2").arg(fit(i).usedCount()).arg(fit(i).usedCount() + fit(i).droppedCount()); });
    add(tr("Scatter"), tr("The standard deviations of t0, β and K_NIP about the model."), [&](int i) {
      return QString("%1 ms  %2°  %3%")
          .arg(numberText(1000 * fit(i).t0Noise, 1), numberText(fit(i).betaNoise, 2), numberText(fit(i).kNipNoise, 1));
    });
  }
  if (scene.reference) {
    auto differences = layerDifferences(model, *scene.reference);
    differences.resize(model.layers.size());
    add(tr("Δz (%)"), tr("The largest difference in depth from %1.").arg(scene.referenceName),
        [&](int i) { return numberText(differences[i].depth, 2); });
    add(tr("Δv (%)"), tr("The largest difference in mid-layer velocity from %1.").arg(scene.referenceName),
        [&](int i) { return numberText(differences[i].velocity, 2); });
  }
  return columns;
}

QStringList layerNotes(const ModelScene& scene) {
  QStringList notes;
  if (!scene.details) return notes;
  if (!scene.details->failure.empty()) notes << qt(scene.details->failure);
  for (int layer = 0; layer < scene.layerCount(); ++layer) {
    const std::vector<std::string>& sentences = scene.details->layers[layer].notes;
    if (!sentences.empty()) notes << scene.layerName(layer) + "\n• " + qt(joined(sentences, "\n• "));
  }
  return notes;
}

void LayerTable::setScene(const ModelScene& scene) {
  setColumns(layerColumns(scene));
  setIconSize({10, 10});
  for (int row = 0; row < rowCount(); ++row) {
    QPixmap swatch(iconSize());
    swatch.fill(scene.colourOf(row));
    item(row, 0)->setIcon(swatch);
  }
  fitColumns();
}

}  // namespace nipwave::gui
