#include <segyio/segy.h>
#include <sys/resource.h>

#include <csignal>

#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "tests/io/reading.hpp"

namespace nipwave::test {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

/// A file as segyio, which shares no code with us, sees it.
class SecondReader {
 public:
  explicit SecondReader(const fs::path& path) : file_(segy_open(path.c_str(), "rb"), segy_close) {
    EXPECT_EQ(segy_binheader(file_.get(), binary_.data()), SEGY_OK);
    EXPECT_EQ(segy_traces(file_.get(), &traces, segy_trace0(binary_.data()), traceBytes()), SEGY_OK);
  }

  [[nodiscard]] int binary(int byte) const {
    std::int32_t value = 0;
    EXPECT_EQ(segy_get_bfield(binary_.data(), byte, &value), SEGY_OK);
    return value;
  }
  [[nodiscard]] int field(int trace, int byte) const {
    std::array<char, SEGY_TRACE_HEADER_SIZE> header{};
    std::int32_t value = 0;
    segy_traceheader(file_.get(), trace, header.data(), segy_trace0(binary_.data()), traceBytes());
    EXPECT_EQ(segy_get_field(header.data(), byte, &value), SEGY_OK);
    return value;
  }
  [[nodiscard]] std::vector<float> samples(int trace) const {
    std::vector<float> values(segy_samples(binary_.data()));
    segy_readtrace(file_.get(), trace, values.data(), segy_trace0(binary_.data()), traceBytes());
    segy_to_native(segy_format(binary_.data()), std::ssize(values), values.data());
    return values;
  }
  [[nodiscard]] std::string text() const {
    std::string text(segy_textheader_size(), '\0');
    segy_read_textheader(file_.get(), text.data());
    return text;
  }

  int traces = 0;

 private:
  [[nodiscard]] int traceBytes() const { return segy_trace_bsize(segy_samples(binary_.data())); }

  std::unique_ptr<segy_file, int (*)(segy_file*)> file_;
  std::array<char, SEGY_BINARY_HEADER_SIZE> binary_{};
};

/// Makes every write past this size fail, as on a full disk.
class FullDisk {
 public:
  explicit FullDisk(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &earlier_);
    const rlimit limit{bytes, earlier_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  ~FullDisk() {
    setrlimit(RLIMIT_FSIZE, &earlier_);
    std::signal(SIGXFSZ, handler_);
  }

 private:
  void (*handler_)(int);
  rlimit earlier_{};
};

std::vector<std::string> namesIn(const fs::path& folder) {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder)) names.push_back(entry.path().filename());
  return names;
}

template <typename Action>
std::string failureOf(Action action) {
  return errorOf([&] {
    action();
    return 0;
  });
}

class Output : public Reading {
 protected:
  Output() {
    std::ranges::copy(std::array{1.5F, -2.0F, 0.0F, 3e-9F, std::nanf(""), 7.0F}, image.values().begin());
    line.stack.values()[1] = 4;
    line.events.assign(2, {line.stack, line.stack, line.stack, line.stack, line.stack});
    line.events[1].beta(1, 2) = -12;
    line.byproducts["cmp_stack"] = line.stack;
  }

  Section image{
      {{202, 0, 612345.25, 5712000.5}, {204, 12.3, 612350, 5712010}}, Sampling(3, 0.002, 0.1), LengthUnit::Foot};
  StackedLine line{.stack = image.blank(), .v0 = 1500, .settings = {{"max-offset", "1200"}}, .seconds = 2.5};
};

TEST_F(Output, SegyioReadsOurSections) {
  writeSection(folder / "out", image, {"CRS stack", "línea 7.sgy", {{"v0", "1500"}}});
  const SecondReader file(folder / "out");
  ASSERT_EQ(file.traces, 2);
  for (const auto& [byte, value] :
       {std::pair(3217, 2000), {3221, 3}, {3225, 5}, {3255, 2}, {3501, 0x100}, {3503, 1}, {3505, 0}}) {
    EXPECT_EQ(file.binary(byte), value) << byte;
  }
  for (const auto& [byte, value] : {std::pair(21, 202),
                                    {29, 1},
                                    {71, -100},
                                    {109, 100},
                                    {115, 3},
                                    {117, 2000},
                                    {181, 61234525},
                                    {185, 571200050}}) {
    EXPECT_EQ(file.field(0, byte), value) << byte;
  }
  EXPECT_THAT(file.samples(0), ElementsAre(1.5, -2, 0));
  EXPECT_THAT(file.samples(1), ElementsAre(3e-9F, 0, 7));
  EXPECT_THAT(file.text(), AllOf(HasSubstr("C 1 CRS stack"), HasSubstr("l?nea 7.sgy"), HasSubstr("v0=1500"),
                                 HasSubstr("C39 SEG Y REV1")));
}

TEST_F(Output, TheIntervalOfADepthSectionIsTheStepTimes1000) {
  writeSection(folder / "out", Section(Sampling(2, 25), Sampling(3, 5), LengthUnit::Metre, Domain::Depth), {});
  EXPECT_EQ(SecondReader(folder / "out").binary(3217), 5000);
  EXPECT_EQ(SecondReader(folder / "out").field(1, 29), 25);
}

TEST_F(Output, AStepPastRevisionOnesSignedWordMakesRevisionTwo) {
  const Section coarse(Sampling(2, 25), Sampling(3, 40), LengthUnit::Foot, Domain::Depth);
  writeSection(folder / "out", coarse, {});
  EXPECT_EQ(SecondReader(folder / "out").binary(3501), 0x200);
  EXPECT_EQ(readSection(folder / "out"), coarse);
}

TEST_F(Output, GathersDoNotClaimToBeStacked) {
  writeSection(folder / "stack", image, {});
  writeSection(folder / "gathers", image, {}, std::array{100.0, 200.0});
  EXPECT_EQ(SecondReader(folder / "stack").binary(3229), 4);
  EXPECT_EQ(SecondReader(folder / "gathers").binary(3229), 2);
}

TEST_F(Output, ASectionKeepsTheHeightOfTheGround) {
  const Section hills({{1, 0, 0, 0, -12.25}, {2, 25, 25, 0, 3.5}}, Sampling(3, 0.002), LengthUnit::Metre);
  writeSection(folder / "out", hills, {});
  const SecondReader file(folder / "out");
  EXPECT_EQ(file.field(0, 69), -100);
  EXPECT_EQ(file.field(0, 41), 1225);
  EXPECT_EQ(file.field(1, 45), -350);
  EXPECT_EQ(readSection(folder / "out"), hills);
}

TEST_F(Output, SegyioReadsOurSurveys) {
  writeSurvey(folder / "out", open(RollingSpread().file(3).segy()), {});
  const SecondReader file(folder / "out");
  ASSERT_EQ(file.traces, 48);
  for (const auto& [byte, value] : {std::pair(9, 106), {13, 8}, {21, 18}, {37, 400}, {71, 1}, {73, 250}, {81, 650}}) {
    EXPECT_EQ(file.field(47, byte), value) << byte;
  }
  EXPECT_THAT(file.samples(47), testing::Each(48));
}

TEST_F(Output, AStackFolderReadsBackWhole) {
  writeStack(folder / "runs/first", line, "line.sgy");
  const StackedLine back = readStack(folder / "runs/first");
  EXPECT_EQ(back.stack, line.stack);
  ASSERT_EQ(back.events.size(), 2);
  EXPECT_EQ(back.events[1].beta, line.events[1].beta);
  EXPECT_EQ(back.byproducts, line.byproducts);
  EXPECT_EQ(std::tie(back.v0, back.settings, back.seconds), std::tie(line.v0, line.settings, line.seconds));
}

TEST_F(Output, ANewStackClearsAwayTheOldOneButNoOtherFiles) {
  writeStack(folder.path(), line, "line.sgy");
  folder.write("notes.txt", "mine");
  writeStack(folder.path(), {.stack = line.stack}, "line.sgy");
  EXPECT_THAT(namesIn(folder.path()), UnorderedElementsAre("stack.sgy", "stack.json", "notes.txt"));
}

TEST_F(Output, ReadsAnotherProgramsFolderIfItsGridsAgree) {
  writeSection(folder / "Stack.SEGY", line.stack, {});
  writeSection(folder / "beta.sgy", line.stack, {});
  const StackedLine back = readStack(folder.path());
  ASSERT_EQ(back.events.size(), 1);
  EXPECT_TRUE(back.events[0].kNip.empty());
  EXPECT_TRUE(std::isnan(back.v0));
  writeSection(folder / "k_n.sgy", Section(Sampling(5, 25), image.vertical(), image.unit()), {});
  EXPECT_THAT(errorOf([&] { return readStack(folder.path()); }), HasSubstr("k_n.sgy is not on the stack's grid"));
}

TEST_F(Output, AFullDiskLeavesEarlierResultsAndNothingElse) {
  writeStack(folder / "old", {.stack = line.stack}, "line.sgy");
  folder.write("picks.csv", "earlier");
  std::vector<std::string> messages;
  {
    const FullDisk full(2000);
    messages = {failureOf([&] { writeFile(folder / "picks.csv", std::string(5000, 'x')); }),
                failureOf([&] { writeStack(folder / "old", line, "line.sgy"); }),
                failureOf([&] { writeStack(folder / "new/deep", line, "line.sgy"); })};
  }
  EXPECT_THAT(messages, testing::Each(HasSubstr("the disk is full")));
  EXPECT_EQ(contentOf(folder / "picks.csv"), "earlier");
  EXPECT_EQ(readStack(folder / "old").stack, line.stack);
  EXPECT_THAT(namesIn(folder.path()), UnorderedElementsAre("old", "picks.csv"));
  EXPECT_THAT(namesIn(folder / "old"), UnorderedElementsAre("stack.sgy", "stack.json"));
}

TEST_F(Output, CancellingLeavesNoFile) {
  const Survey survey = open(RollingSpread{.shots = 200}.file().segy());
  Recorder impatient(0.5);
  EXPECT_THROW(writeSurvey(folder / "out", survey, {}, impatient.progress()), Cancelled);
  EXPECT_EQ(namesIn(folder.path()).size(), 1);
}

TEST_F(Output, NamesPlacesThatCannotBeWritten) {
  folder.write("file", "");
  EXPECT_THAT(failureOf([&] { writeFile(folder / "none/out", ""); }), HasSubstr("its folder does not exist"));
  EXPECT_THAT(failureOf([&] { writeFile(folder.path(), ""); }), HasSubstr("it is a folder"));
  EXPECT_THAT(failureOf([&] { writeStack(folder / "file/out", line, ""); }), HasSubstr("is a file, not a folder"));
}

TEST_F(Output, NeverReplacesAnInputUnderAnyName) {
  const fs::path input = folder.write("stack.sgy", "shots");
  fs::create_symlink(input, folder / "link");
  EXPECT_THAT(failureOf([&] { writeSection(folder / "link", image, {.input = input}); }), HasSubstr("never replaces"));
  EXPECT_THAT(failureOf([&] { writeStack(folder / ".", line, input); }), HasSubstr("never replaces"));
  EXPECT_EQ(contentOf(input), "shots");
  EXPECT_EQ(namesIn(folder.path()).size(), 2);
}

TEST_F(Output, WritesThroughLinksAndKeepsPermissions) {
  const fs::path target = folder.write("target", "old");
  fs::permissions(target, fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink(target, folder / "link");
  writeFile(folder / "link", "new");
  EXPECT_EQ(readFile(target), "new");
  EXPECT_EQ(fs::status(target).permissions(), fs::perms::owner_read | fs::perms::owner_write);
  EXPECT_THAT(errorOf([&] { return readFile(target, 2); }), HasSubstr("past the limit"));
}

}  // namespace
}  // namespace nipwave::test
