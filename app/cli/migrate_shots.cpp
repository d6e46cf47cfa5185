#include <iostream>
#include <thread>

#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/shot_watcher.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave::cli {
namespace {

class MigrateShots : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(),
            {"--out", &out_, phrase("The folder for image.sgy, velocity.sgy and confidence.sgy."), "DIR", true},
            {"--watch", &watch_,
             phrase("LINE is a folder. Add each shot file that arrives in it to the image, until interrupted.")}};
  }

  Parameters parameters() override {
    Parameters all = flagsOf(options_, watching_);
    all.push_back({.key = "idle",
                   .field = &idle_,
                   .label = phrase("Idle time"),
                   .help = phrase("Stop watching when no file has arrived for this long."),
                   .quantity = Quantity::Time,
                   .limits = notNegative,
                   .advanced = true});
    return joinedFlags({all, line_.parameters(), job_.parameters()});
  }

  void run(Progress progress) override {
    if (idle_ && !watch_) throw UsageError(phrase("--idle ends a watch, so it needs --watch."));
    job_.run([this](const Resources& resources, Progress own) { migrate(resources, own); }, progress);
  }

 private:
  void migrate(const Resources& resources, Progress progress) const {
    for (const char* file : {"image.sgy", "velocity.sgy", "confidence.sgy"}) {
      line_.refuseToReplace(std::filesystem::path(out_) / file);
    }
    if (resources.team->leads()) static_cast<void>(OutputFolder(out_));  // says now if it cannot be written
    if (watch_) {
      watch(resources, progress);
      return;
    }
    const bool ofStack = line_.isStackFolder();
    if (ofStack && !resources.team->leads()) return;
    Project project = ofStack ? line_.project() : line_.open(progress.part(0, 0.05));
    if (ofStack) project.add(resultOf(line_.path(), readStack(line_.path(), line_.import(), progress.part(0, 0.05))));
    project.steps["migrate-shots"] = toSettings(options_);
    const Step& step = stepNamed(ofStack ? "migrate-time" : "migrate-shots");
    for (const Result& result : runStep(step, project, progress.part(0.05, 1), {resources, {}, out_})) {
      writeResult(out_, result, line_.path());
      std::cout << summaryOf(*result.as<TimeImage>()) << '\n';
    }
  }

  void watch(const Resources& resources, Progress progress) const {
    if (resources.team->size() > 1) throw UsageError(phrase("--watch runs in one process. Start it without mpirun."));
    if (line_.paths().size() > 1) throw UsageError(phrase("--watch takes one folder."));
    std::error_code missing;
    if (std::filesystem::equivalent(out_, line_.path(), missing)) {
      throw UsageError(phrase("The image would be taken for a shot in the watched folder. Choose another --out."));
    }
    using Clock = std::chrono::steady_clock;
    ShotWatcher watcher(line_.path(), {line_.import(), line_.conditioning()}, options_, watching_, resources);
    std::string summary;
    try {
      auto lastNews = Clock::now();
      do {
        const bool grew = watcher.poll(progress);
        if (grew) {
          TimeImage result = watcher.migration().image();
          result.settings.merge(lineSettings(line_.project()));
          writeTimeImage(out_, result, line_.path());
          summary = summaryOf(result);
          std::cout << phrase("Shots in the image: %1", result.shots) << '\n' << std::flush;
        }
        if (grew || watcher.waiting()) lastNews = Clock::now();
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        progress.checkpoint();
      } while (!idle_ || std::chrono::duration<double>(Clock::now() - lastNews).count() < *idle_ || watcher.waiting());
    } catch (const Cancelled&) {
      // An interrupt is the usual end of a watch, and the image on the disk is whole.
      if (summary.empty()) throw;
    }
    if (summary.empty()) throw Error(phrase("No shot that could be migrated arrived in %1.", line_.path()));
    std::cout << summary << '\n';
  }

  LineInput line_{{.automatic = false}};
  std::string out_;
  bool watch_ = false;
  std::optional<double> idle_;
  ShotOptions options_;
  WatchOptions watching_;
  BatchJob job_;
};

const Registration<MigrateShots> migrateShotsRegistration(
    80, "migrate-shots", "Migrate shots, or a CRS stack's folder, in time with no velocity model");

}  // namespace
}  // namespace nipwave::cli
