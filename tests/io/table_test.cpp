#include <gmock/gmock.h>

#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

const std::string plainTable = "horizon,x,t0,beta,k_nip\nBase é,1250.5,0.8,-2.5,0.001\nBase é,1275,0.81,,0.002\n";

void expectPlainPicks(const std::string& bytes, const TableOptions& options = {}) {
  SCOPED_TRACE(bytes);
  const auto horizons = parsePicks(bytes, "picks.csv", options);
  ASSERT_EQ(horizons.size(), 1);
  EXPECT_EQ(horizons[0].name, "Base é");
  ASSERT_EQ(horizons[0].picks.size(), 2);
  const Pick& pick = horizons[0].picks[0];
  EXPECT_NEAR(pick.x, 1250.5, 1e-9);
  EXPECT_NEAR(pick.t0, 0.8, 1e-12);
  EXPECT_NEAR(pick.beta, -2.5, 1e-6);
  EXPECT_NEAR(pick.kNip, 0.001, 1e-12);
  EXPECT_TRUE(std::isnan(horizons[0].picks[1].beta));
}

std::string tableRefusal(const std::string& bytes) {
  return errorOf([&] { return parsePicks(bytes, "picks.csv"); });
}

TEST(PickTable, ReadsEveryUsualEncoding) {
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    expectPlainPicks(*recoded("\uFEFF" + plainTable, "UTF-8", encoding));
  for (const char* encoding : {"UTF-16LE", "UTF-16BE", "CP1252"})
    expectPlainPicks(*recoded(plainTable, "UTF-8", encoding));
  expectPlainPicks(*recoded(plainTable, "UTF-8", "CP850"), {.encoding = "CP850"});
}

TEST(PickTable, WarnsWhenANameDependsOnAGuessedCodePage) {
  Recorder recorder;
  static_cast<void>(parsePicks(*recoded(plainTable, "UTF-8", "CP1252"), "picks.csv", {}, recorder.progress()));
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("--encoding")));
}

TEST(PickTable, ReadsTablesAsPeopleSaveThem) {
  for (const char* table : {
           "HORIZON;X;T0;Beta;K_NIP\r\nBase é;1.250,5;0,8;-2,5;1E-03\r\nBase é;1.275;0,81;#N/A;0,002\r\n",
           "horizon,x,t0,beta,k_nip\rBase é,\"1,250.5\",.8,−2.5,1D-3\rBase é,1275,0.81,NaN,0.002",
           "horizon,x,t0,beta,k_nip\nBase é,\"1250,5\",\"0,8\",\"-2,5\",\"0,001\"\nBase é,1275,\"0,81\",-,\"0,002\"\n",
           "Line 7, picked at x and t0\n\nk_nip\tNote\tTWT\tX\tName\tbeta\n0.001\ta, b\t0.8\t1250.5\tBase "
           "é\t-2.5\n\t\t\t\t\t\n0.002\t\t0.81\t1275\t\t-999.25\n",
           "# horizon  x (m)  t0 [ms]  beta  k_nip\n  \"Base é\"  1250.5  800  -2.5  0.001 \n# dubious\n  \"Base é\"  "
           "1275  810  1e30  0.002\n",
           "horizon,x_km,t0_ms,beta (rad),k_nip (1/km),\nBase é,1.2505,800,-0.04363323,1,\nBase é,1.275,810,null,2,\n",
           "horizon|x|t0|beta|k_nip\n|m|ms|deg|1/m\nBase é|1250.5|800|-2.5|0.001\nhorizon|x|t0|beta|k_nip\nBase "
           "é|1275|810||0.002\n",
       }) {
    expectPlainPicks(table);
  }
}

TEST(PickTable, GroupsRowsInAnyOrderAndRestoresAnOrderThatTheUserChose) {
  const auto horizons = parsePicks("horizon,x,t0,order\nB,0,2,\nA,5,1,2\nB,9,2,\nA,7,1,1\n", "picks.csv");
  ASSERT_EQ(horizons.size(), 2);
  EXPECT_EQ(horizons[0].picks.size(), 2);
  EXPECT_FALSE(horizons[0].ordered);
  EXPECT_TRUE(horizons[1].ordered);
  EXPECT_EQ(horizons[1].picks[0].x, 7);
}

TEST(PickTable, ATableOfOneHorizonIsNamedAfterItsFile) {
  EXPECT_EQ(parsePicks("x,t0\n0,1\n", "a/seabed.txt")[0].name, "seabed");
}

TEST(PickTable, AsksAboutTimesThatLookLikeMilliseconds) {
  const std::string table = "x,t0\n0,812\n25,815\n";
  EXPECT_THROW(static_cast<void>(parsePicks(table, "picks.csv")), UnknownTimeUnit);
  EXPECT_THAT(tableRefusal(table), HasSubstr("--time-unit ms"));
  EXPECT_DOUBLE_EQ(parsePicks(table, "picks.csv", {.timeUnit = TableTimeUnit::Milliseconds})[0].picks[0].t0, 0.812);
}

TEST(PickTable, AsksWhenAMarkMayBeDecimalOrThousands) {
  const std::string table = "x;t0\n1,250;1\n";
  EXPECT_THAT(tableRefusal(table), AllOf(HasSubstr("line 2"), HasSubstr("--decimal-mark")));
  EXPECT_EQ(parsePicks(table, "picks.csv", {.decimalMark = DecimalMark::Comma})[0].picks[0].x, 1.25);
}

TEST(PickTable, ConvertsLengthsToTheUnitAskedFor) {
  const std::string table = "x (ft),t0,k_nip\n1000,1,0.0003048\n";
  EXPECT_EQ(parsePickTable(table, "picks.csv").unit, LengthUnit::Foot);
  const Pick pick = parsePicks(table, "picks.csv", {.unit = LengthUnit::Metre})[0].picks[0];
  EXPECT_DOUBLE_EQ(pick.x, 304.8);
  EXPECT_DOUBLE_EQ(pick.kNip, 0.001);
}

TEST(PickTable, MessagesNameTheLineAndTheCause) {
  for (const auto& [table, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "is empty"},
           {"0,1\n25,1\n", "no header row"},
           {"horizon,x\nA,0\n", "line 1: there is no column 't0'"},
           {"horizon,x,t0\n", "no picks"},
           {"horizon,x,t0,k_npi\nA,0,1,0\n", "no column 'k_nip'. Did you mean that by 'k_npi'?"},
           {"x,t0,X\n0,1,2\n", "two columns are called"},
           {"x,t0\n\n0,1\n25,soon\n", "line 4: 'soon' in the column t0 is not a number"},
           {"x,t0\n0,0,8\n", "line 2: the row has 3 values for 2 columns"},
           {"x t0 beta\n0 1\n", "2 values for 3 columns"},
           {"x;t0\n0;0,8\n25;0.81\n", "line 3: '0.81' has another decimal mark"},
           {"x,t0\n\"0,1\n", "never closed"},
           {"x (miles),t0\n0,1\n", "'miles' is not a unit for x"},
           {"x,t0\n" + std::string(20000, ','), "limit of 16384 columns"},
           {"PK\x03\x04", "Save the sheet as CSV"},
       }) {
    EXPECT_THAT(tableRefusal(table), AllOf(HasSubstr("picks.csv"), HasSubstr(message)));
  }
}

TEST(PickTable, ATitleThatNamesTheColumnsIsNotTheHeader) {
  EXPECT_EQ(parsePicks("Picks of x and t0\nx,t0\n25,1\n", "picks.csv").at(0).picks.at(0).x, 25);
}

TEST(PickTable, TakesOneUnitBelowTheHeaderAndSkipsRules) {
  const auto horizons = parsePicks("horizon,x,t0\n,-,ms\n---,---,---\nA,0,15\n", "picks.csv");
  ASSERT_EQ(horizons.size(), 1);
  EXPECT_DOUBLE_EQ(horizons[0].picks.at(0).t0, 0.015);
}

TEST(PickTable, LeavesOutASpreadsheetsTotalsButNoHorizonOfOurs) {
  Recorder recorder;
  EXPECT_EQ(parsePicks("horizon,x,t0\nA,0,1\nA,25,1\nTotal,25,2\n", "picks.csv", {}, recorder.progress()).size(), 1);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("line 4 looks like a row of totals")));
  const std::vector<Horizon> ours{{"A", {{0, 1}, {25, 1}}}, {"Total", {{25, 2}}}};
  EXPECT_EQ(parsePicks(picksText(ours), "picks.csv").size(), 2);
}

/// The times of a file's one horizon on a line of two CDPs, and the warnings.
std::pair<std::vector<double>, std::vector<std::string>> importedTimes(const std::string& bytes) {
  const LineMap line{{{101, 0, 1000, 2000}, {102, 25, 1025, 2000}}, LengthUnit::Metre};
  Recorder recorder;
  std::vector<double> times;
  for (const Horizon& horizon : parseHorizons(bytes, "top.dat", line, {}, {}, recorder.progress()))
    std::ranges::transform(horizon.picks, std::back_inserter(times), &Pick::t0);
  return {times, recorder.warnings()};
}

TEST(HorizonTable, ReadsOpendTectFilesThatASpreadsheetSaved) {
  const auto [times, warnings] = importedTimes(
      "Horizon name\tX\tY\tZ\n\tm\tm\tms\nTop\t1000,0\t2000\t500\n\t1 "
      "025\t2000\t250,0\n\t\t\t\nTop\t1050\t2000\t#N/A\n");
  EXPECT_THAT(times, testing::ElementsAre(0.5, 0.25));
  EXPECT_THAT(warnings, testing::IsEmpty());
  EXPECT_THAT(errorOf([] { return importedTimes("X\tY\tZ\n1000\t2000\t1,250\n"); }), HasSubstr("--decimal-mark"));
}

TEST(HorizonTable, NoGuessIsSilent) {
  for (const auto& [bytes, warning] : std::vector<std::pair<std::string, std::string>>{
           {"1000 2000 500\n", "read in milliseconds"},
           {"Horizon\tX\tY\tZ\nS\xE9\t1000\t2000\t0.5\n", "--encoding"},
           {"horizon,cdp,t0\nS\xE9,101,0.5\n", "--encoding"},
           {"Horizon\tX\tY\tZ\nTop\t1000\t2000\t0.5\nTOP\t1025\t2000\t0.5\n", "'Top' and 'TOP'"},
           {"horizon,x,t0\nTop,0,0.5\nTOP,25,0.5\n", "'Top' and 'TOP'"},
           {"horizon,x,t0\nTop,0,0.5\nTop.,25,0.5\n", "'Top' and 'Top.'"},
       }) {
    const auto [times, warnings] = importedTimes(bytes);
    EXPECT_EQ(times.at(0), 0.5);
    EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr(warning)));
  }
}

TEST(PickTable, CarriesItsSurfaceVelocity) {
  const std::vector<Horizon> horizons{{"A", {{0, 1}}}};
  EXPECT_EQ(parsePickTable(picksText(horizons, LengthUnit::Metre, 1480.25), "picks.csv").v0, 1480.25);
  EXPECT_TRUE(std::isnan(parsePickTable(picksText(horizons), "picks.csv").v0));
  const std::string inFeet = picksText(horizons, LengthUnit::Foot, 5000);
  EXPECT_DOUBLE_EQ(parsePickTable(inFeet, "picks.csv", {.unit = LengthUnit::Metre}).v0, 1524);
}

TEST(PickTable, TheSurfaceVelocitySurvivesASpreadsheet) {
  for (const char* table : {"# v0: 1480.5,,\nx,t0,beta\n0,1,0\n", "# v0: 1480,5;;\nx;t0;beta\n0;0,5;0\n",
                            "\"# v0: 1480.5\",,\r\n\"x\",\"t0\",\"beta\"\r\n0,1,0\r\n", "#\tV0:\t1480.5\nx\tt0\n0\t1\n",
                            "# v0: 1480.5 m/s\nx,t0\n0,1\n"}) {
    EXPECT_EQ(parsePickTable(table, "picks.csv").v0, 1480.5) << table;
  }
}

TEST(PickTable, HasAColumnForTheGroundOnlyOverHills) {
  std::vector<Horizon> horizons{{"A", {{0, 1}, {25, 1}}}, {"Empty"}};
  EXPECT_THAT(picksText(horizons), testing::Not(HasSubstr("ground_z")));
  horizons[0].picks[1].z = -12.75;
  const auto read = parsePicks(picksText(horizons), "picks.csv");
  EXPECT_EQ(read.at(0).picks.at(0).z, 0);
  EXPECT_EQ(read.at(0).picks.at(1).z, -12.75);
}

TEST(PickTable, NamesStayTextInASpreadsheet) {
  const std::vector<Horizon> horizons{{"=SUM(A1)", {{0, 1}}}, {"#1", {{0, 1}}}, {"a,\"b\"", {{0, 1}}}};
  const std::string text = picksText(horizons);
  EXPECT_THAT(text, AllOf(HasSubstr("\nhorizon,x,t0,beta,k_nip,k_n,"), HasSubstr("\n'=SUM(A1),0,1,"),
                          HasSubstr("\n'#1,"), HasSubstr("\n\"a,\"\"b\"\"\",")));
}

}  // namespace
}  // namespace nipwave::test
