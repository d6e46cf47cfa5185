#pragma once

#include "nipwave/seismic/course.hpp"
#include "nipwave/workflow/sequence.hpp"

// The lines of a project, of which one is open.
namespace nipwave {

/// Its name among others, or else that of its file, its example or its stack.
[[nodiscard]] std::string nameOfLine(const Project& line);
/// In natural order.
[[nodiscard]] std::vector<std::string> lineNames(const Project& project);
/// Throws UsageError, listing the names, if there is no such line.
[[nodiscard]] const Project& lineNamed(const Project& project, const std::string& name);

/// `line` is a project of one line, as `projectOn` makes it. The open line stays open, unless there is none. Returns
/// the name that it gets. Throws Error for a line that has no map coordinates, or another unit or projection.
std::string addLine(Project& project, Project line, Progress progress = {});
/// Makes another line the open one, and reads its results; `openLine` then opens its traces. Its horizons and faults
/// take the colours that they have on the line that is left.
void switchToLine(Project& project, const std::string& name, Progress progress = {});
/// The work on the open line, as it stands among a project's other lines.
[[nodiscard]] std::shared_ptr<const Project> closedLine(Project line);
/// With all the work on it. Throws Error for the open line.
void removeLine(Project& project, const std::string& name);
void renameLine(Project& project, const std::string& name, const std::string& newName);

/// Gives every other line the open one's parameters for this step, but leaves each its own list of bad traces.
void shareSettings(Project& project, const std::string& step);
/// The tasks as they are run when all lines get them: a line that is only a stack does those that it can.
[[nodiscard]] std::vector<Task> tasksOnLine(const Project& line, std::vector<Task> tasks);

/// Of a line that may not be open. Null if it has no stack.
[[nodiscard]] std::shared_ptr<const Section> stackOfLine(const Project& line);

}  // namespace nipwave
