#include <gmock/gmock.h>

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave {
namespace {

/// Flat layers of 1500 and 2500 m/s, 600 and 500 m thick.
std::string flatPickTable(int deepPicks) {
  std::string text = "horizon,x,t0,beta,k_nip,k_n\n";
  for (int i = 0; i < 20; ++i) text += "top," + std::to_string(50 * i) + ",0.8,0,1.666667e-3,0\n";
  for (int i = 0; i < deepPicks; ++i) text += "=deep," + std::to_string(50 * i) + ",1.2,0,6.976744e-4,0\n";
  return text;
}

TEST(InvertCommand, WritesTheModelAndTheResiduals) {
  const test::ScratchFolder folder;
  const auto outcome = test::runCli({"invert", folder.write("picks.csv", flatPickTable(20)), "--v0", "1500", "--unit",
                                     "ft", "--out", folder / "m.json", "--residuals", folder / "r.csv"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const LayeredModel model = readModel(folder / "m.json");
  EXPECT_EQ(model.unit, LengthUnit::Foot);
  EXPECT_NEAR(model.layers.at(1).law.v0, 2500, 0.1);
  EXPECT_NEAR(model.layers.at(1).base.depthAt(400), 1100, 0.1);
  EXPECT_THAT(outcome.out, testing::HasSubstr("20 of 20 picks used"));
  EXPECT_THAT(test::contentOf(folder / "r.csv"), testing::HasSubstr(",950,1.2,used,"));
  EXPECT_THAT(test::contentOf(folder / "r.csv"), testing::Not(testing::HasSubstr("\n=deep")));
}

TEST(InvertCommand, FitsAWellAndPrintsItsMisties) {
  const test::ScratchFolder folder;
  writeSection(folder / "stack.sgy", Section(Sampling(20, 50), Sampling(400, 0.004), LengthUnit::Metre), {});
  std::string log = "~V\nVERS. 2.0 :\n~W\nWELL. A-1 :\n~C\nDEPT.M :\nDT.US/M :\n~A\n";
  for (int z = 600; z <= 1100; z += 5)
    log += std::to_string(z) + " " + std::to_string(1e6 / (2400 + 0.4 * (z - 600))) + "\n";
  const auto outcome =
      test::runCli({"invert", folder.write("picks.csv", flatPickTable(20)), "--v0", "1500", "--out", folder / "m.json",
                    "--line", folder / "stack.sgy", "--well", folder.write("a.las", log).string() + ":500"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_NEAR(readModel(folder / "m.json").layers.at(1).law.gradientZ, 0.4, 0.05);
  EXPECT_THAT(outcome.out, testing::HasSubstr("A-1"));
}

TEST(InvertCommand, KeepsTheLayersAboveOneThatFails) {
  const test::ScratchFolder folder;
  const auto outcome =
      test::runCli({"invert", folder.write("picks.csv", flatPickTable(2)), "--v0", "1500", "--out", folder / "m.json"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::ContainsRegex("picks.csv: Layer 2, .*too few picks.*m.json"));
  EXPECT_EQ(readModel(folder / "m.json").layerCount(), 1);
}

TEST(InvertCommand, NeedsV0AndSparesItsInput) {
  const test::ScratchFolder folder;
  const auto picks = folder.write("picks.csv", flatPickTable(20));
  EXPECT_EQ(test::runCli({"invert", picks, "--out", folder / "m.json"}).status, 2);
  EXPECT_NE(test::runCli({"invert", picks, "--v0", "1500", "--out", picks}).status, 0);
  EXPECT_EQ(test::contentOf(picks), flatPickTable(20));
}

}  // namespace
}  // namespace nipwave
