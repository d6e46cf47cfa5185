#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>
#include <numbers>

#include "app/gui/shell/preferences.hpp"
#include "nipwave/base/text.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"
#include "widgets/file_dialogs.hpp"
#include "widgets/plot_export.hpp"
#include "widgets/section_plot.hpp"

namespace nipwave::gui {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

template <typename Value>
std::shared_ptr<Section> sectionOf(int traces, int samples, Value value) {
  auto section = std::make_shared<Section>(Sampling(traces, 10), Sampling(samples, 0.004), LengthUnit::Metre);
  for (int i = 0; i < traces; ++i) {
    for (int j = 0; j < samples; ++j) (*section)(i, j) = static_cast<float>(value(i, j));
  }
  return section;
}

Interval greysOf(const QImage& image) {
  Interval greys = Interval::none();
  for (int x = 2; x < image.width() - 2; ++x) {
    for (int y = 2; y < image.height() - 2; ++y) greys.include(qRed(image.pixel(x, y)));
  }
  return greys;
}

TEST(SectionImage, DetailFinerThanAPixelTurnsGreyInsteadOfAliasing) {
  // Periods just off the pixel pitch, which point sampling would show as broad, full-strength bands.
  const auto wave = [](int index, double period) { return std::sin(2 * std::numbers::pi * index / period); };
  const SectionResampler across(sectionOf(4100, 40, [&](int i, int) { return wave(i, 10.3); }), {});
  const SectionResampler down(sectionOf(40, 1000, [&](int, int j) { return wave(j, 10.3); }), {});
  for (const QImage& image : {sectionImage(across, {}, Sampling(400, 100, 50), Sampling(40, 0.004)),
                              sectionImage(down, {}, Sampling(40, 10), Sampling(99, 0.04, 0.02))}) {
    EXPECT_GT(greysOf(image).low, 118);
    EXPECT_LT(greysOf(image).high, 138);
  }
}

TEST(SectionImage, PeaksAreBlackTroughsWhiteAndGapsBlank) {
  Section section({{.x = 0}, {.x = 10}, {.x = 20}, {.x = 100}}, Sampling(1, 0.004), LengthUnit::Metre);
  section(0, 0) = 1;
  section(2, 0) = -1;
  const SectionResampler values(std::make_shared<Section>(section), {});
  const QImage image = sectionImage(values, {.background = 0xff00ff00}, Sampling(11, 10), Sampling(1, 0.004));
  EXPECT_EQ(image.pixel(0, 0), 0xff000000);
  EXPECT_EQ(image.pixel(2, 0), 0xffffffff);
  EXPECT_EQ(image.pixel(6, 0), 0xff00ff00);
}

class TwoPlots : public testing::Test {
 protected:
  TwoPlots() {
    auto* column = new QVBoxLayout(&frame);
    for (SectionPlot* plot : {upper, lower}) {
      column->addWidget(plot);
      plot->setSection(sectionOf(101, 251, [](int i, int j) { return std::sin(0.3 * j + 0.05 * i); }));
    }
    linkPlots({upper, lower});
    frame.resize(800, 700);
    frame.show();
  }

  QWidget frame;
  SectionPlot* upper = new SectionPlot;
  SectionPlot* lower = new SectionPlot;
};

TEST_F(TwoPlots, TheWheelZoomsAboutTheCursorAndTheLinkedPlotFollows) {
  QApplication::processEvents();
  const QPointF pixel = upper->toPixel({250, 0.3});
  driver::wheel(*upper, {250, 0.3}, 3);
  EXPECT_NEAR(upper->range(Qt::Vertical).length(), 0.512, 1e-9);
  EXPECT_LT((upper->toPixel({250, 0.3}) - pixel).manhattanLength(), 1);
  EXPECT_EQ(lower->range(Qt::Horizontal), upper->range(Qt::Horizontal));
  QTest::keyClick(lower->canvas(), Qt::Key_Home);
  EXPECT_EQ(upper->range(Qt::Vertical), (Interval{0, 1}));
}

TEST_F(TwoPlots, ASectionInDepthIsBlankAboveItsGround) {
  const auto hill = std::make_shared<Section>(std::vector<Station>{{.x = 0, .z = 100}, {.x = 1000, .z = 500}},
                                              Sampling(101, 10), LengthUnit::Metre, Domain::Depth);
  upper->setSection(hill);
  QApplication::processEvents();
  const QImage picture = upper->canvas()->grab().toImage();
  const auto blankAt = [&](QPointF at) {
    return picture.pixelColor(upper->toPixel(at).toPoint()) == upper->palette().base().color();
  };
  EXPECT_TRUE(blankAt({750, 350}));
  EXPECT_FALSE(blankAt({750, 450}));
  EXPECT_FALSE(blankAt({250, 350}));
}

TEST_F(TwoPlots, ADragPansNoFurtherThanTheDataAndIsNoClick) {
  const QSignalSpy clicks(upper, &Plot::clicked);
  upper->zoomTo({400, 600}, {0.05, 0.25});
  driver::drag(*upper, {{550, 0.1}, {500, 0.2}});
  EXPECT_NEAR(upper->range(Qt::Horizontal).low, 450, 0.01);
  EXPECT_DOUBLE_EQ(upper->range(Qt::Vertical).low, 0);
  EXPECT_TRUE(clicks.isEmpty());
  driver::click(*upper, {500, 0.1});
  EXPECT_EQ(clicks.size(), 1);
}

TEST_F(TwoPlots, TheCursorIsMarkedInTheLinkedPlot) {
  driver::hover(*upper, {700, 0.5});
  const auto* line = lower->findChild<QWidget*>("crosshairX");
  EXPECT_TRUE(line->isVisible());
  EXPECT_NEAR(lower->toData(line->pos()).x(), 700, 2);
}

TEST_F(TwoPlots, WigglesFillPeaksOnly) {
  upper->setSection(sectionOf(5, 251, [](int, int j) { return j < 125 ? 1 : -1; }));
  upper->setDisplay({.mode = Display::Mode::Wiggle, .gain = -6});
  QApplication::processEvents();
  const QImage canvas = upper->canvas()->grab().toImage();
  EXPECT_LT(qGray(canvas.pixel(upper->toPixel({22, 0.25}).toPoint())), 60);
  EXPECT_GT(qGray(canvas.pixel(upper->toPixel({18, 0.75}).toPoint())), 200);
}

TEST_F(TwoPlots, APlotSavesWithItsAxesAndColourBarAndNamesStayText) {
  const test::ScratchFolder folder;
  upper->setSeries({{"<b>top</b>", QPolygonF({QPointF(0, 0.2), QPointF(900, 0.3)})}});
  for (const char* name : {"a.png", "a.svg", "a.pdf"}) savePlot(*upper, qt(folder / name));
  EXPECT_EQ(QImage(qt(folder / "a.png")).size(), upper->size() * 2);
  EXPECT_THAT(test::contentOf(folder / "a.pdf"), StartsWith("%PDF"));
  EXPECT_THAT(test::contentOf(folder / "a.svg"),
              AllOf(HasSubstr("Time (s)"), HasSubstr("Amplitude"), HasSubstr("&lt;b&gt;top&lt;/b&gt;")));
}

TEST(Numbers, OneThatRoundsToZeroHasNoSign) {
  EXPECT_EQ(numberText(-0.04, 1).toStdString(), "0.0");
  EXPECT_EQ(numberText(-0.06, 1).toStdString(), "-0.1");
}

TEST(FileDialogs, ANameCannotLeaveItsFolder) { EXPECT_EQ(harmlessFileName("../a/b: c"), "__a_b_ c"); }

struct FormOptions {
  std::optional<double> window;
};

Parameters parametersOf(FormOptions& options) {
  return {{.key = "window", .field = &options.window, .quantity = Quantity::Time, .limits = positive}};
}

TEST(ParameterForm, TakesTheLocalesDecimalMarkAndKeepsThePointInSettings) {
  applyLanguage("pt_BR");
  const std::unique_ptr<ParameterForm> form(ParameterForm::of<FormOptions>());
  form->setDerived({{"window", "0.0160001"}});
  auto& field = *form->findChild<QLineEdit*>("window");
  driver::type(field, "0,04");
  applyLanguage("en");
  EXPECT_EQ(field.placeholderText().toStdString(), "0,016");
  EXPECT_EQ(form->settings(), (Settings{{"window", "0.04"}}));
}

TEST(ParameterForm, ARefusedValueIsExplainedAndChangesNothing) {
  const std::unique_ptr<ParameterForm> form(ParameterForm::of<FormOptions>());
  driver::type(*form->findChild<QLineEdit*>("window"), "-1");
  EXPECT_FALSE(form->commit());
  EXPECT_TRUE(form->settings().empty());
  EXPECT_THAT(form->findChild<QLabel*>("complaint")->text().toStdString(), HasSubstr("above zero"));
}

}  // namespace
}  // namespace nipwave::gui
