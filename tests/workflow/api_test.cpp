#include <gmock/gmock.h>

#include "nipwave/api.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"
#include "tests/support/files.hpp"

namespace nipwave {
namespace {

// Project is tested through the Python module, in tests/python.
TEST(ApiOptions, ListEveryOptionOfEveryStep) {
  for (const Step& step : allSteps()) {
    const std::vector<api::OptionInfo> listed = api::optionsOf(step.name);
    for (const auto& [key, value] : step.options(Project())) {
      EXPECT_EQ(std::ranges::count(listed, key, &api::OptionInfo::name), 1) << step.name << " --" << key;
    }
    for (const api::OptionInfo& option : listed) EXPECT_FALSE(option.help.empty()) << step.name << " --" << option.name;
  }
}

TEST(ApiStack, MakesAModelByTomography) {
  const test::ScratchFolder folder;
  Project example = exampleProject("syncline");
  example.steps["synth"] = {{"length", "1500"}};
  writeSurvey(folder / "line.sgy", readLine(example), {});
  const api::Model model = api::Line::open(folder / "line.sgy").stack({{"v0", "1500"}}).tomography();
  EXPECT_NEAR(model.velocityAt(750, 200), 1500, 50);
}

}  // namespace
}  // namespace nipwave
