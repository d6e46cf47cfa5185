#include "widgets/plot_export.hpp"

#include <qwt_plot_renderer.h>

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QMenu>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "nipwave/base/error.hpp"
#include "nipwave/io/storage/files.hpp"
#include "widgets/file_dialogs.hpp"
#include "widgets/plot.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

void renderOn(QPaintDevice& device, Plot& plot) {
  QPainter painter(&device);
  renderPlot(plot, painter, QRectF(0, 0, device.width(), device.height()));
}

}  // namespace

void renderPlot(Plot& plot, QPainter& painter, const QRectF& area) {
  plot.setPalette(themePalette(Theme::Light));
  painter.fillRect(area, Qt::white);
  QwtPlotRenderer renderer;
  renderer.setDiscardFlag(QwtPlotRenderer::DiscardBackground);
  const double margin = 8.0 * painter.device()->logicalDpiX() / plot.logicalDpiX();
  renderer.render(&plot, &painter, area.adjusted(margin, margin, -margin, -margin));
  plot.setPalette({});
}

QImage plotImage(Plot& plot) {
  QImage image(plot.size() * 2, QImage::Format_RGB32);
  const int dotsPerMetre = qRound(2 * plot.logicalDpiX() / 0.0254);
  image.setDotsPerMeterX(dotsPerMetre);
  image.setDotsPerMeterY(dotsPerMetre);
  renderOn(image, plot);
  return image;
}

void savePlot(Plot& plot, const QString& path) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  const QString format = QFileInfo(path).suffix().toLower();
  if (format == "png") {
    plotImage(plot).save(&buffer, "PNG");
  } else if (format == "svg") {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(plot.logicalDpiX());
    svg.setSize(plot.size());
    svg.setViewBox(plot.rect());
    renderOn(svg, plot);
  } else if (format == "pdf") {
    QPdfWriter pdf(&buffer);
    pdf.setResolution(2 * plot.logicalDpiX());
    pdf.setPageSize(QPageSize(QSizeF(plot.size()) / plot.logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    renderOn(pdf, plot);
  } else {
    throw Error(tr("%1: a picture's name must end in .png, .svg or .pdf.").arg(path).toStdString());
  }
  writeFile(pathOf(path), {buffer.data().constData(), static_cast<size_t>(buffer.size())});
}

void addExportActions(QMenu& menu, Plot& plot) {
  menu.addAction(tr("Copy picture"), &plot, [&plot] { QApplication::clipboard()->setImage(plotImage(plot)); });
  menu.addAction(tr("Save picture…"), &plot, [&plot] {
    const QString path =
        askFileToSave(&plot, tr("Save picture"), "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)", plot.caption());
    try {
      if (!path.isEmpty()) savePlot(plot, path);
    } catch (const Error& error) {
      emit plot.exportFailed(error.what());
    }
  });
}

}  // namespace nipwave::gui
