#include "nipwave/model/structure.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {

double throwAt(const Interface& interface, Interval fault) {
  const double beside = 1e-3 * fault.length();
  const double slope = (interface.shapeAt(fault.low - beside).slope + interface.shapeAt(fault.high + beside).slope) / 2;
  return interface.depthAt(fault.high) - interface.depthAt(fault.low) - slope * fault.length();
}

std::vector<std::string> structureOf(const LayeredModel& model, int layer) {
  const Interface& base = model.layers[layer].base;
  const char* unit = symbol(model.unit);
  std::vector<std::string> sentences;
  for (const Interval& fault : base.breaks()) {
    const double drop = throwAt(base, fault);
    constexpr double leastShareOfDepth = 0.003;
    if (std::abs(drop) < leastShareOfDepth * base.depthAt(fault.low)) continue;  // the refinement has closed it
    const std::string x = roundedText(fault.centre(), 4);
    const std::string size = roundedText(std::abs(drop), 3);
    sentences.push_back(drop > 0 ? phrase("A fault at x = %1 %3 throws it down by %2 %3 to the right.", x, size, unit)
                                 : phrase("A fault at x = %1 %3 throws it down by %2 %3 to the left.", x, size, unit));
  }
  const auto absentAt = [&](size_t i) {
    return base.z()[i] - model.top(layer).depthAt(base.x()[i]) < 1e-3 * base.z()[i];
  };
  for (size_t i = 1; layer > 0 && i < base.x().size(); ++i) {
    if (absentAt(i) == absentAt(i - 1)) continue;
    sentences.push_back(phrase("It meets the interface above at x = %1 %2, where its layer pinches out.",
                               roundedText(base.x()[i], 4), unit));
  }
  return sentences;
}

}  // namespace nipwave
