#include "app/gui/views/pick/profile_pane.hpp"

#include <QHBoxLayout>

#include "widgets/text.hpp"

namespace nipwave::gui {

ProfilePane::ProfilePane(PickDesk& desk, const PickSections& sections) : desk_(desk), sections_(sections) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 4, 0, 0);
  row->setSpacing(0);
  constexpr std::array names{"amplitudeProfile", "depthProfile", "thicknessProfile"};
  for (size_t i = 0; i < plots_.size(); ++i) {
    plots_[i] = new Plot(i == 1 ? Plot::Vertical::Down : Plot::Vertical::Up);
    plots_[i]->setObjectName(names[i]);
    row->addWidget(plots_[i]);
  }
}

std::vector<HorizonProfile> ProfilePane::profiles() const {
  const SharedTracker tracker = desk_.tracker();
  if (!tracker) return {};
  return horizonProfiles(desk_.document().horizons(), tracker->line().stack, sections_.depthSpace());
}

void ProfilePane::refresh() {
  if (!isVisible()) return;
  const Document& document = desk_.document();
  const std::vector<HorizonProfile> all = profiles();
  const int active = all.empty() ? -1 : document.activeHorizon();
  const bool inDepth = sections_.depthSpace() != nullptr;
  std::array<QPolygonF, 3> points;
  for (const ProfilePoint& point : active < 0 ? HorizonProfile() : all[active]) {
    const std::array places{
        QPointF(point.x, point.amplitude), QPointF(point.migrated.x, point.migrated.z),
        inDepth ? QPointF(point.migrated.x, point.thickness) : QPointF(point.x, point.timeThickness)};
    for (size_t i = 0; i < places.size(); ++i) {
      if (std::isfinite(places[i].y())) points[i] << places[i];
    }
  }
  const LengthUnit unit = document.unit();
  const std::array titles{tr("Amplitude"), withUnit(tr("Depth"), Quantity::Length, unit),
                          withUnit(tr("Thickness below"), inDepth ? Quantity::Length : Quantity::Time, unit)};
  const std::array lacks{QString(), tr("Depths need a depth image."), tr("There is no horizon below.")};
  for (size_t i = 0; i < plots_.size(); ++i) {
    plots_[i]->setCaption(active >= 0 && points[i].empty() ? lacks[i] : QString());
    plots_[i]->setAxisTitles(withUnit("x", Quantity::Length, unit), titles[i]);
    plots_[i]->setSeries({{{},
                           points[i],
                           active < 0 ? QColor() : QColor(document.horizons()[active].colour),
                           Series::Style::Dots,
                           1.5}});
    plots_[i]->fitToSeries(Qt::Vertical);
  }
}

}  // namespace nipwave::gui
