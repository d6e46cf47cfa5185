#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/synthetic/eta_experiment.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;

class EtaCommandLine : public testing::Test {
 protected:
  std::string save(const Survey& line) {
    writeSurvey(folder / "line.sgy", line, {});
    return folder / "line.sgy";
  }

  test::ScratchFolder folder;
};

TEST_F(EtaCommandLine, PrintsEachEventWithItsIntervalAndEveryEstimator) {
  const auto outcome = test::runCli({"eta", save(vti::shaleGather(0.2, {.snr = 6})), "--json", "--compare"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const auto events = nlohmann::json::parse(outcome.out).at("events");
  ASSERT_EQ(events.size(), 1U);
  EXPECT_NEAR(events[0].at("t0"), 0.7585, 0.002);
  EXPECT_NEAR(events[0].at("v_nmo"), 2500, 20);
  EXPECT_NEAR(events[0].at("eta"), 0.2, 0.015);
  EXPECT_LT(events[0].at("eta_ci").at(0), events[0].at("eta"));
  EXPECT_EQ(events[0].at("estimators").size(), 5U);
}

TEST_F(EtaCommandLine, GivesNoFigureForAShortSpreadOrADivergingIteration) {
  const std::string line = save(vti::shaleGather(0.5, {.maxOffset = 3500}));
  const auto cut = test::runCli({"eta", line, "--json", "--max-offset", "900"});
  EXPECT_TRUE(nlohmann::json::parse(cut.out).at("events").at(0).at("eta").is_null());
  EXPECT_THAT(cut.err, HasSubstr("too short to resolve eta"));
  const auto iterated = test::runCli({"eta", line, "--method", "iterative"});
  EXPECT_THAT(iterated.err, HasSubstr("diverged"));
  EXPECT_THAT(iterated.out, HasSubstr("Iteration"));
}

TEST_F(EtaCommandLine, WritesPicksGathersAndAStackAlongHorizons) {
  const auto picks = folder.write("picks.csv", "horizon,x,t0\n=a,0,0.76\n=a,100,0.76\nsand,0,1.13\nsand,100,1.13\n");
  const auto outcome = test::runCli({"eta", save(synthesize(example("greenhorn"), {.length = 100})), "--horizons",
                                     picks, "--out", folder / "eta.csv", "--gathers", folder / "nmo.sgy", "--stack",
                                     folder / "stack.sgy", "--traveltimes", folder / "times.csv"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const std::string table = test::contentOf(folder / "eta.csv");
  EXPECT_EQ(std::ranges::count(table, '\n'), 3 + 2 * 5);
  EXPECT_THAT(table, HasSubstr("\nsand,5,100,1.13"));
  EXPECT_THAT(table, testing::Not(testing::ContainsRegex("[\n,]=a")));
  EXPECT_THAT(test::contentOf(folder / "times.csv"), HasSubstr("\nsand,3,2000,1.3"));
  const Section stack = readSection(folder / "stack.sgy");
  EXPECT_NEAR(stack(2, stack.vertical().nearest(0.7585)), 0.95, 0.1);
  const Survey gathers = openSurvey(folder / "nmo.sgy");
  EXPECT_EQ(gathers.cmpCount(), 5);
  EXPECT_EQ(gathers.offsetRange(), (Interval{50, 5000}));
  EXPECT_THAT(test::runCli({"eta", folder / "nmo.sgy"}).err, HasSubstr("corrected for NMO"));
  EXPECT_THAT(test::runCli({"eta", folder / "stack.sgy"}).err, HasSubstr("stacked section"));
}

TEST_F(EtaCommandLine, NamesTheCauseOfARefusalAndSparesItsInput) {
  const Survey gather = vti::shaleGather(0.1, {.maxOffset = 1000});
  const std::string line = save(gather);
  const auto missing = test::runCli({"eta", line, "--cdp", "7"});
  EXPECT_EQ(missing.status, 1);
  EXPECT_THAT(missing.err, HasSubstr("line.sgy has no CDP 7"));
  EXPECT_EQ(test::runCli({"eta", line, "--method", "jiont"}).status, 2);
  EXPECT_NE(test::runCli({"eta", line, "--out", line}).status, 0);
  EXPECT_EQ(openSurvey(line).traceCount(), gather.traceCount());

  const auto bare = test::runCli({"eta", save({"bare", gather.time(), gather.unit(), gather.stations(),
                                               std::vector<TraceGeometry>(gather.traceCount()), gather.source()})});
  EXPECT_EQ(bare.status, 1);
  EXPECT_THAT(bare.err, HasSubstr("offsets"));
}

TEST_F(EtaCommandLine, RepeatsThePapersExperiment) {
  const auto outcome = test::runCli({"eta-experiment", "--max-offset", "2000", "--out", folder / "all.csv"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, testing::ContainsRegex("joint +0 .* 0\\.3[345]"));
  EXPECT_EQ(std::ranges::count(test::contentOf(folder / "all.csv"), '\n'), 1 + 8 * 51);
}

}  // namespace
}  // namespace nipwave
