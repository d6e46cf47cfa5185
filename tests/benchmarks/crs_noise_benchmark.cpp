// The experiment of Barros et al. (2013) on the dip example, as Markdown tables.
// Usage: crs-noise-benchmark [PICTURE.pgm], which also draws the stacks: a row for each noise level.
#include <cstdio>
#include <fstream>
#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/inspection.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {
namespace {

constexpr int realisations = 10;
constexpr double centralX = 7650;
constexpr double centralTime = 2.579;
const CrsSurface truePlane = CrsSurface::fromAttributes(centralTime, 10, 1 / (1000 * centralTime), 0, 2000);

struct Method {
  const char* name;
  CrsSearch search;
  bool continuity = false;
  /// The slow searches are run at the reflector, and at one sample 0.2 s above it, at every this many CMPs.
  int stride = 0;
};

const std::vector<Method> methods{{"sequential", CrsSearch::Sequential},
                                  {"vfsa", CrsSearch::Vfsa, false, 4},
                                  {"exhaustive", CrsSearch::Exhaustive, false, 24},
                                  {"global", CrsSearch::Global},
                                  {"global, `--continuity`", CrsSearch::Global, true}};

double reflectorTime(double x) { return centralTime + truePlane.a * (x - centralX); }

double mean(const std::vector<double>& values) {
  return std::reduce(values.begin(), values.end()) / std::ssize(values);
}

/// What a search gives, gathered over CMPs and realisations.
struct Tally {
  std::vector<double> right;
  std::vector<double> aErrors;
  std::vector<double> cErrors;
  std::vector<double> semblances;
  std::vector<double> amplitudes;
  std::vector<double> wormPowers;

  /// Takes from a trace what has been computed: the reflector's sample, and those more than 0.15 s from it.
  void include(const StackedLine& line, int trace) {
    const Sampling& time = line.stack.vertical();
    const double t0 = reflectorTime(line.stack.x(trace));
    for (int sample = 0; sample < time.count(); ++sample) {
      const auto surface = surfaceAt(line, trace, sample);
      if (!surface) continue;
      if (std::abs(time.at(sample) - t0) > 0.15) wormPowers.push_back(std::pow(line.stack(trace, sample), 2));
      if (sample != time.nearest(t0)) continue;
      right.push_back(std::abs(surface->beta(2000) - 10) <= 1 &&
                      std::abs(surface->vNmo() / truePlane.vNmo() - 1) <= 0.02);
      aErrors.push_back(std::abs(surface->a / truePlane.a - 1));
      cErrors.push_back(std::abs(surface->c / truePlane.c - 1));
      semblances.push_back(line.events[0].coherence(trace, sample));
      amplitudes.push_back(line.stack(trace, sample));
    }
  }
};

CrsOptions optionsFor(const Method& method, const Survey& survey) {
  auto options = fromSettings<CrsOptions>(example("dip").stack);
  options.search = method.search;
  options.continuity = method.continuity;
  const int central = survey.stations()[nearestStation(survey.stations(), centralX)].cdp;
  options.cdp = {central - 60.0, central + 60.0};
  options.time = {2.1, 3.06};
  return resolved(options, survey);
}

StackedLine stackOneSample(const Survey& survey, CrsOptions options, const Station& station, double t0) {
  const double time = survey.time().at(survey.time().nearest(t0));
  options.cdp = {1.0 * station.cdp, 1.0 * station.cdp};
  options.time = {time, time};
  return crsStack(survey, options);
}

/// Returns the stack, unless the search is a slow one.
Section run(const Method& method, const Survey& survey, Tally& tally) {
  const CrsOptions options = optionsFor(method, survey);
  if (method.stride == 0) {
    const StackedLine line = crsStack(survey, options);
    for (int trace = 0; trace < line.stack.traceCount(); ++trace) tally.include(line, trace);
    return line.stack;
  }
  for (const Station& station : survey.stations()) {
    if (!options.cdp->contains(station.cdp) || station.cdp % method.stride != 0) continue;
    for (const double above : {0.0, 0.2})
      tally.include(stackOneSample(survey, options, station, reflectorTime(station.x) - above), 0);
  }
  return {};
}

void printNoiseLevel(double snr, double cleanAmplitude, std::vector<Section>& stacks) {
  std::vector<Tally> tallies(methods.size());
  for (int seed = 1; seed <= realisations; ++seed) {
    const Survey survey = synthesize(example("dip"), {.snr = snr, .noiseSeed = seed});
    for (size_t i = 0; i < methods.size(); ++i) {
      Section stack = run(methods[i], survey, tallies[i]);
      if (seed == 1 && !stack.empty()) stacks.push_back(std::move(stack));
    }
  }
  for (size_t i = 0; i < methods.size(); ++i) {
    const Tally& tally = tallies[i];
    std::printf("| %.0f | %s | %zu | %.0f%% | %.1f%% | %.1f%% | %.4f | %.2f | %.2f |\n", snr, methods[i].name,
                tally.right.size(), 100 * mean(tally.right), 100 * median(tally.aErrors), 100 * median(tally.cErrors),
                mean(tally.semblances), mean(tally.amplitudes) / cleanAmplitude,
                std::sqrt(mean(tally.wormPowers)) / cleanAmplitude);
  }
  std::fflush(stdout);
}

void printShareOfExhaustive() {
  std::printf(
      "\n| SNR (dB) | Global over exhaustive semblance on the reflector: mean | Least of 21 CMPs |\n|--:|--:|--:|\n");
  for (const double snr : {20, 0, -10, -15}) {
    const Survey survey = synthesize(example("dip"), {.snr = snr});
    const CrsOptions global = optionsFor(methods[3], survey);
    const CrsOptions exhaustive = optionsFor(methods[2], survey);
    std::vector<double> shares;
    for (int i = -10; i <= 10; ++i) {
      const Station& station = survey.stations()[nearestStation(survey.stations(), centralX + 150 * i)];
      const auto semblance = [&](const CrsOptions& options) {
        return std::ranges::max(
            stackOneSample(survey, options, station, reflectorTime(station.x)).events[0].coherence.values());
      };
      shares.push_back(semblance(global) / semblance(exhaustive));
    }
    std::printf("| %.0f | %.1f%% | %.1f%% |\n", snr, 100 * mean(shares), 100 * std::ranges::min(shares));
  }
}

/// Three stacks to a row, each trace three pixels wide, with white at `clip`.
void draw(const char* path, const std::vector<Section>& stacks, double clip) {
  constexpr int gap = 6;
  const IndexRange samples = stacks[0].vertical().within({2.1, 3.06});
  const int width = 3 * stacks[0].traceCount() + gap;
  const int height = samples.size() + gap;
  const int rows = static_cast<int>(stacks.size()) / 3;
  std::string pixels(3 * width * rows * height, '\xff');
  for (int i = 0; i < std::ssize(stacks); ++i) {
    for (int y = 0; y < samples.size(); ++y) {
      for (int x = 0; x < width - gap; ++x) {
        const double grey = 127.5 * (1 + std::clamp(stacks[i](x / 3, samples.begin + y) / clip, -1.0, 1.0));
        pixels[(i / 3 * height + y) * 3 * width + i % 3 * width + x] = static_cast<char>(static_cast<int>(grey));
      }
    }
  }
  std::ofstream(path, std::ios::binary) << "P5 " << 3 * width << ' ' << rows * height << " 255\n" << pixels;
}

}  // namespace
}  // namespace nipwave

int main(int argc, char** argv) {
  using namespace nipwave;
  Tally clean;
  run(methods[3], synthesize(example("dip"), {.noise = false}), clean);
  std::printf("| SNR (dB) | Search | CMPs | Right | Error of a | Error of c | Semblance | Reflector | Worms |\n");
  std::printf("|--:|---|--:|--:|--:|--:|--:|--:|--:|\n");
  std::vector<Section> stacks;
  for (const double snr : {-15, -23}) printNoiseLevel(snr, mean(clean.amplitudes), stacks);
  printShareOfExhaustive();
  if (argc > 1) draw(argv[1], stacks, 1.5 * mean(clean.amplitudes));
  return 0;
}
