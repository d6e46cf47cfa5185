#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// A source or a receiver in the line's frame: x along it, y across it, z down from the datum.
struct Position {
  double x = 0;
  double y = 0;
  double z = 0;
};

struct TraceGeometry {
  Position source;
  Position receiver;
  int shot = 0;  ///< the shot's number, as the user knows it
  int cmp = 0;   ///< index into Survey::stations()

  [[nodiscard]] double midpoint() const { return (source.x + receiver.x) / 2; }
  /// The horizontal distance from source to receiver, negative when the receiver has the lower x.
  [[nodiscard]] double offset() const {
    return std::copysign(std::hypot(receiver.x - source.x, receiver.y - source.y), receiver.x - source.x);
  }
};

/// Where samples come from: memory, files, or another source through a filter. Threads may read at once.
class TraceSource {
 public:
  virtual ~TraceSource() = default;
  /// Fills `samples`, which has the survey's length, with finite values.
  virtual void read(int trace, std::span<float> samples) const = 0;
};

/// A source that owns its samples, trace after trace.
[[nodiscard]] std::shared_ptr<const TraceSource> tracesInMemory(std::vector<float> samples);

struct Shot {
  int number = 0;
  Position source;
  std::vector<int> traces;  ///< by ascending receiver x, then y, then z
};

/// How a line's own frame is tied to the earth, as far as its files and their options tell.
struct Georeference {
  std::optional<double> datum;  ///< the elevation of z = 0
  std::string projection;       ///< "local" for one that is centred on this line alone
};

/// A binned prestack line. It holds geometry only and reads samples on demand. Immutable, and cheap to copy.
class Survey {
 public:
  /// `stations` are the CMPs, ascending in x. `name` is what messages call the line.
  Survey(std::string name, Sampling time, LengthUnit unit, std::vector<Station> stations,
         std::vector<TraceGeometry> traces, std::shared_ptr<const TraceSource> source, Georeference georeference = {});

  [[nodiscard]] const std::string& name() const { return layout_->name; }
  [[nodiscard]] const Sampling& time() const { return layout_->time; }
  [[nodiscard]] LengthUnit unit() const { return layout_->unit; }
  [[nodiscard]] const Georeference& georeference() const { return layout_->georeference; }
  [[nodiscard]] int traceCount() const { return static_cast<int>(layout_->traces.size()); }
  [[nodiscard]] const std::vector<TraceGeometry>& traces() const { return layout_->traces; }
  [[nodiscard]] const std::vector<Station>& stations() const { return layout_->stations; }
  [[nodiscard]] int cmpCount() const { return static_cast<int>(layout_->stations.size()); }
  /// The traces of one CMP by ascending |offset|, in an order that does not depend on the file's.
  [[nodiscard]] std::span<const int> cmpTraces(int cmp) const { return layout_->cmpTraces[cmp]; }
  /// By ascending source x.
  [[nodiscard]] const std::vector<Shot>& shots() const { return layout_->shots; }
  [[nodiscard]] int maxFold() const;
  /// Of |offset|.
  [[nodiscard]] Interval offsetRange() const;

  void read(int trace, std::span<float> samples) const { source_->read(trace, samples); }
  /// Each station's x is the trace's |offset|.
  [[nodiscard]] Section cmpGather(int cmp) const;
  /// Each station's x is the receiver's. `shot` indexes shots().
  [[nodiscard]] Section shotGather(int shot) const;

  [[nodiscard]] const std::shared_ptr<const TraceSource>& source() const { return source_; }
  /// The same geometry over other samples.
  [[nodiscard]] Survey withSource(std::shared_ptr<const TraceSource> source) const;

 private:
  struct Layout {
    std::string name;
    Sampling time;
    LengthUnit unit;
    std::vector<Station> stations;
    std::vector<TraceGeometry> traces;
    std::vector<std::vector<int>> cmpTraces;
    std::vector<Shot> shots;
    Georeference georeference;
  };

  [[nodiscard]] Section gather(std::span<const int> members, double (*abscissa)(const TraceGeometry&)) const;

  std::shared_ptr<const Layout> layout_;
  std::shared_ptr<const TraceSource> source_;
};

}  // namespace nipwave
