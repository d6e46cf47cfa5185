#include <gtest/gtest.h>

#include "nipwave/model/velocity_model.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"
#include "tests/workflow/small_job.hpp"

namespace nipwave::test {
namespace {

// Its deepest horizons have smooth errors, which a joint inversion would take out on the layers above them.
TEST(FieldLine, ProposedLayersAgreeWithDixAndDoNotOscillate) {
  const std::filesystem::path packed = "../shared/data/field/land.sgy.xz";
  if (!std::filesystem::exists(packed)) GTEST_SKIP() << "the reference data is absent";
  const ScratchFolder folder;
  std::filesystem::copy_file(packed, folder / "land.sgy.xz");
  ASSERT_EQ(runProgram({"/usr/bin/xz", "-d", folder / "land.sgy.xz"}).status, 0);
  Project project{.line = {folder / "land.sgy"}};
  openLine(project);
  runTasks(project, tasksFor({"stack", "track", "invert"}));
  const LayeredModel model = project.active<VelocityModel>()->layered();
  ASSERT_GE(model.layerCount(), 4);
  for (int layer = 1; layer < model.layerCount(); ++layer)
    EXPECT_GT(model.midVelocity(layer, 3500), 0.9 * model.midVelocity(layer - 1, 3500)) << layer;
  // An exhaustive scan gives v_nmo of 6875 ft/s at 0.93 s and 7875 ft/s at 1.33 s, which is from 3200 to 5100 ft down.
  const double dix = std::sqrt((7875.0 * 7875 * 1.33 - 6875.0 * 6875 * 0.93) / 0.4);
  EXPECT_NEAR(project.active<VelocityModel>()->velocityAt(3500, 4100), dix, 0.08 * dix);
}

}  // namespace
}  // namespace nipwave::test
