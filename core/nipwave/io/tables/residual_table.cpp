#include "nipwave/io/tables/residual_table.hpp"

#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {

std::string residualsText(const Inversion& inversion, std::span<const Horizon> horizons) {
  // In the order of PickStatus.
  constexpr std::array statusKeys{"used", "unfocused", "outlier", "no-ray", "above-top", "incomplete", "disabled"};
  std::string text = "# Nipwave residuals, version 1\n# Picked minus predicted. Lengths in " +
                     std::string(symbol(inversion.model.unit)) +
                     "\nhorizon,x,t0,status,t0_residual,beta_residual,k_nip_residual_percent,focusing_residual,nip_x,"
                     "nip_z\n";
  const auto cell = [](double value) { return ',' + (std::isfinite(value) ? roundedText(value, 9) : std::string()); };
  for (const LayerFit& layer : inversion.layers) {
    const Horizon& horizon = horizons[layer.horizon];
    for (size_t i = 0; i < layer.picks.size(); ++i) {
      const PickFit& fit = layer.picks[i];
      text.append(textCell(horizon.name)).append(cell(fit.x)).append(cell(horizon.picks[i].t0));
      text.append(",").append(statusKeys[static_cast<int>(fit.status)]);
      for (const double value :
           {fit.t0Residual, fit.betaResidual, fit.kNipResidual, fit.focusingResidual, fit.nip.x, fit.nip.z}) {
        text += cell(value);
      }
      text += '\n';
    }
  }
  return text;
}

}  // namespace nipwave
