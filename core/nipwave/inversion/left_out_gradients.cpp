#include "nipwave/inversion/left_out_gradients.hpp"

namespace nipwave::inversion {

std::vector<LeftOutGradient> leftOutGradients(JointRefinement refinement) {
  std::vector<LeftOutGradient> gradients;
  for (int layer = 0; layer < refinement.model().layerCount(); ++layer) {
    for (const int index : {LawUnknowns::GradientX, LawUnknowns::GradientZ}) {
      if (!refinement.estimate()[layer].law.leftOut[index]) continue;
      gradients.push_back({layer, index});
      refinement.admit(layer, index);
    }
  }
  const auto posterior = gradients.empty() ? std::nullopt : refinement.posterior();
  if (!posterior) return {};
  for (LeftOutGradient& gradient : gradients) {
    const std::array term{Term{refinement.lawOffset(gradient.layer) + gradient.index, 1}};
    gradient.value = posterior->valueOf(term);
    gradient.sigma = std::sqrt(posterior->varianceOf(term));
  }
  return gradients;
}

}  // namespace nipwave::inversion
