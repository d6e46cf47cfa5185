#pragma once

namespace nipwave {

/// The release, as "major.minor.patch".
[[nodiscard]] const char* version();

}  // namespace nipwave
