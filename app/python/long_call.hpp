#pragma once

#include <pybind11/pybind11.h>

#include "nipwave/api.hpp"

namespace nipwave::python {

/// Does `work` on a thread of its own, without the GIL. Meanwhile the calling thread hands progress and warnings to
/// `listener.progress` and `listener.warn`, and attends to Ctrl-C. An exception in any of those cancels the work, and
/// is raised once that has stopped.
void callLong(const pybind11::object& listener, const std::function<void(const api::Monitor&)>& work);

}  // namespace nipwave::python
