#include "nipwave/io/results/tomography_text.hpp"

#include "nipwave/base/text.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/json_fields.hpp"
#include "nipwave/model/land_surface.hpp"

namespace nipwave {
namespace {

template <typename Archive>
constexpr bool isReading = std::is_same_v<Archive, FieldReader>;

/// A section in depth with evenly spaced traces.
struct StoredMap {
  double firstX = 0, stepX = 1, firstZ = 0, stepZ = 1;
  std::vector<std::vector<float>> columns;
};

void fields(auto& archive, StoredMap& map) {
  archive("first_x", map.firstX)("step_x", map.stepX)("first_z", map.firstZ)("step_z", map.stepZ)("columns",
                                                                                                  map.columns);
}

StoredMap storedMap(const Section& section) {
  StoredMap map{section.x(0), section.spacing(), section.vertical().first(), section.vertical().step()};
  for (int i = 0; i < section.traceCount(); ++i)
    map.columns.emplace_back(section.trace(i).begin(), section.trace(i).end());
  return map;
}

Section sectionOf(const StoredMap& map, const VelocityModel& model) {
  const auto fits = [&](const auto& column) { return !column.empty() && column.size() == map.columns[0].size(); };
  if (map.columns.empty() || !std::ranges::all_of(map.columns, fits) || !(map.stepX > 0 && map.stepZ > 0) ||
      !std::isfinite(map.firstX + map.firstZ)) {
    throw Error(phrase("The grid needs steps above zero, and one value for each of its nodes."));
  }
  Section section(stationsOn(model.ground, {static_cast<int>(map.columns.size()), map.stepX, map.firstX}),
                  Sampling(static_cast<int>(map.columns[0].size()), map.stepZ, map.firstZ), model.unit, Domain::Depth);
  for (int i = 0; i < section.traceCount(); ++i) std::ranges::copy(map.columns[i], section.trace(i).begin());
  return section;
}

}  // namespace

void fields(auto& archive, Point& point) { archive("x", point.x)("z", point.z); }
void fields(auto& archive, VelocityBound& bound) { archive("outline", bound.outline)("velocities", bound.velocities); }

void fields(auto& archive, MoveoutCorrection& correction) {
  archive("position", correction.position)("offset", correction.offset)("shift", correction.shift);
}

template <typename Archive>
void fields(Archive& archive, Steering& steering) {
  std::vector<std::string> keys;
  const auto list = [&](const char* key, auto& values) {
    keys.emplace_back(key);
    if (!isReading<Archive> || archive.json.contains(key)) archive(key, values);
  };
  list("bounds", steering.bounds);
  list("sharp_horizons", steering.sharpHorizons);
  list("excluded_picks", steering.excludedPicks);
  list("corrections", steering.corrections);
  for (const auto& member : archive.json.items()) {
    if (std::ranges::count(keys, member.key()) > 0) continue;
    throw Error(phrase("Steering has no key \"%1\". Choose from: %2.", member.key(), joined(keys, ", ")));
  }
}

void fields(auto& archive, Pick& pick) {
  archive("x", pick.x)("t0", pick.t0)("beta", pick.beta)("k_nip", pick.kNip)("enabled", pick.enabled);
}

template <typename Archive>
void fields(Archive& archive, TomographyIteration& iteration) {
  std::string model = isReading<Archive> ? "" : modelText(iteration.model);
  archive("stage", iteration.stage)("model", model)("misalignment", iteration.misalignment);
  archive("velocity_error", iteration.velocityError)("events", iteration.events);
  if constexpr (isReading<Archive>) iteration.model = parseVelocityModel(model, phrase("An iteration"));
}

void fields(auto& archive, WellComparison& comparison) {
  archive("well", comparison.well)("delta", comparison.delta)("anisotropic", comparison.anisotropic)("used",
                                                                                                     comparison.used);
}

template <typename Archive>
void fields(Archive& archive, Tomography& tomography) {
  StoredMap sigmaZ = isReading<Archive> ? StoredMap() : storedMap(tomography.sigmaZ);
  StoredMap coverage = isReading<Archive> ? StoredMap() : storedMap(tomography.coverage);
  archive("iterations", tomography.iterations)("chosen", tomography.chosen)("sigma_z", sigmaZ)("coverage", coverage);
  archive("picks", tomography.picks)("notes", tomography.notes)("migration", tomography.migration);
  StoredMap sigmaV = tomography.sigmaV.empty() ? StoredMap() : storedMap(tomography.sigmaV);
  if (!isReading<Archive> || archive.json.contains("wells"))
    archive("sigma_v", sigmaV)("before_wells", tomography.beforeWells)("wells", tomography.wells);
  if constexpr (isReading<Archive>) {
    for (const int index : {tomography.chosen, tomography.beforeWells}) {
      if (index < 0 || index >= std::ssize(tomography.iterations))
        throw Error(phrase("The chosen iteration is missing."));
    }
    if (!sigmaV.columns.empty()) tomography.sigmaV = sectionOf(sigmaV, tomography.model());
    tomography.sigmaZ = sectionOf(sigmaZ, tomography.model());
    tomography.coverage = sectionOf(coverage, tomography.model());
  }
}

std::string tomographyText(const Tomography& tomography) { return fieldsText(tomography); }

Tomography parseTomography(std::string_view text, const std::string& name) {
  return parseFields<Tomography>(text, name);
}

std::string steeringText(const Steering& steering) { return steering == Steering() ? "" : fieldsText(steering); }

Steering parseSteering(std::string_view text, const std::string& name) {
  if (text.empty()) return {};
  auto steering = parseFields<Steering>(text, name);
  try {
    validate(steering);
  } catch (const Error& error) {
    throw Error(name + ": " + error.what());
  }
  return steering;
}

}  // namespace nipwave
