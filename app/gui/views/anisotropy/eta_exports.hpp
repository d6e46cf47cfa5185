#pragma once

#include "app/gui/views/anisotropy/studies.hpp"
#include "app/gui/workspace.hpp"

class QMenu;

namespace nipwave::gui {

/// The view's results. Each is null while there is none.
struct EtaStudies {
  std::shared_ptr<const GatherStudy> gather;
  std::shared_ptr<const vti::LineStudy> line;
};

/// Adds a submenu that writes whatever `studies`, which lives as long as `view`, holds at the time.
void addEtaExports(QMenu& exports, QWidget& view, Workspace& workspace, const EtaStudies& studies);

}  // namespace nipwave::gui
