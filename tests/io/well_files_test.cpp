#include "nipwave/io/wells/well_files.hpp"

#include <gmock/gmock.h>

#include "nipwave/io/storage/encoding.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/properties.hpp"
#include "tests/support/recorder_files.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

const std::string lasHead =
    "~Version\nVERS. 2.0 :\n~Well\nNULL. -999.25 :\nWELL. Poço 1 : NAME\n~Parameter\nEKB.M 25 :\n";
const std::string lasCurves = "~Curve\nDEPT.M :\nDT  .US/M : sonic\nRHOB.K/M3 :\n";

Well wellFrom(const std::vector<std::string>& texts, const TableOptions& options = {}) {
  std::vector<NamedBytes> files;
  files.reserve(texts.size());
  for (const std::string& text : texts) files.push_back({"file", text});
  return parseWell(files, options);
}

TEST(Las, ReadsLogsAsLoggersAndPeopleLeaveThem) {
  const std::string plain = lasHead + lasCurves + "~A\n100 500 2300\n100.5 400 -999.25\n";
  for (const std::string& text : {
           plain,
           *recoded("\uFEFF" + plain, "UTF-8", "UTF-16BE"),
           *recoded("# note\r\n" + plain + "\x1A", "UTF-8", "CP1252"),
           lasHead + lasCurves + "~ASCII DEPT DT RHOB\n100,5\t400,0\t-999,25\n# upside down\n100,0 500,0 2300\n",
           lasHead + lasCurves + "~A\n100\n 500 2300\n100.5\n 400.0-999.25\n",
           lasHead + lasCurves + "~A\n100;500;2300\n100,5;400;\n101;-999,25;-999,25\n",
           lasHead + "~C\nVP.KM/S :\nMD.CM :\nZDEN.G/CC :\n~A\n2 10000 2.3\n2.5 10050 0\n",
           std::string("~V\nVERS. 1.2 :\n~W\nWELL. WELL: Poço 1\n~P\nEREF. 25 :\n") + lasCurves +
               "~A\n100 500 2300\n100.5 400 NaN\n101 35",
           std::string("~Version\nVERS. 3.0 :\nDLM. COMMA :\n~Well\nWELL. Poço 1 : {S}\n~Log_Parameter\nEREF.M 25 : | "
                       "Run[1]\n~Core_Definition\nA.M :\n"
                       "~Core_Data | Core_Definition\n1\n~Log_Definition\nDEPT.M : {F}\nDT.US/M : {F}\nLITH. : "
                       "{S}\nRHOB.K/M3 : {F}\n"
                       "~Log_Data | Log_Definition\n100,500,\"sand, fine\",2300\n100.5,400,grey shale,\n101,,,\n"),
       }) {
    SCOPED_TRACE(text);
    const Well well = wellFrom({text});
    EXPECT_EQ(well.name, "Poço 1");
    EXPECT_EQ(well.referenceElevation, 25);
    ASSERT_EQ(well.log.size(), 2);
    EXPECT_DOUBLE_EQ(well.log[0].velocity, 2000);
    EXPECT_DOUBLE_EQ(well.log[0].density, 2.3);
    EXPECT_DOUBLE_EQ(well.log[1].depth, 100.5);
    EXPECT_DOUBLE_EQ(well.log[1].velocity, 2500);
    EXPECT_TRUE(std::isnan(well.log[1].density));
  }
}

TEST(Las, ConvertsFeet) {
  const std::string text = lasHead + "~Curve\nDEPT.F :\nDTCO.US/F :\n~A\n1000 100\n";
  EXPECT_DOUBLE_EQ(wellFrom({text}).log[0].velocity, 10000);
  const Well well = wellFrom({text}, {.unit = LengthUnit::Metre});
  EXPECT_DOUBLE_EQ(well.log[0].depth, 304.8);
  EXPECT_DOUBLE_EQ(well.log[0].velocity, 3048);
}

TEST(Las, FaultsAreNamed) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {lasHead + "~Curve\nTIME.S :\nGR.API :\n~A\n1 2\n", "no depth curve"},
           {lasHead + "~Curve\nDEPT.FATHOM :\n~A\n1\n", "depths is 'fathom'"},
           {lasHead + "~Curve\nDEPT.M :\nDT. :\n~A\n1 100\n", "sonic curve DT"},
           {lasHead + "~Curve\nDEPT.M :\nVP.M/S :\n~A\n1 2.5\n", "Check the unit"},
           {lasHead + lasCurves + "~A\n1 500 2\n2 500\n3 500 2\n", "line 14"},
           {lasHead + lasCurves, "holds no log"},
           {"md,time\n1,2\n", "one-way or two-way"},
           {"md,twt\n100,0.2\n200,0.1\n", "line 3: the time is less"},
           {"x,y\n1,2\n", "neither a LAS file nor"},
       }) {
    EXPECT_THAT(errorOf([&text = text] { return wellFrom({text}); }), HasSubstr(message));
  }
}

TEST(WellTables, JoinTheLogInAnyOrderAndUnit) {
  // The hole leans 60 degrees from its head, so measured depths are twice the vertical ones.
  const Well well = wellFrom({"TVDSS;OWT\n-475;250,0\n-75;50,5\n", "Formation,MD (ft)\nBase,2000\n'=Top,1000\n",
                              lasHead + lasCurves + "~A\n100 500 2300\n", "MD INC AZI\n0 60 90\n2000 60 90\n"});
  ASSERT_EQ(well.checkshots.size(), 2);
  EXPECT_NEAR(well.checkshots[1].depth, 1000, 1e-9);
  EXPECT_DOUBLE_EQ(well.checkshots[0].time, 0.101);
  EXPECT_EQ(well.tops.at(0).name, "=Top");
  EXPECT_DOUBLE_EQ(well.tops.at(0).depth, 304.8);
  EXPECT_NEAR(well.pointAt(1000).displacement.x, 866.025, 1e-3);
}

TEST(Las, AnyLogReadsBackWrappedOrNot) {
  expectForAll(100, [] {
    const bool wrapped = anyOf(0, 1) == 1;
    const bool upwards = anyOf(0, 1) == 1;
    std::vector<std::vector<double>> curves(anyOf(2, 9), std::vector<double>(anyOf(1, 6)));
    std::string text = printed("~V\nWRAP. %s :\n~C\nDEPT.M :\n", wrapped ? "YES" : "NO");
    for (size_t i = 1; i < curves.size(); ++i) text += printed("C%zu. :\n", i);
    text += "~A\n";
    const size_t rows = curves[0].size();
    for (size_t i = 0; i < rows; ++i) {
      const size_t row = upwards ? rows - 1 - i : i;
      for (size_t curve = 0; curve < curves.size(); ++curve) {
        curves[curve][row] = curve == 0 ? 0.25 * static_cast<double>(row) : anyOf(-9000, 90000) / 100.0;
        text += printed(" %.2f", curves[curve][row]) +
                (curve + 1 == curves.size() || (wrapped && curve % 3 == 0) ? "\n" : "");
      }
    }
    RC_ASSERT(std::ranges::equal(parseLas(text, "log").log, curves, {}, &LasCurve::values));
  });
}

TEST(Las, ASonicCurveOfNullsDoesNotHideAnother) {
  const Well well =
      wellFrom({lasHead + "~C\nDEPT.M :\nDT.US/M :\nDTCO.US/M :\n~A\n100 -999.25 500\n101 -999.25 400\n"});
  EXPECT_NEAR(well.log.at(1).velocity, 2500, 1e-6);
}

TEST(WellTables, AnyCheckshotsReadAlikeInEveryUnitAndOrder) {
  expectForAll(100, [] {
    const bool feet = anyOf(0, 1) == 1, oneWay = anyOf(0, 1) == 1, milliseconds = anyOf(0, 1) == 1;
    const std::string separator(1, ",;\t"[anyOf(0, 2)]);
    std::vector<Checkshot> shots;
    std::string rows;
    const bool upwards = anyOf(0, 1) == 1;
    for (Checkshot shot; shots.size() < 3 || anyOf(0, 9) > 0; shots.push_back(shot)) {
      const double thickness = between(20, 300);
      shot = {shot.depth + thickness, shot.time + 2 * thickness / between(1500, 5000)};
      rows.insert(upwards ? 0 : rows.size(),
                  std::to_string(shot.depth / (feet ? 0.3048 : 1)) + separator +
                      std::to_string(shot.time * (oneWay ? 0.5 : 1) * (milliseconds ? 1000 : 1)) + '\n');
    }
    const std::string titles = (feet ? "md (ft)" : "md (m)") + separator + (oneWay ? "owt\n" : "twt\n");
    RC_ASSERT(std::ranges::equal(
        wellFrom({titles + rows}, {.unit = LengthUnit::Metre}).checkshots, shots,
        [](Checkshot a, Checkshot b) { return std::abs(a.depth - b.depth) + std::abs(a.time - b.time) < 1e-5; }));
  });
}

}  // namespace
}  // namespace nipwave::test
