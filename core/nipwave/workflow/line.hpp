#pragma once

#include "nipwave/io/project/project.hpp"

// A project's prestack line.
namespace nipwave {

/// A new project on a built-in example, with the example's parameters, and any other lines and wells that it has.
[[nodiscard]] Project exampleProject(const std::string& name);

/// A new project on whatever the files hold: a prestack line, which is opened, or a stack.
[[nodiscard]] Project projectOn(const LineReference& files, const Settings& import, Progress progress = {});

/// Those of the open line, or else of its stack; none if it has neither.
[[nodiscard]] std::vector<Station> stationsOf(const Project& project);

/// That of the open line, or else as the import's options give it.
[[nodiscard]] Georeference georeferenceOf(const Project& project);

/// The project's line as recorded. Throws Error if it has none.
[[nodiscard]] Survey readLine(const Project& project, Progress progress = {});

/// Of the geometry and the samples, so the same wherever the file is kept and whatever its date. It takes in every
/// trace of a line of up to 256 MB, and that much, evenly spread, of a longer one.
[[nodiscard]] std::string lineFingerprint(const Survey& line, Progress progress = {});

/// Makes `line` the project's. Results that were made from another become stale.
void setLine(Project& project, Survey line, std::string fingerprint);
/// Reads the line, takes its fingerprint, and makes it the project's.
void openLine(Project& project, Progress progress = {});

/// Sets `project.traces` from the line and the active conditioning. Until there is one for this line, they are as the
/// conditioning's parameters alone say.
void applyConditioning(Project& project);

/// The import and conditioning parameters that differ from their defaults, and the flow that came of them.
[[nodiscard]] Settings lineSettings(const Project& project);

}  // namespace nipwave
