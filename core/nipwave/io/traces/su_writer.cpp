#include "nipwave/io/traces/su_writer.hpp"

#include "nipwave/io/traces/segy_output.hpp"

namespace nipwave {

void writeSu(const std::filesystem::path& path, const Section& section) {
  using namespace segy;
  SegyOutput output(path, {}, {section.domain(), section.vertical()}, section.unit(), 0, std::endian::native);
  HeaderDraft& header = output.header();
  double farthest = 0;
  for (const Station& station : section.stations())
    farthest = std::max({farthest, std::abs(station.easting), std::abs(station.northing)});
  const int scalar = farthest < 2e7 ? -100 : -1;
  header.set(trace::coordinateScalar, scalar);
  header.set(su::lateralStep, section.spacing());
  header.set(su::lateralFirst, section.x(0));
  header.set(su::traceCount, section.traceCount());
  for (int i = 0; i < section.traceCount(); ++i) {
    const Station& station = section.stations()[i];
    header.set(trace::cdp, station.cdp);
    for (const auto field : {trace::sourceX, trace::receiverX}) header.set(field, station.easting, scalar);
    for (const auto field : {trace::sourceY, trace::receiverY}) header.set(field, station.northing, scalar);
    output.write(section.trace(i));
  }
  output.commit();
}

}  // namespace nipwave
