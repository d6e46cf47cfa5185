#include "nipwave/synthetic/eta_experiment.hpp"

#include "nipwave/anisotropy/analysis.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/synthetic/vti_layers.hpp"

namespace nipwave::vti {

Parameters parametersOf(ExperimentOptions& options) {
  return {
      {"max-offset",
       &options.maxOffset,
       phrase("Largest offset"),
       phrase("The length of the spread in metres, over a reflector 1000 m deep."),
       Quantity::None,
       {500, 15000}},
      {"snr",
       &options.snr,
       phrase("Signal to noise"),
       phrase("Add white noise at this ratio. By default there is none."),
       Quantity::Decibel,
       {-100, 200}},
      {"noise-seed",
       &options.noiseSeed,
       phrase("Noise seed"),
       phrase("The same seed gives the same noise."),
       Quantity::None,
       {0, 1e6}},
  };
}

Survey shaleGather(double eta, const ExperimentOptions& options) {
  const std::array layers{greenhornLayer(eta)};
  const Sampling channels = Sampling::covering({50, options.maxOffset}, 50);
  const double duration = std::hypot(layers[0].t0(), options.maxOffset / experimentVelocity) + 0.3;
  Example line{.name = "shale",
               .moveout =
                   [layers](double source, double receiver) {
                     return std::vector<Arrival>{{reflectionTime(layers, receiver - source)}};
                   },
               .acquisition = {Sampling(1, 25), 25, std::vector<double>(channels.count()),
                               Sampling::covering({0, duration}, 0.004)},
               .snr = options.snr};
  for (int i = 0; i < channels.count(); ++i) line.acquisition.offsets[i] = channels.at(i);
  return synthesize(line, {.noiseSeed = options.noiseSeed});
}

std::vector<ExperimentRow> runExperiment(const ExperimentOptions& options, CorrectionFactor factor, Progress progress) {
  constexpr int steps = 50;
  // The widest margin, so that each estimator's error is seen also where it would withhold its figure.
  const EtaOptions analysis{.factor = factor, .frequency = Acquisition().frequency, .maxRatio = 10, .etaMargin = 1};
  std::vector<ExperimentRow> rows(steps + 1);
  const auto measure = [&](int index) {
    ExperimentRow& row = rows[index];
    row.eta = index < steps ? (index + 1) / 100.0 : greenhornEta;
    ExperimentOptions own = options;
    own.noiseSeed = options.noiseSeed * (steps + 1) + index;
    const std::vector<Event> events = analyseGather(shaleGather(row.eta, own), analysis).events;
    if (events.size() != 1) return;
    row.estimates = compareEstimators(events[0], analysis);
    const Moveout truth{greenhornLayer().t0(), experimentVelocity};
    const TimePick& far = events[0].reflection.picks.back();
    for (int i = 0; const Estimator formula : {Estimator::Alkhalifah, Estimator::Aleixo16, Estimator::Aleixo18}) {
      row.withTrueVelocity[i++] = etaFromTime(formula, truth.normalised(far.offset), far.time / truth.t0);
    }
  };
  parallelFor(steps + 1, measure, progress);
  return rows;
}

}  // namespace nipwave::vti
