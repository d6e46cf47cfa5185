#include "nipwave/io/results/time_image_folder.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/migration/shots/options.hpp"

namespace nipwave {
namespace {

constexpr int timeImageVersion = 1;
constexpr const char* recordName = "image.json";
constexpr size_t mostRecordBytes = 1'000'000;

struct TimeImageFile {
  const char* name;
  const char* title;
  std::vector<Section> TimeImage::* sections;
};

constexpr std::array<TimeImageFile, 3> timeImageFiles{{
    {"image.sgy", "Time migration with no velocity model", &TimeImage::image},
    {"velocity.sgy", "Time-migration velocity", &TimeImage::velocity},
    {"confidence.sgy", "Confidence of the time migration, from 0 to 1", &TimeImage::confidence},
}};

constexpr std::array<std::pair<const char*, std::int64_t SampleCounts::*>, 5> countKeys{{
    {"imaged", &SampleCounts::imaged},
    {"no_event", &SampleCounts::incoherent},
    {"no_real_solution", &SampleCounts::noRealSolution},
    {"velocity_out_of_range", &SampleCounts::outOfRange},
    {"direct_or_wide_angle", &SampleCounts::notReflected},
}};

std::string recordOf(const TimeImage& result, const std::string& input) {
  nlohmann::ordered_json record{{"format", "nipwave-time-image"},
                                {"version", timeImageVersion},
                                {"input", input},
                                {"unit", symbol(result.image.front().unit())},
                                {"settings", result.settings},
                                {"shots", result.shots},
                                {"skipped_shots", result.skippedShots}};
  for (const auto& [key, count] : countKeys) record["samples"][key] = result.samples.*count;
  return record.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

/// All but the sections.
TimeImage readRecord(const std::filesystem::path& path) {
  if (std::error_code missing; !std::filesystem::exists(path, missing)) {
    throw Error(phrase("%1 is missing. Choose a folder that migrate-shots wrote.", path.string()));
  }
  const std::string damaged = phrase("%1 is damaged. Migrate the shots again.", path.string());
  try {
    const auto record = nlohmann::json::parse(readFile(path, mostRecordBytes));
    if (record.at("version").get<double>() > timeImageVersion) {
      throw Error(phrase("%1 was written by a later version of Nipwave. Update Nipwave to read it.", path.string()));
    }
    TimeImage result{.shots = record.at("shots"),
                     .skippedShots = record.at("skipped_shots"),
                     .settings = record.at("settings").get<Settings>()};
    for (const auto& [key, count] : countKeys) result.samples.*count = record.at("samples").at(key);
    const Settings grid{{"y", result.isVolume() ? result.settings["y"] : ""}};
    result.y = fromSettings<ShotOptions>(grid).y.value_or(Sampling(1, 1));
    return result;
  } catch (const nlohmann::json::exception&) {
    throw Error(damaged);
  } catch (const UsageError&) {
    throw Error(damaged);
  }
}

/// `readSection` sorts by x and otherwise keeps the file's order, so the inlines come interleaved.
std::vector<Section> splitIntoInlines(const Section& all, int count) {
  std::vector<Section> inlines;
  for (int row = 0; row < count; ++row) {
    std::vector<Station> stations;
    for (int i = row; i < all.traceCount(); i += count) stations.push_back(all.stations()[i]);
    Section& section = inlines.emplace_back(std::move(stations), all.vertical(), all.unit());
    for (int i = 0; i < section.traceCount(); ++i)
      std::ranges::copy(all.trace(row + i * count), section.trace(i).begin());
  }
  return inlines;
}

}  // namespace

void writeTimeImage(const std::filesystem::path& folder, const TimeImage& result, const std::string& input) {
  OutputFolder output(folder);
  for (const TimeImageFile& file : timeImageFiles) {
    const std::vector<Section>& sections = result.*file.sections;
    std::vector<Station> stations;
    for (const Section& section : sections) std::ranges::copy(section.stations(), std::back_inserter(stations));
    const std::string title =
        std::string(file.title) + (result.isVolume() ? "; inline at byte 189, crossline at 193" : "");
    SectionWriter writer(output / file.name, stations, sections.front(), {title, input, result.settings});
    for (const Section& section : sections) result.isVolume() ? writer.appendInline(section) : writer.append(section);
    writer.commit();
  }
  writeFile(output / recordName, recordOf(result, input));
  output.commit(input);
}

TimeImage readTimeImage(const std::filesystem::path& folder, Progress progress) {
  TimeImage result = readRecord(folder / recordName);
  for (double done = 0; const TimeImageFile& file : timeImageFiles) {
    const Section all = readSection(folder / file.name, {}, progress.part(done / 3, (done + 1) / 3));
    const Section* first = result.image.empty() ? nullptr : &result.image.front();
    if (all.traceCount() % result.y.count() != 0 ||
        (first &&
         (all.vertical() != first->vertical() || all.traceCount() / result.y.count() != first->traceCount()))) {
      throw Error(
          phrase("%1 does not belong to the image beside it. Migrate the shots again.", (folder / file.name).string()));
    }
    result.*file.sections = splitIntoInlines(all, result.y.count());
    ++done;
  }
  return result;
}

}  // namespace nipwave
