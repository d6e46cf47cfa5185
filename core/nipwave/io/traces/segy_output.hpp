#pragma once

#include <cmath>

#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_format.hpp"
#include "nipwave/io/traces/text_header.hpp"

// What all writers of SEG-Y and SU share.
namespace nipwave {

inline constexpr int largestShortWord = std::numeric_limits<std::int16_t>::max();

/// The trace sorting codes at byte 3229.
enum class Sorting { AsRecorded = 1, CdpGathers = 2, Stacked = 4 };

/// Finds the coarsest scalar that keeps a set of values exactly, or else the finest with which they fit a word.
class ScalarChoice {
 public:
  explicit ScalarChoice(double largestWord = std::numeric_limits<std::int32_t>::max()) : largestWord_(largestWord) {}

  void include(double value) {
    largest_ = std::max(largest_, std::abs(value));
    while (divisor_ < 10000 && std::abs(value * divisor_ - std::round(value * divisor_)) > 1e-6) divisor_ *= 10;
  }

  [[nodiscard]] int scalar() const {
    for (const int scalar : {-10000, -1000, -100, -10, 1, 10, 100, 1000}) {
      if (-scalar <= divisor_ && largest_ / segy::factorOf(scalar) <= largestWord_) return scalar;
    }
    return 10000;
  }

 private:
  double largestWord_;
  double largest_ = 0;
  int divisor_ = 1;
};

/// A header being filled in.
class HeaderDraft {
 public:
  explicit HeaderDraft(std::string bytes) : bytes_(std::move(bytes)) {}

  template <typename Value>
  void set(segy::Field<Value> field, double value, int scalar = 1) {
    if constexpr (std::is_integral_v<Value>) {
      using Limits = std::numeric_limits<Value>;
      value = std::isnan(value)
                  ? 0
                  : std::clamp<double>(std::round(value / segy::factorOf(scalar)), Limits::min(), Limits::max());
    }
    segy::storeBigEndian(&bytes_[field.byte - 1], static_cast<Value>(value));
  }

  [[nodiscard]] std::string& bytes() { return bytes_; }

 private:
  std::string bytes_;
};

/// Turns a trace header into the other byte order, word by word.
void swapHeaderWords(std::string& header, bool su);

/// A file of traces in IEEE floats, written one by one. Headers are drafted big-endian, whatever the file's order.
class SegyOutput {
 public:
  /// `fold` is 0 for a section. With `suOrder` the file is SU in that byte order.
  SegyOutput(const std::filesystem::path& path, const Provenance& provenance, const SectionAxis& axis, LengthUnit unit,
             int fold, std::optional<std::endian> suOrder = {});

  /// The header of the next trace, which starts as the last one's.
  [[nodiscard]] HeaderDraft& header() { return trace_; }
  /// Counts only before the first trace is written.
  void setSorting(Sorting sorting) { fileHeader_.set(segy::binary::sorting, static_cast<int>(sorting)); }
  /// Numbers the trace and fills in its sampling.
  void write(std::span<const float> samples);
  void commit();

 private:
  OutputFile file_;
  std::optional<std::endian> suOrder_;
  Sampling vertical_;
  double interval_;  ///< as the headers hold it
  HeaderDraft fileHeader_{""};
  HeaderDraft trace_{std::string(segy::traceHeaderBytes, '\0')};
  std::string bytes_;
  int written_ = 0;
};

}  // namespace nipwave
