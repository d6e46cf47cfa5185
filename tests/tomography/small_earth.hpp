#pragma once

#include "nipwave/crs/stack.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/models.hpp"

namespace nipwave::test {

/// A short marine line over rock whose velocity grows with depth and along the line, with a reflector every 130 m.
struct SmallEarth {
  static constexpr VelocityLaw rock{1550, 0.05, 0.7};

  /// `scale` is the number of length units in a metre.
  explicit SmallEarth(double scale = 1, LengthUnit unit = LengthUnit::Metre)
      : model(modelOf(scale, unit)), line(lineOver(model, scale)), stack(crsStack(line, {.v0 = 1500 * scale})) {}

  /// Made once for all the tests that only read it.
  static const SmallEarth& shared() {
    static const SmallEarth earth;
    return earth;
  }

  LayeredModel model;
  Survey line;
  StackedLine stack;

 private:
  static LayeredModel modelOf(double scale, LengthUnit unit) {
    LayeredModel model{.unit = unit};
    for (int i = 0; i < 6; ++i) {
      const VelocityLaw law =
          i == 0 ? VelocityLaw{1500 * scale} : VelocityLaw{rock.v0 * scale, rock.gradientX, rock.gradientZ};
      const double depth = (200 + 130 * i) * scale;
      model.layers.push_back({law,
                              {{-2000 * scale, 4000 * scale}, {depth - 40 * scale, depth + 80 * scale}},
                              "H" + std::to_string(i + 1)});
    }
    return model;
  }

  static Survey lineOver(const LayeredModel& model, double scale) {
    std::vector<double> offsets(18);
    for (size_t i = 0; i < offsets.size(); ++i) offsets[i] = 50 * scale * static_cast<double>(i + 1);
    return synthesize({.name = "small",
                       .model = model,
                       .acquisition = {Sampling(81, 25 * scale), 50 * scale, offsets, Sampling(290, 0.004)},
                       .snr = 20});
  }
};

}  // namespace nipwave::test
