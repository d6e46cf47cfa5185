#include <gmock/gmock.h>

#include "nipwave/io/models/model_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave {
namespace {

/// Five traces 50 m apart from x = 1000, with four depths 4 m apart.
test::SeismicFile foreignGrid(double scale = 1) {
  test::SeismicFile file(4);
  file.head.put(3255, 2, 1);
  for (int i = 0; i < 5; ++i) {
    test::FileTrace& trace = file.add({1500 * scale, 1600 * scale, (2000 + 100 * i) * scale, 2500 * scale});
    trace.put(21, 4, i + 1);
    trace.put(29, 2, 25);
    trace.put(181, 4, 1000 + 50 * i);
  }
  return file;
}

VelocityModel importedGrid(const test::SeismicFile& file, LengthUnit unit = LengthUnit::Metre) {
  return readVelocityModel(test::ScratchFolder().write("v.sgy", file.segy()), unit);
}

TEST(VelocityImport, InterpolatesBetweenTheSamplesOfAnotherProgram) {
  const VelocityModel model = importedGrid(foreignGrid());
  EXPECT_DOUBLE_EQ(model.velocityAt(1075, 8), 2150);
  EXPECT_DOUBLE_EQ(model.velocityAt(0, 2), 1550);
  EXPECT_DOUBLE_EQ(model.velocityAt(1100, 900), 2500);
  EXPECT_EQ(parseVelocityModel(modelText(model), "m.json"), model);
}

TEST(VelocityImport, ZerosAtTheTopAreAir) {
  test::SeismicFile file = foreignGrid();
  file.traces[2].samples[0] = 0;
  const VelocityModel model = importedGrid(file);
  EXPECT_DOUBLE_EQ(model.groundAt(1100), 2);
  EXPECT_DOUBLE_EQ(model.velocityAt(1100, 0), 1600);
}

TEST(VelocityImport, NamesWhatIsWrongWithAGrid) {
  using testing::HasSubstr;
  const auto refusal = [](const test::SeismicFile& file, LengthUnit unit = LengthUnit::Metre) {
    return test::errorOf([&] { return importedGrid(file, unit); });
  };
  test::SeismicFile inTime = foreignGrid();
  inTime.putAll(29, 2, 1);
  EXPECT_THAT(refusal(inTime), HasSubstr("in time"));
  EXPECT_THAT(refusal(foreignGrid(), LengthUnit::Foot), HasSubstr("unit is m"));
  EXPECT_THAT(refusal(foreignGrid(0.001)), HasSubstr("another unit"));
  test::SeismicFile holed = foreignGrid();
  holed.traces[3].samples[2] = -999.25;
  EXPECT_THAT(refusal(holed), HasSubstr("hole: at x = 1150, z = 8"));
}

TEST(ModelFile, Format2KeepsItsMeaningAndItsText) {
  const std::string text = test::contentOf("tests/fixtures/model-2/model.json");
  const VelocityModel model = parseVelocityModel(text, "m.json");
  EXPECT_EQ(model.velocityAt(500, 190), 1500);
  // At its own node, a cubic B-spline is 2/3 along each axis.
  EXPECT_NEAR(model.velocityAt(500, 300), 2000 * (1 + 0.45 * 4 / 9), 1e-3);
  EXPECT_EQ(modelText(model), text);
  EXPECT_THAT(modelText(model.layered()), testing::StartsWith(R"({"version": 1)"));
}

}  // namespace
}  // namespace nipwave
