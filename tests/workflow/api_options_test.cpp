#include <gmock/gmock.h>

#include "nipwave/api.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

// The library's calls are tested through the Python module, in tests/python.
TEST(ApiOptions, ListEveryOptionOfEveryStep) {
  for (const Step& step : allSteps()) {
    const std::vector<api::OptionInfo> listed = api::optionsOf(step.name);
    for (const auto& [key, value] : step.options(Project())) {
      EXPECT_EQ(std::ranges::count(listed, key, &api::OptionInfo::name), 1) << step.name << " --" << key;
    }
    for (const api::OptionInfo& option : listed) EXPECT_FALSE(option.help.empty()) << step.name << " --" << option.name;
  }
}

}  // namespace
}  // namespace nipwave
