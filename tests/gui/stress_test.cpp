#include <QApplication>
#include <QPushButton>
#include <QUndoStack>
#include <random>

#include "nipwave/synthetic/examples.hpp"
#include "nipwave/workflow/line.hpp"
#include "tests/gui/driver.hpp"

namespace nipwave::gui {
namespace {

/// An impatient user: starts, cancels, edits and closes in an order that the seed decides.
class Stress : public WindowTest, public testing::WithParamInterface<int> {
 protected:
  Stress() {
    QObject::connect(&impatience_, &QTimer::timeout, [] {
      if (QWidget* dialog = QApplication::activeModalWidget()) dialog->close();
    });
    impatience_.start(20);
  }

  int below(size_t count) { return static_cast<int>(random_() % count); }

  void reopen() {
    window.workspace().jobs().cancelAll();
    Project project = exampleProject("syncline");
    project.steps["synth"]["length"] = std::to_string(500 + 100 * below(3));
    openLine(project);
    document().reset(project);
  }

  void prepareUpTo(const QString& viewName) {
    for (const QString& name : findViewKind(viewName)->needs + QStringList{viewName}) {
      window.view(name)->catchUp();
      window.view(name)->prepare();
      settle();
    }
  }

  void pressRun() {
    QList<QPushButton*> buttons = window.currentView()->findChildren<QPushButton*>(QRegularExpression("^run "));
    buttons.removeIf([](const QPushButton* button) { return !button->isVisible(); });
    if (!buttons.isEmpty()) buttons[below(buttons.size())]->click();
  }

  void pokeAtAPlot() {
    QList<Plot*> plots = window.currentView()->findChildren<Plot*>();
    plots.removeIf([](const Plot* plot) { return !plot->isVisible(); });
    if (plots.isEmpty()) return;
    Plot& plot = *plots[below(plots.size())];
    const auto anywhere = [&] {
      return plot.toData(QPoint(below(plot.canvas()->width()), below(plot.canvas()->height())));
    };
    below(2) == 0 ? driver::click(plot, anywhere()) : driver::drag(plot, {anywhere(), anywhere()});
  }

  void editPicks() {
    std::vector<Horizon> horizons = document().horizons();
    if (horizons.empty()) return;
    const auto horizon = horizons.begin() + below(horizons.size());
    below(4) == 0 ? static_cast<void>(horizons.erase(horizon))
                  : horizon->picks.resize(below(horizon->picks.size() + 1));
    document().editHorizons("Edit", std::move(horizons));
  }

  void removeAResult() {
    const Project& project = document().project();
    const std::vector<Result> results = project.resultsOf(below(2) == 0 ? "model" : "stack");
    if (!results.empty()) document().remove(results[below(results.size())].value);
  }

  void actAtRandom() {
    const std::vector<std::pair<int, std::function<void()>>> actions{
        {8, [this] { window.showView(viewKinds()[below(viewKinds().size())].name); }},
        {8, [this] { pressRun(); }},
        {5, [this] { pokeAtAPlot(); }},
        {3, [this] { window.workspace().jobs().cancelAll(); }},
        {3, [this] { editPicks(); }},
        {3, [this] { below(2) == 0 ? document().undoStack().undo() : document().undoStack().redo(); }},
        {2, [this] { document().select({{below(3), below(20)}}); }},
        {1, [this] { document().setSettings("conditioning", {{"agc", below(2) == 0 ? "0.5" : "1"}}); }},
        {1, [this] { removeAResult(); }}};
    std::vector<int> weights;
    std::ranges::transform(actions, std::back_inserter(weights), [](const auto& action) { return action.first; });
    actions[std::discrete_distribution(weights.begin(), weights.end())(random_)].second();
    QTest::qWait(below(3) == 0 ? below(40) : 0);
  }

 private:
  QTimer impatience_;  ///< closes any dialog that a button opens
  std::mt19937 random_{static_cast<unsigned>(GetParam())};
};

TEST_P(Stress, AfterAnyOrderOfJobsAndEditsTheWindowStillReachesAModel) {
  reopen();
  prepareUpTo("model");
  for (int round = 0; round < 2; ++round) {
    for (int step = 0; step < 70; ++step) actAtRandom();
    reopen();
    prepareUpTo("model");
    ASSERT_NE(document().model(), nullptr) << testing::PrintToString(notices);
    EXPECT_NEAR(document().model()->velocityAt(250, 300), 1500, 15);
  }
  // The window is destroyed while these run.
  window.workspace().steps().runWholeJob();
  EXPECT_FALSE(window.workspace().jobs().idle());
}

INSTANTIATE_TEST_SUITE_P(Seeds, Stress, testing::Range(1, 4));

}  // namespace
}  // namespace nipwave::gui
