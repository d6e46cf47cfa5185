#include "app/gui/jobs.hpp"

#include <QElapsedTimer>
#include <QPromise>
#include <QtConcurrent/QtConcurrentRun>

#include "nipwave/base/error.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr int progressSteps = 1000;

class PromiseObserver : public Observer {
 public:
  PromiseObserver(QPromise<void>& promise, std::function<void(const std::string&)> warn)
      : promise_(promise), warn_(std::move(warn)) {
    promise.setProgressRange(0, progressSteps);
  }

  void advanced(double fraction) override { promise_.setProgressValue(static_cast<int>(fraction * progressSteps)); }
  void warned(const std::string& message) override { warn_(message); }
  [[nodiscard]] bool cancelled() const override { return promise_.isCanceled(); }

 private:
  QPromise<void>& promise_;
  std::function<void(const std::string&)> warn_;
};

}  // namespace

struct Jobs::Running {
  Job job;
  QFuture<void> future;
  QElapsedTimer clock;
  QString stage;  ///< replaces the title, which the job's thread may be reading
};

// Jobs mostly wait on the core's own threads, and a quick one must not queue behind long ones.
Jobs::Jobs() { pool_.setMaxThreadCount(16); }

Jobs::~Jobs() {
  blockSignals(true);
  shutDown();
}

void Jobs::launch(Job job, Task task) {
  cancel(job.key);
  const auto running = running_.emplace_back(std::make_shared<Running>(Running{std::move(job)}));
  running->clock.start();
  running->future = QtConcurrent::run(&pool_, [this, running, task = std::move(task)](QPromise<void>& promise) {
    const auto post = [this, running](std::function<void()> action) { deliver(running, std::move(action)); };
    PromiseObserver observer(promise, [&](const std::string& message) {
      if (!running->job.title.isEmpty()) post([this, message] { emit warned(qt(message)); });
    });
    const auto complaint = [this, running](const QString& message) -> std::function<void()> {
      return [=, this] { running->job.onError ? running->job.onError(message) : emit failed(message); };
    };
    std::function<void()> outcome;
    try {
      outcome = task({Progress(observer), post});
    } catch (const Cancelled&) {
      outcome = [] {};
    } catch (const std::bad_alloc&) {
      outcome = complaint(tr("Out of memory. Choose a smaller range or grid."));
    } catch (const std::exception& error) {
      outcome = complaint(error.what());
    }
    post([this, running, outcome] {
      std::erase(running_, running);
      outcome();
      emit changed();
    });
  });
  emit changed();
}

void Jobs::deliver(const std::shared_ptr<Running>& running, std::function<void()> action) {
  const auto unlessCancelled = [this, running, action = std::move(action)] {
    try {
      if (std::ranges::count(running_, running) > 0) action();
    } catch (const std::exception& error) {
      emit failed(error.what());
      emit changed();
    }
  };
  QMetaObject::invokeMethod(this, unlessCancelled, Qt::QueuedConnection);
}

void Jobs::retitle(const QString& key, const QString& title) {
  for (const auto& running : running_) {
    if (running->job.key == key) running->stage = title;
  }
}

void Jobs::cancelIf(const std::function<bool(const Job&)>& matches) {
  const auto cancelled = std::erase_if(running_, [&](const auto& running) {
    if (matches(running->job)) running->future.cancel();
    return matches(running->job);
  });
  if (cancelled > 0) emit changed();
}

void Jobs::cancel(const QString& key) {
  cancelIf([&](const Job& job) { return job.key == key; });
}

void Jobs::cancelAll() {
  cancelIf([](const Job&) { return true; });
}

void Jobs::cancelVisible() {
  cancelIf([](const Job& job) { return !job.title.isEmpty(); });
}

void Jobs::shutDown() {
  cancelAll();
  pool_.waitForDone();
}

bool Jobs::running(const QString& key) const {
  return std::ranges::any_of(running_, [&](const auto& running) { return running->job.key == key; });
}

std::vector<Jobs::Status> Jobs::statuses() const {
  std::vector<Status> visible;
  for (const auto& running : running_) {
    if (running->job.title.isEmpty()) continue;
    visible.push_back({running->stage.isEmpty() ? running->job.title : running->stage,
                       static_cast<double>(running->future.progressValue()) / progressSteps,
                       static_cast<double>(running->clock.elapsed()) / 1000});
  }
  return visible;
}

}  // namespace nipwave::gui
