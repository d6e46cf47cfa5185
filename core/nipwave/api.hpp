#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

/// Nipwave for other programs: the main job, from a line to a depth model. This header alone is installed, and what it
/// declares keeps working in every later release.
///
/// Times are seconds, angles degrees, and lengths in the line's own unit. Objects are cheap to copy and safe to share
/// between threads, and all but Project are immutable. Bad input throws std::runtime_error, with a message for the
/// user.
namespace nipwave::api {

/// A command's flags without their dashes, as `nipwave-cli COMMAND --help` lists them: {{"v0", "1500"}}.
using Options = std::map<std::string, std::string>;

/// Any thread may call these, several at once.
struct Monitor {
  /// Gets the fraction that is done, and returns false to cancel, which throws a std::exception.
  std::function<bool(double)> progress;
  std::function<void(const std::string&)> warning;
};

/// Traces side by side.
struct Grid {
  std::vector<double> x;
  double firstTime = 0;
  double interval = 0;
  int samples = 0;
  std::vector<float> values;  ///< trace after trace
};

/// A click from which a horizon is tracked. Seeds of one name make one horizon.
struct Seed {
  std::string horizon;
  double x = 0;
  double t0 = 0;
};

/// v = v0 + gradientX * x + gradientZ * z, down to the base.
struct Layer {
  std::string name;
  double v0 = 0;
  double gradientX = 0;
  double gradientZ = 0;
  std::vector<double> baseX;
  std::vector<double> baseZ;
};

class Model {
 public:
  void save(const std::filesystem::path& json) const;
  [[nodiscard]] std::vector<Layer> layers() const;
  /// `z` is down from the datum.
  [[nodiscard]] double velocityAt(double x, double z) const;

 private:
  friend class Picks;
  friend class Stack;
  struct Content;
  explicit Model(std::shared_ptr<const Content> content);
  std::shared_ptr<const Content> content_;
};

class Picks {
 public:
  [[nodiscard]] static Picks load(const std::filesystem::path& csv, const Monitor& monitor = {});
  void save(const std::filesystem::path& csv) const;
  /// Picks that come from a stack know its v0, also once saved; others need that option. If only the upper layers can
  /// be solved, the model has those, and a warning names the layer that failed.
  [[nodiscard]] Model invert(const Options& options = {}, const Monitor& monitor = {}) const;

 private:
  friend class Stack;
  struct Content;
  explicit Picks(std::shared_ptr<const Content> content);
  std::shared_ptr<const Content> content_;
};

class Stack {
 public:
  [[nodiscard]] static Stack load(const std::filesystem::path& folder, const Monitor& monitor = {});
  void save(const std::filesystem::path& folder) const;
  /// "stack", "coherence", "beta", "k_nip", "k_n" or "v_nmo".
  [[nodiscard]] Grid section(const std::string& name) const;
  /// With no seeds, it takes the strongest continuous events.
  [[nodiscard]] Picks track(const std::vector<Seed>& seeds = {}, const Options& options = {},
                            const Monitor& monitor = {}) const;
  /// The model that flattens the image gathers. It needs the traces, so a stack that was loaded cannot make one.
  [[nodiscard]] Model tomography(const Options& options = {}, const Monitor& monitor = {}) const;

 private:
  friend class Line;
  struct Content;
  explicit Stack(std::shared_ptr<const Content> content);
  std::shared_ptr<const Content> content_;
};

class Line {
 public:
  /// SEG-Y or SU. The options are those for reading and filtering traces, such as "bin" and "bandpass".
  [[nodiscard]] static Line open(const std::filesystem::path& path, const Options& options = {},
                                 const Monitor& monitor = {});
  [[nodiscard]] Stack stack(const Options& options = {}, const Monitor& monitor = {}) const;

 private:
  struct Content;
  explicit Line(std::shared_ptr<const Content> content);
  std::shared_ptr<const Content> content_;
};

struct OptionInfo {
  std::string name;
  /// "bool", "int", "float", "text", "choice", "range" for LOW:HIGH, or "sampling" for FIRST:LAST:STEP.
  std::string type;
  std::vector<std::string> choices;
  std::string defaultValue;  ///< empty for one that is derived from the data
  std::string unit;          ///< on a line in metres
  std::string help;
};

struct StepInfo {
  std::string name;
  std::string title;
  std::vector<std::string> inputs;  ///< those that it cannot do without
};

/// Every step, in the order of the work.
[[nodiscard]] std::vector<StepInfo> steps();
/// The options of a step; those of "import", for opening a line; or those of "velocity", for Project::velocity.
[[nodiscard]] std::vector<OptionInfo> optionsOf(const std::string& step);
[[nodiscard]] std::string version();
/// From now on computations use at most this many threads. Zero means one for each processor.
void limitThreads(int threads);

/// Traces side by side. The values are not a copy, and stay valid for as long as the pointer is held.
struct SectionView {
  std::vector<double> x;  ///< along the line; in an image gather, the offset
  std::vector<double> easting;
  std::vector<double> northing;
  std::vector<int> cdp;
  bool depth = false;  ///< or else two-way time
  double first = 0;
  double step = 0;
  int samples = 0;
  std::string unit;                     ///< of length: "m" or "ft"
  std::shared_ptr<const float> values;  ///< trace after trace
};

/// A point of a reflection on the stack. What is not known is NaN.
struct Pick {
  double x = 0;
  double t0 = 0;
  double beta = 0;
  double kNip = 0;
  double kN = 0;
  double coherence = 0;
  double spread = 0;   ///< the largest offset that K_NIP was fitted over
  double groundZ = 0;  ///< of the smoothed ground, down from the datum
  int branch = 0;
  bool enabled = true;
};

struct Horizon {
  std::string name;
  std::vector<Pick> picks;
};

/// A prestack line in the caller's memory. Each list has one value for each trace; all but the two X may be empty.
struct Traces {
  std::span<const float> values;  ///< trace after trace
  double interval = 0;
  double firstTime = 0;
  bool feet = false;
  std::vector<double> sourceX;
  std::vector<double> receiverX;
  std::vector<double> sourceY;
  std::vector<double> receiverY;
  std::vector<double> sourceElevation;  ///< of the ground
  std::vector<double> receiverElevation;
  std::vector<double> sourceDepth;  ///< below the ground
  std::vector<double> shot;
};

struct Verdict {
  bool doubtful = false;
  std::vector<std::string> lines;
};

/// All of the work on one or more lines, as the window holds it. Copies share one project. One call at a time may
/// change it, and another that tries meanwhile throws; calls that only read see it as it was after the last finished
/// step.
class Project {
 public:
  /// One file, several shot files or a folder of them. A stacked section becomes the project's stack. The options are
  /// those of "import".
  [[nodiscard]] static Project onLine(const std::vector<std::filesystem::path>& paths, const Options& options = {},
                                      const Monitor& monitor = {});
  /// The traces are written to a temporary SEG-Y file, which `save` copies to the project's folder.
  [[nodiscard]] static Project onTraces(const Traces& traces, const Options& options = {}, const Monitor& monitor = {});
  [[nodiscard]] static Project onExample(const std::string& name, const Monitor& monitor = {});
  /// A project that the window, a command or `save` wrote. It is not kept locked.
  [[nodiscard]] static Project open(const std::filesystem::path& file, const Monitor& monitor = {});
  /// With no name, where it was opened or last saved. Refuses if that file has changed since, or is open in a window.
  void save(const std::filesystem::path& file = {}, const Monitor& monitor = {});

  /// Those that have been set. They stay with the project.
  [[nodiscard]] Options options(const std::string& step) const;
  /// The others stay as they are, and an empty value restores the default.
  void setOptions(const std::string& step, const Options& options);
  /// Where "track" starts from. With none it takes the strongest continuous events.
  void setSeeds(const std::vector<Seed>& seeds);

  /// A well's LAS files and tables, for "tomography". Without `x` it is placed by its map coordinates.
  void addWell(const std::vector<std::filesystem::path>& files, std::optional<double> x = {});

  /// A further line, prestack or stacked, as `onLine` takes it. Returns its name. Wells belong to all lines, and so
  /// does a horizon to all that have its name. Every other call is about the line that is selected.
  std::string addLine(const std::vector<std::filesystem::path>& paths, const Options& options = {},
                      const Monitor& monitor = {});
  [[nodiscard]] std::vector<std::string> lines() const;
  void selectLine(const std::string& name, const Monitor& monitor = {});

  /// Sets the options and runs one step. Returns its summary.
  std::vector<std::string> run(const std::string& step, const Options& options = {}, const Monitor& monitor = {});
  /// What is missing or stale of the whole job. A folder gets all that `nipwave-cli process` writes.
  void process(const std::filesystem::path& folder = {}, const Monitor& monitor = {});
  /// A sentence on what has changed since the step's result was made; empty if nothing has. Throws if it has none.
  [[nodiscard]] std::string whyStale(const std::string& step) const;

  /// The names that `section` takes now, such as "stack", "beta", "depth" and "sigma_z".
  [[nodiscard]] std::vector<std::string> sectionNames() const;
  [[nodiscard]] SectionView section(const std::string& name) const;
  /// The shots' numbers, in their order along the line.
  [[nodiscard]] std::vector<int> shots() const;
  [[nodiscard]] SectionView shot(int number, bool conditioned = false) const;
  /// The depth image's gathers, by their x.
  [[nodiscard]] std::map<double, SectionView> gathers() const;
  /// The active model on a grid.
  [[nodiscard]] SectionView velocity(const Options& options = {}) const;
  /// None in a model that is only a grid.
  [[nodiscard]] std::vector<Layer> layers() const;
  [[nodiscard]] Verdict verdict() const;

  [[nodiscard]] std::vector<Horizon> horizons() const;
  /// They count as the user's own picks, which no step replaces.
  void setHorizons(const std::vector<Horizon>& horizons);
  void savePicks(const std::filesystem::path& csv) const;
  /// JSON, a SEG-Y grid or stacking velocities. It becomes the active model.
  void loadModel(const std::filesystem::path& file);
  void saveModel(const std::filesystem::path& json) const;

 private:
  class State;
  explicit Project(std::shared_ptr<State> state);
  std::shared_ptr<State> state_;
};

}  // namespace nipwave::api
