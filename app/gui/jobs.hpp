#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <memory>
#include <vector>

#include "nipwave/base/progress.hpp"

namespace nipwave::gui {

/// What a job's work gets, on its own thread.
struct JobContext {
  Progress progress;
  /// Runs an action on the window's thread, unless the job has been cancelled by then: for partial results.
  std::function<void(std::function<void()>)> post;
};

struct Job {
  QString key;    ///< starting a job cancels the one with the same key
  QString title;  ///< shown with its progress; a job without one is quiet, and its warnings are dropped
  /// Takes the message of an error, which otherwise becomes a notice.
  std::function<void(const QString& message)> onError;
};

/// Runs work off the window's thread. Work captures snapshots by value and touches no widget and no Document.
class Jobs : public QObject {
  Q_OBJECT

 public:
  struct Status {
    QString title;
    double fraction = 0;
    double seconds = 0;
  };

  Jobs();
  ~Jobs() override;

  /// Calls `work(const JobContext&)` in the background, then `done(result)` on the window's thread. `done` is not
  /// called if the job fails or is cancelled, so the earlier result stays in place.
  template <typename Work, typename Done>
  void start(Job job, Work work, Done done) {
    launch(std::move(job), [work = std::move(work), done = std::move(done)](const JobContext& context) mutable {
      auto result = std::make_shared<decltype(work(context))>(work(context));
      return std::function<void()>([result, done]() mutable { done(std::move(*result)); });
    });
  }

  /// For a job that goes through several stages.
  void retitle(const QString& key, const QString& title);

  void cancel(const QString& key);
  void cancelAll();
  /// Cancels the jobs that show their progress.
  void cancelVisible();
  /// Cancels all jobs, and blocks until their threads have let go.
  void shutDown();

  [[nodiscard]] bool running(const QString& key) const;
  [[nodiscard]] bool idle() const { return running_.empty(); }
  /// Of the jobs that are not quiet, oldest first.
  [[nodiscard]] std::vector<Status> statuses() const;

 signals:
  /// A job has started or ended.
  void changed();
  void failed(const QString& message);
  void warned(const QString& message);

 private:
  struct Running;
  /// Returns what to do with the result on the window's thread.
  using Task = std::function<std::function<void()>(const JobContext&)>;

  void launch(Job job, Task task);
  void cancelIf(const std::function<bool(const Job&)>& matches);
  void deliver(const std::shared_ptr<Running>& running, std::function<void()> action);

  std::vector<std::shared_ptr<Running>> running_;
  QThreadPool pool_;
};

}  // namespace nipwave::gui
