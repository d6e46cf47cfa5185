#include "widgets/parameter_form.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolButton>

#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

namespace nipwave::gui {
namespace {

bool isNumeric(const Parameter& parameter) { return !std::holds_alternative<std::string*>(parameter.field); }

/// With the locale's decimal mark, and derived values cut to the digits that matter.
QString shownText(const Parameter& parameter, const std::string& text, int digits) {
  if (!isNumeric(parameter)) return qt(text);
  QStringList numbers;
  for (const std::string_view part : split(text, ':')) {
    const auto value = parseNumber(part);
    numbers << (value ? significantText(*value, std::abs(*value) >= 1000 ? std::max(digits, 7) : digits) : QString());
  }
  return numbers.join(':');
}

std::string typedText(const Parameter& parameter, const QLineEdit& editor) {
  QString text = editor.text().trimmed();
  if (isNumeric(parameter)) text.replace(QLocale().decimalPoint(), ".");
  return text.toStdString();
}

std::string valueOr(const Settings& settings, const std::string& key, const std::string& otherwise) {
  const auto found = settings.find(key);
  return found == settings.end() ? otherwise : found->second;
}

QFormLayout* compactForm(QWidget* parent) {
  auto* layout = new QFormLayout(parent);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setVerticalSpacing(4);
  layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  return layout;
}

}  // namespace

ParameterForm::ParameterForm(const Parameters& parameters, std::shared_ptr<void> options,
                             const std::vector<std::string>& hidden)
    : options_(std::move(options)), complaint_(new QLabel) {
  QFormLayout* layout = compactForm(this);
  const auto addRows = [&](bool advanced) {
    for (const Parameter& parameter : parameters) {
      if (parameter.advanced == advanced && std::ranges::count(hidden, parameter.key) == 0) addRow(*layout, parameter);
    }
  };
  addRows(false);
  const int firstAdvanced = layout->rowCount();
  addRows(true);
  if (const int end = layout->rowCount(); end > firstAdvanced) {
    auto* more = new QToolButton;
    more->setObjectName("more");
    more->setCheckable(true);
    more->setAutoRaise(true);
    const auto unfold = [=](bool open) {
      for (int row = firstAdvanced; row < end; ++row) layout->setRowVisible(row, open);
      more->setText(open ? tr("Fewer") : tr("More…"));
    };
    layout->addRow(more);
    unfold(false);
    connect(more, &QToolButton::toggled, this, unfold);
  }
  complaint_->setObjectName("complaint");
  complaint_->setTextFormat(Qt::PlainText);
  complaint_->setWordWrap(true);
  layout->addRow(complaint_);
  complaint_->hide();
  setUnit(LengthUnit::Metre);
  showValues();
}

void ParameterForm::addRow(QFormLayout& layout, const Parameter& parameter) {
  rows_.push_back({parameter, valueText(parameter)});
  Row& row = rows_.back();
  row.editor = makeEditor(rows_.size() - 1);
  row.editor->setObjectName(qt(parameter.key));
  row.editor->setToolTip(plainTip(qt(parameter.help)));
  if (qobject_cast<QCheckBox*>(row.editor)) {
    layout.addRow(row.editor);
    return;
  }
  auto* label = new QLabel(qt(parameter.label));
  label->setToolTip(row.editor->toolTip());
  label->setBuddy(row.editor);
  if (parameter.quantity == Quantity::None) {
    layout.addRow(label, row.editor);
    return;
  }
  auto* field = new QWidget;
  auto* line = new QHBoxLayout(field);
  line->setContentsMargins(0, 0, 0, 0);
  line->setSpacing(4);
  line->addWidget(row.editor, 1);
  line->addWidget(row.unit = new QLabel);
  row.unit->setMinimumWidth(fontMetrics().horizontalAdvance("m/s"));
  layout.addRow(label, field);
}

QWidget* ParameterForm::makeEditor(size_t row) {
  const Parameter& parameter = rows_[row].parameter;
  if (std::holds_alternative<bool*>(parameter.field)) {
    auto* box = new QCheckBox(qt(parameter.label));
    connect(box, &QCheckBox::clicked, this, [this, row](bool on) { accept(rows_[row], on ? "true" : "false"); });
    return box;
  }
  if (const auto* field = std::get_if<Choice>(&parameter.field)) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& alternative : field->alternatives) box->addItem(qt(alternative.label), qt(alternative.key));
    connect(box, &QComboBox::activated, this,
            [this, row, box] { accept(rows_[row], box->currentData().toString().toStdString()); });
    return box;
  }
  auto* editor = new QLineEdit;
  editor->setMinimumWidth(fontMetrics().horizontalAdvance("0000000"));
  connect(editor, &QLineEdit::editingFinished, this, &ParameterForm::commit);
  return editor;
}

bool ParameterForm::commit() {
  return std::ranges::all_of(rows_, [this](const Row& row) {
    const auto* editor = qobject_cast<QLineEdit*>(row.editor);
    return !editor || !editor->isModified() || accept(row, typedText(row.parameter, *editor));
  });
}

bool ParameterForm::accept(const Row& row, const std::string& text) {
  Settings next = settings_;
  next.erase(row.parameter.key);
  try {
    if (!text.empty()) {
      assign(row.parameter, text);
      next[row.parameter.key] = valueText(row.parameter);
    }
  } catch (const Error& error) {
    QPalette alarmed;
    alarmed.setColor(QPalette::WindowText, errorColour(palette()));
    complaint_->setPalette(alarmed);
    complaint_->setText(QString(error.what()).replace("--" + qt(row.parameter.key), qt(row.parameter.label)));
    complaint_->show();
    return false;
  }
  if (auto* editor = qobject_cast<QLineEdit*>(row.editor)) editor->setModified(false);
  complaint_->hide();
  if (std::exchange(settings_, next) != next) emit edited(next);
  return true;
}

void ParameterForm::setSettings(const Settings& settings) {
  if (std::exchange(settings_, settings) == settings) return;
  for (const Row& row : rows_) {
    if (auto* editor = qobject_cast<QLineEdit*>(row.editor)) editor->setModified(false);
  }
  complaint_->hide();
  showValues();
}

void ParameterForm::setDerived(const Settings& derived) {
  derived_ = derived;
  showValues();
}

void ParameterForm::setUnit(LengthUnit unit) {
  for (const Row& row : rows_) {
    if (row.unit) row.unit->setText(qt(symbol(row.parameter.quantity, unit)));
  }
}

void ParameterForm::showValues() {
  for (const Row& row : rows_) {
    const std::string& key = row.parameter.key;
    const QString value = qt(valueOr(settings_, key, row.defaultText));
    if (auto* check = qobject_cast<QCheckBox*>(row.editor)) check->setChecked(value == "true");
    if (auto* box = qobject_cast<QComboBox*>(row.editor)) box->setCurrentIndex(box->findData(value));
    if (auto* editor = qobject_cast<QLineEdit*>(row.editor)) {
      if (!editor->isModified()) editor->setText(shownText(row.parameter, valueOr(settings_, key, {}), 15));
      editor->setPlaceholderText(shownText(row.parameter, valueOr(derived_, key, row.defaultText), 4));
    }
  }
}

QString ParameterForm::labelOf(const std::string& key) const {
  const auto row = std::ranges::find(rows_, key, [](const Row& one) { return one.parameter.key; });
  return row == rows_.end() ? QString() : qt(row->parameter.label);
}

void ParameterForm::reveal(const std::string& key) {
  const auto row = std::ranges::find(rows_, key, [](const Row& one) { return one.parameter.key; });
  if (row == rows_.end()) return;
  if (row->parameter.advanced) findChild<QToolButton*>("more")->setChecked(true);
  row->editor->setFocus(Qt::TabFocusReason);
  for (QWidget* owner = parentWidget(); owner; owner = owner->parentWidget()) {
    if (auto* area = qobject_cast<QScrollArea*>(owner)) area->ensureWidgetVisible(row->editor);
  }
}

}  // namespace nipwave::gui
