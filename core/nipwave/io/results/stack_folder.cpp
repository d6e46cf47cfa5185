#include "nipwave/io/results/stack_folder.hpp"

#include <nlohmann/json.hpp>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/storage/json_text.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"

namespace nipwave {
namespace {

constexpr int stackVersion = 1;
constexpr std::string_view manifestName = "stack.json";
constexpr size_t mostManifestBytes = 1'000'000;
constexpr int mostStackEvents = 16;

struct AttributeFile {
  const char* stem;
  const char* title;
  Quantity quantity;
  Section AttributeSections::* section;
};

constexpr std::array<AttributeFile, 5> attributeFiles{{
    {"coherence", "Coherence", Quantity::None, &AttributeSections::coherence},
    {"beta", "Emergence angle beta in degrees", Quantity::None, &AttributeSections::beta},
    {"k_nip", "NIP-wave curvature K_NIP in ", Quantity::Curvature, &AttributeSections::kNip},
    {"k_n", "Normal-wave curvature K_N in ", Quantity::Curvature, &AttributeSections::kN},
    {"v_nmo", "NMO velocity in ", Quantity::Velocity, &AttributeSections::vNmo},
}};

std::string stemOf(const AttributeFile& file, int event) {
  return event == 0 ? file.stem : std::string(file.stem).append("-").append(std::to_string(event + 1));
}

/// What stack.json holds, with an empty section for each byproduct. Nothing is set if there is no such file.
StackedLine readManifest(const std::filesystem::path& folder) {
  StackedLine line;
  const std::filesystem::path path = folder / manifestName;
  if (std::error_code missing; !std::filesystem::exists(path, missing)) return line;
  try {
    const auto json = nlohmann::json::parse(jsonText(readFile(path, mostManifestBytes), path.string()));
    if (json.at("version").get<double>() > stackVersion) {
      throw Error(phrase("%1 was written by a later version of Nipwave. Update Nipwave to read it.", path.string()));
    }
    line.v0 = json.value("v0", absent);
    line.seconds = json.value("seconds", 0.0);
    line.settings = json.value("settings", Settings());
    for (const std::string& stem : json.value("byproducts", std::vector<std::string>())) {
      if (stem.find('/') == std::string::npos) line.byproducts[stem];
    }
  } catch (const nlohmann::json::exception&) {
    throw Error(phrase("%1 is damaged. Remove it to read the sections alone, or stack the line again.", path.string()));
  }
  return line;
}

std::string manifestText(const StackedLine& line, const std::string& input) {
  nlohmann::ordered_json manifest{
      {"format", "nipwave-stack"},         {"version", stackVersion}, {"input", input},
      {"unit", symbol(line.stack.unit())}, {"seconds", line.seconds}, {"settings", line.settings}};
  if (std::isfinite(line.v0)) manifest["v0"] = line.v0;
  for (const auto& [stem, section] : line.byproducts) manifest["byproducts"].push_back(stem);
  return manifest.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

/// The folder's seismic files by their stems in lower case. Our own extension wins over the others.
std::map<std::string, std::filesystem::path> sectionFiles(const std::filesystem::path& folder) {
  std::map<std::string, std::filesystem::path> files;
  std::error_code fault;
  for (const auto& entry : std::filesystem::directory_iterator(folder, fault)) {
    const std::string stem = lowerCase(entry.path().stem().string());
    const std::string extension = lowerCase(entry.path().extension().string());
    if (extension == ".sgy") files[stem] = entry.path();
    if (extension == ".segy" || extension == ".su") files.try_emplace(stem, entry.path());
  }
  if (fault) failToRead(folder, fault.value());
  return files;
}

void requireSameGrid(const Section& section, const Section& stack, const std::filesystem::path& path) {
  const double tolerance = stack.spacing() / 4;
  const auto together = [&](const Station& one, const Station& other) {
    return std::abs(one.x - other.x) <= tolerance;
  };
  if (section.vertical() != stack.vertical() || !std::ranges::equal(section.stations(), stack.stations(), together)) {
    throw Error(
        phrase("%1 is not on the stack's grid: it has %2 traces of %3 samples, and the stack %4 of %5. Keep only the "
               "sections of one run in the folder.",
               path.string(), section.traceCount(), section.sampleCount(), stack.traceCount(), stack.sampleCount()));
  }
}

}  // namespace

StackWriter::StackWriter(std::filesystem::path folder, std::vector<Station> stations, std::string input)
    : folder_(std::move(folder)), stations_(std::move(stations)), input_(std::move(input)), output_(folder_) {}

void StackWriter::append(const StackedLine& block) {
  const auto write = [&](const std::string& stem, const Section& section, const std::string& title) {
    if (section.empty()) return;
    const Provenance provenance{title, input_, block.settings};
    writers_.try_emplace(stem, output_ / (stem + ".sgy"), stations_, section, provenance).first->second.append(section);
  };
  write("stack", block.stack, "CRS stack");
  for (int event = 0; event < std::min<int>(std::ssize(block.events), mostStackEvents); ++event) {
    for (const AttributeFile& file : attributeFiles) {
      write(stemOf(file, event), block.events[event].*file.section,
            file.title + symbol(file.quantity, block.stack.unit()));
    }
  }
  for (const auto& [stem, section] : block.byproducts) {
    write(stem, section, stem);
    summary_.byproducts[stem];
  }
  summary_.stack = Section(std::vector<Station>(), block.stack.vertical(), block.stack.unit());
  summary_.v0 = block.v0;
  summary_.settings = block.settings;
  summary_.seconds = block.seconds;
}

void StackWriter::commit() {
  for (auto& [stem, writer] : writers_) writer.commit();
  for (int event = 0; event < mostStackEvents; ++event) {
    for (const AttributeFile& file : attributeFiles) output_.supersede(stemOf(file, event) + ".sgy");
  }
  try {
    for (const auto& earlier : readManifest(folder_).byproducts) output_.supersede(earlier.first + ".sgy");
  } catch (const Error&) {
    output_.supersede(std::string(manifestName));  // unreadable, so it names no files to clear away
  }
  writeFile(output_ / manifestName, manifestText(summary_, input_));
  output_.commit(input_);
}

void writeStack(const std::filesystem::path& folder, const StackedLine& line, const std::string& input) {
  refuseToReplace(folder, input);
  StackWriter writer(folder, line.stack.stations(), input);
  writer.append(line);
  writer.commit();
}

StackedLine readStack(const std::filesystem::path& folderOrSection, const ImportOptions& options, Progress progress) {
  if (std::error_code missing; !std::filesystem::is_directory(folderOrSection, missing)) {
    return {.stack = readSection(folderOrSection, options, progress)};
  }
  const auto files = sectionFiles(folderOrSection);
  if (!files.contains("stack")) {
    throw Error(phrase("%1 has no stack.sgy. Choose the folder that the stack was written to, or a section's file.",
                       folderOrSection.string()));
  }
  StackedLine line = readManifest(folderOrSection);
  double done = 0;
  const auto read = [&](const std::string& stem) {
    const auto file = files.find(lowerCase(stem));
    if (file == files.end()) return Section();
    const double from = std::exchange(done, done + 1 / static_cast<double>(files.size()));
    return readSection(file->second, options, progress.part(from, done));
  };
  line.stack = read("stack");
  for (int event = 0; event < mostStackEvents; ++event) {
    if (std::ranges::none_of(attributeFiles, [&](const auto& file) { return files.contains(stemOf(file, event)); }))
      break;
    AttributeSections& attributes = line.events.emplace_back();
    for (const AttributeFile& file : attributeFiles) {
      Section& section = attributes.*file.section;
      section = read(stemOf(file, event));
      if (!section.empty()) requireSameGrid(section, line.stack, files.at(stemOf(file, event)));
    }
  }
  for (auto& [stem, section] : line.byproducts) section = read(stem);
  std::erase_if(line.byproducts, [](const auto& byproduct) { return byproduct.second.empty(); });
  progress.report(1);
  return line;
}

}  // namespace nipwave
