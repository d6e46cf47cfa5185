#include "nipwave/api/options.hpp"

#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave::api {
namespace {

struct LiveGroup {
  std::string key;  ///< in a project
  Parameters parameters;
  std::shared_ptr<void> fields;
};

std::vector<LiveGroup> groupsOf(const std::string& name) {
  // Reading a line and sampling a model have options, but are no steps.
  const std::vector<OptionGroup> declared = name == "import"     ? std::vector{groupOf<ImportOptions>(name)}
                                            : name == "velocity" ? std::vector{groupOf<VelocityGridOptions>(name)}
                                                                 : stepNamed(name).groups;
  std::vector<LiveGroup> groups;
  for (const auto& [key, make] : declared) {
    auto [parameters, fields] = make();
    groups.push_back({key, std::move(parameters), std::move(fields)});
  }
  return groups;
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
  for (const LiveGroup& group : groupsOf(step)) {
    std::ranges::transform(group.parameters, std::back_inserter(all), infoOf);
  }
  return all;
}

Options storedOptions(const nipwave::Project& project, const std::string& step) {
  Options options;
  for (const LiveGroup& group : groupsOf(step)) options.merge(project.settings(group.key));
  return options;
}

void storeOptions(nipwave::Project& project, const std::string& step, const Options& options) {
  const std::vector<LiveGroup> groups = groupsOf(step);
  Parameters all;
  for (const LiveGroup& group : groups) std::ranges::copy(group.parameters, std::back_inserter(all));
  Options checked = options;
  for (const Parameter& parameter : all) {
    if (options.contains(parameter.key) && options.at(parameter.key).empty()) checked.erase(parameter.key);
  }
  assign(all, checked);
  for (const LiveGroup& group : groups) {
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
