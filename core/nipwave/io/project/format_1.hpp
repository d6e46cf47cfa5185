#pragma once

#include <map>
#include <string>
#include <vector>

#include "nipwave/io/project/project.hpp"

// Format 1 kept only stacks and layered models, each with one hash of what it was made from.
namespace nipwave {

/// The record of a result of format 1, which is as fresh or as stale as it was there. `input` is its hash, which is
/// empty if it was imported. The project has its parameters and horizons as they were stored.
[[nodiscard]] Record format1StackRecord(const std::string& input, const Project& project);
[[nodiscard]] Record format1ModelRecord(const std::string& input, Settings options, const Project& project);

/// Format 1 knew no automatic conditioning. Work that was done without it goes on without it.
void keepFormat1Conditioning(Project& project);

}  // namespace nipwave
