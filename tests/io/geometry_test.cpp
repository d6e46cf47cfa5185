#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/seismic/line_frame.hpp"
#include "tests/io/reading.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;

class Geometry : public Reading {
 protected:
  /// The default RollingSpread, with its first CMP at `first`.
  static void expectSpread(const Survey& line, double first, double tolerance = 1e-9) {
    ASSERT_EQ(line.cmpCount(), 18);
    EXPECT_EQ(line.shots().size(), 6);
    EXPECT_EQ(line.maxFold(), 4);
    for (int cmp = 0; cmp < 18; ++cmp) EXPECT_NEAR(line.stations()[cmp].x, first + 25 * cmp, tolerance);
    for (int i = 0; i < line.traceCount(); ++i) {
      const int shot = i / 8;
      EXPECT_NEAR(line.traces()[i].source.x, first - 25 + 50 * shot, tolerance);
      EXPECT_NEAR(line.traces()[i].offset(), 50 * (i % 8 + 1), tolerance);
    }
    requireLine(line);
  }

  std::string whyNoLine(const SeismicFile& bytes) {
    return errorOf([&] {
      requireLine(open(bytes.segy()));
      return 0;
    });
  }

  /// Zero-offset traces that hold their own numbers, with CDP X and Y in decimetres.
  static SeismicFile stackAlong(int count, const std::function<std::pair<double, double>(int)>& place) {
    SeismicFile stack(4);
    for (int i = 0; i < count; ++i) {
      FileTrace& trace = stack.add(std::vector<double>(4, i));
      trace.put(21, 4, 1155);
      trace.put(71, 2, -10);
      trace.put(181, 4, std::lround(10 * place(i).first));
      trace.put(185, 4, std::lround(10 * place(i).second));
    }
    return stack;
  }

  SeismicFile file = RollingSpread().file();
};

TEST_F(Geometry, AppliesZeroPositiveAndNegativeScalars) {
  for (const auto& [scalar, stored] : {std::pair(0, 1.0), {10, 0.1}, {-100, 100.0}}) {
    file = RollingSpread{.toMap = [factor = stored](double x) {
             return std::pair(factor * (7000 + x), factor * 500);
           }}.file();
    file.putAll(71, 2, scalar);
    const Survey line = open(file.segy());
    expectSpread(line, 7025);
    EXPECT_EQ(line.stations()[0], (Station{1, 7025, 7025, 500}));
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(Geometry, AScalarThatContradictsTheOffsetsIsRefusedWithTheScaleThatFits) {
  file.putAll(71, 2, -10000);
  EXPECT_THAT(refusal(file.segy()), AllOf(HasSubstr("scalar (-10000)"), HasSubstr("--coordinate-scale 1.")));
  const auto inFeet = RollingSpread{.toMap = [](double x) { return std::pair(x / 0.3048, 0.0); }}.file().segy();
  EXPECT_EQ(describe(inFeet).likelyScale, 0.3048);
  const auto inCentimetres = RollingSpread{.toMap = [](double x) { return std::pair(100 * x, 0.0); }}.file().segy();
  options.coordinateScale = describe(inCentimetres).likelyScale;
  expectSpread(open(inCentimetres), 25);
}

TEST_F(Geometry, TakesTheUnitFromTheHeaderOrTheFlag) {
  EXPECT_EQ(open(file.segy()).unit(), LengthUnit::Metre);
  file.head.put(3255, 2, 2);
  EXPECT_EQ(open(file.segy()).unit(), LengthUnit::Foot);
  options.unit = ImportUnit::Metre;
  EXPECT_EQ(open(file.segy()).unit(), LengthUnit::Metre);
}

TEST_F(Geometry, MeasuresFromTheFirstCmpAtAnyAzimuth) {
  for (const double azimuth : {0, 33, 135, 180, 250, 359}) {
    const auto toMap = [&](double x) {
      return std::pair(100 * (612000 + x * std::sin(radians(azimuth))),
                       100 * (5712000 + x * std::cos(radians(azimuth))));
    };
    file = RollingSpread{.toMap = toMap}.file();
    file.putAll(71, 2, -100);
    const Survey line = open(file.segy());
    expectSpread(line, 0, 0.02);
    EXPECT_NEAR(line.stations().back().easting, toMap(450).first / 100, 0.02);
    EXPECT_NEAR(line.stations().back().northing, toMap(450).second / 100, 0.02);
  }
}

TEST_F(Geometry, ConvertsArcSecondsUnlessTheyAreReallyLengths) {
  // At 60 degrees a degree of latitude is 111412 m, and one of longitude 55800 m.
  const auto toMap = [](double x) {
    return std::pair(3600e3 * (5 + 0.6 * x / 55800), 3600e3 * (60 + 0.8 * x / 111412));
  };
  SeismicFile angles = RollingSpread{.toMap = toMap}.file();
  angles.putAll(71, 2, -1000);
  angles.putAll(89, 2, 2);
  expectSpread(open(angles.segy()), 0, 0.1);
  file.putAll(89, 2, 2);
  expectSpread(open(file.segy()), 25);
}

TEST_F(Geometry, OverHillsComesBackFromAWrittenLine) {
  for (int i = 0; FileTrace & trace : file.traces) {
    const int shot = i / 8, station = shot + 1 + i++ % 8;
    trace.put(45, 4, 100 + 10 * shot);
    trace.put(41, 4, 100 + 10 * station);
  }
  options.datum = 90;
  writeSurvey(folder / "copy.sgy", open(file.segy()), {});
  for (int i = 0; const TraceGeometry& trace : std::vector(openSurvey(folder / "copy.sgy", {.datum = 0}).traces())) {
    const int shot = i / 8, station = shot + 1 + i++ % 8;
    EXPECT_EQ(trace.source.z, -10 - 10 * shot);
    EXPECT_EQ(trace.receiver.z, -10 - 10 * station);
  }
}

TEST_F(Geometry, NeedsOnlyCdpAndOffset) {
  for (const int byte : {73, 81}) file.putAll(byte, 4, 0);
  expectSpread(open(file.segy()), 0);
  EXPECT_THAT(warnings(), HasSubstr("CDPs 25 m apart"));
  file.putAll(9, 4, 0);
  EXPECT_THAT(refusal(file.segy()), HasSubstr("--bin"));
  options.bin = 25;
  expectSpread(open(file.segy()), 0);
}

TEST_F(Geometry, NeedsOnlyOnePointAndTheOffset) {
  for (const int missing : {73, 81}) {
    SeismicFile partial = file;
    partial.putAll(missing, 4, 0);
    expectSpread(open(partial.segy()), 25);
  }
  for (int i = 0; i < 48; ++i) file.traces[i].put(181, 4, 25 * (2 * (i / 8) + i % 8 + 1));
  for (const int byte : {73, 81}) file.putAll(byte, 4, 0);
  expectSpread(open(file.segy()), 25);
}

TEST_F(Geometry, MakesNewCmpsWhenTheNumbersAreAbsentConstantCoarseOrMeaningless) {
  const std::vector<int (*)(int, int)> numberings{
      [](int, int) { return 0; }, [](int, int) { return 7; }, [](int cdp, int) { return cdp / 4; },
      [](int, int trace) { return trace; }, [](int, int trace) { return trace % 8; }};
  for (const auto numberOf : numberings) {
    for (int i = 0; i < 48; ++i) file.traces[i].put(21, 4, numberOf(2 * (i / 8) + i % 8 + 1, i));
    expectSpread(open(file.segy()), 25);
  }
  EXPECT_THAT(recorder.warnings(), AllOf(testing::SizeIs(5), Each(HasSubstr("New CMPs are made 25 m apart"))));
}

TEST_F(Geometry, KeepsDescendingNumbersGapsAndUnevenSpacing) {
  for (int i = 0; i < 48; ++i) file.traces[i].put(21, 4, 900 - 2 * (i / 8) - i % 8);
  const Survey descending = open(file.segy());
  expectSpread(descending, 25);
  EXPECT_EQ(descending.stations().front().cdp, 900);

  file = RollingSpread{
      .shots = 20, .channels = 2, .toMap = [](double x) {
        return std::pair(x < 500 ? x : 1.5 * x - 250, 0.0);
      }}.file();
  file.putAll(37, 4, 0);
  file.traces.erase(file.traces.begin() + 4, file.traces.begin() + 10);
  const Survey uneven = open(file.segy());
  EXPECT_EQ(uneven.stations()[4], (Station{11, 275, 275, 0}));
  EXPECT_EQ(uneven.stations().back(), (Station{40, 1250, 1250, 0}));
  EXPECT_EQ(warnings(), "");
}

TEST_F(Geometry, TheBinFlagMakesNewCmps) {
  options.bin = 50;
  const Survey line = open(file.segy());
  EXPECT_EQ(line.cmpCount(), 9);
  EXPECT_EQ(line.maxFold(), 8);
  EXPECT_EQ(stationSpacing(line.stations()), 50);
}

TEST_F(Geometry, FollowsACrookedLine) {
  constexpr double radius = 4000;
  const auto arc = [](double x) {
    return std::pair(5e6 + 10 * radius * std::sin(x / radius), 4e7 + 10 * radius * std::cos(x / radius));
  };
  file = RollingSpread{.shots = 120, .toMap = arc}.file();
  file.putAll(71, 2, -10);
  const Survey line = open(file.segy());
  requireLine(line);
  ASSERT_EQ(line.cmpCount(), 246);
  EXPECT_NEAR(line.stations().back().x, 245 * 25, 6) << "the chord is 580 m shorter";
  EXPECT_NEAR(line.traces()[7].offset(), 2 * radius * std::sin(200 / radius), 0.2);
  EXPECT_EQ(line.shots().size(), 120);
}

TEST_F(Geometry, ScatteredStationsStillGiveEvenCmps) {
  const auto skidded = [](double x) {
    return std::pair(1e5 + 0.8 * x + 6 * std::sin(7 * x), 2e5 + 0.6 * x + 6 * std::sin(11 * x));
  };
  file = RollingSpread{.shots = 40, .toMap = skidded}.file();
  for (const bool numbered : {true, false}) {
    if (!numbered) file.putAll(21, 4, 0);
    const Survey line = open(file.segy());
    requireLine(line);
    EXPECT_EQ(line.cmpCount(), 86);
    EXPECT_NEAR(line.stations().back().x / 85, 25, 0.2);
  }
}

TEST_F(Geometry, LeavesOutTracesWithoutCoordinates) {
  file = RollingSpread{.toMap = [](double x) { return std::pair(612000 + x, 5712000.0); }}.file();
  for (const int byte : {81, 85}) file.traces[20].put(byte, 4, 0);
  const Survey line = open(file.segy());
  EXPECT_EQ(line.traceCount(), 47);
  EXPECT_EQ(line.offsetRange(), (Interval{50, 400}));
  EXPECT_THAT(warnings(), HasSubstr("trace 21 has no usable coordinates"));
}

TEST_F(Geometry, ReadsWordsFromOtherBytes) {
  for (FileTrace& trace : file.traces) std::swap_ranges(&trace.bytes[72], &trace.bytes[88], &trace.bytes[200]);
  options.bytes = {.sourceX = 201, .sourceY = 205, .receiverX = 209, .receiverY = 213};
  expectSpread(open(file.segy()), 25);
}

TEST_F(Geometry, ASingleCmpGatherIsALine) {
  file = RollingSpread{.toMap = [](double x) { return std::pair(1e5 + 0.6 * x, 2e5 + 0.8 * x); }}.file();
  std::erase_if(file.traces, [](const FileTrace& trace) { return trace.bytes[23] != 9; });
  const Survey line = open(file.segy());
  requireLine(line);
  EXPECT_EQ(line.cmpCount(), 1);
  EXPECT_EQ(line.stations()[0].cdp, 9);
  EXPECT_NEAR(line.offsetRange().high, 350, 1e-6);
}

TEST_F(Geometry, ElevationAndHeaderStaticsFlattenAReflection) {
  file = RollingSpread{.shots = 1, .samples = 100}.file();
  for (int i = 0; i < 8; ++i) {
    file.traces[i].samples = rickerTrace(100, 0.2 + (20 + 7.0 * i) / 2000);
    file.traces[i].put(41, 4, 1000 + 70 * i);
    file.traces[i].put(101, 2, -35 * i);
  }
  for (const auto& [byte, value] : {std::pair(45, 1300), {49, 100}}) file.putAll(byte, 4, value);
  for (const auto& [byte, value] : {std::pair(69, -10), {99, -100}, {215, -10}}) file.putAll(byte, 2, value);
  file.head.put(3501, 1, 1);
  EXPECT_EQ(open(file.segy()).traces()[2].receiver.z, 16);
  EXPECT_THAT(warnings(), HasSubstr("--header-statics"));
  for (const ImportOptions& statics :
       {ImportOptions{.replacementVelocity = 2000, .datum = 100}, {.headerStatics = HeaderStatics::Add}}) {
    options = statics;
    const Survey line = open(file.segy());
    for (int i = 0; i < 8; ++i)
      EXPECT_THAT(samplesOf(line, i), testing::Pointwise(DoubleNear(0.002), rickerTrace(100, 0.2)));
  }
}

TEST_F(Geometry, NamesA3DSurveyAndKeepsItsCoordinates) {
  SeismicFile patch(10);
  for (int swath = 0; swath < 4; ++swath) {
    const auto toMap = [&](double x) { return std::pair(x, 100.0 * swath); };
    std::ranges::copy(RollingSpread{.toMap = toMap}.file().traces, std::back_inserter(patch.traces));
  }
  EXPECT_THAT(whyNoLine(patch), HasSubstr("3-D survey"));
  const Survey survey = open(patch.segy());
  EXPECT_EQ(survey.traces().back().receiver.y, 300);
  EXPECT_EQ(survey.shots().size(), 24);
}

TEST_F(Geometry, NamesAVspAndKeepsItsDepths) {
  for (int i = 0; i < 48; ++i) file.traces[i].put(41, 4, -100 * (i % 8 + 1));
  for (const int byte : {21, 37, 81}) file.putAll(byte, 4, 0);
  EXPECT_THAT(whyNoLine(file), HasSubstr("is a VSP"));
  const TraceGeometry last = open(file.segy()).traces().back();
  EXPECT_EQ(last.receiver.z, 800);
  EXPECT_EQ(last.offset(), -250);
}

TEST_F(Geometry, NamesMissingGeometryAndStackedSections) {
  for (const int byte : {37, 73, 81}) file.putAll(byte, 4, 0);
  EXPECT_THAT(whyNoLine(file), HasSubstr("has no geometry"));
  EXPECT_THAT(whyNoLine(stackAlong(30, [](int i) { return std::pair(25.0 * i, 0.0); })),
              HasSubstr("is a stacked section"));
  for (int i = 0; i < 48; ++i) file.traces[i].put(21, 4, 300 + i);
  EXPECT_THAT(whyNoLine(file), HasSubstr("is a stacked section"));
}

TEST_F(Geometry, ASectionWithOneCdpNumberRunsFromItsFirstTrace) {
  const Section stack =
      section(stackAlong(40, [](int i) { return std::pair(735416 - 7.5 * i, 4891905 + 10.0 * i); }).segy());
  EXPECT_NEAR(stack.x(39), 39 * 12.5, 1e-6);
  EXPECT_EQ(stack(39, 0), 39);
  EXPECT_EQ(stack.stations()[39].cdp, 40);
}

TEST_F(Geometry, ASectionIsSortedByXAndMayTurnACorner) {
  const Section backwards = section(stackAlong(10, [](int i) { return std::pair(1000 - 25.0 * i, 0.0); }).segy());
  EXPECT_EQ(backwards.x(0), 775);
  EXPECT_EQ(backwards(0, 0), 9);
  const Section hairpin =
      section(stackAlong(91, [](int i) {
                return std::pair(10.0 * std::min({i, 30, 90 - i}), 10.0 * std::clamp(i - 30, 0, 30));
              }).segy());
  EXPECT_NEAR(hairpin.x(90), 900, 1e-6);
}

TEST_F(Geometry, PrestackTracesAndVolumesAreNotSections) {
  EXPECT_THAT(errorOf([&] { return section(file.segy()); }), HasSubstr("Stack it first"));
  const SeismicFile volume = stackAlong(400, [](int i) { return std::pair(25 * (i % 20), 25 * (i / 20)); });
  EXPECT_THAT(errorOf([&] { return section(volume.segy()); }), HasSubstr("3-D volume"));
}

}  // namespace
}  // namespace nipwave::test
