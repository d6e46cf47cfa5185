#pragma once

#include <string>

#include "nipwave/io/project/project.hpp"

namespace nipwave {

/// The whole job's results as one HTML page: the verdict, pictures, and how each step went.
[[nodiscard]] std::string reportText(const Project& project);

}  // namespace nipwave
