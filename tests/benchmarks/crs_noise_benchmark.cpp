// The experiment of Barros et al. (2013) on the dip example, as Markdown tables.
// Usage: crs-noise-benchmark [FOLDER], which also gets its figures: crs-stacks.png and crs-searches.png.
#include <QApplication>
#include <cstdio>
#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/inspection.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/benchmarks/crs_figures.hpp"

namespace nipwave {
namespace {

constexpr int realisations = 20;
constexpr Interval stackedTimes{2.1, 3.06};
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

constexpr Method sequential{"sequential", CrsSearch::Sequential};
constexpr Method annealing{"vfsa", CrsSearch::Vfsa, false, 6};
constexpr Method exhaustive{"exhaustive", CrsSearch::Exhaustive, false, 24};
constexpr Method global{"global", CrsSearch::Global};
constexpr Method continued{"global, continuity", CrsSearch::Global, true};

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
  options.time = stackedTimes;
  return resolved(options, survey);
}

StackedLine stackOneSample(const Survey& survey, CrsOptions options, const Station& station, double t0) {
  const double time = survey.time().at(survey.time().nearest(t0));
  options.cdp = {1.0 * station.cdp, 1.0 * station.cdp};
  options.time = {time, time};
  return crsStack(survey, options);
}

void run(const Method& method, const Survey& survey, Tally& tally) {
  const CrsOptions options = optionsFor(method, survey);
  if (method.stride == 0) {
    const StackedLine line = crsStack(survey, options);
    for (int trace = 0; trace < line.stack.traceCount(); ++trace) tally.include(line, trace);
    return;
  }
  for (const Station& station : survey.stations()) {
    if (!options.cdp->contains(station.cdp) || station.cdp % method.stride != 0) continue;
    for (const double above : {0.0, 0.2})
      tally.include(stackOneSample(survey, options, station, reflectorTime(station.x) - above), 0);
  }
}

void printNoiseLevel(double snr, std::initializer_list<Method> methods, double cleanAmplitude) {
  for (const Method& method : methods) {
    Tally tally;
    for (int seed = 1; seed <= realisations; ++seed) {
      run(method, synthesize(example("dip"), {.snr = snr, .noiseSeed = seed}), tally);
    }
    std::printf("| %.0f | %s | %zu | %.0f%% | %.1f%% | %.1f%% | %.4f | %.2f | %.2f |\n", snr, method.name,
                tally.right.size(), 100 * mean(tally.right), 100 * median(tally.aErrors), 100 * median(tally.cErrors),
                mean(tally.semblances), mean(tally.amplitudes) / cleanAmplitude,
                std::sqrt(mean(tally.wormPowers)) / cleanAmplitude);
    std::fflush(stdout);
  }
}

/// The paper gives one realisation at this sample; the quartiles say where that lies among others.
void printCentralSample() {
  std::printf("\n| CDP 307, -15 dB | a (s/km): quartiles | c (s²/km²): quartiles |\n|---|---|---|\n");
  for (const Method& method : {sequential, exhaustive, global}) {
    std::vector<double> a;
    std::vector<double> c;
    for (int seed = 1; seed <= realisations; ++seed) {
      const Survey survey = synthesize(example("dip"), {.noiseSeed = seed});
      const Station& station = survey.stations()[nearestStation(survey.stations(), centralX)];
      const StackedLine line = stackOneSample(survey, optionsFor(method, survey), station, centralTime);
      const CrsSurface found = surfaceAt(line, 0, survey.time().nearest(centralTime)).value_or(CrsSurface());
      a.push_back(1e3 * found.a);
      c.push_back(1e6 * found.c);
    }
    std::printf("| %s | %.3f, %.3f, %.3f | %.2f, %.2f, %.2f |\n", method.name, quantile(a, 0.25), median(a),
                quantile(a, 0.75), quantile(c, 0.25), median(c), quantile(c, 0.75));
  }
}

void printShareOfExhaustive() {
  std::printf(
      "\n| SNR (dB) | Global over exhaustive semblance on the reflector: mean | Least of 21 CMPs |\n|--:|--:|--:|\n");
  for (const double snr : {20, 0, -10, -15}) {
    const Survey survey = synthesize(example("dip"), {.snr = snr});
    std::vector<double> shares;
    for (int i = -10; i <= 10; ++i) {
      const Station& station = survey.stations()[nearestStation(survey.stations(), centralX + 150 * i)];
      const auto semblance = [&](const Method& method) {
        const CrsOptions options = optionsFor(method, survey);
        return std::ranges::max(
            stackOneSample(survey, options, station, reflectorTime(station.x)).events[0].coherence.values());
      };
      shares.push_back(semblance(global) / semblance(exhaustive));
    }
    std::printf("| %.0f | %.1f%% | %.1f%% |\n", snr, 100 * mean(shares), 100 * std::ranges::min(shares));
  }
}

void drawFigures(const std::filesystem::path& folder, double cleanAmplitude) {
  std::vector<test::Panel> panels;
  for (const int snr : {-15, -23}) {
    const Survey survey = synthesize(example("dip"), {.snr = snr});
    const auto stackOf = [&](const Method& method) { return crsStack(survey, optionsFor(method, survey)); };
    const std::string level = std::to_string(snr) + " dB: ";
    const StackedLine inTurn = stackOf(sequential);
    const StackedLine atOnce = stackOf(global);
    panels.push_back({level + "curvature stack", inTurn.byproducts.at("curvature_stack")});
    panels.push_back({level + sequential.name, inTurn.stack});
    panels.push_back({level + global.name, atOnce.stack});
    panels.push_back({level + continued.name, stackOf(continued).stack});
    if (snr == -15) test::drawSearches(folder / "crs-searches.png", survey, inTurn, atOnce, centralX, reflectorTime);
  }
  test::drawStacks(folder / "crs-stacks.png", panels, 4, stackedTimes, 1.5 * cleanAmplitude);
}

}  // namespace
}  // namespace nipwave

int main(int argc, char** argv) {
  using namespace nipwave;
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  try {
    Tally clean;
    run(global, synthesize(example("dip"), {.noise = false}), clean);
    if (argc > 1) drawFigures(argv[1], mean(clean.amplitudes));
    std::printf("| SNR (dB) | Search | CMPs | Right | Error of a | Error of c | Semblance | Reflector | Worms |\n");
    std::printf("|--:|---|--:|--:|--:|--:|--:|--:|--:|\n");
    for (const double snr : {-15, -23}) {
      printNoiseLevel(snr, {sequential, annealing, exhaustive, global, continued}, mean(clean.amplitudes));
    }
    printNoiseLevel(-26, {global, continued}, mean(clean.amplitudes));
    printCentralSample();
    printShareOfExhaustive();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
