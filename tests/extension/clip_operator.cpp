// A whole operator, as docs/contributing.md describes it. In core/nipwave/conditioning/operators/ it would be one of
// the product's.
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

class Clip : public Stage {
 public:
  [[nodiscard]] std::string label() const override { return phrase("Clip"); }
  [[nodiscard]] std::string help() const override { return phrase("Limits the size of every sample."); }

  Parameters parameters() override {
    return {{.key = "level",
             .field = &level_,
             .label = phrase("Level"),
             .help = phrase("The largest amplitude."),
             .limits = positive}};
  }

  [[nodiscard]] Action action(const Survey& /*input*/) const override {
    return [level = static_cast<float>(level_)](int /*trace*/, std::span<float> samples) {
      for (float& value : samples) value = std::clamp(value, -level, level);
    };
  }

 private:
  double level_ = 1;
};

const StageRegistration<Clip> clipStage(35, "clip");

}  // namespace
}  // namespace nipwave
