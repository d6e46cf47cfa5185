#include "nipwave/crs/partial_stacks.hpp"

namespace nipwave::crs {

PartialStacks::PartialStacks(const Plan& plan, const ScanGrid& grid, const CmpWindow<AnalyticGather>& gathers,
                             std::span<const Station> stations, std::span<const int> cmps, IndexRange knots)
    : plan_(plan),
      grid_(grid),
      gathers_(gathers),
      rows_(neighbourhood(stations, {cmps.front(), cmps.back() + 1}, grid.edge)),
      knots_(knots),
      spacing_(samplesPerKnot(plan)),
      margin_(static_cast<int>(std::ceil(grid.largestShift() / scanTimes(plan).step() / spacing_))),
      pieceLength_(knots.size() + 2 * margin_),
      curves_(plan, grid,
              {(knots.begin - margin_) * spacing_,
               (knots.begin - margin_) * spacing_ + paddedToLanes(pieceLength_ * spacing_)}),
      stacks_(static_cast<size_t>(rows_.size()) * spacing_ * pieceLength_) {
  for (const int cmp : cmps) {
    Layout layout = layoutOf(stations, cmp);
    if (layouts_.empty() || layout.displacements != layouts_.back().displacements) {
      shifts_.push_back(shiftsFor(layout.displacements));
    }
    layout.table = static_cast<int>(shifts_.size()) - 1;
    layouts_.push_back(std::move(layout));
  }
}

PartialStacks::Layout PartialStacks::layoutOf(std::span<const Station> stations, int cmp) const {
  const IndexRange rows = neighbourhood(stations, {cmp, cmp + 1}, grid_.edge);
  Layout layout{.firstRow = rows.begin};
  for (int row = rows.begin; row < rows.end; ++row) {
    layout.fold += static_cast<int>(gathers_[row].halfOffsets(grid_.halfOffset).size());
    layout.displacements.push_back((gathers_[row].centroid() - stations[cmp].x) / grid_.halfWidth);
  }
  return layout;
}

std::vector<std::int32_t> PartialStacks::shiftsFor(std::span<const float> displacements) const {
  const int most = margin_ * spacing_;
  std::vector<std::int32_t> places(2 * most + 1);
  for (int i = 0; i <= 2 * most; ++i) places[i] = i % spacing_ * pieceLength_ + i / spacing_;

  const auto rate = static_cast<float>(1 / scanTimes(plan_).step());
  std::vector<std::int32_t> shifts(grid_.dips.count() * grid_.penalties.size() * displacements.size());
  auto shift = shifts.begin();
  for (int dip = 0; dip < grid_.dips.count(); ++dip) {
    const float linear = grid_.dips.at(dip) * rate;
    for (int bend = 0; bend < std::ssize(grid_.penalties); ++bend) {
      const float quadratic = grid_.bend(bend) * rate;
      for (int row = 0; row < std::ssize(displacements); ++row) {
        const float u = displacements[row];
        const float place = std::clamp<float>(most + 0.5F + u * (linear + u * quadratic), 0, 2 * most);
        *shift++ = row * spacing_ * pieceLength_ + places[static_cast<int>(place)];
      }
    }
  }
  return shifts;
}

void PartialStacks::stack(int moveout) {
  moveout_ = moveout;
  const int count = pieceLength_ * spacing_;
  std::vector<Packed> trace(paddedToLanes(count));
  std::vector<std::int32_t> starts;
  auto place = stacks_.begin();
  for (int row = rows_.begin; row < rows_.end; ++row) {
    const AnalyticGather& gather = gathers_[row];
    const auto halfOffsets = gather.halfOffsets(grid_.halfOffset);
    curves_.select(halfOffsets, grid_.moveouts[moveout], starts);
    const float scale = grid_.stackScale / gather.scale() * std::sqrt(static_cast<float>(halfOffsets.size()));
    stackMoveout({gather.traces(), gather.stride(), curves_.positions(), starts, count}, scale, grid_.stackLimit,
                 trace.data());
    for (int piece = 0, step = spacing_; piece < step; ++piece) {
      for (int i = piece; i < count; i += step) *place++ = trace[i];
    }
  }
}

void PartialStacks::scan(size_t place, float* score, std::int32_t* bend) const {
  const Layout& layout = layouts_[place];
  const size_t first = static_cast<size_t>(layout.firstRow - rows_.begin) * spacing_ * pieceLength_;
  const auto rows = static_cast<int>(layout.displacements.size());
  scanDips({.stacks = &stacks_[first],
            .shifts = shifts_[layout.table].data(),
            .rows = rows,
            .dips = grid_.dips.count(),
            .shiftsPerDip = rows * static_cast<int>(grid_.penalties.size()),
            .penalties = std::span(grid_.penalties).first(grid_.bendCounts[moveout_]),
            .scale = 1 / (grid_.stackScale * grid_.stackScale * static_cast<float>(std::max(layout.fold, 1))),
            .knots = knots_.size()},
           score, bend);
}

}  // namespace nipwave::crs
