#pragma once

#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/section.hpp"

// A horizon has one time at each trace, but for a bow-tie. Where a new piece disagrees with it, the new piece holds
// from its own seed to the next seed on either side, and between two seeds the horizon passes from one track to the
// other where the sequence of events about them changes most.
namespace nipwave {

struct Correction {
  const Section& stack;
  double period = 0;
  int blur = 0;  ///< as Sequences takes it

  /// Trims `fresh` and the known branches, so that they no longer double each other. Without a seed among its picks,
  /// `fresh` changes nothing.
  void apply(Branch& fresh, std::map<int, Branch>& known) const;
  /// Whether the two may lie at the same traces: they are flanks that cross, or a flank and its reverse branch.
  [[nodiscard]] bool formBowTie(const Branch& one, const Branch& other) const;

 private:
  [[nodiscard]] bool agrees(const Branch& branch, const Pick& pick) const;
  [[nodiscard]] double handOver(const Branch& fresh, const Branch& known, Interval between) const;
  [[nodiscard]] double reachOf(const Branch& fresh, double seed, std::span<Branch* const> rivals, int side) const;
  void yield(Branch& known, const Branch& fresh, Interval held) const;
};

}  // namespace nipwave
