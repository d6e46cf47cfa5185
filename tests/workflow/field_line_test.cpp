#include <gtest/gtest.h>

#include "nipwave/model/velocity_model.hpp"
#include "tests/workflow/small_job.hpp"

namespace nipwave::test {
namespace {

// Its deepest horizons have smooth errors, which a joint inversion would take out on the layers above them.
TEST(FieldLine, ProposedLayersAgreeWithDixAndDoNotOscillate) {
  Project project{.line = {"../shared/data/field/land.sgy"}};
  if (!std::filesystem::exists(project.line.path)) GTEST_SKIP() << "the reference data is absent";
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
