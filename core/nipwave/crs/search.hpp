#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "nipwave/crs/aperture.hpp"

namespace nipwave::crs {

/// What a search has found at one CMP.
struct Findings {
  /// By event, then by sample. A surface with c = 0 stands for none.
  std::vector<std::vector<CrsSurface>> events;
  /// By sample, from 0 to 1: how much of the stack to keep where noise alone could have made it. Empty for all.
  std::vector<float> trust;
  /// Further traces, at the gathers' amplitude scale, in the order of Search::byproducts().
  std::vector<std::vector<float>> byproducts;
};

/// One way to find the CRS surfaces. The line is worked through in blocks of CMPs.
class Search {
 public:
  virtual ~Search() = default;

  /// How far from a CMP the search needs gathers.
  [[nodiscard]] virtual double reach() const = 0;
  /// An upper estimate of the memory that it takes for a block that has `reached` CMPs in reach, its own included.
  [[nodiscard]] virtual double workingBytes(int /*blockCmps*/, int /*reached*/) const { return 0; }
  /// The file stems of the sections that it makes along the way.
  [[nodiscard]] virtual std::vector<std::string> byproducts() const { return {}; }
  /// Does, on all threads, the work that the CMPs of a block share. `gathers` covers their reach.
  virtual void prepare(const CmpWindow<Gather>& /*gathers*/, IndexRange /*block*/, Progress /*progress*/) {}
  /// For one CMP of the prepared block, at the plan's searched samples. Threads may call it at once.
  [[nodiscard]] virtual Findings find(Aperture& aperture, int cmp, Progress progress) const = 0;
};

// The plan and the stations must outlive the search.
[[nodiscard]] std::unique_ptr<Search> globalSearch(const Plan& plan, std::span<const Station> stations);
[[nodiscard]] std::unique_ptr<Search> sequentialSearch(const Plan& plan, std::span<const Station> stations);
[[nodiscard]] std::unique_ptr<Search> annealingSearch(const Plan& plan, std::span<const Station> stations);
[[nodiscard]] std::unique_ptr<Search> exhaustiveSearch(const Plan& plan);

}  // namespace nipwave::crs
