#include "nipwave/base/parameter.hpp"

#include <gmock/gmock.h>

#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::AllOf;
using testing::HasSubstr;

enum class Taper { Box, Cosine };

struct ToyOptions {
  int passes = 5;
  bool robust = false;
  Taper taper = Taper::Box;
  std::optional<double> aperture;
  std::optional<Interval> band;
  std::optional<Sampling> grid;
};

Parameters parametersOf(ToyOptions& options) {
  return {{.key = "passes", .field = &options.passes, .limits = {0, 100}},
          {.key = "robust", .field = &options.robust},
          {.key = "taper", .field = choice(options.taper, {{"box", "Box"}, {"cosine", "Cosine"}})},
          {.key = "aperture", .field = &options.aperture, .limits = positive},
          {.key = "band", .field = &options.band},
          {.key = "grid", .field = &options.grid}};
}

std::string refusal(const std::string& key, const std::string& text) {
  return test::errorOf([&] { return fromSettings<ToyOptions>({{key, text}}); });
}

TEST(Parameters, EveryKindOfValueSurvivesTheTripThroughText) {
  const Settings typed{{"passes", "7"},       {"robust", "true"}, {"taper", "cosine"},
                       {"aperture", "150.5"}, {"band", "15:60"},  {"grid", "0:0.3:0.1"}};
  const auto options = fromSettings<ToyOptions>(typed);
  EXPECT_EQ(options.taper, Taper::Cosine);
  EXPECT_EQ(options.band, (Interval{15, 60}));
  EXPECT_EQ(options.grid, Sampling(4, 0.1));
  EXPECT_EQ(toSettings(options), typed);
}

TEST(Parameters, ValuesLeftToTheDataAreNotWritten) {
  EXPECT_EQ(toSettings(ToyOptions()), (Settings{{"passes", "5"}, {"robust", "false"}, {"taper", "box"}}));
}

TEST(Parameters, ARefusalNamesTheFlagAndTheCause) {
  EXPECT_THAT(refusal("aperture", "0"), AllOf(HasSubstr("--aperture"), HasSubstr("above zero")));
  EXPECT_THAT(refusal("aperture", "nan"), HasSubstr("not a number"));
  EXPECT_THAT(refusal("passes", "2.5"), HasSubstr("whole number"));
  EXPECT_THAT(refusal("passes", "101"), HasSubstr("100"));
  EXPECT_THAT(refusal("band", "60:15"), HasSubstr("backwards"));
  EXPECT_THAT(refusal("grid", "0:1e12:1"), HasSubstr("larger step"));
}

TEST(Parameters, AMisspellingGetsASuggestion) {
  EXPECT_THAT(refusal("apperture", "1"), HasSubstr("Did you mean 'aperture'?"));
  EXPECT_THAT(refusal("taper", "cosin"), HasSubstr("Did you mean 'cosine'?"));
}

}  // namespace
}  // namespace nipwave
