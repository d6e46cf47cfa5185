#pragma once

#include <QObject>
#include <functional>
#include <vector>

#include "app/gui/document.hpp"
#include "app/gui/jobs.hpp"
#include "app/gui/landmarks.hpp"
#include "app/gui/live_image.hpp"
#include "app/gui/step_jobs.hpp"

namespace nipwave::gui {

/// A message above the views. It does not interrupt, and stays until it is dismissed.
struct Notice {
  enum class Kind { Information, Warning, Error };
  struct Action {
    QString label;
    std::function<void()> run;
  };

  Kind kind = Kind::Information;
  QString text;
  std::vector<Action> actions;
  bool lasting = false;  ///< it stays when the next job starts, as it offers something that would be lost
};

/// What all views share: the document, the background jobs, and ways to reach the window around them.
class Workspace : public QObject {
  Q_OBJECT

 public:
  Workspace();
  ~Workspace() override { jobs_.shutDown(); }

  [[nodiscard]] Document& document() { return document_; }
  [[nodiscard]] Jobs& jobs() { return jobs_; }
  [[nodiscard]] StepJobs& steps() { return steps_; }
  [[nodiscard]] Landmarks& landmarks() { return landmarks_; }
  [[nodiscard]] LiveImage& liveImage() { return liveImage_; }

  /// A passing word in the status bar, such as "Saved".
  void inform(const QString& text) { emit informed(text); }
  void warn(const QString& text) { emit noticed({Notice::Kind::Warning, text}); }
  void fail(const QString& text) { emit noticed({Notice::Kind::Error, text}); }
  /// Runs an action; what it throws becomes a notice, and the result false.
  bool attempt(const std::function<void()>& action);

 signals:
  void noticed(const nipwave::gui::Notice& notice);
  void informed(const QString& text);
  /// What is under the cursor, for the status bar.
  void readoutChanged(const QString& text);
  /// Brings a view to the front by its name.
  void viewRequested(const QString& name);
  /// Opens a line as a new project, after asking about unsaved work. If it is the line that is open already, the work
  /// stays and only the import changes.
  void lineRequested(const QString& path, const nipwave::Settings& import);
  /// Each of these opens something else, after asking about unsaved work.
  void openRequested(const QString& path);
  void exampleRequested(const QString& name);
  void fileDialogRequested();
  void folderDialogRequested();
  /// Opens another of the project's lines. Given an x, it then shows that place.
  void otherLineRequested(const QString& name, double x = absent);
  void placeRequested(double x);
  /// A line could not be opened with these settings.
  void lineRefused(const QString& path, const nipwave::Settings& import, const QString& message);

 private:
  Document document_;
  Jobs jobs_;
  StepJobs steps_{document_, jobs_};
  Landmarks landmarks_{document_};
  LiveImage liveImage_{document_, jobs_, steps_};
};

}  // namespace nipwave::gui
