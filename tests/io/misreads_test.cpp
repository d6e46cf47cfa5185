#include <fcntl.h>
#include <unistd.h>

#include <random>

#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/io/traces/su_writer.hpp"
#include "nipwave/seismic/line_frame.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/recorder_files.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

class Misreads : public Reading {
 protected:
  /// Eight shots `shotStep` apart from x = 2000, with their sources' positions, CDP numbers and offsets without a sign.
  static SeismicFile shotsWith(const std::vector<int>& offsets, int shotStep = 50, int cdpSense = 1) {
    SeismicFile made(4);
    for (int shot = 0; shot < 8; ++shot) {
      for (int channel = 1; const int offset : offsets) {
        FileTrace& trace = made.add({1, 2, 3, 4});
        trace.put(9, 4, shot + 1);
        trace.put(13, 4, channel++);
        trace.put(21, 4, 500 + cdpSense * (2 * shot * shotStep + offset) / 50);
        trace.put(37, 4, std::abs(offset));
        trace.put(73, 4, 2000 + shot * shotStep);
      }
    }
    return made;
  }

  void expectOffsets(const SeismicFile& made, const std::vector<int>& offsets, int shotStep = 50) {
    const Survey line = open(made.segy());
    for (int i = 0; i < line.traceCount(); ++i) {
      ASSERT_NEAR(line.traces()[i].offset(), offsets[i % offsets.size()], 1e-6) << i;
      ASSERT_NEAR(line.traces()[i].source.x - line.traces()[0].source.x,
                  shotStep * std::floor(1.0 * i / std::ssize(offsets)), 1e-6)
          << i;
    }
  }

  /// Twelve stacked traces 25 m apart, placed by their source and receiver coordinates.
  static SeismicFile smallStack() {
    SeismicFile stack(40);
    for (int i = 0; i < 12; ++i) {
      FileTrace& trace = stack.add(rickerTrace(40, 0.06));
      trace.put(21, 4, 101 + i);
      for (const int byte : {73, 81}) trace.put(byte, 4, 1000 + 25 * i);
    }
    return stack;
  }

  const std::vector<std::vector<int>> spreads{
      {50, 100, 150, 200}, {-50, -100, -150, -200}, {-200, -150, -100, -50}, {-150, -100, -50, 50, 100}};
  SeismicFile file = RollingSpread().file();
};

TEST_F(Misreads, CdpNumbersTellTheSideOfOffsetsWithoutASign) {
  for (const std::vector<int>& offsets : spreads) {
    for (const int step : {50, -50}) {
      for (const int sense : {1, -1}) {
        SeismicFile made = shotsWith(offsets, step, sense);
        expectOffsets(made, offsets, step);
        for (FileTrace& trace : made.traces) trace.bytes.replace(80, 4, trace.bytes, 72, 4);
        expectOffsets(made, offsets, step);
        made.putAll(81, 4, -999);
        expectOffsets(made, offsets, step);
      }
    }
  }
}

TEST_F(Misreads, CdpNumbersOverruleOffsetsOfTheOppositeSign) {
  SeismicFile made = shotsWith(spreads[3]);
  for (size_t i = 0; i < made.traces.size(); ++i) made.traces[i].put(37, 4, -spreads[3][i % 5]);
  expectOffsets(made, spreads[3]);
}

TEST_F(Misreads, ASplitSpreadWithOnlyCdpNumbersFindsItsSources) {
  SeismicFile made = shotsWith(spreads[3]);
  made.putAll(73, 4, 0);
  options.bin = 25;
  expectOffsets(made, spreads[3]);
}

TEST_F(Misreads, WithoutCdpNumbersTheSideIsAskedFor) {
  for (const std::vector<int>& offsets : spreads) {
    SeismicFile made = shotsWith(offsets);
    made.putAll(21, 4, 1);
    options.receivers = ReceiverSide::Automatic;
    EXPECT_THAT(refusal(made.segy()), AllOf(HasSubstr("no sign"), HasSubstr("--receivers")));
    options.receivers = offsets.back() > 0 ? ReceiverSide::Ahead : ReceiverSide::Behind;
    expectOffsets(made, offsets);
  }
}

TEST_F(Misreads, ShotsWithoutPositionsAreNotOneCmp) {
  SeismicFile made = shotsWith(spreads[0]);
  made.putAll(73, 4, 0);
  made.putAll(21, 4, 1);
  EXPECT_THAT(refusal(made.segy()), HasSubstr("no geometry"));
  made.putAll(9, 4, 0);
  EXPECT_THAT(refusal(made.segy()), HasSubstr("no geometry"));
}

TEST_F(Misreads, ArcSecondsThatAreNotFlaggedGetAQuestion) {
  file = RollingSpread{.toMap = [](double x) { return std::pair(3600e3 * (5 + x / 55800), 3600e3 * 60); }}.file();
  file.putAll(71, 2, -1000);
  EXPECT_THAT(refusal(file.segy()), HasSubstr("arc seconds?"));
  options.coordinateUnit = CoordinateUnit::ArcSeconds;
  EXPECT_NEAR(open(file.segy()).offsetRange().high, 400, 0.1);
}

TEST_F(Misreads, ALineIsFollowedRoundSharpBends) {
  for (const double turn : {45, 90, 130}) {
    const auto dogLeg = [&](double x) {
      const double beyond = std::max(x - 3000, 0.0);
      return std::pair(5e5 + std::min(x, 3000.0) + beyond * std::cos(radians(turn)),
                       6e6 + beyond * std::sin(radians(turn)));
    };
    file = RollingSpread{.shots = 100, .samples = 2, .toMap = dogLeg}.file();
    for (const int byte : {21, 37}) file.putAll(byte, 4, 0);
    const Survey line = open(file.segy());
    requireLine(line);
    const auto midpointOf = [&](int shot) { return line.traces()[8 * shot].midpoint(); };
    EXPECT_NEAR(midpointOf(50) - midpointOf(0), 2500, 3) << turn;
    EXPECT_NEAR(midpointOf(99) - midpointOf(68), 1550, 3) << turn;
    // Round the corner it is shorter than the road, as midpoints cut it, and longer than the chord.
    const double chord = std::hypot(475 + 425 * std::cos(radians(turn)), 425 * std::sin(radians(turn)));
    EXPECT_THAT(midpointOf(68) - midpointOf(50), AllOf(testing::Gt(chord), testing::Lt(900))) << turn;
  }
}

TEST_F(Misreads, TheUserMayDrawTheCentreLine) {
  options.centreLine = "0,30 1000,30";
  const Survey line = open(file.segy());
  EXPECT_EQ(line.stations().front().northing, 30);
  EXPECT_EQ(line.traces().front().source.y, -30);
  options.centreLine = "0,30";
  EXPECT_THAT(refusal(file.segy()), HasSubstr("--centre-line"));
}

TEST_F(Misreads, BytesThatRevision0LeavesFreeAreBelievedOnlyIfTheyFit) {
  SeismicFile stack = smallStack();
  for (int i = 0; i < 12; ++i) stack.traces[i].put(181, 4, 900000 + 3 * i);
  EXPECT_EQ(section(stack.segy()).x(11), 1275);
  EXPECT_THAT(warnings(), HasSubstr("bytes 181 to 188"));
  for (const int revision : {0x100, 1, 100}) {
    stack.head.put(3501, 2, revision);
    EXPECT_EQ(section(stack.segy()).x(11), 900033) << revision;
  }
}

TEST_F(Misreads, LeftoversInRevision2sIntervalDoNotOverruleTwoWordsThatAgree) {
  file.head.put(3501, 1, 2);
  for (const double stray : {3162176.2509803921, 1.0, 0.004}) {
    file.head.putDouble(3273, stray);
    EXPECT_EQ(open(file.segy()).time().step(), 0.004) << stray;
  }
  EXPECT_THAT(warnings(), HasSubstr("byte 3273"));
}

TEST_F(Misreads, ExtendedTextIsSkippedWhateverItHolds) {
  for (const int byte : {115, 117}) file.putAll(byte, 2, 0);
  file.head.put(3505, 2, 2);
  EXPECT_EQ(describe(file.head.bytes + std::string("((Maker: logo))").append(3185, '\x11') + std::string(3200, '\x07') +
                     file.su())
                .traces,
            48);
}

TEST_F(Misreads, LagTimeAGivesTheStartWhereThereIsNoDelay) {
  SeismicFile stack = smallStack();
  stack.putAll(105, 2, -200);
  EXPECT_EQ(section(stack.segy()).vertical().first(), 0.2);
  stack.putAll(109, 2, 200);
  EXPECT_EQ(section(stack.segy()).vertical().first(), 0.2);
}

TEST_F(Misreads, SuFilesOfBothByteOrdersCanBeJoined) {
  const std::string joined = file.su().substr(0, size_t{24} * 280) +
                             RollingSpread().file(5, std::endian::little).su().substr(size_t{24} * 280);
  const Survey line = open(joined);
  EXPECT_EQ(line.shots().size(), 6);
  EXPECT_THAT(samplesOf(line, 47), Each(48));
}

TEST_F(Misreads, OnlySeismicTracesAreKeptAmongOthers) {
  for (int i = 0; const int kind : {-1, 6, 23, 99}) file.traces[i++].put(29, 2, kind);
  EXPECT_EQ(open(file.segy()).traceCount(), 44);
  file.putAll(29, 2, 118);
  EXPECT_THAT(refusal(file.su()), HasSubstr("not seismic traces"));
}

TEST_F(Misreads, DepthIsNeverTakenForTime) {
  SeismicFile stack = smallStack();
  stack.putAll(29, 2, 25);
  EXPECT_EQ(section(stack.segy()).domain(), Domain::Depth);
  EXPECT_EQ(section(stack.segy()).vertical(), Sampling(40, 4));
  file.putAll(29, 2, 25);
  EXPECT_THAT(refusal(file.segy()), HasSubstr("in depth"));

  const Section grid(Sampling(3, 25), Sampling(5, 100, 250), LengthUnit::Metre, Domain::Depth);
  writeSu(folder / "grid.su", grid);
  EXPECT_EQ(readSection(folder / "grid.su"), grid);
  stack.putAll(29, 2, 1);
  stack.putAll(181, 4, std::bit_cast<std::uint32_t>(12.5F));
  EXPECT_EQ(section(stack.su()).vertical(), Sampling(40, 12.5));
}

TEST_F(Misreads, DamageAnywhereNeverBecomesAmplitude) {
  std::mt19937 random(4);
  for (const int format : {1, 2, 5}) {
    const std::string sound =
        RollingSpread{.samples = 100, .record = [](double, double) { return rickerTrace(100, 0.1, 100); }}
            .file(format)
            .segy();
    for (int trial = 0; trial < 60; ++trial) {
      std::string bytes = sound;
      const size_t length = 64 + random() % 1500;
      const auto start = bytes.begin() + static_cast<std::ptrdiff_t>(3600 + 4 * 640 + random() % (size_t{40} * 640));
      std::generate_n(start, length,
                      [&] { return static_cast<char>(trial % 3 == 0 ? 'a' + random() % 26 : random()); });
      const Survey line = open(bytes);
      EXPECT_GE(line.traceCount(), 43);
      EXPECT_LE(amplitudesOf(line).range.length(), 150) << format << ", trial " << trial;
    }
  }
}

TEST_F(Misreads, OutputThroughAnOpenDescriptorIsAppended) {
  const int descriptor = ::open(folder.write("log", "old ").c_str(), O_WRONLY | O_APPEND);
  writeFile("/dev/fd/" + std::to_string(descriptor), "new");
  ::close(descriptor);
  EXPECT_EQ(contentOf(folder / "log"), "old new");
}

class ForeignHorizons : public testing::Test {
 protected:
  ForeignHorizons() {
    for (int i = 0; i < 5; ++i) line.stations.push_back({101 + i, 25.0 * i, 500000 + 20.0 * i, 6e6 + 15.0 * i});
  }

  /// A row for each trace, in which $x, $y, $t and $n stand for its place, its CDP and its count.
  [[nodiscard]] std::string rows(const std::string& form) const {
    std::string text;
    for (const Station& station : line.stations) {
      std::string row = form;
      for (const auto& [mark, value] : {std::pair("$x", station.easting),
                                        {"$y", station.northing},
                                        {"$t", station.cdp},
                                        {"$n", station.cdp - 100}}) {
        if (const size_t at = row.find(mark); at != std::string::npos) row.replace(at, 2, printed("%.0f", value));
      }
      text += row + '\n';
    }
    return text;
  }

  /// Each horizon's name and its one time.
  std::vector<std::pair<std::string, double>> read(const std::string& text) {
    std::vector<std::pair<std::string, double>> found;
    for (const Horizon& horizon : parseHorizons(text, "top.dat", line, {}, {}, recorder.progress())) {
      EXPECT_EQ(horizon.picks.size(), 5) << text;
      EXPECT_THAT(horizon.picks, Each(testing::Field(&Pick::t0, horizon.picks.front().t0))) << text;
      found.emplace_back(horizon.name, horizon.picks.front().t0);
    }
    return found;
  }

  LineMap line{{}, LengthUnit::Metre};
  Recorder recorder;
};

TEST_F(ForeignHorizons, ColumnsAreFoundWithoutTitles) {
  for (const char* form : {"$x $y 400", "$x\t$y\t$t\t$n.5\t400", "$x $y $t 400", "$x $y 7 $t 400", "7 $t $x $y 400",
                           "$x $y 400.0 0.$n", "\"Line 7\" $x $y $t $n.5 400", "7 $x $y $t $n 400", "L7 $t 400",
                           "INLINE : 7 XLINE : $t $x $y 400", "$x $y -400"}) {
    EXPECT_THAT(read(rows(form)), ElementsAre(Pair("top", 0.4))) << form;
  }
}

TEST_F(ForeignHorizons, SeveralHorizonsStayApart) {
  const auto both = ElementsAre(Pair("Top sand", 0.4), Pair("Base", 0.6));
  EXPECT_THAT(read(rows("\"Top sand\" $x $y 400") + rows("\"Base\" $x $y 600")), both);
  EXPECT_THAT(read(rows("\"Top sand\" \"L 7\" $x $y $t $n 400") + rows("\"Base\" \"L 7\" $x $y $t $n 600")), both);
  EXPECT_THAT(read("# 1: Name\n# 2: X\n# 3: Y\n# 4: Z\n" + rows("Top sand\t$x\t$y\t400") + rows("Base\t$x\t$y\t600")),
              both);
  EXPECT_THAT(read("X Y Z\n" + rows("$x $y 400") + "X Y Z\n" + rows("$x $y 600")),
              ElementsAre(Pair("top", 0.4), Pair("top 2", 0.6)));
}

TEST_F(ForeignHorizons, PetrelsPointsCountTimeUpwards) {
  const std::string head =
      "# Petrel Points with attributes\n# Unit in depth: ms\nVERSION 1\nBEGIN HEADER\nX\nY\nZ\nFLOAT,Dip\nEND HEADER\n";
  EXPECT_THAT(read(head + rows("$x $y -1500 $n")), ElementsAre(Pair("top", 1.5)));
  EXPECT_THAT(errorOf([&] { return read("# Unit in depth: m\n" + rows("$x $y -1500")); }), HasSubstr("depth"));
}

TEST_F(ForeignHorizons, IesxNeedsNoEndMarksAndKeepsItsColumnsUnderLongNames) {
  std::vector<Horizon> horizons{{"Top of the lower sand, east"}, {"Top of the lower sand, west"}};
  for (const Station& station : line.stations) {
    horizons[0].picks.push_back({station.x, 0.4});
    horizons[1].picks.push_back({station.x, 0.6});
  }
  std::string text = horizonsText(horizons, line, HorizonFormat::Iesx, recorder.progress());
  EXPECT_EQ(text.find(" TYPE "), 28);
  for (size_t at = 0; (at = text.find("EOD\n")) != std::string::npos;) text.erase(at, 4);
  EXPECT_THAT(read(text), ElementsAre(Pair("Top of the lower san", 0.4), Pair("Top of the lower s~2", 0.6)));
  EXPECT_THAT(recorder.warnings(),
              ElementsAre(HasSubstr("is written as"), HasSubstr("is written as"), HasSubstr("no EOD")));
  EXPECT_THAT(read("PROFILE \"Top sand\" TYPE 1 5 m ms\n" + rows("$x $y 1 14 400.0 $n $t $n 2 L7")),
              ElementsAre(Pair("Top sand", 0.4)));
}

}  // namespace
}  // namespace nipwave::test
