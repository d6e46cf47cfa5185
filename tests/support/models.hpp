#pragma once

#include <cmath>
#include <functional>

#include "nipwave/base/sampling.hpp"
#include "nipwave/model/layered_model.hpp"

// Small layered models, meant for lines from x = 0 to 6 km.
namespace nipwave::test {

inline double bump(double x, double centre, double width) { return std::exp(-std::pow((x - centre) / width, 2)); }

inline Interface sampled(const std::function<double(double)>& depth) {
  const Sampling axis = Sampling::covering({-2000, 8000}, 25);
  std::vector<double> x(axis.count());
  std::vector<double> z(axis.count());
  for (int i = 0; i < axis.count(); ++i) {
    x[i] = axis.at(i);
    z[i] = depth(x[i]);
  }
  return {x, z};
}

inline Interface flatAt(double depth) { return {{-2000, 8000}, {depth, depth}}; }

/// Constant layers. The second base has a syncline that makes a bow-tie.
inline LayeredModel bowTieModel() {
  return {{{{1600}, sampled([](double x) { return 500 - 80 * bump(x, 1800, 900); }), "A"},
           {{2100}, sampled([](double x) { return 1100 + 0.02 * x + 200 * bump(x, 4000, 550); }), "B"},
           {{2800}, sampled([](double x) { return 1900 + 0.03 * x - 100 * bump(x, 2500, 1300); }), "C"}}};
}

/// Vertical and lateral gradients below a constant first layer.
inline LayeredModel lateralModel() {
  return {{{{1500}, sampled([](double x) { return 450 + 0.02 * x - 70 * bump(x, 2500, 1200); }), "A"},
           {{1550, 0.04, 0.6}, sampled([](double x) { return 900 + 0.1 * x - 150 * bump(x, 3800, 1100); }), "B"},
           {{2400, -0.04, 0.4}, sampled([](double x) { return 2500 - 0.04 * x - 220 * bump(x, 2200, 1400); }), "C"}}};
}

}  // namespace nipwave::test
