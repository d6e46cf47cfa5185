#include "widgets/display_bar.hpp"
#include "widgets/display_gain.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>

namespace nipwave::gui {
namespace {

QIcon swatchOf(ColourMap map) {
  const ColourTable& table = colourTable(map);
  const QImage strip(reinterpret_cast<const uchar*>(table.data()), table.size(), 1, QImage::Format_RGB32);
  return QPixmap::fromImage(strip.scaled(64, 24));
}

}  // namespace

DisplayBar::DisplayBar(QWidget* parent)
    : QWidget(parent),
      own_(new QHBoxLayout),
      mode_(new QComboBox),
      colours_(new QComboBox),
      gain_(new QSlider(Qt::Horizontal)),
      clip_(new QDoubleSpinBox),
      agc_(new QCheckBox(tr("AGC"))) {
  mode_->setObjectName("displayMode");
  mode_->addItems({tr("Density"), tr("Wiggle"), tr("Both")});
  mode_->setToolTip(tr("Variable density, wiggles, or wiggles on top of the density"));
  colours_->setIconSize({32, 12});
  colours_->addItem(swatchOf(ColourMap::Grey), {});
  colours_->addItem(swatchOf(ColourMap::RedWhiteBlue), {});
  colours_->setToolTip(tr("Colours for amplitudes"));
  colours_->setAccessibleName(colours_->toolTip());
  gain_->setObjectName("gain");
  gain_->setRange(-20, 40);
  gain_->setPageStep(6);
  gain_->setMinimumWidth(50);
  gain_->setMaximumWidth(100);
  gain_->setToolTip(tr("Display gain, from -20 to 40 dB"));
  clip_->setRange(50, 100);
  clip_->setDecimals(1);
  clip_->setSingleStep(0.5);
  clip_->setSuffix("%");
  clip_->setKeyboardTracking(false);
  clip_->setToolTip(tr("The percentile of the amplitudes that gets the strongest colour"));
  agc_->setObjectName("displayAgc");
  agc_->setToolTip(tr("Even out the amplitudes down each trace, for the display only"));
  setDisplay({});

  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(8, 4, 8, 2);
  row->addLayout(own_);
  row->addStretch();
  for (QWidget* widget : std::initializer_list<QWidget*>{mode_, colours_, agc_, new QLabel(tr("Gain")), gain_,
                                                         new QLabel(tr("Clip")), clip_}) {
    row->addWidget(widget);
  }
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

  const auto announce = [this] { emit changed(display()); };
  connect(mode_, &QComboBox::currentIndexChanged, this, announce);
  connect(colours_, &QComboBox::currentIndexChanged, this, announce);
  connect(gain_, &QSlider::valueChanged, this, announce);
  connect(agc_, &QCheckBox::toggled, this, announce);
  connect(clip_, &QDoubleSpinBox::valueChanged, this, announce);
}

void DisplayBar::control(SectionPlot* plot) const {
  plot->setDisplay(display());
  connect(this, &DisplayBar::changed, plot, &SectionPlot::setDisplay);
}

void DisplayBar::addControl(QWidget* widget, const QString& label) {
  if (!label.isEmpty()) own_->addWidget(new QLabel(label));
  own_->addWidget(widget);
}

Display DisplayBar::display() const {
  return {static_cast<Display::Mode>(mode_->currentIndex()), static_cast<ColourMap>(colours_->currentIndex()),
          static_cast<double>(gain_->value()), clip_->value(), agc_->isChecked()};
}

void DisplayBar::suit(const Section& section) {
  if (fadesDownwards(section)) agc_->setChecked(true);
}

void DisplayBar::setDisplay(const Display& display) {
  mode_->setCurrentIndex(std::clamp(static_cast<int>(display.mode), 0, mode_->count() - 1));
  colours_->setCurrentIndex(std::clamp(static_cast<int>(display.colours), 0, colours_->count() - 1));
  gain_->setValue(qRound(display.gain));
  clip_->setValue(display.clip);
  agc_->setChecked(display.agc);
}

}  // namespace nipwave::gui
