#include "app/gui/views/pick/pick_desk.hpp"

#include <QPainter>

#include "nipwave/horizons/editing.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/inversion/options.hpp"
#include "widgets/plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

PickDesk::PickDesk(Workspace& workspace) : workspace_(workspace) {
  connect(&document(), &Document::changed, this, [this](Changes changes) {
    if (changes & Change::Project) reviews_.clear();
    if (changes & (Change::Stacks | Change::Faults)) tracker_.reset();
    if (!(changes & (Change::Horizons | Change::Selection | Change::Faults))) return;
    if (changes & Change::Project || !horizonFinished()) finished_.reset();
    redraw();
  });
}

std::shared_ptr<const Tracker> PickDesk::tracker() const {
  const auto stack = document().stack();
  if (!stack || stack->stack.empty() || stack->stack.domain() != Domain::Time) return nullptr;
  const auto options = document().options<TrackingOptions>("track");
  if (!tracker_ || &tracker_->line() != stack.get() || options != trackerOptions_) {
    const auto both =
        std::make_shared<std::pair<decltype(stack), Tracker>>(stack, Tracker(*stack, options, document().faults()));
    tracker_ = {both, &both->second};
    trackerOptions_ = options;
  }
  return tracker_;
}

void PickDesk::showOn(Plot* plot, PickAxis axis, bool allHorizons) {
  surfaces_.push_back({plot, axis, allHorizons});
  if (allHorizons) setSpace(plot, stackSpace());
  plot->addOverlay([this, plot](QPainter& painter, const Viewport& view) { paint(painter, view, surfaceOf(plot)); });
}

void PickDesk::setSpace(const Plot* plot, std::unique_ptr<PickSpace> space) {
  Surface& surface = *std::ranges::find(surfaces_, plot, &Surface::plot);
  surface.space = std::move(space);
  surface.axis.space = surface.space.get();
  surface.plot->redraw();
}

const PickSpace& PickDesk::spaceOf(const Plot* plot) const {
  const Surface& surface = surfaceOf(plot);
  return surface.space ? *surface.space : *stackSpace_;
}

std::optional<Pick> PickDesk::onStack(const Pointer& at) const {
  return surfaceOf(at.plot).blank() ? std::nullopt : spaceOf(at.plot).onStack({at.data.x(), at.data.y()});
}

void PickDesk::reportNoRay() const {
  workspace_.warn(
      tr("No ray leads from a reflection at that point to the line on the surface, so it is not on the stack and "
         "cannot be picked."));
}

std::optional<FaultGrip> PickDesk::faultUnder(const Pointer& at) const {
  constexpr double reach = 7;
  const Surface& surface = surfaceOf(at.plot);
  std::optional<FaultGrip> grip;
  for (int fault = 0; surface.space && fault < std::ssize(document().faults()); ++fault) {
    QPointF last;
    for (int point = 0; const Point& stored : document().faults()[fault].points) {
      const Point place = surface.space->placeOfFaultPoint(stored);
      const QPointF pixel = at.plot->toPixel({place.x, place.z}), along = pixel - std::exchange(last, pixel);
      if (QLineF(pixel, at.pixel).length() <= reach) return FaultGrip{fault, point};
      const double back =
          std::clamp(QPointF::dotProduct(pixel - at.pixel, along) / QPointF::dotProduct(along, along), 0.0, 1.0);
      if (point++ > 0 && QLineF(pixel - back * along, at.pixel).length() <= reach) grip = {fault};
    }
  }
  return grip;
}

const PickDesk::Surface& PickDesk::surfaceOf(const Plot* plot) const {
  return *std::ranges::find(surfaces_, plot, &Surface::plot);
}

bool PickDesk::shows(const Surface& surface, int horizon) const {
  if (!surface.allHorizons) return horizon == document().activeHorizon();
  return !surface.blank() && !document().horizons()[horizon].hidden;
}

std::optional<PickId> PickDesk::pickUnder(const Pointer& at) const {
  const Surface& surface = surfaceOf(at.plot);
  const Viewport viewport = at.plot->viewport();
  std::optional<PickId> nearest;
  double least = 9 * 9;
  for (int horizon = 0; horizon < std::ssize(document().horizons()); ++horizon) {
    if (!shows(surface, horizon)) continue;
    const auto& picks = document().horizons()[horizon].picks;
    const double handicap = horizon == document().activeHorizon() ? 0 : 2;
    for (int i = 0; i < std::ssize(picks); ++i) {
      const QPointF place = surface.axis.place(picks[i]), miss = viewport.toPixel(place.x(), place.y()) - at.pixel;
      if (const double distance = QPointF::dotProduct(miss, miss) + handicap; distance < least) {
        least = distance;
        nearest = {horizon, i};
      }
    }
  }
  return nearest;
}

std::vector<PickId> PickDesk::picksIn(const Plot* plot, const QRectF& box) const {
  const Surface& surface = surfaceOf(plot);
  const Interval x{box.left(), box.right()}, y{box.top(), box.bottom()};
  std::vector<PickId> found;
  for (int horizon = 0; horizon < std::ssize(document().horizons()); ++horizon) {
    const auto& picks = document().horizons()[horizon].picks;
    for (int i = 0; i < std::ssize(picks) && shows(surface, horizon); ++i) {
      const QPointF place = surface.axis.place(picks[i]);
      if (x.contains(place.x()) && y.contains(place.y())) found.push_back({horizon, i});
    }
  }
  return found;
}

void PickDesk::setSketch(Sketch sketch) {
  if (sketch.empty() && sketch_.empty()) return;
  sketch_ = std::move(sketch);
  redraw();
}

void PickDesk::redraw() {
  for (const Surface& surface : surfaces_) surface.plot->redraw();
}

void PickDesk::review() {
  const auto stack = document().stack();
  const int passes = document().options<InversionOptions>("invert").smoothingPasses;
  const bool reusable = reviewedStack_.lock() == stack && reviewedPasses_ == passes;
  workspace_.jobs().start(
      {"pick review"},
      [stack, passes, horizons = document().horizons(), old = reusable ? reviews_ : Reviews()](const JobContext& job) {
        Reviews fresh;
        for (const Horizon& horizon : horizons) {
          job.progress.checkpoint();
          const auto kept = std::ranges::find_if(old, [&](const auto& one) { return one->describes(horizon); });
          fresh.push_back(kept != old.end() ? *kept : std::make_shared<HorizonReview>(horizon, stack.get(), passes));
        }
        return fresh;
      },
      [this, stack, passes](Reviews fresh) {
        reviews_ = std::move(fresh);
        reviewedStack_ = stack;
        reviewedPasses_ = passes;
        redraw();
        emit reviewed();
      });
}

const HorizonReview* PickDesk::reviewOf(int horizon) const {
  const bool known = horizon >= 0 && horizon < std::min(std::ssize(reviews_), std::ssize(document().horizons()));
  return known ? reviews_[horizon].get() : nullptr;
}

bool PickDesk::horizonFinished() const { return finished_ == document().activeHorizon(); }

std::string PickDesk::targetName() const {
  const auto& horizons = document().horizons();
  return horizons.empty() || horizonFinished() ? nextHorizonName(horizonsOfAllLines(document().project()))
                                               : horizons[document().activeHorizon()].name;
}

void PickDesk::finishHorizon() {
  finished_ = document().activeHorizon();
  emit targetChanged();
}

void PickDesk::edit(const QString& action, int horizon, const std::function<Horizon(Horizon)>& change) {
  edit(action, document().horizons()[horizon].name, change);
}

void PickDesk::edit(const QString& action, const std::string& name, const std::function<Horizon(Horizon)>& change) {
  workspace_.attempt([&] {
    auto horizons = document().horizons();
    const auto index = std::ranges::find(horizons, name, &Horizon::name) - horizons.begin();
    if (index == std::ssize(horizons)) {
      const std::vector<Horizon> known = horizonsOfAllLines(document().project());
      const auto elsewhere = std::ranges::find(known, name, &Horizon::name);
      horizons.push_back(elsewhere == known.end() ? Horizon{name} : *elsewhere);
    }
    horizons[index] = change(withBranchNumbers(std::move(horizons[index])));
    horizons[index].hidden = false;  // or the edit could not be seen
    document().editHorizons(action, std::move(horizons));
    document().setActiveHorizon(static_cast<int>(index));
  });
}

void PickDesk::edit(const QString& action, const std::vector<PickId>& picks,
                    const std::function<Horizon(Horizon, std::span<const int>)>& change) const {
  std::map<int, std::vector<int>> byHorizon;
  for (const PickId id : picks) byHorizon[id.horizon].push_back(id.pick);
  auto horizons = document().horizons();
  for (const auto& [horizon, indices] : byHorizon) horizons[horizon] = change(std::move(horizons[horizon]), indices);
  document().editHorizons(action, std::move(horizons));
}

void PickDesk::paint(QPainter& painter, const Viewport& viewport, const Surface& surface) const {
  if (surface.blank()) return;
  painter.setFont(surface.plot->axisFont(QwtAxis::XBottom));
  PickPainter picks(painter, viewport, surface.axis);
  for (const Fault& fault : document().faults()) {
    if (surface.space) picks.fault(fault, QColor(fault.colour));
  }
  const auto& horizons = document().horizons();
  for (int i = 0; i < std::ssize(horizons); ++i) {
    if (!shows(surface, i)) continue;
    const QColor colour(horizons[i].colour);
    const bool active = i == document().activeHorizon();
    const HorizonReview* review = reviewOf(i);
    if (surface.allHorizons) {
      if (review) picks.thread(review->inOrder, colour);
      picks.beads(horizons[i].picks, colour, active);
      if (review && active && (review->branches > 1 || horizons[i].ordered)) picks.route(review->inOrder, colour);
      if (review) picks.label(review->inOrder, qt(horizons[i].name), colour);
    }
    if (!review) continue;
    picks.marks(review->off, PickPainter::Mark::Off);
    picks.marks(review->suspects, PickPainter::Mark::Suspect);
  }

  std::vector<Pick> selected;
  for (const PickId id : document().selection())
    if (shows(surface, id.horizon)) selected.push_back(pick(id));
  picks.marks(selected, PickPainter::Mark::Selected);
  paintSketch(picks, surface);
}

void PickDesk::paintSketch(PickPainter& painter, const Surface& surface) const {
  if (sketch_.box && sketch_.boxPlot == surface.plot) painter.box(*sketch_.box, sketch_.boxColour);
  if (!surface.allHorizons) return;
  for (const Branch& ghost : sketch_.ghosts) {
    painter.thread(ghost, Qt::white);
    painter.beads(ghost, Qt::white, false);
  }
  painter.beads(sketch_.targets, Qt::white, true);
  if (sketch_.link) painter.dashedLine(sketch_.link->first, sketch_.link->second, Qt::white);
  if (sketch_.fault) painter.fault(*sketch_.fault, Qt::white);
}

}  // namespace nipwave::gui
