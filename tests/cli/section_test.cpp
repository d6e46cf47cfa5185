#include <gmock/gmock.h>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/horizons/rift.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

TEST(SectionAlone, IsPickedFaultedAndConvertedWithNoPrestackData) {
  const ScratchFolder folder;
  const std::string section = folder / "migrated.sgy", picks = folder / "picks.csv", sticks = folder / "faults.flt";
  writeSection(section, Rift().canvas().line.stack, {});
  ASSERT_EQ(runCli({"faults", section, "--out", sticks}).status, 0);
  ASSERT_EQ(
      runCli({"track", section, "--seed", "A:500,1.01", "--faults", sticks, "--cross-faults", "--out", picks}).status,
      0);

  const Outcome inverted = runCli({"invert", picks, "--out", folder / "model.json"});
  EXPECT_EQ(inverted.status, 1);
  EXPECT_THAT(inverted.err, HasSubstr("no K_NIP"));

  const Outcome converted = runCli({"convert-depth", section, "--horizons", picks, "--velocities", "2000", "--z",
                                    "0:1500:5", "--out", folder / "depth"});
  ASSERT_EQ(converted.status, 0) << converted.err;
  const Section depth = readSection(folder / "depth/depth.sgy");
  EXPECT_NEAR(depth(0, 200), 1.2, 0.3);    // the strong bed, at 1 s
  EXPECT_NEAR(depth(160, 228), 1.2, 0.3);  // and at 1.14 s beyond the fault
  EXPECT_THAT(contentOf(folder / "depth/horizons.csv"), HasSubstr("migrated_x,depth"));
}

TEST(SectionAlone, IsTimeMigratedInAModel) {
  const ScratchFolder folder;
  Canvas canvas;
  canvas.event([](double x) { return std::hypot(0.8, (x - 2000) / 1000); });
  writeSection(folder / "stack.sgy", canvas.line.stack, {});
  const auto model = folder.write(
      "model.json",
      R"({"layers": [{"v0": 2000, "gradient_x": 0, "gradient_z": 0, "base": {"x": [0, 4000], "z": [1500, 1500]}}]})");
  EXPECT_THAT(runCli({"migrate-time", folder / "stack.sgy", "--out", folder / "out"}).err, HasSubstr("or a model"));
  ASSERT_EQ(runCli({"migrate-time", folder / "stack.sgy", "--model", model, "--out", folder / "out"}).status, 0);
  const Section image = readSection(folder / "out/image.sgy");
  const auto focus = std::ranges::max_element(image.values(), {}, [](float value) { return std::abs(value); }) -
                     image.values().begin();
  EXPECT_NEAR(image.x(focus / image.sampleCount()), 2000, 13);
  EXPECT_NEAR(image.vertical().at(focus % image.sampleCount()), 0.8, 0.01);
}

}  // namespace
}  // namespace nipwave::test
