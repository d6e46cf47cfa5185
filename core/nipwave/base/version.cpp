#include "nipwave/base/version.hpp"

namespace nipwave {

const char* version() { return NIPWAVE_VERSION; }

}  // namespace nipwave
