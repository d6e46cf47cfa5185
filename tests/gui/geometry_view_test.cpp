#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>

#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "tests/support/recorder_files.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

/// A folder of ten SEG-2 records, 31 to 40, with no positions. Twelve geophones stand 20 m apart from x = 0, and record
/// n was shot at 20 (n - 31) + 10 over ground of 1000 m/s.
class GeometryViewTest : public WindowTest {
 protected:
  GeometryViewTest() {
    std::filesystem::create_directory(folder / "records");
    for (int record = 31; record <= 40; ++record) {
      test::Seg2File file{.strings = {"SAMPLE_INTERVAL 0.004"}};
      for (int channel = 0; channel < 12; ++channel)
        file.traces.push_back(
            {{}, test::rickerTrace(120, 0.04 + std::abs(20 * (channel - record + 31) - 10) / 1000.0)});
      folder.write(test::printed("records/%d.dat", record), file.bytes());
    }
    emit window.workspace().openRequested(qt(folder / "records"));
    settle();
  }

  void paste(const char* sheetName, int row, int column, const std::string& text) {
    auto& sheet = find<QTableView>(sheetName);
    sheet.setCurrentIndex(sheet.model()->index(row, column));
    QApplication::clipboard()->setText(qt(text));
    QTest::keySequence(&sheet, QKeySequence::Paste);
    settle();
  }

  void pasteTables() {
    std::string stations = "Peg\tDistance (m)\n";
    std::string shots;
    for (int i = 0; i < 12; ++i) stations += test::printed("%d\t%d\n", 101 + i, 20 * i);
    for (int i = 0; i < 10; ++i) shots += test::printed("%d.5\n", 101 + i);
    paste("stationSheet", 0, 0, stations);
    paste("shotSheet", 0, 1, shots);
  }

  void press(const char* name) {
    driver::click(find<QPushButton>(name));
    settle();
  }

  std::string findings() { return find<QLabel>("geometryFindings").text().toStdString(); }

  test::ScratchFolder folder;
};

TEST_F(GeometryViewTest, RecordsWithoutPositionsOpenOnceTheirTablesArePastedAndTheProjectKeepsThose) {
  EXPECT_THAT(findings(), HasSubstr("do not say where"));
  EXPECT_FALSE(find<QPushButton>("run open").isEnabled());
  pasteTables();
  EXPECT_THAT(findings(), HasSubstr("first breaks: 10. Suspect: 0."));
  EXPECT_NEAR(find<Plot>("firstBreakPlot").series().at(0).points.at(5).y(), 0.04 + 0.09, 0.003);
  press("run open");
  ASSERT_TRUE(document().rawSurvey());
  EXPECT_EQ(document().rawSurvey()->shots().back().source.x, 190);
  EXPECT_THAT(document().settings("import").at("survey-text"), HasSubstr("40,110.5"));
}

TEST_F(GeometryViewTest, AWrongPositionIsFlaggedAtOnce) {
  pasteTables();
  paste("shotSheet", 4, 1, "106.5");
  auto& suspects = find<QListWidget>("suspects");
  ASSERT_EQ(suspects.count(), 1);
  EXPECT_THAT(suspects.item(0)->text().toStdString(),
              testing::ContainsRegex("Shot 35.* x = (89|90).* rather than 110"));
  paste("shotSheet", 4, 1, "105,5");
  EXPECT_EQ(suspects.count(), 0);
}

TEST_F(GeometryViewTest, ARegularSpreadFillsTheTablesAndACentreLineCanBeDrawn) {
  find<QComboBox>("layout").setCurrentIndex(1);
  emit find<QComboBox>("layout").activated(1);
  for (const auto& [key, value] : {std::pair("group-interval", "20"), {"shot-interval", "20"}, {"first-offset", "-10"}})
    driver::type(find<QLineEdit>(key), value);
  settle();
  press("fillTables");
  EXPECT_EQ(find<QTableView>("stationSheet").model()->index(11, 1).data().toString(), "210");
  press("drawCentreLine");
  for (const QPointF corner : {QPointF(0, 20), QPointF(200, 20)}) {
    driver::click(find<Plot>("surveyMap"), corner);
    settle();
  }
  press("run open");
  ASSERT_TRUE(document().rawSurvey());
  EXPECT_NEAR(document().rawSurvey()->stations().front().northing, 20, 2);
  EXPECT_FALSE(document().settings("import").contains("layout"));
}

}  // namespace
}  // namespace nipwave::gui
