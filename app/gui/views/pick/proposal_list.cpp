#include "app/gui/views/pick/proposal_list.hpp"

#include <QGridLayout>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "widgets/plot.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

ProposalList::ProposalList(PickDesk& desk) : desk_(desk), list_(new QListWidget) {
  auto* accepting = new QPushButton(tr("Accept ticked"));
  auto* rejecting = new QPushButton(tr("Reject all"));
  list_->setObjectName("proposals");
  accepting->setObjectName("acceptProposals");
  rejecting->setObjectName("rejectProposals");
  list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->addWidget(list_, 0, 0, 1, 2);
  grid->addWidget(accepting, 1, 0);
  grid->addWidget(rejecting, 1, 1);
  hide();

  connect(accepting, &QPushButton::clicked, this, &ProposalList::accept);
  connect(rejecting, &QPushButton::clicked, this, [this] { setProposals({}); });
  connect(list_, &QListWidget::itemChanged, this, &ProposalList::redraw);
  connect(&desk.document(), &Document::changed, this, [this](Changes changes) {
    if (changes & Change::Stacks) setProposals({});
  });
}

void ProposalList::showOn(Plot* plot) {
  plots_.push_back(plot);
  plot->addOverlay([this, plot](QPainter& painter, const Viewport& viewport) {
    painter.setFont(plot->axisFont(QwtAxis::XBottom));
    PickPainter picks(painter, viewport, {.space = &desk_.spaceOf(plot)});
    for (int i = 0; i < std::ssize(proposals_); ++i) {
      const QColor colour = ticked(i) ? QColor(190, 255, 110) : QColor(170, 170, 170);
      if (ticked(i)) picks.beads(proposals_[i].picks, colour, false);
      picks.label(proposals_[i].picks, qt(proposals_[i].name) + '?', colour);
    }
  });
}

void ProposalList::propose() {
  const auto tracker = desk_.tracker();
  if (!tracker) return;
  Document& document = desk_.document();
  desk_.workspace().jobs().start(
      {"propose", tr("Proposing horizons")},
      [tracker, project = document.project(),
       options = document.options<ProposalOptions>("propose")](const JobContext& job) {
        auto found = proposeHorizons(*tracker, project.horizons, options, job.progress);
        nameAcrossLines(found, project.horizons, tracker->line().stack, project);
        std::ranges::transform(found, found.begin(), unfolded);
        return found;
      },
      [this, tracker](std::vector<Horizon> found) {
        if (desk_.document().stack().get() != &tracker->line()) return;
        if (found.empty()) desk_.workspace().inform(tr("No further event is long and strong enough to propose."));
        setProposals(std::move(found));
      });
}

void ProposalList::accept() {
  auto horizons = desk_.document().horizons();
  for (int i = 0; i < std::ssize(proposals_); ++i) {
    if (!ticked(i)) continue;
    if (std::ranges::count(horizons, proposals_[i].name, &Horizon::name) > 0)
      proposals_[i].name = nextHorizonName(horizons);
    horizons.push_back(std::move(proposals_[i]));
  }
  setProposals({});
  desk_.document().editHorizons(tr("Accept proposed horizons"), std::move(horizons));
}

void ProposalList::setProposals(std::vector<Horizon> proposals) {
  proposals_ = std::move(proposals);
  list_->clear();
  for (const Horizon& horizon : proposals_) {
    const QString time =
        quantityText(horizon.picks[horizon.picks.size() / 2].t0, Quantity::Time, desk_.document().unit());
    auto* item =
        new QListWidgetItem(tr("%1 at %2, picks: %3").arg(qt(horizon.name), time).arg(horizon.picks.size()), list_);
    item->setCheckState(Qt::Checked);
  }
  if (!proposals_.empty()) list_->setFixedHeight(std::min(list_->count(), 8) * list_->sizeHintForRow(0) + 6);
  setVisible(!proposals_.empty());
  redraw();
}

bool ProposalList::ticked(int index) const { return list_->item(index)->checkState() == Qt::Checked; }

void ProposalList::redraw() {
  for (Plot* plot : plots_) plot->redraw();
}

}  // namespace nipwave::gui
