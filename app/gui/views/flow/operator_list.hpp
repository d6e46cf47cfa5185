#pragma once

#include <QWidget>

#include "nipwave/conditioning/flow.hpp"

class QLabel;
class QListWidget;
class QPushButton;
class QToolButton;
class QVBoxLayout;

namespace nipwave::gui {

class ParameterForm;

/// A flow's operators, with the reason for the selected one and its parameters.
class OperatorList : public QWidget {
  Q_OBJECT

 public:
  OperatorList();

  /// Emits nothing.
  void setFlow(const Flow& flow, LengthUnit unit);
  [[nodiscard]] const Flow& flow() const { return flow_; }
  /// -1 for the whole flow.
  [[nodiscard]] int selected() const;
  /// Gives the selected operator other settings, as its form would.
  void editSelected(const Settings& settings);

 signals:
  /// The user has changed the flow.
  void edited();
  void selectionChanged();

 private:
  QToolButton* addButton(const char* name, const QString& text, const QString& help);
  void commit(int select);
  void showList(int select);
  void showSelected();
  void move(int by);

  Flow flow_;
  LengthUnit unit_ = LengthUnit::Metre;
  QVBoxLayout* column_;
  QListWidget* list_;
  QToolButton* up_;
  QToolButton* down_;
  QToolButton* remove_;
  QLabel* reason_;
  QLabel* help_;
  QPushButton* estimate_;
  ParameterForm* form_ = nullptr;
  std::string formKind_;
};

}  // namespace nipwave::gui
