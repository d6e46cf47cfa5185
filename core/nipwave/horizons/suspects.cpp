#include "nipwave/horizons/suspects.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/smoothing.hpp"

namespace nipwave {

std::vector<Suspicion> suspicions(std::span<const Pick> inOrder) {
  std::vector<double> coherences(inOrder.size());
  std::ranges::transform(inOrder, coherences.begin(), &Pick::coherence);
  const double low = median(coherences) / 2;
  const std::vector<bool> wild = outliers(inOrder);

  std::vector<Suspicion> found(inOrder.size(), Suspicion::None);
  for (size_t i = 0; i < inOrder.size(); ++i) {
    if (coherences[i] < low) found[i] = Suspicion::LowCoherence;
    if (wild[i]) found[i] = Suspicion::Outlier;
  }
  return found;
}

}  // namespace nipwave
