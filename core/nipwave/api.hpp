#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

/// Nipwave for other programs: the main job, from a line to a depth model. This header alone is installed, and what it
/// declares keeps working in every later release.
///
/// Times are seconds, angles degrees, and lengths in the line's own unit. Objects are immutable, cheap to copy and safe
/// to share between threads. Bad input throws std::runtime_error, with a message for the user.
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

 private:
  friend class Picks;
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

}  // namespace nipwave::api
