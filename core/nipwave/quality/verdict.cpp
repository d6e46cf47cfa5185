#include "nipwave/quality/verdict.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// Of the RMS velocity, in percent. Depths are then wrong by about as much.
constexpr double toleratedVelocityError = 1.5;
/// In periods. Offsets that scatter by this much lose a tenth of their amplitude when they are summed.
constexpr double toleratedMisalignment = 0.07;
constexpr int depthBands = 4;
constexpr size_t fewestEventsInTile = 4;
constexpr size_t mostListed = 5;

/// A part of the image, with the events in it.
struct Tile {
  std::vector<double> errors;
  std::vector<double> misalignments;  ///< in periods

  [[nodiscard]] bool measured() const { return errors.size() >= fewestEventsInTile; }
  /// By more than the events' own scatter explains.
  [[nodiscard]] bool curved() const {
    const double scatter = 2.5 * robustDeviation(errors) / std::sqrt(errors.size());
    return std::abs(median(errors)) > std::max(toleratedVelocityError, scatter);
  }
  [[nodiscard]] bool bent() const { return measured() && (curved() || median(misalignments) > toleratedMisalignment); }
};

/// Where the image has CMPs of at least half the usual fold under it. Its tapering ends cannot be judged.
Interval coveredRange(const Section& image, const Survey& line) {
  std::vector<double> folds(line.cmpCount());
  for (int cmp = 0; cmp < line.cmpCount(); ++cmp) folds[cmp] = static_cast<double>(line.cmpTraces(cmp).size());
  const double least = quantile(folds, 0.75) / 2;
  Interval covered = Interval::none();
  for (int cmp = 0; cmp < line.cmpCount(); ++cmp) {
    if (folds[cmp] >= least) covered.include(line.stations()[cmp].x);
  }
  const Interval imaged{image.x(0), image.stations().back().x};
  return {imaged.clamp(covered.low), imaged.clamp(covered.high)};
}

class Judge {
 public:
  Judge(const Section& image, const ResidualMoveout& moveout, const Survey& line)
      : unit_(symbol(image.unit())),
        image_{image.x(0), image.stations().back().x},
        bottom_(image.vertical().last()),
        covered_(coveredRange(image, line)),
        maxOffset_(line.offsetRange().high) {
    std::vector<double> depths;
    depths.reserve(moveout.picks.size());
    for (const MoveoutPick& pick : moveout.picks) depths.push_back(covered_.contains(pick.x) ? pick.z : absent);
    depths_ = {quantile(depths, 0), quantile(depths, 0.99)};
    // A velocity error that is much narrower than the spread cannot be told from noise.
    columns_ = std::max(static_cast<int>(covered_.length() / (maxOffset_ / 3)), 1);
    tiles_.resize(static_cast<size_t>(columns_) * depthBands);
    for (const MoveoutPick& pick : moveout.picks) {
      if (!covered_.contains(pick.x)) continue;
      Tile& tile = tiles_[tileIndex(pick.x, pick.z)];
      tile.errors.push_back(pick.velocityError);
      tile.misalignments.push_back(pick.misalignment / moveout.period);
    }
  }

  void judgeFlatness(Verdict& verdict) const {
    std::vector<double> sizes;
    for (const Tile& tile : tiles_)
      std::ranges::transform(tile.errors, std::back_inserter(sizes), [](double e) { return std::abs(e); });
    verdict.events = static_cast<int>(sizes.size());
    verdict.velocityError = median(sizes);
    const auto measured = std::ranges::count_if(tiles_, &Tile::measured);
    const auto bent = std::ranges::count_if(tiles_, &Tile::bent);
    verdict.flatShare = measured == 0 ? 0 : 1 - static_cast<double>(bent) / static_cast<double>(measured);

    // Curved and uneven tiles have different causes, so they make patches of their own.
    std::vector<std::vector<int>> patches;
    for (const bool curved : {true, false}) {
      std::vector<bool> marked(tiles_.size());
      for (size_t i = 0; i < tiles_.size(); ++i) marked[i] = tiles_[i].bent() && tiles_[i].curved() == curved;
      std::ranges::move(patchesOf(std::move(marked)), std::back_inserter(patches));
    }
    for (size_t i = 0; i < std::min(patches.size(), mostListed); ++i) verdict.doubts.push_back(findingOf(patches[i]));
    if (patches.size() > mostListed) {
      verdict.doubts.push_back(
          {phrase("The gathers are not flat in %1 smaller places either.", patches.size() - mostListed)});
    }
  }

  void judgeCoverage(Verdict& verdict) const {
    std::vector<Finding> blind;
    int checked = 0;
    for (int column = 0; column < columns_; ++column) {
      if (std::ranges::any_of(std::span(tiles_).subspan(column * depthBands, depthBands), &Tile::measured)) {
        ++checked;
      } else if (const Interval x = span(column, covered_, columns_); !blind.empty() && blind.back().x.high == x.low) {
        blind.back().x.high = x.high;
      } else {
        blind.push_back({.x = x, .z = {0, bottom_}});
      }
    }
    verdict.checkedShare = static_cast<double>(checked) / columns_;
    for (Finding& stretch : blind) {
      stretch.text = phrase("From x = %1 to %2 %3 the gathers show too few reflections to test the model.",
                            std::round(stretch.x.low), std::round(stretch.x.high), unit_);
    }
    std::ranges::move(blind, std::back_inserter(verdict.checkedShare < 0.5 ? verdict.doubts : verdict.limits));
    if (checked > 0) judgeReach(verdict);
  }

  /// Gathers can be flat where the rays leave the model open, which only its error bars show.
  void judgeDeviations(const Section& sigmaZ, Verdict& verdict) const {
    std::vector<std::vector<double>> percents(tiles_.size());
    for (int trace = 0; trace < sigmaZ.traceCount(); ++trace) {
      const double x = sigmaZ.x(trace);
      for (int sample = 0; sample < sigmaZ.sampleCount() && covered_.contains(x); ++sample) {
        const double z = sigmaZ.vertical().at(sample), depth = z - sigmaZ.stations()[trace].z;
        if (depths_.contains(z) && depth > 0) percents[tileIndex(x, z)].push_back(100 * sigmaZ(trace, sample) / depth);
      }
    }
    std::vector<double> typical(tiles_.size());
    std::vector<bool> marked(tiles_.size());
    for (size_t i = 0; i < tiles_.size(); ++i) {
      typical[i] = median(std::move(percents[i]));
      marked[i] = typical[i] > toleratedVelocityError && !tiles_[i].bent();
    }
    std::vector<std::vector<int>> patches = patchesOf(std::move(marked));
    patches.resize(std::min(patches.size(), mostListed));
    for (const std::vector<int>& patch : patches) {
      Finding finding = placeOf(patch);
      const double most = typical[std::ranges::max(patch, {}, [&](int tile) { return typical[tile]; })];
      finding.text =
          sentenceOn(finding, phrase("the rays leave the depths uncertain by up to %1%", fixedText(most, 1)));
      // Every model's bars grow towards its bottom, where the rays end.
      const bool atBottom = std::ranges::all_of(patch, [](int tile) { return tile % depthBands == depthBands - 1; });
      (atBottom ? verdict.limits : verdict.doubts).push_back(std::move(finding));
    }
  }

 private:
  [[nodiscard]] int tileIndex(double x, double z) const {
    return cell(x, covered_, columns_) * depthBands + cell(z, depths_, depthBands);
  }

  [[nodiscard]] std::string sentenceOn(const Finding& place, const std::string& what) const {
    return phrase("From x = %1 to %2 %3, at depths of %4 to %5 %3, %6.", std::round(place.x.low),
                  std::round(place.x.high), unit_, std::round(place.z.low), std::round(place.z.high), what);
  }

  static int cell(double value, Interval range, int count) {
    const double position = count * (value - range.low) / range.length();
    return position > 0 ? static_cast<int>(std::min<double>(position, count - 1)) : 0;
  }

  static Interval span(int cell, Interval range, int count) {
    return {range.low + range.length() * cell / count, range.low + range.length() * (cell + 1) / count};
  }

  void judgeReach(Verdict& verdict) const {
    // Below twice the longest offset, an error of 2% bends an event by less than a thousandth of its time.
    const double resolved = 2 * maxOffset_;
    if (resolved < depths_.high) {
      const Finding finding{phrase("Offsets of at most %1 %2 tell little of the velocity below %3 %2.",
                                   std::round(maxOffset_), unit_, std::round(resolved)),
                            covered_,
                            {resolved, bottom_}};
      (resolved < depths_.centre() ? verdict.doubts : verdict.limits).push_back(finding);
    }
    if (depths_.high < 0.9 * bottom_) {
      verdict.limits.push_back({phrase("No reflection tests the model below %1 %2.", std::round(depths_.high), unit_),
                                covered_,
                                {depths_.high, bottom_}});
    }
    if (covered_.length() < 0.9 * image_.length()) {
      verdict.limits.push_back({phrase("Outside x = %1 to %2 %3 the fold is too low to test the model.",
                                       std::round(covered_.low), std::round(covered_.high), unit_)});
    }
  }

  /// The tiles of each group of neighbours that are marked in `open`, the largest group first.
  [[nodiscard]] std::vector<std::vector<int>> patchesOf(std::vector<bool> open) const {
    std::vector<std::vector<int>> patches;
    for (int first = 0; first < std::ssize(tiles_); ++first) {
      if (!open[first]) continue;
      open[first] = false;
      std::vector<int>& patch = patches.emplace_back(1, first);
      for (size_t next = 0; next < patch.size(); ++next) {
        const int tile = patch[next];
        const int band = tile % depthBands;
        for (const int other :
             {tile - depthBands, tile + depthBands, band > 0 ? tile - 1 : -1, band + 1 < depthBands ? tile + 1 : -1}) {
          if (other < 0 || other >= std::ssize(tiles_) || !open[other]) continue;
          open[other] = false;
          patch.push_back(other);
        }
      }
    }
    std::ranges::stable_sort(patches, std::greater(), &std::vector<int>::size);
    return patches;
  }

  [[nodiscard]] Finding placeOf(const std::vector<int>& patch) const {
    Finding finding;
    for (const int tile : patch) {
      for (const auto& [range, part] : {std::pair(&finding.x, span(tile / depthBands, covered_, columns_)),
                                        std::pair(&finding.z, span(tile % depthBands, depths_, depthBands))}) {
        range->include(part.low);
        range->include(part.high);
      }
    }
    return finding;
  }

  [[nodiscard]] Finding findingOf(const std::vector<int>& patch) const {
    Finding finding = placeOf(patch);
    std::vector<double> errors;
    for (const int tile : patch) errors.insert(errors.end(), tiles_[tile].errors.begin(), tiles_[tile].errors.end());
    const double error = median(errors);
    const std::string size = fixedText(std::abs(error), 1);
    const std::string why =
        !tiles_[patch.front()].curved() || std::abs(error) <= toleratedVelocityError
            ? phrase("the gathers are uneven, so the velocity above varies in a way that the model lacks")
        : error > 0 ? phrase("the gathers curve down, so the velocity above is about %1% too fast", size)
                    : phrase("the gathers curve up, so the velocity above is about %1% too slow", size);
    finding.text = sentenceOn(finding, why);
    return finding;
  }

  std::string unit_;
  Interval image_;
  double bottom_;
  Interval covered_;
  double maxOffset_;
  Interval depths_;  ///< of the events
  int columns_ = 1;
  std::vector<Tile> tiles_;  ///< column after column
};

/// Where the reflections were measured, a velocity that no rock or soil has.
void judgeVelocities(const VelocityModel& model, const ResidualMoveout& moveout, Verdict& verdict) {
  const Interval earthly{100 / metresPer(model.unit), 8000 / metresPer(model.unit)};
  for (const MoveoutPick& pick : moveout.picks) {
    const double velocity = model.velocityAt(pick.x, pick.z);
    if (earthly.contains(velocity)) continue;
    verdict.doubts.push_back(
        {phrase("At x = %1 and a depth of %2 %3 the model has %4 %3/s, which is no velocity of the crust.",
                std::round(pick.x), std::round(pick.z), symbol(model.unit), std::round(velocity))});
    return;
  }
}

}  // namespace

std::string Verdict::headline() const {
  std::string opening =
      doubtful() ? phrase("The model is doubtful.") : phrase("No reason to doubt the model was found.");
  if (events == 0) return opening;
  return opening + ' ' +
         phrase(
             "%1 events test %2% of the line. The gathers are flat in %3% of that, and their median velocity error is "
             "%4%.",
             events, std::round(100 * checkedShare), std::round(100 * flatShare), fixedText(velocityError, 1));
}

std::vector<std::string> Verdict::lines() const {
  std::vector<std::string> all{headline()};
  for (const Finding& doubt : doubts) all.push_back(phrase("Doubt: %1", doubt.text));
  for (const Finding& limit : limits) all.push_back(phrase("Limit: %1", limit.text));
  return all;
}

Verdict judgeModel(const VelocityModel& model, const Section& image, const ResidualMoveout& moveout, const Survey& line,
                   const Section& sigmaZ) {
  Verdict verdict;
  const Judge judge(image, moveout, line);
  judge.judgeFlatness(verdict);
  judge.judgeDeviations(sigmaZ, verdict);
  judge.judgeCoverage(verdict);
  judgeVelocities(model, moveout, verdict);
  return verdict;
}

}  // namespace nipwave
