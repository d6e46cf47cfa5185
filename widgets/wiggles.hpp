#pragma once

#include <QPainter>

#include "nipwave/seismic/section.hpp"
#include "widgets/viewport.hpp"

namespace nipwave::gui {

/// Draws traces as wiggles with filled peaks, skipping traces where they would crowd. An amplitude of `clip` swings
/// as far as the next trace that is drawn.
void drawWiggles(QPainter& painter, const Viewport& viewport, const Section& section, double clip, const QColor& ink);

}  // namespace nipwave::gui
