#include "app/cli/parser.hpp"

#include <CLI/CLI.hpp>

#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"

namespace nipwave::cli {
namespace {

std::string valueName(const Parameter& parameter) {
  if (const auto* field = std::get_if<Choice>(&parameter.field)) {
    std::vector<std::string> keys;
    keys.reserve(field->alternatives.size());
    for (const auto& alternative : field->alternatives) keys.push_back(alternative.key);
    return joined(keys, "|");
  }
  if (std::holds_alternative<std::optional<Interval>*>(parameter.field)) return "LOW:HIGH";
  if (std::holds_alternative<std::optional<Sampling>*>(parameter.field)) return "FIRST:LAST:STEP";
  return std::holds_alternative<std::string*>(parameter.field) ? "TEXT" : "NUMBER";
}

std::string helpWithUnitAndDefault(const Parameter& parameter) {
  const std::string metric = symbol(parameter.quantity, LengthUnit::Metre);
  const std::string imperial = symbol(parameter.quantity, LengthUnit::Foot);
  std::vector<std::string> notes;
  if (!metric.empty()) notes.push_back(metric == imperial ? metric : metric + " or " + imperial);
  if (const std::string value = valueText(parameter); !value.empty()) notes.push_back("default " + value);
  return notes.empty() ? parameter.help : parameter.help + " [" + joined(notes, "; ") + "]";
}

void addFlag(CLI::App& app, const Parameter& parameter) {
  const std::string flag = "--" + parameter.key;
  if (bool* const* field = std::get_if<bool*>(&parameter.field)) {
    app.add_flag(**field ? flag + ",!--no-" + parameter.key : flag, **field, parameter.help);
    return;
  }
  app.add_option_function<std::string>(
         flag, [parameter](const std::string& text) { assign(parameter, text); }, helpWithUnitAndDefault(parameter))
      ->type_name(valueName(parameter))
      ->multi_option_policy(parameter.key == "survey" ? CLI::MultiOptionPolicy::Join
                                                      : CLI::MultiOptionPolicy::TakeLast);
}

void addArgument(CLI::App& app, const Argument& argument) {
  if (bool* const* flag = std::get_if<bool*>(&argument.target)) {
    app.add_flag(argument.name, **flag, argument.help);
    return;
  }
  const bool positional = !argument.name.starts_with('-');
  CLI::Option* option = nullptr;
  if (std::string* const* word = std::get_if<std::string*>(&argument.target)) {
    option = app.add_option(argument.name, **word, argument.help);
  } else {
    option = app.add_option(argument.name, *std::get<std::vector<std::string>*>(argument.target), argument.help);
    option->allow_extra_args(positional);
  }
  option->type_name(argument.valueName)->required(positional || argument.required);
}

std::string didYouMean(std::string_view word, const std::vector<std::string>& candidates) {
  const auto closest = closestWord(word, candidates);
  return closest ? " Did you mean " + *closest + "?" : std::string();
}

/// Names the first word that was not understood. A misspelling explains more than the missing argument it causes.
void refuseUnknownWords(CLI::App& app) {
  std::vector<std::string> known;
  if (!app.remaining().empty()) {
    for (const Subcommand& subcommand : subcommands()) known.emplace_back(subcommand.name);
    const std::string word = app.remaining().front();
    throw UsageError("There is no command '" + word + "'." + didYouMean(word, known) + " See nipwave-cli --help.");
  }
  for (CLI::App* chosen : app.get_subcommands()) {
    for (const std::string& word : chosen->remaining()) {
      if (!word.starts_with("--")) continue;
      for (const CLI::Option* option : chosen->get_options()) {
        for (const std::string& name : option->get_lnames()) known.push_back(name);
      }
      const auto closest = closestWord(split(word, '=').front().substr(2), known);
      throw UsageError(chosen->get_name() + " has no flag " + word + "." +
                       (closest ? " Did you mean --" + *closest + "?" : "") + " See nipwave-cli " + chosen->get_name() +
                       " --help.");
    }
  }
}

}  // namespace

Invocation parseCommandLine(int argc, const char* const* argv) {
  CLI::App app(
      "Nipwave takes a 2-D prestack line to a depth model. Times are seconds, angles degrees, and lengths in "
      "the survey's own unit.",
      "nipwave-cli");
  app.set_version_flag("--version", std::string("nipwave-cli ") + version());
  app.require_subcommand(1);

  Invocation invocation;
  const Parameter threads{.key = "threads",
                          .field = &invocation.threads,
                          .label = "Threads",
                          .help = "The most threads to use; one for each core if not given.",
                          .limits = {1, 4096}};
  std::ranges::sort(subcommands(), {}, &Subcommand::rank);
  std::map<std::string, std::unique_ptr<Command>> commands;
  for (const Subcommand& subcommand : subcommands()) {
    Command& command = *(commands[subcommand.name] = subcommand.make());
    CLI::App& parser = *app.add_subcommand(subcommand.name, subcommand.summary);
    for (const Argument& argument : command.arguments()) addArgument(parser, argument);
    for (const Parameter& parameter : command.parameters()) addFlag(parser, parameter);
    addFlag(parser, threads);
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return {};
  } catch (const CLI::ParseError& error) {
    refuseUnknownWords(app);
    throw UsageError(std::string(error.what()) + ". See --help.");
  }
  invocation.name = app.get_subcommands().front()->get_name();
  invocation.command = std::move(commands[invocation.name]);
  return invocation;
}

}  // namespace nipwave::cli
