#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nipwave/io/traces/survey_reader.hpp"

namespace nipwave {

/// One word of the trace headers, as stored.
struct HeaderWord {
  std::string label;
  int byte = 0;
  Interval range;             ///< over all traces; empty for a word that is not used
  std::vector<double> first;  ///< in the first traces
};

struct Amplitudes {
  Interval range = Interval::none();
  double sumOfMagnitudes = 0;
};

/// What a seismic file holds and how it is understood.
struct LineDescription {
  std::string name;
  std::string encoding;    ///< such as "SEG-Y revision 1, big-endian, IBM floats"
  std::string textHeader;  ///< forty lines of SEG-Y, or the notes of SEG-2
  int files = 0;
  int traces = 0;  ///< dead and auxiliary ones included
  int auxiliary = 0;
  int samples = 0;      ///< of the longest trace
  double interval = 0;  ///< 0 if it is unknown
  Interval delays;
  std::optional<LengthUnit> unit;  ///< if the file or the options name one
  std::vector<HeaderWord> words;
  std::optional<Amplitudes> amplitudes;  ///< of the samples as stored, if asked for

  std::optional<Survey> survey;       ///< if the geometry and the interval are usable
  std::string problem;                ///< why there is no survey, or why it is no 2-D prestack line
  std::string records;                ///< their numbers, which a survey would need, if there is such a problem
  std::optional<double> likelyScale;  ///< the coordinate scale that would mend the problem, if one would
};

enum class Detail { Headers, Amplitudes };

/// Describes any file whose traces can be found, also one that `openSurvey` refuses.
[[nodiscard]] LineDescription describeLine(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                                           Detail detail, Progress progress = {});

[[nodiscard]] Amplitudes amplitudesOf(const Survey& survey, Progress progress = {});

/// A label and its value, both for people.
using Fact = std::pair<std::string, std::string>;
/// The file's side of the description, then the geometry's.
[[nodiscard]] std::vector<Fact> factsOf(const LineDescription& description);
[[nodiscard]] std::vector<Fact> factsOf(const Survey& survey);

}  // namespace nipwave
