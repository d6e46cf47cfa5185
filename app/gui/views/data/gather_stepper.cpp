#include "app/gui/views/data/gather_stepper.hpp"

#include <QBoxLayout>
#include <QSlider>
#include <QSpinBox>

namespace nipwave::gui {
namespace {

/// Its arrows step along the line, as the slider does, not to the next number.
class NumberField : public QSpinBox {
 public:
  explicit NumberField(QSlider* slider) : slider_(slider) {}

  void stepBy(int steps) override { slider_->setValue(slider_->value() + steps); }

 protected:
  [[nodiscard]] StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

 private:
  QSlider* slider_;
};

}  // namespace

GatherStepper::GatherStepper() : slider_(new QSlider(Qt::Horizontal)), field_(new NumberField(slider_)) {
  slider_->setObjectName("gatherSlider");
  field_->setObjectName("gatherNumber");
  field_->setKeyboardTracking(false);
  setToolTip(tr("Page Up and Page Down step along the line."));
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(8, 2, 8, 4);
  row->addWidget(field_);
  row->addWidget(slider_, 1);

  const auto showNumber = [this] {
    const QSignalBlocker quiet(field_);
    field_->setValue(numbers_[index()]);
  };
  connect(slider_, &QSlider::valueChanged, this, [=, this] {
    showNumber();
    emit moved();
  });
  connect(field_, &QSpinBox::valueChanged, this, [=, this](int typed) {
    const auto distance = [&](double number) { return std::abs(number - typed); };
    setIndex(static_cast<int>(std::ranges::min_element(numbers_, {}, distance) - numbers_.begin()));
    showNumber();
  });
  setNumbers({1}, 0);
}

void GatherStepper::setNumbers(std::vector<int> numbers, int index) {
  const QSignalBlocker quietSlider(slider_);
  const QSignalBlocker quietField(field_);
  numbers_ = std::move(numbers);
  slider_->setRange(0, static_cast<int>(numbers_.size()) - 1);
  slider_->setValue(index);
  field_->setRange(std::ranges::min(numbers_), std::ranges::max(numbers_));
  field_->setValue(numbers_[slider_->value()]);
  setEnabled(numbers_.size() > 1);
}

int GatherStepper::index() const { return slider_->value(); }

void GatherStepper::setIndex(int index) { slider_->setValue(index); }

}  // namespace nipwave::gui
