#pragma once

#include <mutex>
#include <optional>

#include "nipwave/conditioning/first_breaks.hpp"

namespace nipwave {

/// At most `count` indices into the line's shots, spread evenly over those that have a good share of the channels.
[[nodiscard]] std::vector<int> sampleShots(const Survey& line, int count);

/// The usual distance between neighbouring receivers of a shot; zero if no shot has two.
[[nodiscard]] double receiverSpacing(const Survey& line);
/// Throws Error unless some shot has this many traces.
void requireChannels(const Survey& line, int count);
/// Whether the receivers stay in place for several shots, as effects can be tied to their stations only then.
[[nodiscard]] bool hasRepeatedStations(const Survey& line);
void requireRepeatedStations(const Survey& line);

/// A few hundred traces from a few shots along a line.
struct TraceSample {
  explicit TraceSample(const Survey& line);

  std::vector<int> traces;
  Section samples;  ///< in the order of `traces`
};

/// What a sample of its traces says about a line as it was recorded. They are read at the first question.
class LineFacts {
 public:
  explicit LineFacts(Survey raw) : raw_(std::move(raw)) {}

  /// Of the dominant frequency.
  [[nodiscard]] double period() const { return found().period; }
  /// Nothing if the line has no direct wave.
  [[nodiscard]] const std::optional<FirstArrivals>& firstArrivals() const { return found().arrivals; }
  /// It has a direct wave, or its amplitudes die away: unlike a line that has been processed, or modelled by rays.
  [[nodiscard]] bool asRecorded() const { return found().arrivals || found().decays; }
  [[nodiscard]] bool inWater() const { return found().inWater; }

 private:
  struct Findings {
    double period = 0;
    bool decays = false;
    bool inWater = false;
    std::optional<FirstArrivals> arrivals;
  };

  [[nodiscard]] const Findings& found() const;

  Survey raw_;
  mutable std::mutex mutex_;
  mutable std::optional<Findings> findings_;
};

}  // namespace nipwave
