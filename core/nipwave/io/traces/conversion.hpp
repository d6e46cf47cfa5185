#pragma once

#include <filesystem>
#include <functional>

#include "nipwave/base/progress.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

enum class OutputFormat { Automatic, Segy, Su };
enum class ByteOrder { Native, Big, Little };

struct ConversionOptions {
  OutputFormat format = OutputFormat::Automatic;
  ByteOrder order = ByteOrder::Native;  ///< of SU
};

[[nodiscard]] Parameters parametersOf(ConversionOptions& options);

/// Gives other samples to the same traces.
using LineFilter = std::function<Survey(const Survey&)>;

/// Writes the traces of any readable files as one file of SEG-Y or SU, descaled and in their order, with the positions
/// that the headers or the options give. Auxiliary and dead traces are kept and marked, unless `filter` or statics
/// change the samples: then only the line's own traces are written, from time zero.
void convertTraces(std::span<const std::filesystem::path> paths, const ImportOptions& import,
                   const std::filesystem::path& output, const ConversionOptions& options = {},
                   const LineFilter& filter = {}, Progress progress = {});

}  // namespace nipwave
