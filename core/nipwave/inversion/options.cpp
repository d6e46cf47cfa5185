#include "nipwave/inversion/options.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

constexpr std::array<std::string_view, 3> coefficientKeys{"v0", "gradient_x", "gradient_z"};

LawKind parseLawKind(std::string_view key) {
  const auto kinds = lawKinds();
  const auto found = std::ranges::find(kinds, key, &Choice::Alternative::key);
  if (found == kinds.end()) {
    throw UsageError(phrase("There is no law '%1'. Choose from: constant, vertical, full, auto.", key));
  }
  return static_cast<LawKind>(found - kinds.begin());
}

LayerRule parseRule(std::string_view text) {
  // A horizon's name may hold a colon, so the name ends at the last one before the first setting.
  const size_t colon = text.substr(0, text.find('=')).rfind(':');
  if (colon == std::string_view::npos) throw UsageError(phrase("Write NAME: KEY=VALUE, KEY=LOW:HIGH."));
  LayerRule rule{std::string(trimmed(text.substr(0, colon)))};
  for (const std::string_view setting : split(text.substr(colon + 1), ',')) {
    const auto parts = split(setting, '=');
    if (parts.size() != 2) throw UsageError(phrase("Write NAME: KEY=VALUE, KEY=LOW:HIGH."));
    const std::string_view key = trimmed(parts[0]);
    if (key == "law") {
      rule.law = parseLawKind(trimmed(parts[1]));
    } else if (const auto* found = std::ranges::find(coefficientKeys, key); found != coefficientKeys.end()) {
      rule.bounds[found - coefficientKeys.begin()] = parseBounds(parts[1]);
    } else {
      throw UsageError(phrase("There is no key '%1'. Choose from: law, v0, gradient_x, gradient_z.", key));
    }
  }
  return rule;
}

}  // namespace

std::vector<Choice::Alternative> lawKinds() {
  return {{"constant", phrase("Constant")},
          {"vertical", phrase("Vertical gradient")},
          {"full", phrase("Both gradients")},
          {"auto", phrase("Automatic")}};
}

Parameters parametersOf(InversionOptions& options) {
  return {
      {"v0", &options.v0, phrase("Surface velocity"),
       phrase("The near-surface velocity that the stack was made with, and the first layer's velocity."),
       Quantity::Velocity, positive},
      {"gradient0",
       &options.gradient0,
       phrase("First gradient"),
       phrase("How the first layer's velocity grows with depth."),
       Quantity::Gradient,
       {-10, 10}},
      {"solve-first", &options.solveFirst, phrase("Solve first layer"),
       phrase("Find the first layer's velocity from its picks, like those of the others.")},
      {"velocity", choice(options.velocity, lawKinds()), phrase("Velocity law"),
       phrase("The gradients that layers have. Automatic takes the fewest that each layer's picks support.")},
      {"method",
       choice(options.method, {{"joint", phrase("Joint refinement")}, {"stripping", phrase("Layer stripping")}}),
       phrase("Method"), phrase("Whether all layers are refined together after layer stripping.")},
      {"smooth",
       &options.smoothingPasses,
       phrase("Smoothing passes"),
       phrase("Passes of the five-point parabola over the attributes before their waves are focused."),
       Quantity::None,
       {0, 100},
       true},
      {"find-faults", &options.findFaults, phrase("Find faults"),
       phrase("Break an interface where its picks jump in depth. It always breaks at a fault that is drawn.")},
      {"use-wells", &options.useWells, phrase("Fit the wells"),
       phrase("Refine the layers with the wells' logs, checkshots and tops. Otherwise wells only check them.")},
      {"smoothness", &options.smoothness, phrase("Smoothness"),
       phrase("The shortest wavelength that interfaces keep. By default the picks decide, place by place."),
       Quantity::Length, positive, true},
      {"spread", &options.spread, phrase("Spread length"),
       phrase("The largest offset that K_NIP was measured over, to correct for non-hyperbolic moveout. By default "
              "each pick's own; 0 turns the correction off."),
       Quantity::Length, notNegative, true},
      {"layers", &options.layers, phrase("Layer rules"),
       phrase("Laws, fixed values and bounds by horizon name or layer number, such as "
              "\"H2: law=vertical, gradient_z=0.2:0.8; H3: v0=2500\"."),
       Quantity::None, Interval::all(), true},
  };
}

std::optional<Interval> parseBounds(std::string_view text) {
  if (trimmed(text).empty()) return std::nullopt;
  const auto ends = split(text, ':');
  const auto low = parseNumber(trimmed(ends.front()));
  const auto high = parseNumber(trimmed(ends.back()));
  if (ends.size() > 2 || !low || !high || *low > *high) {
    throw UsageError(phrase("'%1' is neither a number nor a range LOW:HIGH.", trimmed(text)));
  }
  return Interval{*low, *high};
}

std::string boundsText(const std::optional<Interval>& bounds) {
  if (!bounds) return {};
  return bounds->length() == 0 ? exactText(bounds->low) : exactText(bounds->low) + ':' + exactText(bounds->high);
}

std::vector<LayerRule> parseLayerRules(std::string_view text) {
  std::vector<LayerRule> rules;
  for (const std::string_view part : split(text, ';')) {
    try {
      if (!trimmed(part).empty()) rules.push_back(parseRule(part));
    } catch (const UsageError& error) {
      throw UsageError(phrase("Layer rules (--layers), in '%1': %2", trimmed(part), error.what()));
    }
  }
  return rules;
}

std::string layerRulesText(const std::vector<LayerRule>& rules) {
  std::vector<std::string> texts;
  for (const LayerRule& rule : rules) {
    std::vector<std::string> settings;
    if (rule.law) settings.push_back("law=" + lawKinds()[static_cast<int>(*rule.law)].key);
    for (size_t i = 0; i < coefficientKeys.size(); ++i) {
      if (rule.bounds[i]) settings.push_back(std::string(coefficientKeys[i]) + '=' + boundsText(rule.bounds[i]));
    }
    if (!settings.empty()) texts.push_back(rule.layer + ": " + joined(settings, ", "));
  }
  return joined(texts, "; ");
}

}  // namespace nipwave
