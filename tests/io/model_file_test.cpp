#include "nipwave/io/models/model_file.hpp"

#include <gmock/gmock.h>

#include "tests/support/files.hpp"
#include "tests/support/models.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

std::string layerJson(const std::string& law, const std::string& base) {
  return "{" + law + R"(, "gradient_x": 0, "base": {)" + base + "}}";
}

std::string modelJson(const std::string& layers) { return R"({"layers": [)" + layers + "]}"; }

constexpr const char* plainLaw = R"("v0": 1500, "gradient_z": 0)";
constexpr const char* plainBase = R"("x": [0, 25], "z": [600, 601])";

TEST(ModelFile, KeepsEveryFieldExactly) {
  LayeredModel model = test::lateralModel();
  model.unit = LengthUnit::Foot;
  model.layers[0] = {{1500.1}, {{0, 1.0 / 3, 900}, {400, 400, 401}, {0.5, 0.25, 1e-7}, {{100, 200}}}, "Topo \"ã\"\\\n"};
  model.layers[1].sigma = {1.5, 0, 0.02};
  const test::ScratchFolder folder;
  writeModel(folder / "model.json", model);
  EXPECT_EQ(readModel(folder / "model.json"), model);
}

TEST(ModelFile, WithOnlyTheBasicKeysTakesTheUnitOfTheLine) {
  const std::string text = modelJson(layerJson(plainLaw, plainBase));
  EXPECT_EQ(parseModel(text, "m.json").unit, LengthUnit::Metre);
  EXPECT_EQ(parseModel(text, "m.json", LengthUnit::Foot).unit, LengthUnit::Foot);
  EXPECT_EQ(parseModel(text, "m.json").velocityAt(10, 10), 1500);
}

TEST(ModelFile, InAnotherUnitThanTheLineIsRefused) {
  EXPECT_THAT(test::errorOf([] { return parseModel(modelText(test::bowTieModel()), "m.json", LengthUnit::Foot); }),
              testing::HasSubstr("m.json: The model's unit is m but the line's is ft"));
}

TEST(ModelFile, EachFaultIsNamedWithItsPlace) {
  const std::string good = layerJson(plainLaw, plainBase);
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "line 1"},
      {"{\n\"layers\": [\n}", "line 3"},
      {"[1e999]", "too large"},
      {"[1, 2]", "no list of \"layers\""},
      {modelJson(""), "no layers"},
      {modelJson("7"), "layer 1: The key \"v0\" is missing"},
      {R"({"version": 3, "layers": []})", "newer release"},
      {R"({"unit": "km", "layers": []})", "\"unit\" must be"},
      {modelJson(good + ',' + layerJson(R"("v0": "fast", "gradient_z": 0)", plainBase)), "layer 2: \"v0\" must be"},
      {modelJson(layerJson(R"("v0": 0, "gradient_z": 0)", plainBase)), "Layer 1 has a velocity of 0 m/s"},
      {modelJson(layerJson(R"("v0": 1500, "gradient_z": -3)", plainBase)), "-300 m/s at x = 0, z = 600"},
      {modelJson(layerJson(plainLaw, R"("x": [0, 25], "z": [600])")), "x has 2 values but z has 1"},
      {modelJson(layerJson(plainLaw, R"("x": [0, 25], "z": [600, null])")), "\"z\" must be a list of numbers"},
      {modelJson(layerJson(plainLaw, R"("x": [25, 0], "z": [600, 600])")), "25 is followed by 0"},
      {modelJson(layerJson(plainLaw, R"("x": [0], "z": [600])")), "at least two samples"},
      {modelJson(layerJson(plainLaw, R"("x": [0, 25], "z": [-600, -600])")), "above the surface"},
      {modelJson(good + ',' + layerJson(plainLaw, R"("x": [0, 25], "z": [700, 500])")), "must not cross"},
  };
  for (const auto& fault : faults) {
    EXPECT_THAT(test::errorOf([&] { return parseModel(fault.first, "m.json"); }),
                testing::AllOf(testing::StartsWith("m.json: "), testing::HasSubstr(fault.second)));
  }
}

}  // namespace
}  // namespace nipwave
