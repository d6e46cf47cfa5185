#include "nipwave/io/traces/import_options.hpp"

#include "nipwave/base/phrase.hpp"

namespace nipwave {

Parameters parametersOf(ImportOptions& options) {
  const auto position = [](const char* key, int& field, std::string label, std::string help) {
    return Parameter{key, &field, std::move(label), std::move(help), Quantity::None, {1, 237}, true};
  };
  HeaderBytes& bytes = options.bytes;
  return {
      {.key = "coordinate-scale",
       .field = &options.coordinateScale,
       .label = phrase("Coordinate scale"),
       .help = phrase("Multiplies the headers' coordinates, in place of their scalar: 0.01 for centimetres."),
       .limits = {1e-9, 1e6}},
      {.key = "unit",
       .field =
           choice(options.unit, {{"auto", phrase("From the file")}, {"m", phrase("Metres")}, {"ft", phrase("Feet")}}),
       .label = phrase("Length unit"),
       .help = phrase("The unit of the file's lengths, in place of the binary header's. Metres if neither names one.")},
      {.key = "bin",
       .field = &options.bin,
       .label = phrase("CMP spacing"),
       .help = phrase("Makes new CMPs this far apart from the coordinates. Without coordinates, the distance from one "
                      "CDP number to the next."),
       .quantity = Quantity::Length,
       .limits = {1e-4, 1e6}},
      {.key = "interval",
       .field = &options.interval,
       .label = phrase("Sample interval"),
       .help = phrase("The time between samples, in place of the headers'."),
       .quantity = Quantity::Time,
       .limits = {1e-9, 1}},
      {.key = "replacement-velocity",
       .field = &options.replacementVelocity,
       .label = phrase("Statics velocity"),
       .help = phrase("Moves sources and receivers from their elevations to the datum, vertically at this velocity."),
       .quantity = Quantity::Velocity,
       .limits = {10, 1e5}},
      {.key = "datum",
       .field = &options.datum,
       .label = phrase("Datum"),
       .help = phrase("The elevation of zero depth, and of zero time after statics; the shots' median if not given."),
       .quantity = Quantity::Length,
       .limits = {-1e5, 1e5}},
      {.key = "elevations",
       .field = &options.elevations,
       .label = phrase("Use elevations"),
       .help = phrase("Sources and receivers stand at the headers' elevations, and not on a flat datum.")},
      {.key = "header-statics",
       .field = choice(options.headerStatics,
                       {{"ignore", phrase("Ignore")}, {"add", phrase("Add")}, {"subtract", phrase("Subtract")}}),
       .label = phrase("Header statics"),
       .help = phrase("Adds the source and group statics at bytes 99 and 101 to the times, or subtracts them.")},
      {.key = "geometry",
       .field = choice(options.geometry, {{"auto", phrase("Automatic")},
                                          {"coordinates", phrase("Coordinates")},
                                          {"offsets", phrase("CDP and offset")}}),
       .label = phrase("Geometry from"),
       .help = phrase("Places traces by their source and receiver coordinates, or by CDP number and offset alone."),
       .advanced = true},
      {.key = "sample-format",
       .field = &options.sampleFormat,
       .label = phrase("Sample format"),
       .help = phrase("The SEG-Y format code, in place of the binary header's: 1 for IBM floats, 5 for IEEE floats."),
       .limits = {1, 16},
       .advanced = true},
      position("shot-byte", bytes.shot, phrase("Shot byte"), phrase("Where the trace header holds the shot number.")),
      position("cdp-byte", bytes.cdp, phrase("CDP byte"), phrase("Where the trace header holds the CDP number.")),
      position("offset-byte", bytes.offset, phrase("Offset byte"), phrase("Where the trace header holds the offset.")),
      position("source-x-byte", bytes.sourceX, phrase("Source X byte"),
               phrase("Where the trace header holds the source's X.")),
      position("source-y-byte", bytes.sourceY, phrase("Source Y byte"),
               phrase("Where the trace header holds the source's Y.")),
      position("receiver-x-byte", bytes.receiverX, phrase("Receiver X byte"),
               phrase("Where the trace header holds the receiver's X.")),
      position("receiver-y-byte", bytes.receiverY, phrase("Receiver Y byte"),
               phrase("Where the trace header holds the receiver's Y.")),
      position("cdp-x-byte", bytes.cdpX, phrase("CDP X byte"), phrase("Where the trace header holds the CDP's X.")),
      position("cdp-y-byte", bytes.cdpY, phrase("CDP Y byte"), phrase("Where the trace header holds the CDP's Y.")),
  };
}

}  // namespace nipwave
