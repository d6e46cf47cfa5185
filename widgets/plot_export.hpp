#pragma once

#include <QImage>
#include <QRectF>
#include <QString>

class QMenu;
class QPainter;

namespace nipwave::gui {

class Plot;

/// Draws the plot with its axes and colour bar, dark on white whatever the theme, as paper wants it.
void renderPlot(Plot& plot, QPainter& painter, const QRectF& area);
/// At twice the screen's resolution.
[[nodiscard]] QImage plotImage(Plot& plot);
/// As PNG, SVG or PDF, by the name's ending. Throws Error.
void savePlot(Plot& plot, const QString& path);
/// "Copy picture" and "Save picture".
void addExportActions(QMenu& menu, Plot& plot);

}  // namespace nipwave::gui
