#include "nipwave/base/units.hpp"

namespace nipwave {

std::string symbol(Quantity quantity, LengthUnit unit) {
  std::string length = symbol(unit);
  switch (quantity) {
    case Quantity::None: return {};
    case Quantity::Length: return length;
    case Quantity::Time: return "s";
    case Quantity::Velocity: return length + "/s";
    case Quantity::Angle: return "°";
    case Quantity::Frequency: return "Hz";
    case Quantity::Gradient: return "1/s";
    case Quantity::Curvature: return "1/" + length;
    case Quantity::Decibel: return "dB";
    case Quantity::Percent: return "%";
  }
  return {};
}

}  // namespace nipwave
