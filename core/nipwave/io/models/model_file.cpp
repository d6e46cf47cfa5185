#include "nipwave/io/models/model_file.hpp"

#include <charconv>
#include <fstream>
#include <nlohmann/json.hpp>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/models/velocity_import.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/storage/json_text.hpp"

namespace nipwave {
namespace {

constexpr int modelFormatVersion = 2;

/// Other keys are ignored, but one that is close to an absent key would drop its value without a word.
bool hasModelKey(const nlohmann::json& object, const char* key) {
  if (object.contains(key) || !object.is_object()) return object.contains(key);
  constexpr std::array known{"version",      "unit",  "layers", "name",   "v0",     "gradient_x",
                             "gradient_z",   "sigma", "base",   "x",      "z",      "sigma_z",
                             "gaps",         "from",  "to",     "grid",   "ground", "interpolation",
                             "layers_above", "first", "step",   "values", "breaks"};
  std::vector<std::string> others;
  for (const auto& member : object.items()) {
    if (std::ranges::count(known, member.key()) == 0) others.push_back(member.key());
  }
  if (const auto close = closestWord(key, others)) {
    throw Error(phrase(R"(There is no key "%1". Did you mean that by "%2"? Rename it.)", key, *close));
  }
  return false;
}

const nlohmann::json& modelMember(const nlohmann::json& object, const char* key) {
  if (!hasModelKey(object, key)) throw Error(phrase("The key \"%1\" is missing.", key));
  return object[key];
}

double modelNumber(const nlohmann::json& object, const char* key) {
  const auto& value = modelMember(object, key);
  if (!value.is_number()) throw Error(phrase("\"%1\" must be a number.", key));
  return value.get<double>();
}

std::vector<double> modelNumbers(const nlohmann::json& list, const char* key) {
  if (!list.is_array() || !std::ranges::all_of(list, &nlohmann::json::is_number)) {
    throw Error(phrase("\"%1\" must be a list of numbers.", key));
  }
  return list.get<std::vector<double>>();
}

VelocityLaw parseLaw(const nlohmann::json& object) {
  return {modelNumber(object, "v0"), modelNumber(object, "gradient_x"), modelNumber(object, "gradient_z")};
}

Interface parseInterface(const nlohmann::json& base) {
  auto x = modelNumbers(modelMember(base, "x"), "x");
  auto z = modelNumbers(modelMember(base, "z"), "z");
  std::vector<double> sigma;
  if (hasModelKey(base, "sigma_z")) sigma = modelNumbers(base["sigma_z"], "sigma_z");
  if (std::ranges::any_of(sigma, [](double value) { return value < 0; })) {
    throw Error(phrase("\"sigma_z\" must not be negative."));
  }
  const auto stretches = [&](const char* key) {
    std::vector<Interval> found;
    if (!hasModelKey(base, key)) return found;
    for (const auto& one : base[key]) found.push_back({modelNumber(one, "from"), modelNumber(one, "to")});
    return found;
  };
  return {std::move(x), std::move(z), std::move(sigma), stretches("gaps"), stretches("breaks")};
}

Layer parseLayer(const nlohmann::json& object) {
  Layer layer{parseLaw(object), parseInterface(modelMember(object, "base"))};
  if (object.contains("name")) {
    if (!object["name"].is_string()) throw Error(phrase("\"name\" must be text."));
    layer.name = object["name"].get<std::string>();
  }
  if (hasModelKey(object, "sigma")) layer.sigma = parseLaw(object["sigma"]);
  return layer;
}

LengthUnit parseModelUnit(const nlohmann::json& value) {
  for (const LengthUnit unit : {LengthUnit::Metre, LengthUnit::Foot}) {
    if (value == symbol(unit)) return unit;
  }
  throw Error(phrase(R"("unit" must be "m" or "ft".)"));
}

nlohmann::json parseModelJson(std::string_view text) {
  try {
    return nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    const auto line = 1 + std::ranges::count(text.substr(0, error.byte - 1), '\n');
    throw Error(phrase("This is not a model: the JSON breaks off or goes wrong on line %1.", line));
  } catch (const nlohmann::json::out_of_range&) {
    throw Error(phrase("This is not a model: it holds a number that is too large."));
  }
}

Sampling parseAxis(const nlohmann::json& axis, size_t count) {
  return {static_cast<int>(count), modelNumber(axis, "step"), modelNumber(axis, "first")};
}

NodeGrid parseGrid(const nlohmann::json& object) {
  const auto& columns = modelMember(object, "values");
  if (!columns.is_array() || columns.empty()) throw Error(phrase(R"("values" must be a list of the grid's columns.)"));
  NodeGrid grid{parseAxis(modelMember(object, "x"), columns.size()),
                parseAxis(modelMember(object, "z"), columns[0].size())};
  const auto& interpolation = modelMember(object, "interpolation");
  if (interpolation != "spline" && interpolation != "linear") {
    throw Error(phrase(R"("interpolation" must be "spline" or "linear".)"));
  }
  if (interpolation == "linear") grid.interpolation = NodeGrid::Interpolation::Linear;
  for (const auto& column : columns) {
    if (column.size() != columns[0].size()) throw Error(phrase("The grid's columns differ in length."));
    for (const double value : modelNumbers(column, "values")) {
      grid.values.push_back(static_cast<float>(std::clamp(value, -1e38, 1e38)));
    }
  }
  return grid;
}

VelocityModel parseParts(const nlohmann::json& root, std::optional<LengthUnit> lineUnit) {
  if (!hasModelKey(root, "layers") || !root["layers"].is_array()) {
    throw Error(phrase("This is not a model: it has no list of \"layers\"."));
  }
  if (root.contains("version") && modelNumber(root, "version") > modelFormatVersion) {
    throw Error(phrase("The model is in format %1, but this Nipwave reads only up to %2. Use a newer release.",
                       modelNumber(root, "version"), modelFormatVersion));
  }
  VelocityModel model;
  model.unit = hasModelKey(root, "unit") ? parseModelUnit(root["unit"]) : lineUnit.value_or(LengthUnit::Metre);
  for (const auto& layer : root["layers"]) {
    try {
      model.layers.push_back(parseLayer(layer));
    } catch (const Error& error) {
      throw Error(phrase("layer %1: %2", model.layerCount() + 1, error.what()));
    }
  }
  // Format 1 ignores other keys, whatever their names.
  if (!root.contains("version") || modelNumber(root, "version") < 2) return model;
  if (hasModelKey(root, "ground")) model.ground = parseInterface(root["ground"]);
  if (hasModelKey(root, "grid")) {
    model.grid = parseGrid(root["grid"]);
    if (hasModelKey(root["grid"], "layers_above")) {
      model.layersAboveGrid = static_cast<int>(std::clamp(modelNumber(root["grid"], "layers_above"), -1.0, 1e6));
    }
  }
  return model;
}

std::string lawText(const VelocityLaw& law) {
  return R"("v0": )" + exactText(law.v0) + R"(, "gradient_x": )" + exactText(law.gradientX) + R"(, "gradient_z": )" +
         exactText(law.gradientZ);
}

template <typename Value, typename Writer>
std::string jsonListText(const std::vector<Value>& values, Writer write, std::string_view separator = ", ") {
  std::vector<std::string> words(values.size());
  std::ranges::transform(values, words.begin(), write);
  return '[' + joined(words, separator) + ']';
}

std::string gapText(Interval gap) {
  return R"({"from": )" + exactText(gap.low) + R"(, "to": )" + exactText(gap.high) + '}';
}

/// Laid out by hand, one line a list, so that the laws are easy to find and edit.
std::string layerText(const Layer& layer) {
  const Interface& base = layer.base;
  const std::string name = nlohmann::json(layer.name).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  std::string text = "\n  {\"name\": " + name + ", " + lawText(layer.law);
  if (layer.sigma) text += ",\n   \"sigma\": {" + lawText(*layer.sigma) + '}';
  text += ",\n   \"base\": {\n     \"x\": " + jsonListText(base.x(), exactText);
  text += ",\n     \"z\": " + jsonListText(base.z(), exactText);
  if (!base.sigmaZ().empty()) text += ",\n     \"sigma_z\": " + jsonListText(base.sigmaZ(), exactText);
  if (!base.gaps().empty()) text += ",\n     \"gaps\": " + jsonListText(base.gaps(), gapText);
  if (!base.breaks().empty()) text += ",\n     \"breaks\": " + jsonListText(base.breaks(), gapText);
  return text + "}}";
}

std::string axisText(const Sampling& axis) {
  return R"({"first": )" + exactText(axis.first()) + R"(, "step": )" + exactText(axis.step()) + '}';
}

std::string nodeText(float value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string gridText(const NodeGrid& grid, int layersAbove) {
  std::vector<std::string> columns;
  for (auto first = grid.values.begin(); first != grid.values.end(); first += grid.z.count()) {
    columns.push_back("\n   " + jsonListText(std::vector(first, first + grid.z.count()), nodeText));
  }
  const char* interpolation = grid.interpolation == NodeGrid::Interpolation::Spline ? "spline" : "linear";
  return R"({"interpolation": ")" + std::string(interpolation) + R"(", "layers_above": )" +
         std::to_string(layersAbove) + ",\n  \"x\": " + axisText(grid.x) + R"(, "z": )" + axisText(grid.z) +
         ",\n  \"values\": [" + joined(columns, ",") + "]}";
}

/// Rather than a seismic file, whose headers are full of zero bytes and do not open with a brace.
bool holdsText(const std::filesystem::path& file) {
  constexpr size_t headerBytes = 3600;
  if (std::error_code missing; !std::filesystem::is_regular_file(file, missing)) return true;
  std::string head(headerBytes, ' ');
  std::ifstream(file, std::ios::binary).read(head.data(), headerBytes);
  const size_t first = head.find_first_not_of(std::string_view(" \t\r\n\0\xEF\xBB\xBF\xFE\xFF", 10));
  return head.find('\0') == std::string::npos || first == std::string::npos || head[first] == '{';
}

}  // namespace

VelocityModel parseVelocityModel(std::string_view text, const std::string& name, std::optional<LengthUnit> lineUnit) {
  const std::string json = jsonText(text, name);
  try {
    VelocityModel model = parseParts(parseModelJson(json), lineUnit);
    validate(model);
    if (lineUnit) requireUnit(model, *lineUnit);
    return model;
  } catch (const Error& error) {
    throw Error(name + ": " + error.what());
  }
}

LayeredModel parseModel(std::string_view text, const std::string& name, std::optional<LengthUnit> lineUnit) {
  const VelocityModel model = parseVelocityModel(text, name, lineUnit);
  if (model.grid) throw Error(phrase("%1 has a velocity grid, but this needs a model of layers alone.", name));
  return model.layered();
}

std::string modelText(const VelocityModel& model) {
  std::string text = R"({"version": )" + std::to_string(model.grid || model.ground ? modelFormatVersion : 1) +
                     R"(, "unit": ")" + symbol(model.unit) + R"(", "layers": )" +
                     jsonListText(model.layers, layerText, ",");
  if (model.ground) {
    text += ",\n \"ground\": {\n  \"x\": " + jsonListText(model.ground->x(), exactText) +
            ",\n  \"z\": " + jsonListText(model.ground->z(), exactText) + '}';
  }
  if (model.grid) text += ",\n \"grid\": " + gridText(*model.grid, model.layersAboveGrid);
  return text + "}\n";
}

VelocityModel readVelocityModel(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit) {
  return holdsText(file) ? parseVelocityModel(readFile(file), file.string(), lineUnit)
                         : importVelocityGrid(file, lineUnit);
}

LayeredModel readModel(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit) {
  return parseModel(readFile(file), file.string(), lineUnit);
}

void writeModel(const std::filesystem::path& file, const VelocityModel& model) { writeFile(file, modelText(model)); }

}  // namespace nipwave
