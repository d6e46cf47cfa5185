#include "nipwave/inversion/inversion.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

std::string statusText(PickStatus status) {
  switch (status) {
    case PickStatus::Used: return phrase("used");
    case PickStatus::Unfocused: return phrase("does not focus, so K_NIP is left out");
    case PickStatus::Outlier: return phrase("dropped: t0 or beta is far off");
    case PickStatus::NoRay: return phrase("dropped: the ray cannot refract");
    case PickStatus::AboveTop: return phrase("dropped: it lies above the layer's top");
    case PickStatus::Incomplete: return phrase("dropped: no usable t0 or beta");
    case PickStatus::Disabled: break;
  }
  return phrase("switched off");
}

int LayerFit::count(PickStatus status) const {
  return static_cast<int>(std::ranges::count(picks, status, &PickFit::status));
}

int LayerFit::usedCount() const { return count(PickStatus::Used) + count(PickStatus::Unfocused); }

int LayerFit::droppedCount() const {
  return static_cast<int>(picks.size()) - usedCount() - count(PickStatus::Disabled);
}

std::string withDeviation(double value, double sigma) {
  if (!(sigma > 0)) return roundedText(value);
  const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(sigma))), 0, 6);
  return fixedText(value, decimals) + " ± " + fixedText(sigma, decimals);
}

}  // namespace nipwave
