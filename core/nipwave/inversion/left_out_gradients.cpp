#include "nipwave/inversion/left_out_gradients.hpp"

namespace nipwave::inversion {

std::vector<LeftOutGradient> leftOutGradients(Tomography tomography) {
  std::vector<LeftOutGradient> gradients;
  for (int layer = 0; layer < tomography.model().layerCount(); ++layer) {
    for (const int index : {LawUnknowns::GradientX, LawUnknowns::GradientZ}) {
      if (!tomography.estimate()[layer].law.leftOut[index]) continue;
      gradients.push_back({layer, index});
      tomography.admit(layer, index);
    }
  }
  const auto posterior = gradients.empty() ? std::nullopt : tomography.posterior();
  if (!posterior) return {};
  for (LeftOutGradient& gradient : gradients) {
    const std::array term{Term{tomography.lawOffset(gradient.layer) + gradient.index, 1}};
    gradient.value = posterior->valueOf(term);
    gradient.sigma = std::sqrt(posterior->varianceOf(term));
  }
  return gradients;
}

}  // namespace nipwave::inversion
