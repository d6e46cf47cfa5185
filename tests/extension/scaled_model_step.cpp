// A whole step, as docs/contributing.md describes it. In core/nipwave/workflow/steps/ it would be one of the product's.
#include "nipwave/base/phrase.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

struct ScalingOptions {
  double factor = 1;
};

Parameters parametersOf(ScalingOptions& options) {
  return {{.key = "factor",
           .field = &options.factor,
           .label = phrase("Factor"),
           .help = phrase("Multiplies every velocity."),
           .limits = positive}};
}

std::vector<Result> scaleModel(StepRun& run) {
  const double factor = run.options<ScalingOptions>().factor;
  VelocityModel model = *run.input<VelocityModel>("invert");
  for (Layer& layer : model.layers)
    layer.law = {factor * layer.law.v0, factor * layer.law.gradientX, factor * layer.law.gradientZ};
  return {resultOf("scaled", std::move(model))};
}

const StepRegistration scaleStep({.rank = 45,
                                  .name = "scale-model",
                                  .title = [] { return phrase("Scaled model"); },
                                  .activity = [] { return phrase("Scaling"); },
                                  .inputs = {{"invert"}},
                                  .kind = "model",
                                  .groups = {groupOf<ScalingOptions>("scale-model")},
                                  .options = optionsUnder<ScalingOptions>("scale-model"),
                                  .run = scaleModel});

}  // namespace
}  // namespace nipwave
