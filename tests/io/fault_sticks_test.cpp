#include "nipwave/io/tables/fault_sticks.hpp"

#include <gmock/gmock.h>

#include "tests/support/observer.hpp"
#include "tests/support/properties.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

/// 25 m apart, heading north-east along a 3-4-5 triangle.
LineMap stickLine() {
  LineMap line{.unit = LengthUnit::Metre};
  for (int i = 0; i <= 100; ++i) line.stations.push_back({101 + i, 25.0 * i, 500000 + 20.0 * i, 6000000 + 15.0 * i});
  return line;
}

void expectStick(const Fault& fault, const std::string& name) {
  EXPECT_EQ(fault.name, name);
  ASSERT_EQ(fault.points.size(), 2);
  EXPECT_NEAR(fault.points[0].x, 500, 0.01);
  EXPECT_NEAR(fault.points[1].x, 1000, 0.01);
  EXPECT_NEAR(fault.points[1].z, 1.2, 1e-9);
}

TEST(FaultSticks, AreReadAsBothProgramsLayThemOut) {
  const auto one = [](const std::string& text) { return parseFaultSticks(text, "main.dat", stickLine()).at(0); };
  expectStick(one("500400\t6000300\t400\t0\t0\n500800\t6000600\t1200\t0\t1\n"), "main");
  expectStick(one("X Y Z Stick\r\n500400,0 6000300,0 400,0 3\r\n500800 6000600 1200 3\r\n"), "main");
  expectStick(one("\"Big one\" 500400 6000300 400 0 0 \"L7\"\n\"Big one\" 500800 6000600 1200 0 1 \"L7\"\n"),
              "Big one");
  expectStick(one("INLINE-  1  121  500400.00  6000300.00  -400.00  East fault  1\nINLINE-  1  141  500800.00  "
                  "6000600.00  -1200.00  East fault  1\n"),
              "East fault");
}

TEST(FaultSticks, ComeBackFromEitherFormat) {
  const std::vector<Fault> faults{{"7", {{500, 0.4}, {1000, 1.2}}}, {"=F2", {{500, 0.4}, {1000, 1.2}}}};
  for (const StickFormat format : {StickFormat::OpendTect, StickFormat::Petrel}) {
    const auto back = parseFaultSticks(faultSticksText(faults, stickLine(), format), "faults", stickLine());
    ASSERT_EQ(back.size(), 2);
    for (size_t i = 0; i < back.size(); ++i) expectStick(back[i], faults[i].name);
  }
}

TEST(FaultSticks, ThoseOffTheLineAreCountedAndBadRowsNamed) {
  Recorder recorder;
  const std::string onLine = "500400 6000300 400 0\n500800 6000600 1200 0\n", aside = "1 1 400 1\n2 2 900 1\n";
  EXPECT_EQ(parseFaultSticks(onLine + aside, "f.dat", stickLine(), recorder.progress()).size(), 1);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("left out: 1")));
  EXPECT_THAT(errorOf([&] { return parseFaultSticks(aside, "f.dat", stickLine()); }),
              HasSubstr("none of its 1 sticks"));
  EXPECT_THAT(errorOf([&] { return parseFaultSticks(onLine + "500400 x\n", "f.dat", stickLine()); }),
              HasSubstr("f.dat: line 3"));
}

TEST(FaultSticks, AnySticksComeBackFromEitherFormat) {
  expectForAll(100, [] {
    std::vector<Fault> faults(anyOf(1, 4));
    for (int number = 0; Fault & fault : faults) {
      fault.name = std::array{"F", "Main fault ", "Falha é ", "-"}[anyOf(0, 3)] + std::to_string(++number);
      for (int i = anyOf(2, 6); i > 0; --i) fault.points.push_back({between(0, 2500), 3.5 - 0.5 * i + between(0, 0.4)});
    }
    const StickFormat format = anyOf(0, 1) == 0 ? StickFormat::OpendTect : StickFormat::Petrel;
    const auto back = parseFaultSticks(faultSticksText(faults, stickLine(), format), "faults", stickLine());
    RC_ASSERT(back.size() == faults.size());
    for (size_t i = 0; i < back.size(); ++i) {
      if (format == StickFormat::Petrel) std::ranges::replace(faults[i].name, ' ', '_');
      RC_ASSERT(back[i].name == faults[i].name);
      RC_ASSERT(std::ranges::equal(back[i].points, faults[i].points, [](Point a, Point b) {
        return std::abs(a.x - b.x) < 0.02 && std::abs(a.z - b.z) < 1e-5;
      }));
    }
  });
}

}  // namespace
}  // namespace nipwave::test
