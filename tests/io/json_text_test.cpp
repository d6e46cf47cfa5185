#include "nipwave/io/storage/json_text.hpp"

#include <gmock/gmock.h>

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

const std::string typedModel = R"({"unit": "ft", "author": "é", "layers": [
  {"v0": 5000, "gradient_x": 0, "gradient_z": 0, "base": {"x": [0, 25], "z": [600, 601], "gaps": []}}]})";

std::string refusalWith(const std::string& old, const std::string& typed) {
  return errorOf(
      [&] { return parseModel(std::string(typedModel).replace(typedModel.find(old), old.size(), typed), "m.json"); });
}

TEST(TypedModel, MayBeSavedInAnyUnicodeEncoding) {
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"})
    EXPECT_EQ(parseModel(*recoded("\uFEFF" + typedModel, "UTF-8", encoding), "m.json").unit, LengthUnit::Foot);
  EXPECT_THAT(refusalWith("é", "\xE9"), HasSubstr("Save it as UTF-8"));
}

TEST(TypedModel, AMisspeltKeyIsNamedEvenIfItIsOptional) {
  EXPECT_THAT(refusalWith("unit", "units"), HasSubstr(R"(no key "unit". Did you mean that by "units"?)"));
  EXPECT_THAT(refusalWith("gradient_z", "gradientZ"), HasSubstr(R"("gradient_z". Did you mean that by "gradientZ"?)"));
}

TEST(TypedModel, NestingHasALimitThatBracketsInTextDoNotCountTowards) {
  const std::string opening(200'000, '[');
  EXPECT_THAT(refusalWith("[]", opening + std::string(opening.size(), ']')), HasSubstr("limit of 32 levels"));
  const std::string quoted = R"("\")" + opening + '"';
  EXPECT_EQ(jsonText(quoted, "m.json").size(), quoted.size());
}

}  // namespace
}  // namespace nipwave::test
