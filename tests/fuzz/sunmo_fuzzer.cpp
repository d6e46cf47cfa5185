#include "nipwave/io/models/stacking_velocities.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  allowingErrors([&] {
    const std::vector<Station> line{{1, 0}, {11, 250}, {21, 500}};
    const VelocityModel model = dixModel(parseSunmoParameters(bytes, "nmo.par"), line, LengthUnit::Metre, "nmo.par");
    ensure(std::ranges::all_of(model.grid->values, [](float value) { return value > 0 && std::isfinite(value); }),
           "velocities are above zero");
  });
}

}  // namespace nipwave::test
