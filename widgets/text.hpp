#pragma once

#include <QString>
#include <filesystem>
#include <string>

#include "nipwave/base/units.hpp"

namespace nipwave::gui {

/// QObject::tr for code outside a QObject. All strings share one context, so a term is translated once.
[[nodiscard]] QString tr(const char* english);

[[nodiscard]] inline QString qt(const std::string& text) { return QString::fromStdString(text); }
[[nodiscard]] inline std::filesystem::path pathOf(const QString& text) { return text.toStdString(); }

/// With the locale's decimal mark; a dash for an absent value.
[[nodiscard]] QString numberText(double value, int decimals);
/// Likewise, to so many significant digits.
[[nodiscard]] QString significantText(double value, int digits = 4);
/// To the precision that suits the quantity, with its unit: "1.204 s", "2150 m/s".
[[nodiscard]] QString quantityText(double value, Quantity quantity, LengthUnit unit);
/// For an axis or a column: "Depth (m)".
[[nodiscard]] QString withUnit(const QString& name, Quantity quantity, LengthUnit unit);
/// For tooltips, where Qt would take a user's "<b>" for markup. Also makes long text wrap.
[[nodiscard]] QString plainTip(const QString& text);

}  // namespace nipwave::gui
