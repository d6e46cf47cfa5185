#pragma once

#include <gmock/gmock.h>

#include "nipwave/io/traces/line_description.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"
#include "tests/support/seismic_file.hpp"

namespace nipwave::test {

inline std::vector<float> samplesOf(const Survey& line, int trace) {
  std::vector<float> samples(line.time().count());
  line.read(trace, samples);
  return samples;
}

/// Opens bytes as a file, and keeps the warnings.
class Reading : public testing::Test {
 protected:
  Survey open(const std::string& bytes) { return openSurvey(write(bytes), options, recorder.progress()); }
  Section section(const std::string& bytes) { return readSection(write(bytes), options, recorder.progress()); }
  LineDescription describe(const std::string& bytes) {
    return describeLine(std::array{write(bytes)}, options, Detail::Amplitudes, recorder.progress());
  }
  std::string refusal(const std::string& bytes) {
    return errorOf([&] { return open(bytes); });
  }

  [[nodiscard]] std::string warnings() const {
    std::string all;
    for (const std::string& warning : recorder.warnings()) all += warning + '\n';
    return all;
  }

  ScratchFolder folder;
  Recorder recorder;
  ImportOptions options;

 private:
  std::filesystem::path write(const std::string& bytes) {
    return folder.write("línea " + std::to_string(++written_), bytes);
  }

  int written_ = 0;
};

}  // namespace nipwave::test
