#include "nipwave/api/sections.hpp"

#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/tomography/tomography.hpp"

namespace nipwave::api {
namespace {

const std::map<std::string, Section AttributeSections::*> attributeNames{{"coherence", &AttributeSections::coherence},
                                                                         {"beta", &AttributeSections::beta},
                                                                         {"k_nip", &AttributeSections::kNip},
                                                                         {"k_n", &AttributeSections::kN},
                                                                         {"v_nmo", &AttributeSections::vNmo}};

}  // namespace

const Section* stackSection(const StackedLine& line, const std::string& name) {
  if (name == "stack") return &line.stack;
  return attributeNames.contains(name) && !line.events.empty() ? &(line.events[0].*attributeNames.at(name)) : nullptr;
}

std::map<std::string, std::shared_ptr<const Section>> sectionsOf(const nipwave::Project& project) {
  std::map<std::string, std::shared_ptr<const Section>> sections;
  const auto add = [&](const std::string& name, const auto& owner, const Section* section) {
    if (section && !section->empty()) sections[name] = {owner, section};
  };
  if (const auto line = project.active<StackedLine>()) {
    add("stack", line, &line->stack);
    for (const auto& [name, member] : attributeNames) add(name, line, stackSection(*line, name));
    for (const auto& [name, section] : line->byproducts) add(name, line, &section);
  }
  if (const auto migrated = project.active<MigratedImage>()) add("depth", migrated, &migrated->result.image);
  if (const auto time = project.active<TimeImage>(); time && time->image.size() == 1) {
    add("time", time, time->image.data());
    if (!time->velocity.empty()) add("time_velocity", time, time->velocity.data());
  }
  if (const auto tomography = project.active<Tomography>()) {
    add("sigma_z", tomography, &tomography->sigmaZ);
    add("coverage", tomography, &tomography->coverage);
  }
  return sections;
}

SectionView viewOf(const std::shared_ptr<const Section>& section) {
  SectionView view{.depth = section->domain() == Domain::Depth,
                   .first = section->vertical().first(),
                   .step = section->vertical().step(),
                   .samples = section->sampleCount(),
                   .unit = symbol(section->unit()),
                   .values = {section, section->values().data()}};
  for (const Station& station : section->stations()) {
    view.x.push_back(station.x);
    view.easting.push_back(station.easting);
    view.northing.push_back(station.northing);
    view.cdp.push_back(station.cdp);
  }
  return view;
}

std::vector<Layer> layersOf(const VelocityModel& model) {
  std::vector<Layer> layers;
  layers.reserve(model.layers.size());
  for (const auto& [law, base, name, sigma] : model.layers) {
    layers.push_back({name, law.v0, law.gradientX, law.gradientZ, base.x(), base.z()});
  }
  return layers;
}

Horizon horizonOf(const nipwave::Horizon& horizon) {
  Horizon plain{.name = horizon.name};
  for (const nipwave::Pick& pick : horizon.picks) {
    plain.picks.push_back({pick.x, pick.t0, pick.beta, pick.kNip, pick.kN, pick.coherence, pick.spread, pick.z,
                           pick.branch, pick.enabled});
  }
  return plain;
}

nipwave::Horizon adoptedHorizon(const Horizon& horizon, const std::vector<nipwave::Horizon>& earlier) {
  if (horizon.name.empty()) throw UsageError(phrase("A horizon needs a name."));
  const auto known = std::ranges::find(earlier, horizon.name, &nipwave::Horizon::name);
  nipwave::Horizon adopted = known != earlier.end() ? *known : nipwave::Horizon{.name = horizon.name};
  adopted.picks.clear();
  std::set<std::pair<int, double>> places;
  for (const Pick& pick : horizon.picks) {
    const bool boundless = std::ranges::any_of(std::array{pick.beta, pick.kNip, pick.kN, pick.coherence, pick.spread},
                                               [](double value) { return std::isinf(value); });
    if (boundless || !std::isfinite(pick.x + pick.t0 + pick.groundZ) || pick.t0 <= 0) {
      throw UsageError(phrase("Pick %1 of %2 needs an x, a time above zero, and no infinite value.",
                              adopted.picks.size(), horizon.name));
    }
    if (!places.emplace(pick.branch, pick.x).second) {
      throw UsageError(phrase("%1 has two picks at x = %2. Give them different branches.", horizon.name, pick.x));
    }
    adopted.picks.push_back({pick.x, pick.t0, pick.beta, pick.kNip, pick.kN, pick.coherence, pick.branch, pick.enabled,
                             pick.spread, pick.groundZ});
  }
  return adopted;
}

}  // namespace nipwave::api
