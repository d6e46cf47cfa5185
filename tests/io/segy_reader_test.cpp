#include <sys/stat.h>

#include <fstream>
#include <random>
#include <thread>

#include "tests/io/reading.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::FloatNear;
using testing::HasSubstr;
using testing::Pointwise;

constexpr std::array bothOrders{std::endian::big, std::endian::little};

class SegyReader : public Reading {
 protected:
  /// The default RollingSpread, with every sample in its place.
  void expectWholeLine(const std::string& bytes) {
    const Survey line = open(bytes);
    ASSERT_EQ(line.traceCount(), 48);
    EXPECT_EQ(line.cmpCount(), 18);
    EXPECT_EQ(line.time(), Sampling(10, 0.004));
    for (int trace = 0; trace < 48; ++trace) EXPECT_THAT(samplesOf(line, trace), Each(trace + 1));
  }

  SeismicFile file = RollingSpread().file();
};

/// Band-limited noise, as field traces are.
SeismicFile fieldLike(int format) {
  std::mt19937 random(1);
  return RollingSpread{.samples = 200,
                       .record =
                           [&](double, double) {
                             std::vector<double> trace(200);
                             for (int event = 0; event < 40; ++event) {
                               const double size = std::normal_distribution(0.0, 3000.0)(random);
                               const auto wavelet =
                                   rickerTrace(200, std::uniform_real_distribution(0.0, 0.8)(random), size);
                               std::ranges::transform(trace, wavelet, trace.begin(), std::plus());
                             }
                             return trace;
                           }}
      .file(format);
}

TEST_F(SegyReader, ReadsEverySampleFormatInBothByteOrders) {
  for (const int format : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16}) {
    const std::vector<double> values =
        format < 10 ? std::vector<double>{0, 1, -1, 127, -128} : std::vector<double>{0, 1, 200, 255, 7};
    for (const std::endian order : bothOrders) {
      const RollingSpread spread{.samples = 5, .record = [&](double, double) { return std::vector(values); }};
      EXPECT_THAT(samplesOf(open(spread.file(format, order).segy()), 47), Pointwise(FloatNear(0), values)) << format;
    }
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(SegyReader, DecodesKnownIbmWords) {
  SeismicFile words(4, 10);
  words.add({0xC276A000, 0x41100000, 0x3F200000, 0x7FFFFFFF});
  words.head.put(3225, 2, 1);
  EXPECT_THAT(section(words.segy()).values(), ElementsAre(-118.625, 1, 0.0078125, 0));
}

TEST_F(SegyReader, ReadsSuInBothByteOrdersAlsoWhenTheLengthReadsTheSameInBoth) {
  for (const std::endian order : bothOrders) {
    expectWholeLine(RollingSpread().file(5, order).su());
    for (const int samples : {514, 2048}) {
      EXPECT_EQ(open(RollingSpread{.shots = 1, .channels = 1, .samples = samples}.file(5, order).su()).time(),
                Sampling(samples, 0.004));
    }
  }
}

TEST_F(SegyReader, ReadsFromAPipe) {
  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  const std::jthread writer([&] { std::ofstream(folder / "pipe") << file.su(); });
  EXPECT_THAT(samplesOf(openSurvey(folder / "pipe"), 47), Each(48));
}

TEST_F(SegyReader, ShowsTheTextHeaderInEitherEncoding) {
  file.head.bytes.replace(0, 6, "\xC3\x40\xF1\x40\xD6\x92");
  EXPECT_THAT(describe(file.segy()).textHeader, testing::StartsWith("C 1 Ok\n"));
  file.head.bytes.replace(0, 3200, std::string("C 1 Ok").append(3194, ' '));
  EXPECT_THAT(describe(file.segy()).textHeader, testing::StartsWith("C 1 Ok\n"));
}

TEST_F(SegyReader, SkipsExtendedTextWhateverItsStatedCount) {
  const std::string text =
      std::string("((Notes))").append(3191, ' ') + std::string("((SEG: EndText))").append(3184, ' ');
  for (const int stated : {2, -1, 0, 700}) {
    file.head.put(3505, 2, stated);
    expectWholeLine(file.head.bytes + text + file.su());
    if (stated != -1) expectWholeLine(file.segy());
  }
}

TEST_F(SegyReader, HonoursRevision2LabelFirstTraceOffsetAndTrailer) {
  file.head.put(3501, 1, 2);
  file.head.put(3521, 8, 3700);
  for (const int trailers : {1, -1}) {
    file.head.put(3529, 4, trailers);
    expectWholeLine(std::string("   1SY2.0RECORD").append(113, ' ') + file.head.bytes + std::string(100, '\1') +
                    file.su() + std::string("((Trailer))").append(3189, ' '));
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(SegyReader, TraceHeaderExtensionsOverrideTheStandardWords) {
  for (const int minor : {0, 1}) {
    SeismicFile extended = file;
    extended.head.put(3501, 2, 0x200 + minor);
    extended.head.put(3507, minor == 0 ? 4 : 2, 2);
    for (FileTrace& trace : extended.traces) trace.bytes.append(232, '\0').append("SEG00001").append(240, '\7');
    extended.traces[0].putDouble(240 + 113, 50.25);
    expectWholeLine(extended.segy());
    EXPECT_EQ(open(extended.segy()).traces()[0].receiver.x, 50.25);
  }
}

TEST_F(SegyReader, TakesCountsAndIntervalsPastSixteenBits) {
  SeismicFile wide = RollingSpread{.shots = 1, .channels = 3, .samples = 40000}.file(8);
  wide.head.put(3217, 2, 50000);
  wide.putAll(117, 2, 50000);
  EXPECT_EQ(open(wide.segy()).time(), Sampling(40000, 0.05));

  wide = RollingSpread{.shots = 1, .channels = 3, .samples = 70000}.file(8);
  EXPECT_EQ(open(wide.segy()).time().count(), 70000) << "the count has wrapped round";
  wide.head.put(3501, 1, 2);
  wide.head.put(3269, 4, 70000);
  wide.head.putDouble(3273, 62.5);
  EXPECT_EQ(open(wide.segy()).time(), Sampling(70000, 62.5e-6));
}

TEST_F(SegyReader, BelievesWhicheverHeaderFitsTheFile) {
  for (const int wrong : {0, 7, 80, 5000}) {
    SeismicFile binary = file;
    binary.head.put(3221, 2, wrong);
    expectWholeLine(binary.segy());
    SeismicFile traces = file;
    traces.putAll(115, 2, wrong);
    expectWholeLine(traces.segy());
  }
  file.head.put(3225, 2, 3);
  file.head.put(3217, 2, 2000);
  expectWholeLine(file.segy());
  EXPECT_THAT(warnings(), AllOf(HasSubstr("says 7 samples"), HasSubstr("says 16-bit"), HasSubstr("--interval 0.002")));
}

TEST_F(SegyReader, FindsTheFormatWhenTheBinaryHeaderIsZeroOrMislabelsFloats) {
  for (const auto& [format, label] : {std::pair(1, 0), {2, 0}, {3, 0}, {5, 0}, {5, 1}, {1, 5}}) {
    SeismicFile odd = fieldLike(format);
    if (label == 0) odd.head.bytes.replace(3200, 400, 400, '\0');
    odd.head.put(3225, 2, label);
    const size_t before = recorder.warnings().size();
    EXPECT_THAT(samplesOf(open(odd.segy()), 9), Pointwise(FloatNear(0.51), odd.traces[9].samples)) << format << label;
    EXPECT_EQ(recorder.warnings().size(), before + 1);
  }
}

TEST_F(SegyReader, LeavesRightLabelsAloneAndObeysTheFlag) {
  for (const int format : {1, 5}) static_cast<void>(open(fieldLike(format).segy()));
  EXPECT_EQ(warnings(), "");
  file.head.put(3225, 2, 99);
  EXPECT_THAT(refusal(file.segy()), AllOf(HasSubstr("is 99"), HasSubstr("--sample-format")));
  options.sampleFormat = 5;
  expectWholeLine(file.segy());
}

TEST_F(SegyReader, PadsTracesOfVaryingLength) {
  for (int i = 0; i < 48; ++i) {
    file.traces[i].samples.resize(4 + i % 7);
    file.traces[i].put(115, 2, 4 + i % 7);
  }
  for (const std::string& bytes : {file.segy(), file.su()}) {
    EXPECT_THAT(samplesOf(open(bytes), 43), ElementsAre(44, 44, 44, 44, 44, 0, 0, 0, 0, 0));
  }
}

TEST_F(SegyReader, PutsEventsAtTheirTimesWhateverTheDelays) {
  SeismicFile delayed = RollingSpread{.shots = 1, .channels = 3, .samples = 60}.file();
  for (int i = 0; const int delay : {100, 140, 122}) {
    delayed.traces[i].samples = rickerTrace(60, 0.24 - delay / 1000.0);
    delayed.traces[i++].put(109, 2, delay);
  }
  const Survey line = open(delayed.segy());
  EXPECT_EQ(line.time(), Sampling(70, 0.004, 0.1));
  for (int i = 0; i < 3; ++i) EXPECT_THAT(samplesOf(line, i), Pointwise(FloatNear(0.002), rickerTrace(70, 0.14)));

  file.putAll(109, 2, -8);
  EXPECT_EQ(open(file.segy()).time(), Sampling(8, 0.004)) << "samples before the shot are cut off";
  file.head.put(3501, 1, 1);
  file.putAll(109, 2, 1205);
  file.putAll(215, 2, -10);
  EXPECT_DOUBLE_EQ(open(file.segy()).time().first(), 0.1205);
}

TEST_F(SegyReader, ACutFileKeepsItsWholeTraces) {
  for (const std::string& bytes : {file.segy(), file.su()}) {
    for (const size_t lost : {1, 40, 279}) EXPECT_EQ(open(bytes.substr(0, bytes.size() - lost)).traceCount(), 47);
  }
  EXPECT_THAT(recorder.warnings(), AllOf(testing::SizeIs(6), Each(HasSubstr("cut short"))));
}

TEST_F(SegyReader, NamesTheTraceWhereBytesAreMissingOrDamaged) {
  SeismicFile noisy = fieldLike(5);
  EXPECT_THAT(refusal(noisy.segy().erase(3600 + 20 * 1040 + 500, 300)), HasSubstr("trace 22, at byte 25440"));
  noisy.traces[30].bytes.assign(240, '\xAB');
  EXPECT_EQ(open(noisy.segy()).traceCount(), 47);
  EXPECT_THAT(warnings(), HasSubstr("trace 31 has a damaged header"));
}

TEST_F(SegyReader, LeavesOutDeadAndAuxiliaryTracesAndZeroesNaN) {
  file.traces[0].put(29, 2, 4);
  file.traces[1].put(29, 2, 2);
  file.traces[2].samples.assign(10, absent);
  const Survey line = open(file.segy());
  EXPECT_EQ(line.traceCount(), 46);
  EXPECT_THAT(samplesOf(line, 0), Each(0));
  EXPECT_THAT(warnings(), AllOf(HasSubstr("left out: 2"), HasSubstr("trace 3 holds NaN")));
}

TEST_F(SegyReader, AsksForAMissingIntervalAndRefusesMixedOnes) {
  file.traces[30].put(117, 2, 2000);
  EXPECT_THAT(refusal(file.segy()), HasSubstr("trace 31 has a sample interval of 2 ms"));
  file.putAll(117, 2, 0);
  EXPECT_THAT(refusal(file.su()), HasSubstr("--interval"));
  EXPECT_EQ(describe(file.su()).traces, 48);
  options.interval = 0.004;
  expectWholeLine(file.su());
}

TEST_F(SegyReader, JoinsAFolderOfShotFilesInNumericalOrder) {
  for (int shot = 0; shot < 6; ++shot) {
    SeismicFile one = RollingSpread().file(shot % 2 == 0 ? 5 : 3, bothOrders[shot / 3]);
    one.traces = {one.traces.begin() + 8 * shot, one.traces.begin() + 8 * shot + 8};
    one.putAll(9, 4, 1);
    folder.write("shot" + std::to_string(7 + shot), shot == 2 ? one.su() : one.segy());
  }
  folder.write("notes.txt", "Windy.");
  const Survey line = openSurvey(folder.path(), {}, recorder.progress());
  EXPECT_EQ(line.shots().size(), 6);
  for (int trace = 0; trace < 48; ++trace) EXPECT_THAT(samplesOf(line, trace), Each(trace + 1));
  EXPECT_THAT(warnings(), HasSubstr("notes.txt holds text"));
  std::filesystem::remove(folder / "shot12");
  EXPECT_THAT(errorOf([&] { return samplesOf(line, 47); }), HasSubstr("shot12 was changed or removed"));
}

TEST_F(SegyReader, NoticesAFileThatChangesOrVanishesInUse) {
  const Survey changed = openSurvey(folder.write("changed", file.segy()));
  const Survey removed = openSurvey(folder.write("removed", file.segy()));
  std::ofstream(folder / "changed", std::ios::app) << "more";
  std::filesystem::remove(folder / "removed");
  for (const Survey& line : {changed, removed})
    EXPECT_THAT(errorOf([&] { return samplesOf(line, 0); }), HasSubstr("changed or removed"));
}

TEST_F(SegyReader, TellsIntegersFromFloatsWhateverTheLabel) {
  std::vector<double> wave(400);
  for (size_t i = 0; i < wave.size(); ++i) wave[i] = std::round(30000 * std::sin(0.37 * static_cast<double>(i + 1)));
  const RollingSpread spread{.samples = 400, .record = [&](double, double) { return wave; }};
  for (const int format : {1, 2, 5}) {
    for (const int label : {2, format == 2 ? 1 : format, format == 2 ? 5 : format}) {
      SeismicFile labelled = spread.file(format);
      labelled.head.put(3225, 2, label);
      const size_t before = recorder.warnings().size();
      EXPECT_THAT(samplesOf(open(labelled.segy()), 0), testing::ElementsAreArray(wave)) << format << " as " << label;
      EXPECT_EQ(recorder.warnings().size() - before, label == format ? 0 : 1);
    }
  }
}

TEST_F(SegyReader, ReadsShotFilesThatWereJoinedEndToEnd) {
  const SeismicFile whole = RollingSpread().file();
  std::string joined;
  for (auto first = whole.traces.begin(); first != whole.traces.end(); first += 8) {
    SeismicFile shot = whole;
    shot.traces.assign(first, first + 8);
    joined += shot.segy();
  }
  const Survey line = open(joined);
  ASSERT_EQ(line.traceCount(), 48);
  EXPECT_EQ(samplesOf(line, 47).back(), 48);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("6 SEG-Y files joined")));
}

TEST_F(SegyReader, BytesMissingAreNoticedAlsoWhenZerosTakeTheLengthsPlace) {
  const std::string bytes = RollingSpread{.samples = 100}.file().segy();
  for (const int missing : {4, 20, 100})
    EXPECT_THAT(refusal(std::string(bytes).erase(3600 + 9 * 640 + 300, missing)), HasSubstr("trace 11, at byte"));
}

TEST_F(SegyReader, QuestionsAnIntervalThatLooksLikeMilliseconds) {
  file.head.put(3217, 2, 4);
  file.putAll(117, 2, 4);
  EXPECT_DOUBLE_EQ(open(file.segy()).time().step(), 4e-6);
  EXPECT_THAT(warnings(), HasSubstr("--interval 0.004"));
}

TEST_F(SegyReader, GivesEachTraceItsOwnSamplesInAnyOrderOfReading) {
  const RollingSpread spread{.shots = 30, .samples = 1500};
  SeismicFile other = spread.file(3);
  for (FileTrace& trace : other.traces) trace.samples.back() *= -1;
  const std::array lines{open(spread.file().segy()), open(other.segy())};
  std::mt19937 random(3);
  for (int run = 0, trace = 0; run < 40; ++run) {
    const int line = static_cast<int>(random() % 2);
    if (random() % 2 == 0) trace = static_cast<int>(random() % 240);
    for (auto left = random() % 200; left > 0; --left, trace = (trace + 1) % 240)
      ASSERT_EQ(samplesOf(lines[line], trace).back(), line == 0 ? trace + 1 : -trace - 1);
  }
}

TEST_F(SegyReader, SaysWhatIsWrongWithFilesThatAreNotSeismic) {
  std::string noise(90000, 0);
  std::ranges::generate(noise, [random = std::mt19937(2)]() mutable { return static_cast<char>(random()); });
  EXPECT_THAT(refusal(""), HasSubstr("is empty"));
  EXPECT_THAT(refusal(std::string(9000, 'a')), HasSubstr("holds text"));
  EXPECT_THAT(refusal(noise), HasSubstr("neither SEG-Y nor SU"));
  EXPECT_THAT(refusal("\x1F\x8B" + noise), HasSubstr("compressed"));
  EXPECT_THAT(refusal(file.head.bytes), HasSubstr("not one whole trace"));
  EXPECT_THAT(errorOf([&] { return openSurvey(folder / "none"); }), HasSubstr("no such file"));
  file.head.put(3501, 1, 2);
  file.head.put(3269, 4, 2'000'000'000);
  EXPECT_THAT(refusal(file.head.bytes), HasSubstr("past the limit"));
}

TEST_F(SegyReader, IndexingCanBeCancelled) {
  Recorder impatient(0.1);
  const auto path = folder.write("long", RollingSpread{.samples = 5000}.file().segy());
  EXPECT_THROW(static_cast<void>(openSurvey(path, {}, impatient.progress())), Cancelled);
  EXPECT_LT(impatient.furthest(), 0.5);
}

}  // namespace
}  // namespace nipwave::test
