#include "app/cli/batch_job.hpp"

#include <dlfcn.h>

#include <filesystem>

#include "app/mpi/launched_team.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/paging.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"

namespace nipwave::cli {
namespace {

/// As Open MPI's mpirun, MPICH's, or Slurm's srun with PMI or PMIx says; 1 for a plain run.
int launchedProcesses() {
  const char* count = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (!count) count = std::getenv("PMI_SIZE");
  if (!count && std::getenv("PMIX_RANK")) count = std::getenv("SLURM_STEP_NUM_TASKS");
  return count ? static_cast<int>(parseNumber(count).value_or(1)) : 1;
}

std::unique_ptr<LaunchedTeam> joinTeam(Progress progress) {
  Dl_info core{};
  dladdr(version(), &core);
  const auto file = std::filesystem::path(core.dli_fname).replace_filename("libnipwave-mpi.so");
  void* module = dlopen(file.c_str(), RTLD_NOW | RTLD_GLOBAL);
  void* entry = module ? dlsym(module, "nipwaveJoinTeam") : nullptr;
  if (!entry) {
    throw Error(
        phrase("Several processes were started, but Nipwave's MPI module cannot be loaded (%1). Install Open "
               "MPI and build Nipwave again, or run one process.",
               dlerror()));
  }
  return std::unique_ptr<LaunchedTeam>(reinterpret_cast<decltype(&nipwaveJoinTeam)>(entry)(&progress));
}

/// Draws no progress, and passes on warnings only if told to, but notices a cancellation.
class QuietObserver : public Observer {
 public:
  QuietObserver(Progress progress, bool warns) : progress_(progress), warns_(warns) {}

  void advanced(double /*fraction*/) override {}
  void warned(const std::string& message) override {
    if (warns_) progress_.warn(message);
  }
  bool cancelled() const override {
    try {
      progress_.checkpoint();
      return false;
    } catch (const Cancelled&) {
      return true;
    }
  }

 private:
  Progress progress_;
  bool warns_;
};

void runAsMember(LaunchedTeam& team, const std::function<void()>& body) {
  try {
    body();
  } catch (const Cancelled&) {
    throw;  // the launcher ends the others, some of which may be gone already
  } catch (const std::exception& error) {
    team.disband(error.what());
    throw;
  }
  team.disband(std::nullopt);
}

}  // namespace

Parameters BatchJob::parameters() {
  return {
      {.key = "memory",
       .field = &memory_,
       .label = phrase("Memory"),
       .help = phrase("The most memory for each process, such as 500M or 2G; half of the machine's if not given.")}};
}

void BatchJob::run(const Body& body, Progress progress) const {
  const MemoryBudget memory = memory_.empty() ? MemoryBudget() : MemoryBudget::parse(memory_);
  const Paging paging(memory.limit());
  const int launched = launchedProcesses();
  if (launched <= 1) {
    body({memory}, progress);
    return;
  }

  // What every rank finds is said by the leader alone; what one finds in a block, by that one.
  QuietObserver ofBlocks(progress, true);
  QuietObserver ofFollower(progress, false);
  const auto team = joinTeam(Progress(ofBlocks));
  if (team->size() != launched) {
    throw Error(
        phrase("%1 processes were started, but MPI joins %2. Use the launcher of the MPI that Nipwave was built "
               "with.",
               launched, team->size()));
  }
  try {
    runAsMember(*team, [&] { body({memory, team.get()}, team->leads() ? progress : Progress(ofFollower)); });
  } catch (const std::exception&) {
    progress.checkpoint();
    if (team->leads()) throw;
  }
}

}  // namespace nipwave::cli
