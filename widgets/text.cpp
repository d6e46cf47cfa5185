#include "widgets/text.hpp"

#include <QCoreApplication>
#include <QLocale>
#include <cmath>

#include "nipwave/base/text.hpp"

namespace nipwave::gui {
namespace {

QString localised(double value, const std::string& text) {
  return std::isnan(value) ? QString("–") : qt(text).replace('.', QLocale().decimalPoint());
}

}  // namespace

QString tr(const char* english) { return QCoreApplication::translate("Nipwave", english); }

QString numberText(double value, int decimals) {
  const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10, -decimals);  // and so must not keep its minus
  return localised(value, fixedText(roundsToZero ? 0 : value, decimals));
}

QString significantText(double value, int digits) { return localised(value, roundedText(value, digits)); }

QString quantityText(double value, Quantity quantity, LengthUnit unit) {
  const QString suffix = std::isnan(value) ? QString() : qt(symbol(quantity, unit));
  switch (quantity) {
    case Quantity::None: return significantText(value, 3);
    case Quantity::Angle: return numberText(value, 1) + suffix;
    case Quantity::Length:
    case Quantity::Velocity: return numberText(value, 0) + ' ' + suffix;
    case Quantity::Time: return numberText(value, 3) + ' ' + suffix;
    default: return significantText(value, 3) + ' ' + suffix;
  }
}

QString withUnit(const QString& name, Quantity quantity, LengthUnit unit) {
  return quantity == Quantity::None ? name : name + " (" + qt(symbol(quantity, unit)) + ')';
}

QString plainTip(const QString& text) { return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>"; }

}  // namespace nipwave::gui
