#include "nipwave/io/models/stacking_velocities.hpp"

#include <gmock/gmock.h>

#include "tests/support/observer.hpp"
#include "tests/support/properties.hpp"

namespace nipwave::test {
namespace {

const std::vector<Station> numberedCmps{{101, 0}, {111, 250}, {121, 500}};

VelocityModel modelOfSunmo(const std::string& text) {
  return dixModel(parseSunmoParameters(text, "nmo.par"), numberedCmps, LengthUnit::Metre, "nmo.par");
}

TEST(StackingVelocities, GiveDixsIntervalVelocitiesBetweenTheirCdps) {
  // 1500 m/s for 0.8 s over 2500 m/s for 0.8 s have an RMS velocity of 2061.55 m/s.
  const VelocityModel model =
      modelOfSunmo("# picked\ncdp=121,101 smute=1.5 \\\ntnmo=0.8 vnmo=1700\ntnmo=0.8,\n 1.6\nvnmo=1500,2061.55\n");
  EXPECT_NEAR(model.velocityAt(0, 590), 1500, 0.1);
  EXPECT_NEAR(model.velocityAt(0, 610), 2500, 0.1);
  EXPECT_NEAR(model.velocityAt(250, 300), 1600, 0.1);
  EXPECT_EQ(modelOfSunmo("vnmo=1800").velocityAt(100, 5000), 1800);
}

TEST(StackingVelocities, FaultsAreNamed) {
  for (const auto& [text, message] : {std::pair("cdp=101,111 tnmo=1 vnmo=1500", "2 CDPs, 1 lists"),
                                      {"tnmo=800,1600 vnmo=1500,2000", "in seconds"},
                                      {"tnmo=1,1.1 vnmo=2000,1500", "no layer can explain"},
                                      {"tnmo=1\nvnmo=fast", "line 2"},
                                      {"cdp=1,2 tnmo=1 vnmo=1500 tnmo=1 vnmo=1500", "misses the line"}}) {
    EXPECT_THAT(errorOf([&text = text] { return modelOfSunmo(text); }), testing::HasSubstr(message));
  }
}

TEST(StackingVelocities, ReadBackAsWritten) {
  expectForAll(50, [] {
    std::vector<VelocityFunction> functions(anyOf(1, 4));
    for (int cdp = -5; VelocityFunction & function : functions) {
      function.cdp = cdp += anyOf(1, 500);
      for (int left = anyOf(1, 5); left > 0; --left)
        function.velocities[anyOf(0, 80000) / 1e4] = anyOf(1000, 70000) / 10.0;
    }
    const auto back = parseSunmoParameters(sunmoParameters(functions), "nmo.par");
    RC_ASSERT(std::ranges::equal(back, functions, [](const VelocityFunction& one, const VelocityFunction& other) {
      return one.cdp == other.cdp && one.velocities == other.velocities;
    }));
  });
}

}  // namespace
}  // namespace nipwave::test
