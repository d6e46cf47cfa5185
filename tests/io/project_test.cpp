#include <gmock/gmock.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "tests/support/files.hpp"
#include "tests/support/full_disk.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;

Result stackFilledWith(float value) {
  StackedLine line{.stack = Section(Sampling(8, 25), Sampling(200, 0.004), LengthUnit::Foot), .v0 = 5000};
  std::ranges::fill(line.stack.values(), value);
  Result stack = makeResult("global", shared(std::move(line)));
  stack.active = true;
  return stack;
}

/// Its horizon has `number` picks and its stack is all `number`, so a mixture of two saves would show.
Project numberedProject(int number) {
  return {.results = {stackFilledWith(static_cast<float>(number))},
          .horizons = {{"top", std::vector<Pick>(number, {.x = 25, .t0 = 0.5})}}};
}

void saveAt(const fs::path& path, Project project) { ProjectFile(path).save(project); }

std::string refusalOf(const fs::path& path) {
  return test::errorOf([&] { return ProjectFile(path).load(); });
}

TEST(ProjectFile, EverythingComesBack) {
  const test::ScratchFolder folder;
  Project project = numberedProject(1);
  project.steps["stack"] = {{"v0", "5000"}};
  project.layout = {{"view", "pick"}};
  project.horizons = {
      {"=1+1 \"topo\" <b>ç", {{.x = 0.1, .t0 = 1.0 / 3, .beta = -7, .branch = 2, .enabled = false}}, 0x123456, true},
      {"empty"}};
  project.activeHorizon = 1;
  saveAt(folder / "a.nipwave", project);

  const Project back = ProjectFile(folder / "a.nipwave").load();
  EXPECT_EQ(back.steps, project.steps);
  EXPECT_EQ(back.layout, project.layout);
  EXPECT_EQ(back.activeHorizon, 1);
  EXPECT_EQ(back.active<StackedLine>()->stack.values()[7], 1);
  EXPECT_EQ(back.active<StackedLine>()->v0, 5000);
  ASSERT_EQ(back.horizons.size(), 2);
  const Horizon& horizon = back.horizons[0];
  EXPECT_EQ(std::tie(horizon.name, horizon.colour, horizon.ordered),
            std::tuple(project.horizons[0].name, 0x123456U, true));
  const Pick& pick = horizon.picks.at(0);
  EXPECT_EQ(std::tie(pick.x, pick.t0, pick.beta, pick.branch, pick.enabled), std::tuple(0.1, 1.0 / 3, -7.0, 2, false));
  EXPECT_TRUE(std::isnan(pick.kNip));
}

TEST(ProjectFile, FindsItsLineWhetherItMovesWithItOrAlone) {
  const test::ScratchFolder folder;
  fs::create_directories(folder / "old/data");
  saveAt(folder / "old/a.nipwave", {.line = {folder.write("old/data/line.sgy", "")}});
  fs::copy(folder / "old/a.nipwave", folder / "alone.nipwave");
  EXPECT_TRUE(fs::equivalent(ProjectFile(folder / "alone.nipwave").load().line.path, folder / "old/data/line.sgy"));
  fs::rename(folder / "old", folder / "new");
  EXPECT_TRUE(fs::equivalent(ProjectFile(folder / "new/a.nipwave").load().line.path, folder / "new/data/line.sgy"));
}

TEST(ProjectFile, OneFromANewerReleaseIsRefusedUntouched) {
  const test::ScratchFolder folder;
  const std::string text = R"({"format": "nipwave-project", "version": 3, "written_by": "9.0.0"})";
  EXPECT_THAT(refusalOf(folder.write("a.nipwave", text)), HasSubstr("newer Nipwave (9.0.0)"));
  EXPECT_EQ(test::contentOf(folder / "a.nipwave"), text);
  EXPECT_EQ(std::ranges::distance(fs::directory_iterator(folder.path())), 1);
}

TEST(ProjectFile, WhatIsNoProjectIsNamedAsSuch) {
  const test::ScratchFolder folder;
  EXPECT_THAT(refusalOf(folder.write("a.nipwave", "[1]")), HasSubstr("not a Nipwave project"));
  EXPECT_THAT(refusalOf(folder.write("b.nipwave", R"({"format": "nipwave-pro)")), HasSubstr("damaged"));
  EXPECT_THAT(refusalOf(folder.write("c.nipwave", std::string(2'000'000, '['))), HasSubstr("nested"));
}

TEST(ProjectFile, ASecondHolderCannotOverwriteTheFirstsWorkEvenAfterItHasClosed) {
  const test::ScratchFolder folder;
  saveAt(folder / "a.nipwave", numberedProject(1));
  auto first = std::make_unique<ProjectFile>(folder / "a.nipwave");
  ProjectFile second(folder / "a.nipwave");
  Project older = second.load();
  EXPECT_THAT(test::errorOf([&] { second.save(older); }), HasSubstr("open in another window"));
  Project newer = numberedProject(2);
  first->save(newer);
  first.reset();
  EXPECT_THAT(test::errorOf([&] { second.save(older); }), HasSubstr("changed on disk"));
  EXPECT_EQ(second.load().horizons.at(0).picks.size(), 2);
}

TEST(ProjectFile, AMissingStackCostsOnlyThatStack) {
  const test::ScratchFolder folder;
  saveAt(folder / "a.nipwave", numberedProject(3));
  fs::remove_all(folder / "a.nipwave-stacks");
  test::Recorder recorder;
  const Project back = ProjectFile(folder / "a.nipwave").load(recorder.progress());
  EXPECT_THAT(recorder.warnings(), ElementsAre(HasSubstr("'global' is left out")));
  EXPECT_EQ(back.horizons.at(0).picks.size(), 3);
  EXPECT_EQ(back.active<StackedLine>(), nullptr);
}

void expectOneWholeSave(const fs::path& path) {
  const Project back = ProjectFile(path).load();
  ASSERT_EQ(back.results.size(), 1);
  EXPECT_EQ(back.active<StackedLine>()->stack(7, 199), back.horizons.at(0).picks.size());
}

TEST(ProjectFile, KilledAtAnyMomentOfASaveItHoldsOneWholeState) {
  const test::ScratchFolder folder;
  saveAt(folder / "a.nipwave", numberedProject(1));
  for (int round = 0; round < 20; ++round) {
    const pid_t saver = fork();
    if (saver == 0) {
      for (int number = 2; number < 2000; ++number) saveAt(folder / "a.nipwave", numberedProject(number));
      _exit(0);
    }
    usleep(500 + 1300 * round);
    kill(saver, SIGKILL);
    waitpid(saver, nullptr, 0);
    expectOneWholeSave(folder / "a.nipwave");
  }
}

TEST(ProjectFile, AFullDiskLeavesTheEarlierSave) {
  const test::ScratchFolder folder;
  saveAt(folder / "a.nipwave", numberedProject(1));
  // First no room for the stack, then room for it but not for the picks.
  for (const int room : {2'000, 40'000}) {
    const test::FileSizeLimit fullDisk(room);
    EXPECT_THAT(test::errorOf([&] { saveAt(folder / "a.nipwave", numberedProject(5000)); }), HasSubstr("a.nipwave"));
    expectOneWholeSave(folder / "a.nipwave");
  }
}

}  // namespace
}  // namespace nipwave
