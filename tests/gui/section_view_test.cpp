#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;

class StackView : public WindowTest {
 protected:
  StackView() {
    load(synthesize(example("syncline"), {.noise = false, .length = 600}));
    show("section");
  }

  void stack() {
    driver::click(find<QPushButton>("run stack"));
    settle();
  }
};

TEST_F(StackView, RunWorksBeforeAnythingIsTypedAndTheCursorReadsOutEveryAttribute) {
  EXPECT_FALSE(find<QLineEdit>("midpoint-aperture").placeholderText().isEmpty());
  stack();
  ASSERT_TRUE(document().stack());
  driver::hover(find<Plot>("stackPlot"), {300, 0.8});
  const std::string readout = find<QLabel>("readout").text().toStdString();
  for (const char* part : {"x 300 m", "CDP 13", "t 0.800 s", "Coherence", "β", "v_nmo", "K_NIP", "K_N "}) {
    EXPECT_THAT(readout, HasSubstr(part));
  }
}

TEST_F(StackView, ACancelledRunLeavesThePreviousStack) {
  stack();
  const auto first = document().stack();
  driver::click(find<QPushButton>("run stack"));
  EXPECT_EQ(find<QPushButton>("run stack").text().toStdString(), "Cancel");
  driver::click(find<QPushButton>("run stack"));
  settle();
  EXPECT_EQ(document().stack(), first);
  EXPECT_EQ(find<SectionPlot>("stackPlot").section().get(), &first->stack);
}

TEST_F(StackView, ChangingAParameterPreviewsWithoutReplacingTheStack) {
  stack();
  find<Plot>("stackPlot").zoomTo({200, 400}, {0.6, 1});
  driver::type(find<QLineEdit>("midpoint-aperture"), "50");
  settle();
  EXPECT_THAT(find<Plot>("stackPlot").caption().toStdString(), HasSubstr("Preview"));
  EXPECT_EQ(document().project().resultsOf("stack").size(), 1);
}

TEST_F(StackView, AStackThatFadesWithTimeAdvisesAnAgc) {
  stack();
  EXPECT_FALSE(find<QLabel>("gainAdvice").isVisible());
  StackedLine faded = *document().stack();
  for (int i = 0; i < faded.stack.sampleCount(); ++i) faded.stack(12, i) = std::sin(i) / (1 + i);
  document().import("faded", std::make_shared<StackedLine>(faded));
  settle();
  EXPECT_TRUE(find<QLabel>("gainAdvice").isVisible());
}

TEST_F(StackView, FilteringTheLineMarksTheStackStale) {
  stack();
  EXPECT_FALSE(find<QLabel>("stale").isVisible());
  document().setSettings("conditioning", {{"agc", "0.5"}});
  settle();
  EXPECT_TRUE(find<QLabel>("stale").isVisible());
}

}  // namespace
}  // namespace nipwave::gui
