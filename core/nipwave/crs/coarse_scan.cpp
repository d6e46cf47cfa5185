#include "nipwave/crs/coarse_scan.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/aperture.hpp"
#include "nipwave/crs/dip_spectra.hpp"

namespace nipwave::crs {
namespace {

/// Less evidence than any peak of a scan has.
constexpr float lastResort = 1e-6F;

double anchorDistance(const Plan& plan) {
  return anchorReach * std::min(plan.midpointAperture.largest(), plan.lineLength) + plan.spacing / 4;
}

}  // namespace

float significantEvidence(const Plan& plan) {
  constexpr double inOneAperture = 13;
  // The best of n trials in noise grows as log n. A wider aperture has more of both dips and bends, and continuity
  // takes the best of three scans.
  const double moreTrials = plan.widening * plan.widening * (plan.options.continuity ? 3 : 1);
  return static_cast<float>(inOneAperture + std::log(moreTrials));
}

void CandidateTrace::offer(int knot, const Candidate& candidate) {
  if (knot < knots_.begin || knot >= knots_.end) return;
  Candidate* const first = &candidates_[static_cast<size_t>(knot - knots_.begin) * perKnot_];
  Candidate* place = first + perKnot_ - 1;
  if (place->evidence >= candidate.evidence) return;
  for (; place != first && place[-1].evidence < candidate.evidence; --place) *place = place[-1];
  *place = candidate;
}

CoarseScan::CoarseScan(const Plan& plan, std::span<const Station> stations, IndexRange knots, int perKnot)
    : plan_(plan),
      stations_(stations),
      filter_(plan),
      knotTime_(knotSpacing(plan) * plan.time.step()),
      drift_(static_cast<int>(
          std::ceil(std::min(plan.aRange.high * anchorDistance(plan), plan.time.range().length()) / knotTime_))),
      knots_(knots),
      perKnot_(perKnot) {
  const int recorded = (plan.time.count() - 1) / knotSpacing(plan) + 2;
  const IndexRange scanned{std::max(0, knots.begin - drift_), std::min(recorded, knots.end + drift_)};
  for (int tile = scanned.begin / knotsPerTile; tile * knotsPerTile < scanned.end; ++tile) {
    tiles_.push_back(
        {ScanGrid(plan, tile),
         {std::max(scanned.begin, tile * knotsPerTile), std::min(scanned.end, (tile + 1) * knotsPerTile)}});
  }
}

double CoarseScan::reach() const { return anchorDistance(plan_) + Aperture::reach(plan_); }

double CoarseScan::workingBytes(int blockCmps, int reached) const {
  double patch = 0;
  for (const Tile& tile : tiles_) patch = std::max(patch, patchBytes(plan_, tile.grid, blockCmps, reached));
  const double analytic = sizeof(Packed) * (scanTimes(plan_).count() + 2.0 * mostLanes) * reached * plan_.maxFold;
  const double perCmp = static_cast<double>(sizeof(Candidate)) * (knots_.size() + 2 * drift_) * perKnot_;
  return analytic + blockCmps * perCmp + threadCount() * (patch + perCmp);
}

void CoarseScan::prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress) {
  analytic_.advance(
      neighbourhood(stations_, block, reach()), [&](int cmp) { return AnalyticGather(plan_, filter_, gathers[cmp]); },
      progress.part(0, 0.2));
  for (Tile& tile : tiles_) {
    tile.anchors = tile.grid.anchorsOf(stations_, block);
    tile.found.resize(tile.anchors.size());
  }
  // Narrow patches repeat the work at their edges, so a block is split only to feed the threads.
  const auto tiles = static_cast<int>(tiles_.size());
  const int columns = (threadCount() + tiles - 1) / tiles;
  parallelFor(
      tiles * columns,
      [&](int i) {
        Tile& tile = tiles_[i / columns];
        const auto edge = [&](int column) { return static_cast<int>(tile.anchors.size()) * column / columns; };
        const IndexRange places{edge(i % columns), edge(i % columns + 1)};
        if (!places.empty()) scan(tile, places, progress);
      },
      progress.part(0.2, 1));
}

/// Keeps the highest peaks of each knot's dip spectrum.
void CoarseScan::scan(Tile& tile, IndexRange places, Progress progress) const {
  const int knots = paddedToLanes(tile.knots.size());
  const auto cmps = std::span(tile.anchors).subspan(places.begin, places.size());
  const Patch patch{plan_, tile.grid, analytic_, stations_, cmps, {tile.knots.begin, tile.knots.begin + knots}};
  const DipSpectra spectra = scanApertures(patch, progress);

  const int lastDip = tile.grid.dips.count() - 1;
  for (int place = places.begin; place < places.end; ++place) {
    CandidateTrace& found = tile.found[place] = CandidateTrace(tile.knots, perKnot_);
    for (int knot = tile.knots.begin; knot < tile.knots.end; ++knot) {
      const double t0 = plan_.time.first() + knot * knotTime_;
      if (t0 < plan_.time.step() / 2) continue;
      const Candidate& weakest = found.at(knot).back();
      size_t at = static_cast<size_t>(place - places.begin) * spectra.perCmp + knot - tile.knots.begin;
      for (int dip = 0; dip <= lastDip; ++dip, at += knots) {
        const float evidence = spectra.evidence[at];
        if (evidence <= weakest.evidence) continue;
        const float below = dip > 0 ? spectra.evidence[at - knots] : 0;
        const float above = dip < lastDip ? spectra.evidence[at + knots] : 0;
        if (evidence <= below || evidence < above) continue;
        const double between = dip > 0 && dip < lastDip ? vertexOffset(below, evidence, above) : 0;
        found.offer(knot, {tile.grid.surface(t0, dip + between, spectra.node[at]), evidence});
      }
    }
  }
}

CandidateTrace CoarseScan::candidates(int cmp) const {
  CandidateTrace here(knots_, perKnot_);
  for (const Tile& tile : tiles_) {
    const int anchor = tile.grid.anchorOf(stations_, cmp);
    const double m = stations_[cmp].x - stations_[anchor].x;
    const CandidateTrace& found = tile.found[std::ranges::lower_bound(tile.anchors, anchor) - tile.anchors.begin()];
    for (int knot = tile.knots.begin; knot < tile.knots.end; ++knot) {
      for (const Candidate& candidate : found.at(knot)) {
        if (candidate.evidence == 0) break;
        const CrsSurface surface = candidate.surface.followed(m);
        const double drift = std::clamp<double>((surface.t0 - candidate.surface.t0) / knotTime_, -drift_, drift_);
        const int arrival = knot + static_cast<int>(std::lround(drift));
        here.offer(arrival, {surface, candidate.evidence});
        // So that no knot is left empty when all that was found there has moved on.
        if (arrival != knot) here.offer(knot, {candidate.surface, lastResort});
      }
    }
  }
  return here;
}

}  // namespace nipwave::crs
