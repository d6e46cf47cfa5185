#pragma once

#include <QWidget>
#include <vector>

#include "nipwave/base/parameter.hpp"

class QFormLayout;
class QLabel;

namespace nipwave::gui {

/// A row for each of a method's parameters, with its unit, and the advanced ones behind "More". A field that is left
/// empty shows in grey the value that will be used. Each editor's object name is its parameter's key.
class ParameterForm : public QWidget {
  Q_OBJECT

 public:
  /// `options` owns the fields that the parameters point at, where typed values are tried out.
  ParameterForm(const Parameters& parameters, std::shared_ptr<void> options, const std::vector<std::string>& hidden);

  /// Parameters whose keys are in `hidden` get no row; their settings pass through untouched.
  template <typename Options>
  static ParameterForm* of(const std::vector<std::string>& hidden = {}) {
    auto options = std::make_shared<Options>();
    return new ParameterForm(parametersOf(*options), options, hidden);
  }

  /// Only what the user has set.
  [[nodiscard]] const Settings& settings() const { return settings_; }
  void setSettings(const Settings& settings);
  /// What the data implies for the parameters that the user has not set.
  void setDerived(const Settings& derived);
  void setUnit(LengthUnit unit);
  /// Takes what is being typed, as Enter would. False if a field holds a value that is refused.
  bool commit();
  /// Empty if the form has no field for this parameter.
  [[nodiscard]] QString labelOf(const std::string& key) const;
  /// Unfolds the form if need be, and puts the cursor in the parameter's field.
  void reveal(const std::string& key);

 signals:
  /// The user has changed a value, and it is valid.
  void edited(const Settings& settings);

 private:
  struct Row {
    Parameter parameter;
    std::string defaultText;
    QWidget* editor = nullptr;
    QLabel* unit = nullptr;
  };

  void addRow(QFormLayout& layout, const Parameter& parameter);
  QWidget* makeEditor(size_t row);
  bool accept(const Row& row, const std::string& text);
  void showValues();

  std::shared_ptr<void> options_;
  std::vector<Row> rows_;
  Settings settings_;
  Settings derived_;
  QLabel* complaint_;
};

}  // namespace nipwave::gui
