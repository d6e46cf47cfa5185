#include "widgets/theme.hpp"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QWidget>

namespace nipwave::gui {
namespace {

struct Tones {
  QColor window;
  QColor base;
  QColor button;
  QColor text;
  QColor faint;
  QColor accent;
};

QPalette paletteOf(const Tones& tones) {
  QPalette palette(tones.button, tones.window);
  for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, tones.text);
    palette.setColor(QPalette::Disabled, role, tones.faint);
  }
  palette.setColor(QPalette::Base, tones.base);
  palette.setColor(QPalette::AlternateBase, tones.window);
  palette.setColor(QPalette::ToolTipBase, tones.base);
  palette.setColor(QPalette::PlaceholderText, tones.faint);
  palette.setColor(QPalette::Highlight, tones.accent);
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, tones.text.lightness() > 128 ? tones.accent.lighter(150) : tones.accent);
  return palette;
}

bool isDark(const QPalette& palette) { return palette.window().color().lightness() < 128; }

/// Fusion outlines a tick box in a darker shade of the window, which a dark window does not have.
class NipwaveStyle : public QProxyStyle {
 public:
  NipwaveStyle() : QProxyStyle("Fusion") {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element != PE_IndicatorCheckBox || !isDark(option->palette)) return;
    painter->save();
    painter->setPen(option->palette.placeholderText().color());
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
    painter->restore();
  }
};

}  // namespace

QPalette themePalette(Theme theme) {
  static const bool systemIsDark = isDark(QApplication::palette());  // asked before any theme is applied
  if (theme == Theme::Dark || (theme == Theme::System && systemIsDark)) {
    return paletteOf({0x26292e, 0x191b1f, 0x33373e, 0xe2e4e8, 0x8d939c, 0x2f78c4});
  }
  return paletteOf({0xf3f4f6, 0xffffff, 0xf7f8fa, 0x1d2128, 0x767d88, 0x1f6fc2});
}

void applyTheme(Theme theme) {
  const QPalette palette = themePalette(theme);
  // A widget with a style sheet keeps the palette that it was polished with, and so do its children.
  std::vector<std::pair<QWidget*, QString>> sheets;
  for (QWidget* widget : QApplication::allWidgets()) {
    if (!widget->styleSheet().isEmpty()) sheets.emplace_back(widget, widget->styleSheet());
  }
  for (const auto& [widget, sheet] : sheets) widget->setStyleSheet({});
  QApplication::setStyle(new NipwaveStyle);
  QApplication::setPalette(palette);
  // Qt does not pass the new palette down to every widget that is already polished.
  for (QWidget* widget : QApplication::allWidgets())
    widget->setPalette(widget->testAttribute(Qt::WA_SetPalette) ? widget->palette() : QPalette());
  for (const auto& [widget, sheet] : sheets) widget->setStyleSheet(sheet);
}

QColor warningColour(const QPalette& palette) { return isDark(palette) ? 0xf0b24a : 0xa86400; }

QColor errorColour(const QPalette& palette) { return isDark(palette) ? 0xff7b72 : 0xc2271d; }

}  // namespace nipwave::gui
