#include <gmock/gmock.h>

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"
#include "tests/support/ranks.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;

class ImagingCommands : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(test::runCli({"synth", "syncline", "--out", line, "--true-model", model, "--length", "2000"}).status, 0);
  }

  [[nodiscard]] std::vector<std::string> migration(const std::string& input, const std::string& out) const {
    return {"migrate-depth", input, "--model", model, "--x", "900:1100:50", "--z", "0:1400:5", "--out", folder / out};
  }

  /// Of the first reflector, on the image's middle trace, which stands at x = 1000.
  static double imagedDepth(const Section& image) {
    const auto shallow = image.trace(2).first(image.vertical().nearest(800));
    return image.vertical().at(static_cast<double>(std::ranges::max_element(shallow) - shallow.begin()));
  }

  test::ScratchFolder folder;
  std::string line = folder / "line.sgy";
  std::string model = folder / "truth.json";
  double trueDepth = example("syncline").model.layers[0].base.depthAt(1000);
};

TEST_F(ImagingCommands, SynthWritesTheExampleAndRefusesAnUnknownOne) {
  const Survey written = openSurvey(line);
  const Survey expected = synthesize(example("syncline"), {.length = 2000});
  EXPECT_EQ(written.stations(), expected.stations());
  EXPECT_EQ(written.cmpGather(40), expected.cmpGather(40));

  const test::Outcome unknown = test::runCli({"synth", "salt", "--out", folder / "salt.sgy"});
  EXPECT_EQ(unknown.status, 2);
  EXPECT_THAT(unknown.err, HasSubstr("syncline"));
}

TEST_F(ImagingCommands, MigrateDepthWritesTheImageAndItsGathers) {
  const test::Outcome outcome = test::runCli(migration(line, "image"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("Interface 1: the velocity above it is 0."));
  const DepthImage result = readDepthImage(folder / "image");
  EXPECT_NEAR(imagedDepth(result.image), trueDepth, 5);
  EXPECT_EQ(result.image.stations()[2].cdp, 41);
  ASSERT_EQ(result.gathers.size(), 5U);
  EXPECT_EQ(result.gathers[2].x, 1000);
  ASSERT_EQ(result.gathers[2].traces.traceCount(), 12);
  EXPECT_EQ(result.gathers[2].traces.x(11), 1175);
}

TEST_F(ImagingCommands, AStackFolderIsMigratedPoststackInPlaceOfAnEarlierImage) {
  ASSERT_EQ(test::runCli({"stack", line, "--out", folder / "stack", "--v0", "1500", "--time", "0.6:0.9"}).status, 0);
  ASSERT_EQ(test::runCli(migration(line, "image")).status, 0);
  ASSERT_EQ(test::runCli(migration(folder / "stack", "image")).status, 0);
  const DepthImage result = readDepthImage(folder / "image");
  EXPECT_NEAR(imagedDepth(result.image), trueDepth, 5);
  EXPECT_TRUE(result.gathers.empty());
}

TEST_F(ImagingCommands, AModelInAnotherUnitIsRefused) {
  LayeredModel inFeet = readModel(model);
  inFeet.unit = LengthUnit::Foot;
  writeModel(model, inFeet);
  const test::Outcome outcome = test::runCli(migration(line, "image"));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("truth.json"), HasSubstr("unit is ft")));
  EXPECT_FALSE(std::filesystem::exists(folder / "image"));
}

TEST_F(ImagingCommands, RanksAgreeWithOneProcessToRounding) {
  if (!test::canRunRanks()) GTEST_SKIP() << "Open MPI is not installed";
  ASSERT_EQ(test::runCli(migration(line, "one")).status, 0);
  const test::Outcome outcome = test::runCliOnRanks(3, migration(line, "three"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const DepthImage one = readDepthImage(folder / "one");
  const DepthImage three = readDepthImage(folder / "three");
  const auto near = testing::FloatNear(1e-5);
  EXPECT_THAT(three.image.values(), testing::Pointwise(near, one.image.values()));
  EXPECT_THAT(three.gathers[1].traces.values(), testing::Pointwise(near, one.gathers[1].traces.values()));
}

}  // namespace
}  // namespace nipwave
