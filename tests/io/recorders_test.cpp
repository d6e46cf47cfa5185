#include "nipwave/io/traces/trace_index.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/properties.hpp"
#include "tests/support/recorder_files.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::ElementsAreArray;
using testing::HasSubstr;

/// Every format holds these exactly.
const std::vector<double> smallSamples{0, 1, -1, 7, -6, 96, -320, 2};

class Recorders : public Reading {
 protected:
  TraceIndex index(const std::string& bytes) {
    return indexTraces(std::array{folder.write("record " + std::to_string(++count_), bytes)}, options,
                       recorder.progress());
  }

  static std::vector<float> stored(const TraceIndex& index, int trace) {
    std::vector<float> samples(index.store->sampleCount(trace));
    index.store->read(trace, samples);
    return samples;
  }

  /// Four geophones 2 m apart from x = 10, sampled every 62.5 microseconds.
  static Seg2File hammerShot(int number, double source) {
    Seg2File file{.strings = {"UNITS METERS", "SAMPLE_INTERVAL 0.0000625"}};
    for (int channel = 1; channel <= 4; ++channel) {
      file.traces.push_back(
          {{printed("CHANNEL_NUMBER %d", channel), printed("SHOT_SEQUENCE_NUMBER %d", number),
            printed("SOURCE_LOCATION %.2f", source), printed("RECEIVER_LOCATION %d", 8 + 2 * channel)},
           smallSamples});
    }
    return file;
  }

  /// One auxiliary channel, an empty set, and three seismic channels on stations 11 to 13.
  static SegdFile cableShot() {
    return {.sets = {{{{smallSamples}}, 2}, {}, {{{smallSamples, 11}, {smallSamples, 12}, {smallSamples, 13}}}}};
  }

 private:
  int count_ = 0;
};

TEST_F(Recorders, ReadsSeg2InEveryFormatAndByteOrderWithOrWithoutTerminators) {
  Seg2File file = hammerShot(5, 4);
  for (file.format = 1; file.format <= 5; ++file.format) {
    for (const bool odd : {false, true}) {
      file.order = odd ? std::endian::big : std::endian::little;
      file.terminated = !odd;
      const Survey line = open(file.bytes());
      EXPECT_EQ(line.time(), Sampling(8, 62.5e-6));
      EXPECT_THAT(samplesOf(line, 3), ElementsAreArray(smallSamples)) << file.format;
      EXPECT_EQ(line.traces()[3].offset(), 12);
    }
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(Recorders, Seg2IsDescaledExceptWhereItIsDescribed) {
  Seg2File file = hammerShot(5, 4);
  file.traces[1].strings.insert(file.traces[1].strings.end(), {"DESCALING_FACTOR 5.0E-001", "STACK 4"});
  EXPECT_EQ(samplesOf(open(file.bytes()), 1)[5], 12);
  EXPECT_EQ(describe(file.bytes()).amplitudes->sumOfMagnitudes, 4 * 433);
}

TEST_F(Recorders, Seg2DelaysCountFromTheShotAlsoWhereTheMakerWritesThemBackwards) {
  Seg2File file = hammerShot(5, 4);
  file.strings.emplace_back("DELAY 0.000125");
  EXPECT_EQ(open(file.bytes()).time().first(), 0.000125);
  file.strings.emplace_back("INSTRUMENT SUMMIT X One");
  EXPECT_THAT(samplesOf(open(file.bytes()), 0), ElementsAre(-1, 7, -6, 96, -320, 2));
  EXPECT_THAT(warnings(), HasSubstr("--delay"));
  options.delay = 0;
  EXPECT_EQ(open(file.bytes()).time().count(), 8);
}

TEST_F(Recorders, Seg2KeepsOtherChannelsApartAndTakesItsUnit) {
  Seg2File file = hammerShot(5, 4);
  file.strings[0] = "UNITS FEET";
  file.traces[0].strings.emplace_back("TRACE_TYPE UPHOLE");
  file.traces[1].strings.emplace_back("RECEIVER SH_HORIZONTAL_GEOPHONE 1");
  const Survey line = open(file.bytes());
  EXPECT_EQ(line.traceCount(), 2);
  EXPECT_EQ(line.unit(), LengthUnit::Foot);
  EXPECT_EQ(describe(file.bytes()).traces, 4);
}

TEST_F(Recorders, AFolderOfRecordsIsOneLineInNaturalOrderNumberedByNameIfNeedBe) {
  for (const int shot : {8, 9, 10, 11})
    folder.write(printed(shot == 9 ? "%03d.dat" : "%d.dat", shot), hammerShot(1, shot - 8).bytes());
  const Survey line = openSurvey(folder.path());
  ASSERT_EQ(line.shots().size(), 4);
  for (int i = 0; i < 4; ++i) {
    EXPECT_EQ(line.traces()[4 * i].shot, 8 + i);
    EXPECT_EQ(line.traces()[4 * i].source.x, i);
  }
}

TEST_F(Recorders, RecordsWhosePositionsWereNeverUpdatedAreRefused) {
  for (const int shot : {1, 2, 3}) folder.write(printed("%d.dat", shot), hammerShot(shot, 4).bytes());
  EXPECT_THAT(errorOf([&] { return openSurvey(folder.path()); }),
              AllOf(HasSubstr("same place"), HasSubstr("--survey")));
}

TEST_F(Recorders, RadarIsNamed) {
  Seg2File file = hammerShot(5, 4);
  file.strings[1] = "SAMPLE_INTERVAL 4e-10";
  EXPECT_THAT(refusal(file.bytes()), HasSubstr("radar"));
  EXPECT_NEAR(describe(file.bytes()).interval, 4e-10, 1e-16);
}

TEST_F(Recorders, ReadsSegdInEveryRevisionAndFormat) {
  SegdFile file = cableShot();
  for (file.revision = 0; file.revision <= 3; ++file.revision) {
    for (const int format : {8015, 8022, 8024, 8036, 8038, 8042, 8044, 8048, 8058, 8080, 9036, 9038, 9058, 9080}) {
      file.format = format;
      file.extensions = file.revision > 0;
      for (auto& trace : file.sets[2].traces) trace.samples = {0, 1, -1, 7, -6, 96, -64, 2};
      const TraceIndex read = index(file.bytes());
      ASSERT_EQ(read.headers.size(), 4) << format << " in revision " << file.revision;
      EXPECT_THAT(stored(read, 3), ElementsAreArray(file.sets[2].traces[2].samples)) << format;
      EXPECT_EQ(read.headers[0].kind, 4);
      EXPECT_EQ(std::tuple(read.headers[3].shot, read.headers[3].channel, read.headers[3].interval),
                std::tuple(101, 3, 2000));
    }
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(Recorders, SegdTakesDescalingDelayAndLargeNumbers) {
  SegdFile file = cableShot();
  file.number = 123456;
  file.sets[2].startMilliseconds = 100;
  file.sets[2].descalingExponent = -3;
  for (file.revision = 1; file.revision <= 3; ++file.revision) {
    const TraceIndex read = index(file.bytes());
    EXPECT_EQ(stored(read, 1)[5], 12);
    EXPECT_EQ(read.headers[1].delay, 0.1);
    EXPECT_EQ(read.headers[1].shot, 123456);
  }
}

TEST_F(Recorders, SegdFindsALastSampleThatItsEndTimeDoesNotCount) {
  SegdFile file = cableShot();
  file.extensions = false;
  for (auto& trace : file.sets[2].traces) trace.samples.push_back(5);
  EXPECT_EQ(stored(index(file.bytes()), 3).back(), 5);
}

TEST_F(Recorders, ReadsATapeImageOfSeveralSegdRecordsWithTrailers) {
  SegdFile first = cableShot();
  first.trailerBlocks = 2;
  first.sets[0].traces[0].samples.assign(8, absent);
  SegdFile second = first;
  ++second.number;
  const TraceIndex read = index(std::string("   1SD2.0RECORD").append(113, ' ') + first.bytes() + second.bytes());
  ASSERT_EQ(read.headers.size(), 8);
  EXPECT_EQ(read.headers[7].shot, 102);
  EXPECT_THAT(stored(read, 4), Each(0));
  EXPECT_EQ(warnings(), "");
}

TEST_F(Recorders, TakesThePositionsOfSercelAndOfRevision3) {
  for (const int revision : {1, 3}) {
    SegdFile file = cableShot();
    file.revision = revision;
    file.maker = 13;
    file.extended.bytes.assign(1024, '\0');
    file.extended.putDouble(573, 500000);
    FileHeader position{std::string(32, '\0')};
    position.putDouble(1, 500075.5);
    position.putDouble(9, 6e6);
    position.put(32, 1, revision == 3 ? 0x52 : 0);
    file.sets[2].traces[0].moreExtensions = {position};
    const TraceHeader header = index(file.bytes()).headers[1];
    EXPECT_EQ(header.receiver, (MapPoint{500075.5, 6e6}));
    EXPECT_EQ(header.source.x, revision == 3 ? 0 : 500000);
  }
}

TEST_F(Recorders, NodesReceiverGathersBecomeShots) {
  for (int node = 0; node < 3; ++node) {
    SegdFile file{.number = 1, .revision = 1, .maker = 20, .sets = {{}}};
    for (int shot = 0; shot < 4; ++shot) {
      std::vector more(4, FileHeader{std::string(32, '\0')});
      more[0].put(5, 4, 201 + shot);
      more[0].put(18, 4, 10000 + 250 * shot);
      more[3].put(10, 4, 12000 + 250 * node);
      file.sets[0].traces.push_back({smallSamples, 11 + node, 3, more});
    }
    folder.write(printed("node%d.fcnt", node), file.bytes());
  }
  const Survey line = openSurvey(folder.path());
  ASSERT_EQ(line.shots().size(), 4);
  EXPECT_EQ(line.shots()[3].number, 204);
  EXPECT_EQ(line.shots()[3].source.x, 1075);
  EXPECT_EQ(line.traces()[line.shots()[3].traces.back()].receiver.x, 1250);
}

TEST_F(Recorders, ACutOrDamagedRecordKeepsItsWholeTraces) {
  for (const std::string& bytes : {hammerShot(5, 4).bytes(), cableShot().bytes()})
    EXPECT_EQ(index(bytes.substr(0, bytes.size() - 5)).headers.size(), 3);
  EXPECT_THAT(recorder.warnings(), ElementsAre(HasSubstr("cut short"), HasSubstr("cut short")));
  std::string bytes = cableShot().bytes();
  const TraceIndex read = index(bytes.replace(bytes.size() - size_t{2} * 84, 20, 20, '\xAB'));
  EXPECT_EQ(read.headers[2].kind, 2);
  EXPECT_EQ(read.headers[3].channel, 3);
}

TEST_F(Recorders, SaysWhyARecordCannotBeRead) {
  EXPECT_THAT(refusal(cableShot().bytes().substr(0, 150)), HasSubstr("SEG-D's general header but not one trace"));
  EXPECT_THAT(refusal(cableShot().bytes().replace(2, 2, std::string("\0\x15", 2))), HasSubstr("multiplexed"));
  EXPECT_THAT(refusal(cableShot().bytes()), AllOf(HasSubstr("no geometry"), HasSubstr("--survey")));
  std::string bytes = hammerShot(5, 4).bytes();
  EXPECT_THAT(refusal(bytes.replace(bytes.find("\x22\x44") + 8, 4, "\xFF\xFF\xFF\x7F")), HasSubstr("past the limit"));
}

TEST_F(Recorders, AnyRecordReadsBackAndAnyCutOfItKeepsOnlyWholeTraces) {
  expectForAll(60, [&] {
    std::vector<std::vector<double>> traces(anyOf(1, 5), std::vector<double>(size_t{4} * anyOf(1, 6)));
    for (auto& trace : traces) std::ranges::generate(trace, [] { return anyOf(-4000, 4000); });
    Seg2File seg2{anyOf(1, 5), anyOf(0, 1) == 0 ? std::endian::big : std::endian::little, anyOf(0, 1) == 0};
    SegdFile segd{
        .format = std::array{8015, 8036, 8038, 8048, 8058}[anyOf(0, 4)], .revision = anyOf(0, 3), .sets = {{}}};
    for (const auto& trace : traces) {
      seg2.traces.push_back({{"NOTE " + std::string(anyOf(0, 9), 'x')}, trace});
      segd.sets[0].traces.push_back({trace});
    }
    for (const std::string& bytes : {seg2.bytes(), segd.bytes()}) {
      RC_ASSERT(index(bytes).headers.size() == traces.size());
      const std::string cut =
          bytes.substr(0, anyOf(0, 1) == 0 ? bytes.size() : anyOf(0, static_cast<int>(bytes.size())));
      static_cast<void>(errorOf([&] {
        const TraceIndex read = index(cut);
        for (int i = 0; i < std::ssize(read.headers); ++i) RC_ASSERT(std::ranges::equal(stored(read, i), traces[i]));
        return 0;
      }));
    }
  });
}

}  // namespace
}  // namespace nipwave::test
