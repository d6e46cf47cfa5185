#include "nipwave/api/options.hpp"

#include "nipwave/anisotropy/options.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/typed_layers.hpp"
#include "nipwave/inversion/options.hpp"
#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "nipwave/migration/shots/options.hpp"
#include "nipwave/tomography/options.hpp"
#include "nipwave/workflow/step.hpp"
#include "nipwave/workflow/steps/eta.hpp"
#include "nipwave/workflow/steps/time_image.hpp"

namespace nipwave::api {
namespace {

struct OptionGroup {
  std::string key;  ///< in a project
  Parameters parameters;
  std::shared_ptr<void> fields;
};

template <typename Fields>
OptionGroup groupOf(std::string key) {
  const auto fields = std::make_shared<Fields>();
  return {std::move(key), parametersOf(*fields), fields};
}

OptionGroup alsoPropose() {
  const auto field = std::make_shared<bool>(false);
  return {"seeds", {{"propose", field.get(), "", phrase("Also propose horizons where there are seeds.")}}, field};
}

/// A test fails if a step has an option that is missing here.
std::vector<OptionGroup> groupsOf(const std::string& name) {
  if (name == "import") return {groupOf<ImportOptions>(name)};
  if (name == "velocity") return {groupOf<VelocityGridOptions>(name)};
  const std::string& step = stepNamed(name).name;
  if (step == "conditioning") return {groupOf<ConditioningOptions>(step)};
  if (step == "stack") return {groupOf<CrsOptions>(step)};
  if (step == "track") return {groupOf<TrackingOptions>(step), groupOf<ProposalOptions>("propose"), alsoPropose()};
  if (step == "invert") return {groupOf<InversionOptions>(step)};
  if (step == "tomography") return {groupOf<TomographyOptions>(step)};
  if (step == "typed-layers") return {groupOf<TypedLayerOptions>(step)};
  if (step == "migrate-depth" || step == "migrate-stack" || step == "convert-depth") {
    return {groupOf<DepthOptions>("migrate-depth")};
  }
  if (step == "migrate-shots") return {groupOf<ShotOptions>(step)};
  if (step == "migrate-time") return {groupOf<TimeMigrationOptions>(step)};
  if (step == "eta") return {groupOf<vti::EtaOptions>(step), groupOf<EtaLineOptions>("eta-line")};
  return {};
}

OptionInfo infoOf(const Parameter& parameter) {
  static constexpr std::array types{"bool", "int", "float", "text", "int", "float", "range", "sampling", "choice"};
  static_assert(types.size() == std::variant_size_v<Parameter::Field>);
  OptionInfo info{.name = parameter.key,
                  .type = types[parameter.field.index()],
                  .defaultValue = valueText(parameter),
                  .unit = symbol(parameter.quantity, LengthUnit::Metre),
                  .help = parameter.help};
  if (const auto* choice = std::get_if<Choice>(&parameter.field)) {
    std::ranges::transform(choice->alternatives, std::back_inserter(info.choices), &Choice::Alternative::key);
  }
  return info;
}

}  // namespace

std::vector<StepInfo> steps() {
  std::vector<StepInfo> all;
  for (const Step& step : allSteps()) {
    all.push_back({step.name, step.title()});
    for (const auto& [name, optional] : step.inputs) {
      if (!optional) all.back().inputs.push_back(name);
    }
  }
  return all;
}

std::vector<OptionInfo> optionsOf(const std::string& step) {
  std::vector<OptionInfo> all;
  for (const OptionGroup& group : groupsOf(step)) {
    std::ranges::transform(group.parameters, std::back_inserter(all), infoOf);
  }
  return all;
}

Options storedOptions(const nipwave::Project& project, const std::string& step) {
  Options options;
  for (const OptionGroup& group : groupsOf(step)) options.merge(project.settings(group.key));
  return options;
}

void storeOptions(nipwave::Project& project, const std::string& step, const Options& options) {
  const std::vector<OptionGroup> groups = groupsOf(step);
  Parameters all;
  for (const OptionGroup& group : groups) std::ranges::copy(group.parameters, std::back_inserter(all));
  Options checked = options;
  for (const Parameter& parameter : all) {
    if (options.contains(parameter.key) && options.at(parameter.key).empty()) checked.erase(parameter.key);
  }
  assign(all, checked);
  for (const OptionGroup& group : groups) {
    for (const Parameter& parameter : group.parameters) {
      if (checked.contains(parameter.key)) {
        project.steps[group.key][parameter.key] = valueText(parameter);
      } else if (options.contains(parameter.key)) {
        project.steps[group.key].erase(parameter.key);
      }
    }
  }
}

}  // namespace nipwave::api
