#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>

#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"

namespace nipwave::gui {
namespace {

/// A new user with a SEG-Y file of noisy shots, who knows the velocity at the surface and nothing else.
class MainJob : public WindowTest {
 protected:
  MainJob() {
    writeSurvey(folder / "shots.sgy", synthesize(truth), {});
    driver::answerFileDialog(folder / "shots.sgy");
    trigger("Open a line");
    settle();
    clickTab("Stack");
    driver::type(find<QLineEdit>("v0"), "1500");
    press("run stack");
    clickTab("Pick");
  }

  void clickTab(const QString& title) {
    auto& tabs = find<QTabBar>("viewTabs");
    for (int i = 0; i < tabs.count(); ++i) {
      if (tabs.tabText(i) == title) QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(i).center());
    }
    settle();
  }

  void press(const QString& button) {
    driver::click(find<QPushButton>(button));
    settle();
  }

  void invertAndExpectTheTrueModel() {
    clickTab("Model");
    press("run invert");
    ASSERT_NE(document().model(), nullptr) << testing::PrintToString(notices);
    const LayeredModel model = document().model()->layered();
    ASSERT_EQ(model.layerCount(), 3);
    for (int layer = 0; layer < 3; ++layer) {
      for (const double x : {1000, 2700, 4000, 5500, 7000, 9000}) {
        SCOPED_TRACE(testing::Message() << "layer " << layer << " at x = " << x);
        EXPECT_TRUE(model.layers[layer].base.reached(x));
        EXPECT_NEAR(model.layers[layer].base.depthAt(x) / truth.model.layers[layer].base.depthAt(x), 1, 0.01);
        EXPECT_NEAR(model.midVelocity(layer, x) / truth.model.midVelocity(layer, x), 1, 0.012);
      }
    }
  }

  Example truth = example("syncline");
  test::ScratchFolder folder;
};

TEST_F(MainJob, ThreeDoubleClicksOnTheStackLeadToTheTrueModel) {
  for (const QPointF seed : {QPointF(2000, 0.655), QPointF(5000, 1.365), QPointF(5000, 1.856)}) {
    driver::doubleClick(find<Plot>("pickPlot"), seed);
    settle();
  }
  invertAndExpectTheTrueModel();
}

TEST_F(MainJob, ProposedHorizonsLeadThereWithNoClickOnTheSection) {
  press("run propose");
  press("acceptProposals");
  invertAndExpectTheTrueModel();
}

}  // namespace
}  // namespace nipwave::gui
