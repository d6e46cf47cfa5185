#pragma once

#include <filesystem>

#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// Seismic Unix traces in this machine's byte order, with d1, f1, d2 and f2 set so that its plots have true axes.
void writeSu(const std::filesystem::path& path, const Section& section);

}  // namespace nipwave
