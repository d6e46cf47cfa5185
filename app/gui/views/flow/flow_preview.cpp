#include "app/gui/views/flow/flow_preview.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/conditioning/fk_plane.hpp"
#include "nipwave/conditioning/line_facts.hpp"
#include "nipwave/conditioning/signal_tools.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

double powerOf(const Section& section) {
  return RunningPower(section.values()).mean(0, std::numeric_limits<int>::max());
}

/// Each trace's, with 1 at zero lag, over the first quarter of its length.
Section autocorrelationsOf(Section gather) {
  const int lags = std::max(1, gather.sampleCount() / 4);
  Section result(gather.stations(), {lags, gather.vertical().step()}, gather.unit());
  for (int i = 0; i < gather.traceCount(); ++i) {
    balance(gather.trace(i), lags);
    const std::vector<double> values = autocorrelation(gather.trace(i), lags);
    if (values[0] > 0)
      std::ranges::transform(values, result.trace(i).begin(), [&](double one) { return one / values[0]; });
  }
  return result;
}

/// In decibels below `reference`, an RMS amplitude, for each trace.
Section spectraOf(const Section& gather, double reference) {
  const int length = fftLength(gather.sampleCount());
  Section result(gather.stations(), {length / 2 + 1, 1 / (length * gather.vertical().step())}, gather.unit());
  const double scale = reference > 0 ? 1 / (reference * std::sqrt(length)) : 1;
  for (int i = 0; i < gather.traceCount(); ++i) {
    std::ranges::transform(
        spectrumOf(gather.trace(i), length), result.trace(i).begin(),
        [&](std::complex<float> value) { return 20 * std::log10(std::max(scale * std::abs(value), 1e-6)); });
  }
  return result;
}

void transformPanes(FlowPreview& preview, const FlowQuestion& question) {
  std::optional<EvenSpread> spread;
  if (question.domain == FlowDomain::Fk) {
    if (question.kind == GatherKind::Shot) spread = evenSpread(question.line, question.index);
    if (!spread) throw Error(tr("An f-k spectrum needs a shot whose receivers are evenly spaced.").toStdString());
  }
  const double before = powerOf(preview.panes[0]);
  for (Section& pane : preview.panes) {
    if (spread) pane = fkSpectrum(pane, *spread);
    if (question.domain == FlowDomain::Autocorrelations) pane = autocorrelationsOf(pane);
    if (question.domain == FlowDomain::Spectra)
      pane = spectraOf(pane, std::sqrt(preview.oneScale ? before : powerOf(pane)));
  }
}

}  // namespace

FlowPreview previewFlow(const FlowQuestion& question, const FlowStages& known, Progress progress) {
  FlowPreview preview{.domain = question.domain};
  std::string print = question.store.input;
  FlowRunner runner = known.contains(print) ? known.at(print) : FlowRunner(question.line, question.store);
  preview.stages.emplace(print, runner);
  FlowRunner before = runner;
  const int end = question.selected < 0 ? static_cast<int>(question.flow.size()) : question.selected + 1;
  for (int i = 0; i < std::ssize(question.flow); ++i) {
    print = fingerprintAfter(print, question.flow[i]);
    const auto stage = known.find(print);
    if (i == question.selected) before = runner;
    if (stage != known.end()) preview.stages.insert(*stage);
    if (i >= end) continue;
    if (stage != known.end()) {
      runner = stage->second;
    } else {
      runner.append(question.flow[i], progress);
      preview.stages.emplace(print, runner);
    }
  }

  preview.gather = readGather(before.output(), runner.output(), question.kind, question.index, progress);
  const Section& input = preview.gather.raw;
  if (input.empty()) return preview;
  preview.panes = {input, preview.gather.conditioned, input};
  std::ranges::transform(input.values(), preview.panes[1].values(), preview.panes[2].values().begin(), std::minus());
  const bool gained =
      std::ranges::any_of(question.flow.begin() + std::max(question.selected, 0), question.flow.begin() + end,
                          [](const Operator& step) { return step.on && (step.kind == "agc" || step.kind == "gain"); });
  preview.oneScale = !gained;
  transformPanes(preview, question);
  if (question.selected >= 0 && question.flow[question.selected].kind == "refraction-statics") {
    for (int i = 0; i < input.traceCount(); ++i) {
      preview.firstBreaks.push_back(pickFirstBreak(input.trace(i), input.vertical(), before.facts().period()));
    }
  }
  return preview;
}

}  // namespace nipwave::gui
