#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/surface_terms.hpp"

namespace nipwave {
namespace {

class GivenStatics : public SurfaceStage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Statics from a table"); }
  [[nodiscard]] std::string help() const override { return phrase("Removes delays that were found elsewhere."); }
  [[nodiscard]] bool movesFirstBreaks() const override { return true; }

  Parameters parameters() override {
    return tableParameters(phrase("The delay that is removed at each station, as X:SECONDS pairs."));
  }

  void derive(const Survey& /*input*/, const LineFacts& /*facts*/, Progress progress) override {
    if (!hasTables()) progress.warn(phrase("%1: there is no table for this line, so nothing is shifted.", label()));
  }

  [[nodiscard]] Action action(const Survey& input) const override { return removingDelays(input); }
};

const StageRegistration<GivenStatics> givenStaticsStage(75, "statics");

}  // namespace
}  // namespace nipwave
