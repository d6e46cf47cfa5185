#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/support/files.hpp"
#include "tests/support/process.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Info, DescribesALineAsJsonAndAsText) {
  const ScratchFolder folder;
  const std::string path = folder.write("line", RollingSpread().file(3).segy());
  const nlohmann::json expected{
      {"traces", 48}, {"samples", 10}, {"dt", 0.004}, {"min", 1},   {"max", 48}, {"sum_abs", 10 * 48 * 49 / 2},
      {"cmps", 18},   {"max_fold", 4}, {"shots", 6},  {"unit", "m"}};
  EXPECT_EQ(nlohmann::json::parse(runCli({"info", path, "--json"}).out), expected);
  EXPECT_EQ(nlohmann::json::parse(runCli({"info", path, "--json", "--kill", "106"}).out)["max"], 40);
  EXPECT_THAT(runCli({"info", path, "--headers"}).out,
              AllOf(HasSubstr("16-bit integers"), HasSubstr("18, every 25 m"), HasSubstr("Receiver X")));
}

TEST(Info, DescribesAFileWithNoGeometryAndSaysWhatIsMissing) {
  SeismicFile file(3);
  for (int i = 0; i < 2; ++i) file.add({1, -2, 3});
  const ScratchFolder folder;
  const Outcome outcome = runCli({"info", folder.write("bare.su", file.su()), "--json"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(nlohmann::json::parse(outcome.out)["sum_abs"], 12);
  EXPECT_THAT(outcome.err, HasSubstr("bare.su has no geometry"));
}

TEST(Info, ReadsSuFromStandardInput) {
  const ScratchFolder folder;
  const Outcome outcome = runProgram({"/bin/sh", "-c", R"(cat "$0" | "$1" info - --json)",
                                      folder.write("line", RollingSpread().file().su()), builtFile("bin/nipwave-cli")});
  EXPECT_EQ(nlohmann::json::parse(outcome.out)["cmps"], 18);
}

}  // namespace
}  // namespace nipwave::test
