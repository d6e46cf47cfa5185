#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "nipwave/io/storage/named_bytes.hpp"
#include "nipwave/wells/placed_well.hpp"

namespace nipwave {

/// The text of a well's files. A project holds it, and so needs those files no more. Threads may share it.
class WellFiles {
 public:
  explicit WellFiles(std::vector<NamedBytes> files);

  [[nodiscard]] const std::vector<NamedBytes>& files() const { return files_; }
  [[nodiscard]] const std::string& fingerprint() const { return fingerprint_; }
  /// Read when it is first asked for, which is also when it warns. Throws Error for files that do not make a well.
  [[nodiscard]] const Well& well(LengthUnit unit, Progress progress = {}) const;

 private:
  std::vector<NamedBytes> files_;
  std::string fingerprint_;
  mutable std::mutex reading_;
  mutable std::map<LengthUnit, Well> read_;
};

struct ProjectWell {
  std::string name;
  std::shared_ptr<const WellFiles> files;
  std::optional<double> x;  ///< without it, the well is placed by its map coordinates
  std::string line;         ///< that x is on; empty in a project of one line
  std::optional<Tie> tie;
  bool blind = false;

  bool operator==(const ProjectWell&) const = default;
};

}  // namespace nipwave
