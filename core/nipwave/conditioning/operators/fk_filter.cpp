#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/dispersion.hpp"
#include "nipwave/conditioning/fk_plane.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

/// The distance to a polygon's edge, negative inside it.
double distanceOutside(std::span<const Curve::Knot> corners, Curve::Knot point) {
  double nearest = Interval::infinity;
  bool inside = false;
  for (Curve::Knot from = corners.back(); const Curve::Knot& to : corners) {
    const double dx = to.x - from.x;
    const double dy = to.value - from.value;
    const double px = point.x - from.x;
    const double py = point.value - from.value;
    const double along = dx == 0 && dy == 0 ? 0 : std::clamp((px * dx + py * dy) / (dx * dx + dy * dy), 0.0, 1.0);
    nearest = std::min(nearest, std::hypot(px - along * dx, py - along * dy));
    if ((from.value > point.value) != (to.value > point.value) && px < py * dx / dy) inside = !inside;
    from = to;
  }
  return inside ? -nearest : nearest;
}

class FkStage : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("f-k filter"); }
  [[nodiscard]] std::string help() const override {
    return phrase("Removes a fan of slow waves, or a polygon, from the f-k spectrum of each shot.");
  }

  Parameters parameters() override {
    return {
        {"velocity", &velocity_, phrase("Fan velocity"),
         phrase("Waves slower than this along the line are removed, and those a quarter faster are kept."),
         Quantity::Velocity, positive},
        {"polygon", &polygon_, phrase("Polygon"),
         phrase(
             "Removed in place of the fan: WAVENUMBER:HERTZ corners, with wavenumbers in cycles per unit of length.")},
        {"mirror", &mirror_, phrase("Both directions"), phrase("Remove the polygon's mirror image too.")}};
  }

  void derive(const Survey& input, const LineFacts& facts, Progress /*progress*/) override {
    if (velocity_ || !polygon_.empty()) return;
    const Curve slow = slowWaveVelocities(input, facts);
    if (slow.empty() && !facts.firstArrivals()) {
      throw Error(phrase("%1 shows no slow wave and no direct wave. Give the fan's velocity.", input.name()));
    }
    const double fastest = slow.empty() ? 0.7 * facts.firstArrivals()->velocity
                                        : 1.2 * std::ranges::max(slow.knots(), {}, &Curve::Knot::value).value;
    velocity_ = parseNumber(roundedText(fastest, 2));
  }

  [[nodiscard]] Action action(const Survey& input) const override {
    requireChannels(input, 8);
    const double spacing = receiverSpacing(input);
    std::vector<std::vector<int>> places;
    int widest = 1;
    for (int shot = 0; shot < std::ssize(input.shots()); ++shot) {
      std::optional<EvenSpread> spread = evenSpread(input, shot);
      if (!spread || (spread->places.size() > 3 && std::abs(spread->spacing - spacing) > 0.1 * spacing)) {
        throw Error(phrase("%1: the receivers of shot %2 are not evenly spaced. Use the ground-roll operator.",
                           input.name(), input.shots()[shot].number));
      }
      widest = std::max(widest, spread->places.back() + 1);
      places.push_back(std::move(spread->places));
    }
    const FkFilter filter(input.time(), spacing, widest, polygon_.empty() ? fan() : polygon(input.time(), spacing));
    return GatherAction{GatherKind::Shot,
                        [filter, places](int shot, Section& gather) { filter.apply(gather, places[shot]); }};
  }

 private:
  using Response = std::function<double(double wavenumber, double hertz)>;

  [[nodiscard]] Response fan() const {
    return [cut = *velocity_](double k, double hertz) {
      return k == 0 ? 1 : smoothStep(4 * (hertz / std::abs(k) / cut - 1));
    };
  }

  [[nodiscard]] Response polygon(const Sampling& time, double spacing) const {
    std::vector<Curve::Knot> corners =
        parsePoints(polygon_, phrase("WAVENUMBER:HERTZ corners, such as 0:0,0.02:10,0.02:20"));
    if (corners.size() < 3) throw UsageError(phrase("A polygon needs three corners or more."));
    // In shares of the sampling rates, so that the taper is as wide both ways.
    constexpr double taper = 0.015;
    for (auto& [k, hertz] : corners) std::tie(k, hertz) = std::pair(k * spacing, hertz * time.step());
    return [=, mirror = mirror_](double k, double hertz) {
      const double own = distanceOutside(corners, {k * spacing, hertz * time.step()});
      return smoothStep(std::min(own, mirror ? distanceOutside(corners, {-k * spacing, hertz * time.step()}) : own) /
                        taper);
    };
  }

  std::optional<double> velocity_;
  std::string polygon_;
  bool mirror_ = true;
};

const StageRegistration<FkStage> fkStage(70, "fk-filter");

}  // namespace
}  // namespace nipwave
