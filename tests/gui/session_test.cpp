#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QTreeWidget>
#include <QUndoStack>
#include <thread>

#include "app/gui/recent_files.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "tests/support/full_disk.hpp"
#include "widgets/display_bar.hpp"

namespace nipwave::gui {
namespace {

namespace fs = std::filesystem;
using testing::Contains;
using testing::HasSubstr;

class Projects : public WindowTest {
 protected:
  void openSmallLine() {
    writeSurvey(folder / "line.sgy", synthesize(example("syncline"), {.length = 300}), {});
    window.session().open(qt(folder / "line.sgy"));
    settle();
  }

  void pick(int count) { document().editHorizons("Pick", {{"top", std::vector<Pick>(count, {.x = 25, .t0 = 0.8})}}); }

  void pressInNotice(const QString& label) {
    for (QPushButton* button : window.findChildren<QPushButton*>()) {
      if (button->text() == label && button->isVisible()) button->click();
    }
    settle();
  }

  test::ScratchFolder folder;
};

TEST_F(Projects, ASavedProjectReopensWithItsPicksParametersAndLayout) {
  openSmallLine();
  pick(3);
  document().setSettings("stack", {{"v0", "1480"}});
  show("section").findChild<DisplayBar*>()->setDisplay({.gain = 6});
  driver::answerFileDialog(folder / "work");
  trigger("Save project");
  EXPECT_FALSE(window.isWindowModified());
  EXPECT_EQ(recentFiles().value(0), qt(folder / "work.nipwave"));

  MainWindow other;
  other.session().open(qt(folder / "work.nipwave"));
  ASSERT_TRUE(QTest::qWaitFor([&] { return other.workspace().document().survey() != nullptr; }, 60'000));
  EXPECT_EQ(other.workspace().document().horizons().at(0).picks.size(), 3);
  EXPECT_EQ(other.workspace().document().settings("stack").at("v0"), "1480");
  EXPECT_EQ(other.currentView()->objectName(), "section");
  EXPECT_EQ(other.currentView()->findChild<DisplayBar*>()->display().gain, 6);
  EXPECT_THAT(other.findChild<QLabel*>("notice")->text().toStdString(), HasSubstr("open in another window"));
  EXPECT_FALSE(other.session().saveTo(qt(folder / "work.nipwave")));
}

TEST_F(Projects, ADroppedFileOpensAndOneThatIsNotSeismicCostsNoWork) {
  openSmallLine();
  pick(3);
  QMimeData dropped;
  dropped.setUrls({QUrl::fromLocalFile(qt(folder.write("notes.sgy", std::string(9000, 'x'))))});
  QDragEnterEvent enter({5, 5}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
  QDropEvent drop({5, 5}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
  driver::answerQuestion(QMessageBox::Discard);
  QApplication::sendEvent(&window, &enter);
  QApplication::sendEvent(&window, &drop);
  settle();
  EXPECT_THAT(notices, Contains(HasSubstr("notes.sgy")));
  EXPECT_EQ(document().horizons().size(), 1);
  EXPECT_TRUE(document().modified());
}

TEST_F(Projects, ALineThatHasMovedIsAskedFor) {
  openSmallLine();
  pick(3);
  ASSERT_TRUE(window.session().saveTo(qt(folder / "work.nipwave")));
  fs::rename(folder / "line.sgy", folder / "moved.sgy");
  window.session().open(qt(folder / "work.nipwave"));
  settle();
  EXPECT_EQ(document().survey(), nullptr);
  driver::answerFileDialog(folder / "moved.sgy");
  pressInNotice("Locate…");
  EXPECT_NE(document().survey(), nullptr);
  EXPECT_EQ(document().horizons().size(), 1);
}

TEST_F(Projects, ClosingAsksAboutUnsavedWorkAndRunningJobs) {
  pick(1);
  driver::answerQuestion(QMessageBox::Cancel);
  EXPECT_FALSE(window.close());
  ASSERT_TRUE(window.session().saveTo(qt(folder / "work.nipwave")));
  const auto endless = [](const JobContext& job) -> int {
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1))) job.progress.checkpoint();
  };
  window.workspace().jobs().start({"endless", "Working"}, endless, [](int) {});
  driver::answerQuestion(QMessageBox::No);
  EXPECT_FALSE(window.close());
  driver::answerQuestion(QMessageBox::Yes);
  EXPECT_TRUE(window.close());
}

TEST_F(Projects, RemovingAHorizonFromTheTreeIsUndoable) {
  pick(3);
  auto& tree = *window.findChild<QTreeWidget*>();
  tree.setCurrentItem(tree.topLevelItem(2)->child(0));
  QTest::keyClick(&tree, Qt::Key_Delete);
  EXPECT_TRUE(document().horizons().empty());
  trigger("Undo");
  EXPECT_EQ(document().horizons().at(0).picks.size(), 3);
}

TEST_F(Projects, OnAFullDiskAutosaveWarnsAndSavingKeepsTheWorkOpen) {
  const test::FileSizeLimit fullDisk(4000);
  pick(5000);
  EXPECT_TRUE(QTest::qWaitFor([this] { return !notices.empty(); }, 60'000));
  EXPECT_THAT(notices, Contains(HasSubstr("Autosave has failed")));
  EXPECT_FALSE(window.session().saveTo(qt(folder / "work.nipwave")));
  EXPECT_FALSE(fs::exists(folder / "work.nipwave"));
  EXPECT_TRUE(document().modified());
}

// Not a test: the child process of the next one. It edits until it is killed, and prints each edit's number.
TEST_F(Projects, DISABLED_EditUntilKilled) {
  ASSERT_TRUE(window.session().saveTo(qEnvironmentVariable("NIPWAVE_TEST_PROJECT")));
  for (int count = 1; count < 3000; ++count) {
    pick(count);
    QTest::qWait(10);
    std::printf("edit %d\n", count);
    std::fflush(stdout);
  }
  FAIL() << "nobody killed this process";
}

TEST_F(Projects, PicksAreRecoveredAfterTheProcessIsKilledWhileEditing) {
  const QString path = qt(folder / "survey 7.nipwave");
  qputenv("NIPWAVE_TEST_PROJECT", path.toLocal8Bit());
  QProcess child;
  child.start(QCoreApplication::applicationFilePath(),
              {"--gtest_filter=*EditUntilKilled", "--gtest_also_run_disabled_tests"});
  QByteArray said;
  ASSERT_TRUE(QTest::qWaitFor([&] { return (said += child.readAllStandardOutput()).contains("edit 200\n"); }, 200'000));
  EXPECT_TRUE(Autosave::orphans().isEmpty()) << "a running window's recovery file is not up for recovery";
  child.kill();
  child.waitForFinished();

  window.session().offerRecovery();
  settle();
  EXPECT_THAT(notices, Contains(HasSubstr("survey 7.nipwave")));
  pressInNotice("Recover");
  EXPECT_EQ(window.session().path(), path);
  ASSERT_EQ(document().horizons().size(), 1);
  EXPECT_GE(document().horizons()[0].picks.size(), 40);
  EXPECT_TRUE(document().modified());
  EXPECT_TRUE(Autosave::orphans().isEmpty());
}

}  // namespace
}  // namespace nipwave::gui
