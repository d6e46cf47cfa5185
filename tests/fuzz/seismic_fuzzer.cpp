#include "tests/fuzz/seismic_checks.hpp"

namespace nipwave::test {

// The first byte chooses the options. In SEG-Y it is text, and in SU part of a trace number that nothing reads.
void fuzz(std::string_view bytes) {
  const auto bit = [&](int place) { return !bytes.empty() && (bytes.front() >> place & 1) != 0; };
  ImportOptions options;
  if (bit(0)) options.bin = 12.5;
  if (bit(1)) options.coordinateScale = 0.1;
  if (bit(2)) options.replacementVelocity = 2000;
  if (bit(3)) options.headerStatics = HeaderStatics::Add;
  if (bit(4)) options.geometry = bit(5) ? GeometrySource::Offsets : GeometrySource::Coordinates;
  if (bit(7)) options.receivers = ReceiverSide::Behind;
  readSeismicFile(bytes, options);
}

}  // namespace nipwave::test
