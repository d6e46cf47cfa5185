#include "nipwave/io/results/eta_files.hpp"

#include <nlohmann/json.hpp>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

using EtaJson = nlohmann::ordered_json;

/// JSON has no NaN: the library writes null for it.
void addMeasure(EtaJson& json, const std::string& key, const vti::Measure& measure) {
  json[key] = measure.value;
  json[key + "_ci"] =
      std::isnan(measure.margin) ? EtaJson() : EtaJson{measure.value - measure.margin, measure.value + measure.margin};
}

EtaJson estimateJson(const vti::Estimate& estimate) {
  EtaJson json;
  addMeasure(json, "t0", estimate.t0);
  addMeasure(json, "v_nmo", estimate.vNmo);
  addMeasure(json, "eta", estimate.eta);
  json["method"] = keyOf(estimate.method);
  json["status"] = keyOf(estimate.verdict);
  for (const vti::Moveout& step : estimate.iterations) {
    json["iterations"].push_back({{"v_nmo", step.vNmo}, {"eta", step.eta}});
  }
  return json;
}

/// An estimator that fails has no t0, but its event has.
double eventTime(const vti::Event& event) {
  return std::isnan(event.estimate.t0.value) ? event.reflection.track.moveout.t0 : event.estimate.t0.value;
}

EtaJson eventJson(const vti::Event& event, const vti::GatherAnalysis& gather) {
  EtaJson json{{"name", event.name}, {"cdp", gather.station.cdp}, {"x", gather.station.x}};
  json.update(estimateJson(event.estimate));
  json["t0"] = eventTime(event);
  json["v_hyperbolic"] = event.hyperbola.vNmo;
  json["semblance"] = event.reflection.sums.semblance();
  json["traces"] = event.reflection.picks.size();
  json["offset_ratio"] = event.spread();
  json["eta_layering"] = event.layeringEta;
  json["layering_from"] = gather.modelled ? "model" : "dix";
  json["interval"]["top"] = event.above.empty() ? EtaJson() : EtaJson(event.above);
  addMeasure(json["interval"], "v_nmo", event.interval.vNmo);
  addMeasure(json["interval"], "eta", event.interval.eta);
  return json;
}

}  // namespace

std::string etaTableText(std::span<const vti::GatherAnalysis> gathers, LengthUnit unit) {
  std::string text = "# Nipwave anisotropy picks, version 1\n# Margins are half of a 95% interval. Lengths in " +
                     std::string(symbol(unit)) +
                     "\nhorizon,cdp,x,t0,t0_margin,v_nmo,v_nmo_margin,eta,eta_margin,method,status,v_hyperbolic,"
                     "semblance,offset_ratio,eta_layering,interval_top,interval_v_nmo,interval_v_nmo_margin,"
                     "interval_eta,interval_eta_margin,adjusted_v_nmo,adjusted_eta\n";
  for (const vti::GatherAnalysis& gather : gathers) {
    for (const vti::Event& event : gather.events) {
      const auto& [method, verdict, t0, vNmo, eta, iterations] = event.estimate;
      const vti::IntervalValues& layer = event.interval;
      const vti::Moveout adjusted = event.adjusted.value_or(vti::Moveout{absent, absent, absent});
      text.append(textCell(event.name)).append(",").append(std::to_string(gather.station.cdp));
      text +=
          numberCells({gather.station.x, eventTime(event), t0.margin, vNmo.value, vNmo.margin, eta.value, eta.margin});
      text.append(",").append(keyOf(method)).append(",").append(keyOf(verdict));
      text += numberCells({event.hyperbola.vNmo, event.reflection.sums.semblance(), event.spread(), event.layeringEta});
      text.append(",").append(event.above.empty() ? "" : textCell(event.above));
      text += numberCells(
          {layer.vNmo.value, layer.vNmo.margin, layer.eta.value, layer.eta.margin, adjusted.vNmo, adjusted.eta});
      text += '\n';
    }
  }
  return text;
}

std::string traveltimeTableText(std::span<const vti::GatherAnalysis> gathers, LengthUnit unit) {
  std::string text = "# Nipwave traveltimes, version 1\n# Lengths in " + std::string(symbol(unit)) +
                     "\nhorizon,cdp,offset,time,weight\n";
  for (const vti::GatherAnalysis& gather : gathers) {
    for (const vti::Event& event : gather.events) {
      const std::string start = textCell(event.name) + ',' + std::to_string(gather.station.cdp);
      for (const vti::TimePick& pick : event.reflection.picks) {
        text.append(start).append(numberCells({pick.offset, pick.time, pick.weight})).append("\n");
      }
    }
  }
  return text;
}

std::string etaJson(std::span<const vti::GatherAnalysis> gathers, const vti::EtaOptions& options, LengthUnit unit,
                    bool compare) {
  EtaJson json{{"unit", symbol(unit)}, {"events", EtaJson::array()}};
  for (const vti::GatherAnalysis& gather : gathers) {
    for (const vti::Event& event : gather.events) {
      EtaJson& entry = json["events"].emplace_back(eventJson(event, gather));
      if (!compare) continue;
      for (const vti::Estimate& other : compareEstimators(event, options))
        entry["estimators"].push_back(estimateJson(other));
    }
  }
  return json.dump(2, ' ', false, EtaJson::error_handler_t::replace) + '\n';
}

void writeCorrectedGathers(const std::filesystem::path& path, const Survey& survey, IndexRange cmps,
                           const vti::MoveoutField& field, const vti::EtaOptions& options, const std::string& input,
                           Progress progress) {
  constexpr int batch = 16;
  SectionWriter writer(path, survey.stations(), Section(Sampling(), survey.time(), survey.unit()),
                       {"NMO-corrected CMP gathers, offset at byte 37", input, toSettings(options)});
  for (int first = cmps.begin; first < cmps.end; first += batch) {
    std::vector<Section> gathers(std::min(batch, cmps.end - first));
    parallelFor(static_cast<int>(gathers.size()),
                [&](int i) { gathers[i] = correctedCmp(survey, first + i, field, options); });
    for (int cmp = first; const Section& gather : gathers) {
      // In the file a gather's traces all stand at its CMP, and have their offsets in a field of their own.
      Section block(std::vector(gather.traceCount(), survey.stations()[cmp++]), survey.time(), survey.unit());
      std::ranges::copy(gather.values(), block.values().begin());
      std::vector<double> offsets(gather.traceCount());
      std::ranges::transform(gather.stations(), offsets.begin(), &Station::x);
      writer.append(block, offsets);
    }
    progress.report(static_cast<double>(first - cmps.begin + std::ssize(gathers)) / cmps.size());
  }
  writer.commit();
}

}  // namespace nipwave
