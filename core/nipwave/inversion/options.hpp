#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/horizons/fault.hpp"

namespace nipwave {

/// Which gradients a layer has: none, the vertical one, or both. `Auto` takes the fewest that the picks support.
enum class LawKind { Constant, Vertical, Full, Auto };

enum class InversionMethod { Joint, Stripping };

struct InversionOptions {
  /// The velocity that beta and K_NIP refer to, and that of the first layer at the surface.
  std::optional<double> v0;
  double gradient0 = 0;     ///< of the first layer, in depth
  bool solveFirst = false;  ///< the first layer is solved like the others
  LawKind velocity = LawKind::Auto;
  InversionMethod method = InversionMethod::Joint;
  int smoothingPasses = 5;
  /// The shortest wavelength that interfaces keep; chosen from the picks, place by place, if empty.
  std::optional<double> smoothness;
  /// The largest offset that K_NIP was measured over. Replaces the picks' own; zero turns the correction off.
  std::optional<double> spread;
  /// `LayerRule`s as text: "NAME: law=vertical, gradient_z=0.2:0.8; NAME: v0=2500".
  std::string layers;
  /// Only labels the model. It comes with the picks, so it is not among the parameters.
  LengthUnit unit = LengthUnit::Metre;
  bool findFaults = true;
  bool useWells = false;
  /// Those that were drawn. They too come with the picks.
  std::vector<Fault> faults;

  bool operator==(const InversionOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(InversionOptions& options);

/// The keys and labels of LawKind, in its order.
[[nodiscard]] std::vector<Choice::Alternative> lawKinds();

/// What the user knows of one layer.
struct LayerRule {
  std::string layer;  ///< the name of the horizon at its base, or its number from the top
  std::optional<LawKind> law;
  /// For v0, gradient_x and gradient_z. A range of one value fixes the coefficient. These hold whatever the law.
  std::array<std::optional<Interval>, 3> bounds;

  bool operator==(const LayerRule&) const = default;
};

/// Throws UsageError for text that is malformed.
[[nodiscard]] std::vector<LayerRule> parseLayerRules(std::string_view text);
/// Leaves out the rules that say nothing.
[[nodiscard]] std::string layerRulesText(const std::vector<LayerRule>& rules);

/// "VALUE" or "LOW:HIGH"; empty text is no bound. Throws UsageError for anything else.
[[nodiscard]] std::optional<Interval> parseBounds(std::string_view text);
[[nodiscard]] std::string boundsText(const std::optional<Interval>& bounds);

}  // namespace nipwave
