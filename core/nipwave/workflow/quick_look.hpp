#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/io/results/migrated_image.hpp"

// What an edit does to the visible part of a project's depth image, long before the steps have run again. The project
// has a model and a depth image. None of this is a result.
namespace nipwave {

/// Whether the active model waits for its step: the picks, the faults or the steering have changed since it was made.
[[nodiscard]] bool modelLagsEdits(const Project& project);

/// The stack migrated in a first guess of the model that the edits lead to, coarsely. Null if the edits change nothing
/// there, or there is no stack.
[[nodiscard]] std::shared_ptr<const MigratedImage> roughImage(const Project& project, Interval visible,
                                                              Progress progress = {});

/// Whether the active image differs from its step's present result in nothing but the model.
[[nodiscard]] bool canRemigrate(const Project& project);
/// In the active model, as its step would make it. It needs `canRemigrate`.
[[nodiscard]] std::shared_ptr<const MigratedImage> visibleImage(const Project& project, Interval visible,
                                                                Progress progress = {});

}  // namespace nipwave
