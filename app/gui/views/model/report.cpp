#include "app/gui/views/model/report.hpp"

#include <QBuffer>
#include <QDate>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

#include "app/gui/views/model/fit_plot.hpp"
#include "app/gui/views/model/layer_table.hpp"
#include "app/gui/views/model/model_plot.hpp"
#include "nipwave/base/version.hpp"
#include "widgets/plot_export.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

QString parameterList(InversionOptions options) {
  QStringList entries;
  for (const Parameter& parameter : parametersOf(options)) {
    QString value = qt(valueText(parameter));
    if (const auto* choice = std::get_if<Choice>(&parameter.field))
      value = qt(choice->alternatives[choice->get()].label);
    if (const auto* flag = std::get_if<bool*>(&parameter.field)) value = **flag ? tr("yes") : tr("no");
    if (value.isEmpty()) continue;
    entries << (qt(parameter.label) + ": " + value + ' ' + qt(symbol(parameter.quantity, options.unit))).trimmed();
  }
  return entries.join("  ·  ");
}

QString layerTableHtml(const ModelScene& scene) {
  const std::vector<TextColumn> columns = layerColumns(scene);
  QString html = "<table width='100%' cellspacing='0' cellpadding='3' style='margin-top:8px'><tr bgcolor='#e8e8e8'>";
  for (const TextColumn& column : columns) html += "<th align='left'>" + column.title.toHtmlEscaped() + "</th>";
  for (int layer = 0; layer < scene.layerCount(); ++layer) {
    html += "</tr><tr>";
    QString swatch = "<span style='color:" + scene.colourOf(layer).name() + "'>■</span>&nbsp;";
    for (const TextColumn& column : columns) {
      html += "<td>" + std::exchange(swatch, {}) + column.cells[layer].toHtmlEscaped() + "</td>";
    }
  }
  QStringList meanings;
  for (const TextColumn& column : columns) meanings << column.title + ": " + column.help;
  return html + "</tr></table><p style='font-size:11px; color:#555'>" + meanings.join(' ').toHtmlEscaped() + "</p>";
}

QString reportHtml(const ModelScene& scene, const QString& lineName) {
  QString html = "<h2>" + tr("Depth model “%1”").arg(scene.name).toHtmlEscaped() + "</h2><p>";
  QStringList origin{lineName, QDate::currentDate().toString(Qt::ISODate), QString("Nipwave ") + version()};
  origin.removeAll(QString());
  html += origin.join("  ·  ").toHtmlEscaped();
  if (scene.details) html += "<br>" + parameterList(scene.details->options).toHtmlEscaped();
  html += "</p>" + layerTableHtml(scene) + "<p>";
  html += tr("± is one standard deviation, and bands are two. They hold the noise of the picks, but no error in v0.")
              .toHtmlEscaped();
  for (const QString& note : layerNotes(scene)) html += "<br>" + note.toHtmlEscaped();
  return html + "</p>";
}

/// Shrinks a long text to fit the room, and returns the height that it takes.
double drawFitted(QPainter& painter, const QString& html, QSizeF room) {
  QTextDocument text;
  QFont font = text.defaultFont();
  font.setPixelSize(13);
  text.setDefaultFont(font);
  text.setDefaultStyleSheet("body { color: black; }");
  text.setHtml("<body>" + html + "</body>");
  double scale = 1;
  for (text.setTextWidth(room.width()); scale * text.size().height() > room.height();) {
    scale *= 0.9;
    text.setTextWidth(room.width() / scale);
  }
  painter.save();
  painter.scale(scale, scale);
  text.drawContents(&painter);
  painter.restore();
  return scale * text.size().height();
}

}  // namespace

QByteArray modelReport(ModelScene scene, const QString& lineName) {
  scene.onlyHorizon = -1;
  ModelPlot model;
  model.setScene(scene, {});
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter pdf(&buffer);
  pdf.setTitle(scene.name);
  pdf.setCreator("Nipwave");
  pdf.setPageSize(QPageSize(QPageSize::A4));
  pdf.setPageMargins({14, 12, 14, 12}, QPageLayout::Millimeter);
  pdf.setResolution(model.logicalDpiX());

  // Laid out as on a screen of this many pixels across, which makes the plots' lettering small print.
  constexpr double pageWidth = 1050;
  const double scale = pdf.width() / pageWidth;
  const double pageHeight = pdf.height() / scale;
  QPainter painter(&pdf);
  painter.scale(scale, scale);
  double top = drawFitted(painter, reportHtml(scene, lineName), {pageWidth, 0.35 * pageHeight});
  const double share = (pageHeight - top) / 13;
  const auto place = [&](Plot& plot, double shares) {
    renderPlot(plot, painter, {0, top, pageWidth, shares * share});
    top += shares * share;
  };
  place(model, 5);
  using enum FitPlot::Kind;
  for (const auto kind : scene.details ? std::vector{TimeResidual, AngleResidual, CurvatureResidual, DepthError}
                                       : std::vector{Angle, Curvature}) {
    FitPlot fit;
    fit.alignWithSections();
    fit.setScene(scene, kind);
    place(fit, 2);
  }
  painter.end();
  return buffer.data();
}

}  // namespace nipwave::gui
