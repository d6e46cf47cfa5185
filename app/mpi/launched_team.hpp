#pragma once

#include <optional>

#include "nipwave/base/team.hpp"

namespace nipwave {

/// The processes that mpirun or srun has started. When one fails, the others' next call throws its message as an Error.
class LaunchedTeam : public Team {
 public:
  /// Every member's last call, with the message of its failure if it had one. Throws Error for another's failure that
  /// this member has not yet been told of.
  virtual void disband(const std::optional<std::string>& failure) = 0;
};

}  // namespace nipwave

/// The MPI module's entry point; the caller owns the team. `progress` is given to each block, and lets a signal end
/// any wait.
extern "C" nipwave::LaunchedTeam* nipwaveJoinTeam(nipwave::Progress* progress);
