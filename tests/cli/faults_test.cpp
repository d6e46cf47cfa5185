#include <gmock/gmock.h>

#include "tests/support/files.hpp"
#include "tests/support/process.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

/// A stack that is run again into the folder of an earlier one, and goes wrong.
class FailingRun : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(runCli({"stack", line, "--v0", "1500", "--out", folder / "out"}).status, 0);
    earlier = everything();
  }

  /// The script gets the program, the line and the folder as $0, $1 and $2.
  Outcome runScript(const char* script) {
    return runProgram({"/bin/sh", "-c", script, builtFile("bin/nipwave-cli"), line, folder.path()});
  }

  /// But for the finished blocks, which are kept on purpose for the job to resume from.
  [[nodiscard]] std::map<std::string, size_t> everything() const {
    std::map<std::string, size_t> hashes;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path()))
      hashes[entry.path()] = entry.is_regular_file() ? std::hash<std::string>()(contentOf(entry.path())) : 0;
    std::erase_if(hashes, [](const auto& file) { return file.first.find("/.resume") != std::string::npos; });
    return hashes;
  }

  ScratchFolder folder;
  std::string line = folder.write("line.sgy", RollingSpread{.samples = 100}.file().segy());
  std::map<std::string, size_t> earlier;
};

// More is written than a pipe holds, so the program is at work when the signal comes.
TEST_F(FailingRun, CtrlCLeavesEverythingAsItWas) {
  const Outcome outcome = runScript(R"(mkfifo "$2/pipe"; "$0" stack - --v0 1600 --out "$2/out" < "$2/pipe" &
    exec 3> "$2/pipe"; rm "$2/pipe"; head -c 2000000 /dev/zero >&3; kill -INT $!; wait $!)");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("Interrupted"));
  EXPECT_EQ(everything(), earlier);
}

TEST_F(FailingRun, AFullDiskLeavesEverythingAsItWas) {
  const Outcome outcome = runScript(R"(ulimit -f 8; "$0" stack "$1" --v0 1600 --out "$2/out")");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("the disk is full"));
  EXPECT_EQ(everything(), earlier);
}

}  // namespace
}  // namespace nipwave::test
