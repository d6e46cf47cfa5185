#include "nipwave/io/traces/su_writer.hpp"

#include <cstring>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave {
namespace {

// Where SEG-Y has the CDP's coordinates, Seismic Unix has its two axes.
constexpr segy::Field<float> suVerticalStep{181}, suVerticalFirst{185}, suLateralStep{189}, suLateralFirst{193};
constexpr segy::Field<std::int32_t> suTraceCount{205};
constexpr int suTimeTrace = 1, suDepthTrace = 130;

}  // namespace

void writeSu(const std::filesystem::path& path, const Section& section) {
  using namespace segy;
  if (section.sampleCount() > std::numeric_limits<std::uint16_t>::max())
    throw Error(phrase("%1: an SU trace holds at most 65535 samples. Use a longer step, or SEG-Y.", path.string()));
  std::string header(traceHeaderBytes, '\0');
  const auto set = [&]<typename Value>(Field<Value> field, double value) {
    using Limits = std::numeric_limits<Value>;
    if constexpr (std::is_integral_v<Value>)
      value = std::clamp<double>(std::round(value), Limits::min(), Limits::max());
    const auto word = static_cast<Value>(value);
    std::memcpy(&header[field.byte - 1], &word, sizeof word);
  };

  double farthest = 0;
  for (const Station& station : section.stations())
    farthest = std::max({farthest, std::abs(station.easting), std::abs(station.northing)});
  const int divisor = farthest < 2e7 ? 100 : 1;
  const bool depth = section.domain() == Domain::Depth;
  const double toMilliseconds = depth ? 1 : 1000;  // as in our SEG-Y, a unit of depth stands for a millisecond
  const Sampling& vertical = section.vertical();
  set(trace::kind, depth ? suDepthTrace : suTimeTrace);
  set(trace::coordinateScalar, -divisor);
  set(trace::samples, vertical.count());
  set(trace::interval, 1000 * toMilliseconds * vertical.step());
  set(trace::delay, toMilliseconds * vertical.first());
  set(suVerticalStep, vertical.step());
  set(suVerticalFirst, vertical.first());
  set(suLateralStep, section.spacing());
  set(suLateralFirst, section.x(0));
  set(suTraceCount, section.traceCount());

  OutputFile file(path);
  for (int i = 0; i < section.traceCount(); ++i) {
    const Station& station = section.stations()[i];
    for (const auto field : {trace::numberInLine, trace::numberInFile}) set(field, i + 1);
    set(trace::cdp, station.cdp);
    for (const auto field : {trace::sourceX, trace::receiverX}) set(field, divisor * station.easting);
    for (const auto field : {trace::sourceY, trace::receiverY}) set(field, divisor * station.northing);
    file.write(header);
    file.write({reinterpret_cast<const char*>(section.trace(i).data()), section.trace(i).size_bytes()});
  }
  file.commit();
}

}  // namespace nipwave
