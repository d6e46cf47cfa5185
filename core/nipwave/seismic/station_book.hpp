#pragma once

#include <map>
#include <span>

#include "nipwave/seismic/field_geometry.hpp"

namespace nipwave {

/// Surveyed points, looked up by their pegs. Of a peg that is listed twice, the later counts.
class StationBook {
 public:
  explicit StationBook(std::span<const FieldPoint> points);

  [[nodiscard]] bool empty() const { return lines_.empty(); }
  /// The numbers of the pegs that are listed twice.
  [[nodiscard]] const std::vector<double>& duplicates() const { return duplicates_; }
  /// Null if there is no such point. A peg without a line may be on any one line, and a point that was never moved
  /// serves for any index.
  [[nodiscard]] const FieldPoint* find(const Peg& peg) const;
  /// The same for a recorder's header, whose line is a number where the survey's may be a name.
  [[nodiscard]] const FieldPoint* find(double line, double number) const;
  /// The ground at any number: between two stations, or in line with the last ones.
  [[nodiscard]] std::optional<FieldPoint> groundAt(const Peg& peg) const;
  /// The number of the station that a shot's channel is on, counted from 0 at its first.
  [[nodiscard]] double stationOf(const FieldShot& shot, int channel) const;
  /// The station with this rank by number, from 0, if all are on one line; otherwise null.
  [[nodiscard]] const FieldPoint* ranked(int rank) const;
  [[nodiscard]] int stationCount() const;

 private:
  struct Line {
    std::vector<double> numbers;                  ///< ascending
    std::vector<std::vector<FieldPoint>> points;  ///< for each number, one for each index
    double step = 1;                              ///< the usual one between numbers

    /// The first number that is not below this one.
    [[nodiscard]] std::ptrdiff_t rankOf(double number) const;
    [[nodiscard]] bool has(double number) const;
  };

  [[nodiscard]] const Line* lineOf(const Peg& peg) const;

  std::map<std::string, Line> lines_;
  std::map<double, std::optional<std::string>> lineOfNumber_;  ///< nothing for a number that several lines have
  std::vector<double> duplicates_;
};

}  // namespace nipwave
