#pragma once

#include <functional>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/resources.hpp"

namespace nipwave::cli {

/// What the long commands share: --memory, and running as one of several MPI ranks.
class BatchJob {
 public:
  using Body = std::function<void(const Resources& resources, Progress progress)>;

  [[nodiscard]] Parameters parameters();

  /// Every rank runs `body`, which writes output only where `resources.team->leads()`. If it throws on any rank, the
  /// leader throws too, and it alone speaks.
  void run(const Body& body, Progress progress) const;

 private:
  std::string memory_;
};

}  // namespace nipwave::cli
