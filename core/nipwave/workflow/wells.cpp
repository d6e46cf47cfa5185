#include "nipwave/workflow/wells.hpp"

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/results/json_fields.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/wells/well_files.hpp"

namespace nipwave {
namespace {

constexpr const char* wellsKey = "wells";

struct StoredWellFile {
  std::string name;
  std::string text;
};

struct StoredWell {
  std::optional<double> x;
  std::vector<StoredWellFile> files;

  [[nodiscard]] Well parsed(std::optional<LengthUnit> unit, Progress progress) const {
    std::vector<NamedBytes> contents;
    contents.reserve(files.size());
    for (const auto& [name, text] : files) contents.push_back({name, text});
    return parseWell(contents, {.unit = unit}, progress);
  }
};

void fields(auto& archive, StoredWellFile& file) { archive("name", file.name)("text", file.text); }
void fields(auto& archive, StoredWell& well) { archive("x", well.x)("files", well.files); }

}  // namespace

void addWell(Project& project, std::span<const std::filesystem::path> files, std::optional<double> x) {
  if (files.empty() || !std::isfinite(x.value_or(0))) {
    throw UsageError(phrase("A well needs a file, and its x must be a number."));
  }
  StoredWell stored{x};
  for (const std::filesystem::path& file : files) {
    stored.files.push_back({file.filename().string(), decodeText(readFile(file), file.string()).utf8});
  }
  static_cast<void>(stored.parsed({}, {}));
  const std::string text = fieldsText(std::move(stored));
  project.steps[wellsKey][Fingerprint().add(text).text()] = text;  // so a well that is given twice counts once
}

void addWell(Project& project, const std::string& argument) {
  std::string_view names = argument;
  std::optional<double> x;
  std::error_code missing;
  if (const size_t colon = names.rfind(':'); colon != std::string::npos && !std::filesystem::exists(names, missing)) {
    x = parseNumber(names.substr(colon + 1));
    if (!x) throw UsageError(phrase("--well %1: write FILE or FILE:X, such as well.las:5200.", argument));
    names = names.substr(0, colon);
  }
  const auto parts = std::filesystem::exists(names, missing) ? std::vector{names} : split(names, ',');
  addWell(project, std::vector<std::filesystem::path>(parts.begin(), parts.end()), x);
}

std::vector<PlacedWell> placedWells(const Project& project, Progress progress) {
  std::vector<PlacedWell> wells;
  for (const auto& [key, text] : project.settings(wellsKey)) {
    const Survey& line = project.recorded.value();
    const auto stored = parseFields<StoredWell>(text, phrase("A well of the project"));
    wells.push_back(placeWell(stored.parsed(line.unit(), progress), line.stations(), stored.x,
                              fromSettings<ImportOptions>(project.settings("import")).datum, progress));
  }
  std::ranges::stable_sort(wells, {}, [](const PlacedWell& well) { return well.reference.x; });
  return wells;
}

std::string wellsFingerprint(const Project& project) {
  const auto wells = project.steps.find(wellsKey);
  if (wells == project.steps.end() || wells->second.empty()) return {};
  Fingerprint print;
  for (const auto& [key, text] : wells->second) print.add(key);
  return print.text();
}

}  // namespace nipwave
