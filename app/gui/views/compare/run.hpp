#pragma once

#include <QColor>
#include <QString>
#include <memory>

#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave::gui {

/// A stack of the project, or a preview, with the colour that marks it in every plot.
struct Run {
  QString name;
  std::shared_ptr<const StackedLine> line;
  QColor colour;
  bool compared = false;  ///< it is one of the two sides
};

}  // namespace nipwave::gui
