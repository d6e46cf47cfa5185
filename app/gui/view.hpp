#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "app/gui/workspace.hpp"
#include "widgets/parameter_form.hpp"
#include "widgets/text.hpp"

class QLabel;
class QMenu;
class QPushButton;
class QSplitter;
class QStackedWidget;
class QVBoxLayout;

namespace nipwave::gui {

class DisplayBar;
class Plot;

/// The window's menus that views add to.
struct Menus {
  QMenu* imports = nullptr;
  QMenu* exports = nullptr;
  QMenu* edit = nullptr;
  QMenu* help = nullptr;
};

/// One step of the work: a display bar over plots, and a panel of parameters on the right.
class View : public QWidget {
  Q_OBJECT

 public:
  explicit View(Workspace& workspace);

  /// Starts whatever job gives the view something to show, unless it has that already. For --view and --example.
  virtual void prepare() {}
  virtual void addMenuActions(const Menus& /*menus*/) {}

  /// Calls refresh() now, if the document has changed since it was last called.
  void catchUp();

 protected:
  /// Shows the document. Changes are merged, and held back while the view is hidden. What it throws becomes a notice.
  virtual void refresh(Changes changes) = 0;

  [[nodiscard]] Workspace& workspace() const { return workspace_; }
  [[nodiscard]] Document& document() const { return workspace_.document(); }
  [[nodiscard]] Jobs& jobs() const { return workspace_.jobs(); }
  [[nodiscard]] StepJobs& steps() const { return workspace_.steps(); }

  /// The plots. Every SectionPlot among them follows the display bar; call it once they all exist.
  void setContent(QWidget* content);
  /// A strip of the view's own between the display bar and the plots.
  void addAboveContent(QWidget* strip);
  /// For a view that has neither a display bar nor a panel.
  void setPage(QWidget* page);
  [[nodiscard]] DisplayBar& displayBar() const { return *displayBar_; }
  /// Says what to do next in place of the plots, with a button to the view where that is done. Empty shows the plots.
  void showHint(const QString& text, const QString& viewName = {});
  /// A strip over the plots which says that, and why, they are out of date. Empty hides it. Given a step, it has a
  /// button that brings the step's result up to date.
  void showStale(const QString& reason, const std::string& step = {});
  /// The same for a result, which may be null, if it is stale.
  void showStaleness(const Result* result);
  /// Puts `text` of the point under the cursor in the status bar.
  void addReadout(Plot* plot, std::function<QString(QPointF)> text);

  // The panel fills from the top, in the order of these calls.
  QLabel* addHeading(const QString& text);
  void addToPanel(QWidget* widget);
  /// Wrapping plain text.
  QLabel* addNote();
  /// A form that edits the document's settings for `step`.
  template <typename Options>
  ParameterForm* addForm(const std::string& step, const std::vector<std::string>& hidden = {}) {
    return bindForm(ParameterForm::of<Options>(hidden), step);
  }
  /// Takes what is being typed, then calls `run`. While the job of this key runs, it cancels instead. Its object name
  /// is "run " and the key. The view's first such button also answers to Ctrl+R.
  QPushButton* addRunButton(const QString& text, const QString& jobKey, std::function<void()> run);
  /// One that runs a step of the workflow, and is enabled while the step has its inputs.
  QPushButton* addStepButton(const QString& text, const std::string& step);
  void enableWithInputs(QWidget* control, const std::string& step);

  void showEvent(QShowEvent* event) override;

 private:
  ParameterForm* bindForm(ParameterForm* form, const std::string& step);
  QWidget* makeStaleStrip();
  QWidget* makeHintPage();

  Workspace& workspace_;
  Changes pending_ = Change::All;
  DisplayBar* displayBar_;
  QLabel* stale_;
  QPushButton* refreshButton_;
  std::string staleStep_;
  QLabel* hint_;
  QPushButton* hintButton_;
  QString hintView_;
  QStackedWidget* pages_;
  QVBoxLayout* plots_ = nullptr;
  QVBoxLayout* panel_ = nullptr;
  bool hasRunButton_ = false;
};

/// Panes that the user can resize, with these shares of the room to start with. The project remembers their sizes.
[[nodiscard]] QSplitter* splitPanes(Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& panes);

/// Runs the whole job, or cancels it. Its object name is "run whole job".
[[nodiscard]] QPushButton* makeWholeJobButton(Workspace& workspace);

struct ViewKind {
  int rank = 0;  ///< tabs are in the order of the work
  QString name;  ///< for --view, and of its page in the manual
  std::function<QString()> title;
  QStringList needs;  ///< the views that must be prepared before it, in order
  std::function<View*(Workspace&)> make;
  QStringList steps;  ///< of the workflow, whose results it shows
};

/// Every view that is linked in, by rank.
[[nodiscard]] std::vector<ViewKind>& viewKinds();
[[nodiscard]] const ViewKind* findViewKind(const QString& name);
/// The first view that shows a step's result; null if none does.
[[nodiscard]] const ViewKind* viewOfStep(const std::string& step);

/// Each view's file defines one of these, and nothing else needs to know of it.
template <typename Implementation>
struct ViewRegistration {
  ViewRegistration(int rank, const char* name, QString (*title)(), QStringList needs = {}, QStringList steps = {}) {
    const auto make = [](Workspace& workspace) -> View* { return new Implementation(workspace); };
    viewKinds().insert(std::ranges::upper_bound(viewKinds(), rank, {}, &ViewKind::rank),
                       {rank, name, title, std::move(needs), make, std::move(steps)});
  }
};

}  // namespace nipwave::gui
