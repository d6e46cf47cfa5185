#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/traces/conversion.hpp"
#include "nipwave/io/traces/survey_assignment.hpp"
#include "nipwave/io/traces/trace_index.hpp"
#include "tests/io/reading.hpp"
#include "tests/support/properties.hpp"
#include "tests/support/recorder_files.hpp"

namespace nipwave::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;

/// Records 21 to 24 of four channels, with no positions. In the survey, station n lies at x = 25 n, y = 500 and n m
/// high, and record r is shot at station r + 80 into the four stations after it.
class FieldSurvey : public Reading {
 protected:
  FieldSurvey() {
    for (int record = 21; record <= 24; ++record) {
      for (int channel = 1; channel <= 4; ++channel) {
        FileTrace& trace = raw.add(std::vector<double>(6, 10 * record + channel));
        trace.put(9, 4, record);
        trace.put(13, 4, channel);
      }
    }
    for (int station = 101; station <= 108; ++station)
      stations += printed("%d,%d,500,%d\n", station, 25 * station, station);
    for (int record = 21; record <= 24; ++record) shots += printed("%d,%d,%d\n", record, record + 80, record + 81);
  }

  TraceIndex placed(const std::vector<std::string>& files) {
    options.survey.clear();
    for (const std::string& text : files)
      options.survey += folder.write("survey " + std::to_string(++count_), text).string() + '\n';
    return indexTraces(std::array{folder.write("raw " + std::to_string(count_), raw.segy())}, options,
                       recorder.progress());
  }

  static void expectAsSurveyed(const TraceIndex& index) {
    for (const TraceHeader& header : index.headers) {
      const int station = header.shot + 80;
      const double factor = header.scalar < 0 ? -1.0 / header.scalar : 1;
      EXPECT_NEAR((header.source * factor - MapPoint{25.0 * station, 500}).length(), 0, 1e-6);
      EXPECT_NEAR((header.receiver * factor - MapPoint{25.0 * (station + header.channel), 500}).length(), 0, 1e-6);
      EXPECT_EQ(header.sourceElevation, station);
      EXPECT_EQ(header.receiverElevation, station + header.channel);
    }
  }

  static std::vector<std::string> sps(bool late) {
    std::vector<std::string> files(3, "H26 a comment\n");
    for (int station = 101; station <= 108; ++station)
      files[0] += spsPoint(late, 'R', station, 25 * station, 500, station);
    for (int record = 21; record <= 24; ++record) {
      files[1] += spsPoint(late, 'S', record + 80, 25 * (record + 80), 500, record + 80);
      files[2] += spsRelation(late, record, record + 80, 1, 2, record + 81, record + 82) +
                  spsRelation(late, record, record + 80, 3, 4, record + 83, record + 84);
    }
    return files;
  }

  /// The receivers' x in the record with this index, less the source's.
  std::vector<double> offsetsOf(int record) {
    const Survey line = open(raw.segy());
    std::vector<double> offsets(4);
    for (int i = 0; i < 4; ++i) offsets[i] = line.traces()[4 * record + i].offset();
    return offsets;
  }

  SeismicFile raw{6};
  std::string stations = "station,x,y,elevation\n";
  std::string shots = "record,station,first_station\n";

 private:
  int count_ = 0;
};

TEST_F(FieldSurvey, SpsOfEitherRevisionPlacesTracesInAnyOrderOfFilesOrAsOne) {
  for (const bool late : {false, true}) {
    const std::vector<std::string> files = sps(late);
    expectAsSurveyed(placed(files));
    expectAsSurveyed(placed({files[2], files[0], files[1]}));
    expectAsSurveyed(placed({files[2] + files[1] + files[0]}));
  }
  EXPECT_EQ(warnings(), "");
}

TEST_F(FieldSurvey, SpsNamesItsUnitAndItsFaults) {
  std::vector<std::string> files = sps(false);
  EXPECT_EQ(placed({"H20 Description of grid units   US SURVEY FEET;\n" + files[0], files[1], files[2]}).unit,
            LengthUnit::Foot);
  EXPECT_THAT(errorOf([&] { return placed({files[0], files[2]}); }), HasSubstr("S cards"));
  EXPECT_EQ(placed({files[0].substr(0, files[0].size() - 19), files[1], files[2]}).headers.back().kind, 3);
  EXPECT_THAT(warnings(), AllOf(HasSubstr("cut short in line 9"), HasSubstr("left out: 108")));
  files[0].replace(files[0].find("2600.0"), 1, "x");
  EXPECT_THAT(errorOf([&] { return placed(files); }), HasSubstr("line 5: columns 47 to 55"));
}

TEST_F(FieldSurvey, RetypedTablesGiveTheSameGeometry) {
  std::string spreadsheet = "Linha 7\r\n\r\nEstação;Cota (m);Leste (km);Norte (km);Obs\r\n";
  std::string notebook = "# peg easting northing z\n";
  for (int station = 108; station >= 101; --station) {
    spreadsheet += printed("%d;%d,0;%d,%03d;0,5;ok\r\n", station, station, station / 40, 25 * station % 1000);
    notebook += printed("  R%d  %d.0  500  %d\n", station, 25 * station, station);
  }
  for (const std::string& table :
       {stations, *recoded(spreadsheet, "UTF-8", "CP1252"), *recoded("\uFEFF" + notebook, "UTF-8", "UTF-16LE")})
    expectAsSurveyed(placed({shots, table}));
  expectAsSurveyed(placed(
      {stations,
       "File\tShot X\tShot Y\tFirst station\tLast station\n21.dat\t2525\t500\t102\t105\n22.dat\t2550\t500\t103\t106\n"
       "23.dat\t2575\t500\t104\t107\n24.dat\t2600\t500\t105\t108\n"}));
  EXPECT_EQ(warnings(), "");
}

TEST_F(FieldSurvey, StationsWithAPointBetweenTheThousandsAreNotDecimals) {
  std::string renumbered = "station;x;y;elevation\n";
  std::string log = "record;station;first station\n";
  for (int station = 101; station <= 108; ++station)
    renumbered += printed("%d;%d;500;%d\n", station + 899, 25 * station, station);
  for (int record = 21; record <= 24; ++record) log += printed("%d;1.%03d;1.%03d\n", record, record - 21, record - 20);
  expectAsSurveyed(placed({renumbered, log}));
}

TEST_F(FieldSurvey, AFixedSpreadNeedsNoFirstStationAndShotsMayLieBetweenOrBeyondStations) {
  const std::string fixed = "record,station,depth\n21,100,\n22,102.5,2\n23,104,\n24,106,\n";
  const TraceIndex index = placed({stations.substr(0, stations.find("105")), fixed});
  EXPECT_EQ(index.headers[0].source.x, 2500);
  EXPECT_EQ(index.headers[4].source.x, 2562.5);
  EXPECT_EQ(index.headers[4].sourceDepth, 2);
  EXPECT_EQ(index.headers[15].receiver.x, 2600);
  EXPECT_THAT(errorOf([&] { return placed({stations, fixed}); }), HasSubstr("first_station"));
}

TEST_F(FieldSurvey, WhatIsMissingOrListedTwiceIsNamedByNumber) {
  stations.erase(stations.find("107,"), stations.find("108,") - stations.find("107,"));
  const TraceIndex index =
      placed({stations + "103,2576,500,103\n",
              "record,station,first_station\n21,101,102\n23,1,1\n23,103,104\n24,104,105\n30,105,106\n"});
  EXPECT_THAT(warnings(), AllOf(HasSubstr("stations twice, and the later is used: 103."),
                                HasSubstr("records twice, and the later is used: 23."),
                                HasSubstr("missing from the survey, and are left out: 22."), HasSubstr("107."),
                                HasSubstr("of the survey: 30.")));
  EXPECT_EQ(surveyOf(index, options, {}).traceCount(), 10);
  EXPECT_THAT(errorOf([&] { return placed({stations, "record,station,first_station\n1,101,102\n"}); }),
              HasSubstr("from 21 to 24"));
  EXPECT_EQ(numberList({9, 1, 2, 3, 12, 13, 2, 20.5}), "1-3, 9, 12, 13, 20.5");
}

TEST_F(FieldSurvey, PointsInARecordersHeadersNeedNoRelations) {
  SegdFile record{.sourcePoint = 102, .sets = {{{{{1, 2}, 105}, {{3, 4}, 103}}}}};
  options.surveyText = sps(true)[0] + sps(true)[1];
  const Survey line = open(record.bytes());
  EXPECT_EQ(line.traces()[0].source.x, 2550);
  EXPECT_EQ(line.traces()[0].receiver.x, 2625);
  EXPECT_EQ(line.traces()[1].receiver.x, 2575);
}

TEST_F(FieldSurvey, AnEmbeddedSurveyNeedsItsFilesNoMore) {
  const TraceIndex first = placed(sps(false));
  options = fromSettings<ImportOptions>(toSettings(withSurveyEmbedded(options)));
  EXPECT_EQ(options.survey, "");
  expectAsSurveyed(indexTraces(std::array{std::filesystem::path(first.name)}, options, {}));
}

TEST_F(FieldSurvey, LongitudesAndLatitudesGoToUtm) {
  // On the equator, 3 degrees east is zone 31's central meridian, where 0.001 degrees are 111.319 m times 0.9996.
  std::string angles = "station,lon,lat\n";
  for (int station = 101; station <= 108; ++station)
    angles += printed("%d,%.3f,0\n", station, 3 + 0.001 * (station - 101));
  const TraceHeader header = placed({angles, shots}).headers[0];
  EXPECT_NEAR(header.source.x, 500000, 0.001);
  EXPECT_NEAR(header.offset, 111.275, 0.002);
  EXPECT_THAT(warnings(), HasSubstr("UTM zone 31N"));
  options.projection = "EPSG:4326";
  EXPECT_THAT(errorOf([&] { return placed({angles, shots}); }), HasSubstr("knows no map projection"));
}

TEST_F(FieldSurvey, AFewNumbersDescribeARegularSpread) {
  options.spread = {SpreadKind::Fixed, 10, 20, 5};
  EXPECT_THAT(offsetsOf(1), ElementsAre(-15, -5, 5, 15));
  options.spread = {SpreadKind::Rolling, 10, 20, -35, 50};
  EXPECT_THAT(offsetsOf(2), ElementsAre(-35, -25, 25, 35));
  options.spread = {SpreadKind::Towed, 10, 20, 100};
  EXPECT_THAT(offsetsOf(3), ElementsAre(-100, -110, -120, -130));
  options.spread = {SpreadKind::Towed, -10, -20, 130, {}, 1000, 20};
  EXPECT_THAT(offsetsOf(0), ElementsAre(130, 120, 110, 100));
  EXPECT_EQ(open(raw.segy()).traces()[0].source.x, 980);
  options.spread.shotInterval.reset();
  EXPECT_THAT(refusal(raw.segy()), HasSubstr("--shot-interval"));
}

TEST_F(FieldSurvey, ConvertedLinesHoldTheGeometryInSegyAndInSuOfEitherOrder) {
  raw.traces[0].put(17, 4, 777);
  raw.add(std::vector<double>(6, 9)).put(29, 2, 6);
  const std::array input{std::filesystem::path(placed(sps(true)).name)};
  for (const auto& [name, order] :
       {std::pair("out.sgy", ByteOrder::Big), {"big.su", ByteOrder::Big}, {"little.su", ByteOrder::Little}}) {
    convertTraces(input, options, folder / name, {.order = order});
    TraceIndex back = indexTraces(std::array{folder / name}, {}, {});
    EXPECT_EQ(back.store->header(0).order, order == ByteOrder::Big ? std::endian::big : std::endian::little);
    EXPECT_EQ(back.store->header(0)[segy::Field<std::int32_t>{17}], 777);
    EXPECT_EQ(back.headers.back().kind, 6);
    back.headers.pop_back();
    expectAsSurveyed(back);
    const Survey line = openSurvey(folder / name);
    EXPECT_EQ(line.cmpCount(), 10);
    EXPECT_THAT(samplesOf(line, 15), Each(244));
  }
  EXPECT_THAT(errorOf([&] {
                convertTraces(input, options, input[0]);
                return 0;
              }),
              HasSubstr("never replaces an input"));
}

TEST_F(FieldSurvey, ConversionKeepsAFineIntervalAndADelayBeforeTheShot) {
  const Seg2File record{.strings = {"SAMPLE_INTERVAL 0.0000625", "DELAY -0.0025", "DESCALING_FACTOR 0.5"},
                        .traces = {{{}, {2, 4}}}};
  for (const char* name : {"out.sgy", "out.su"}) {
    convertTraces(std::array{folder.write("1001.dat", record.bytes())}, {}, folder / name);
    const LineDescription back = describeLine(std::array{folder / name}, {}, Detail::Amplitudes);
    EXPECT_DOUBLE_EQ(back.interval, 62.5e-6);
    EXPECT_DOUBLE_EQ(back.delays.low, -0.0025);
    EXPECT_EQ(back.amplitudes->sumOfMagnitudes, 3);
    EXPECT_EQ(back.words.front().first.front(), 1001);
  }
}

TEST(SurveyRoundTrip, SpsOfEitherRevisionReadsBackAndSoDoTheTablesMadeFromIt) {
  expectForAll(100, [] {
    const bool late = anyOf(0, 1) == 1;
    const auto tenths = [](int most) { return anyOf(-most / 10, most) / 10.0; };
    const int point = anyOf(1, 99999);
    const int record = anyOf(1, 9999);
    const int channels = anyOf(1, 9999);
    const MapPoint place{tenths(9999999), tenths(99999999)};
    const double elevation = tenths(8000);
    const std::vector<NamedBytes> cards{
        {"sps", spsPoint(late, 'S', point, place.x, place.y, elevation) +
                    spsPoint(late, 'R', point + 1, place.y / 10, place.x, 0) +
                    spsRelation(late, record, point, 1, channels, point + 1, point + channels)}};
    const FieldGeometry read = parseSurvey(cards);
    const std::vector<NamedBytes> tables{{"stations", csvText(stationCells(read))},
                                         {"shots", csvText(shotCells(read))}};
    for (const FieldGeometry& geometry : {read, parseSurvey(tables)}) {
      const FieldShot& shot = geometry.shots.at(0);
      RC_ASSERT(shot.record == record && shot.lastChannel == channels && shot.lastStation == point + channels);
      RC_ASSERT(shot.source.place == place && shot.source.elevation == elevation && shot.firstStation.line == "7");
      RC_ASSERT(geometry.stations.at(0).peg.number == point + 1 && geometry.stations.at(0).place.y == place.x);
    }
  });
}

}  // namespace
}  // namespace nipwave::test
