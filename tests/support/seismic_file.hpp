#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numbers>
#include <string>
#include <vector>

// Builds SEG-Y and SU files byte by byte, from the standard's positions and with none of the product's code.
namespace nipwave::test {

struct FileHeader {
  std::string bytes;
  std::endian order = std::endian::big;

  /// A word of `size` bytes at this position, counted from 1.
  void put(int byte, int size, std::int64_t value) {
    for (int i = 0; i < size; ++i)
      bytes[byte - 1 + (order == std::endian::big ? size - 1 - i : i)] = static_cast<char>(value >> 8 * i);
  }
  void putDouble(int byte, double value) { put(byte, 8, std::bit_cast<std::int64_t>(value)); }
};

struct FileTrace : FileHeader {
  std::vector<double> samples;
};

inline std::uint32_t ibmWord(double value) {
  if (value == 0) return 0;
  const int exponent = static_cast<int>(std::floor(std::log2(std::abs(value)) / 4)) + 1;
  const auto fraction = static_cast<std::uint32_t>(std::ldexp(std::abs(value), 24 - 4 * exponent));
  return exponent < -64 ? 0 : (value < 0 ? 1U << 31 : 0) | (exponent + 64) << 24 | fraction;
}

struct SeismicFile {
  explicit SeismicFile(int samples, int formatCode = 5, std::endian order = std::endian::big)
      : head{std::string(3200, '\x40') + std::string(400, '\0'), order}, format(formatCode) {
    head.put(3217, 2, 4000);
    head.put(3221, 2, samples);
    head.put(3225, 2, format);
  }

  FileTrace& add(std::vector<double> samples) {
    FileTrace& trace = traces.emplace_back(FileTrace{{std::string(240, '\0'), head.order}, std::move(samples)});
    trace.put(1, 4, std::ssize(traces));
    trace.put(29, 2, 1);
    trace.put(115, 2, std::ssize(trace.samples));
    trace.put(117, 2, 4000);
    return trace;
  }

  void putAll(int byte, int size, std::int64_t value) {
    for (FileTrace& trace : traces) trace.put(byte, size, value);
  }

  [[nodiscard]] std::string su() const {
    constexpr int sizes[]{0, 4, 4, 2, 4, 4, 8, 3, 1, 8, 4, 2, 8, 0, 0, 3, 1};
    std::string all;
    for (const FileTrace& trace : traces) {
      all += trace.bytes;
      for (const double value : trace.samples) {
        FileHeader word{std::string(sizes[format], '\0'), head.order};
        word.put(1, sizes[format], wordOf(value));
        all += word.bytes;
      }
    }
    return all;
  }
  [[nodiscard]] std::string segy() const { return head.bytes + su(); }

  FileHeader head;
  int format;  ///< of the samples, whatever the header says
  std::vector<FileTrace> traces;

 private:
  [[nodiscard]] std::int64_t wordOf(double value) const {
    switch (format) {
      case 1: return ibmWord(value);
      case 4: return 2 << 16 | (value < 0 ? 0x8000 : 0) | std::lround(4 * std::abs(value));
      case 5: return std::bit_cast<std::uint32_t>(static_cast<float>(value));
      case 6: return std::bit_cast<std::int64_t>(value);
      default: return std::llround(value);
    }
  }
};

/// A 25 Hz Ricker wavelet at this time, sampled every 4 ms from zero.
inline std::vector<double> rickerTrace(int samples, double time, double amplitude = 1) {
  std::vector<double> trace(samples);
  for (int i = 0; i < samples; ++i) {
    const double phase = std::pow(std::numbers::pi * 25 * (0.004 * i - time), 2);
    trace[i] = phase < 30 ? amplitude * (1 - 2 * phase) * std::exp(-phase) : 0;
  }
  return trace;
}

/// Shots every 50 m from 0, each into receivers 50, 100... m ahead of it. So CDP n lies at 25 n.
struct RollingSpread {
  int shots = 6;
  int channels = 8;
  int samples = 10;
  /// Map coordinates, as the headers are to hold them, of a distance along the line.
  std::function<std::pair<double, double>(double)> toMap = [](double x) { return std::pair(x, 0.0); };
  /// By default each trace holds its own number, from 1.
  std::function<std::vector<double>(double source, double receiver)> record;

  [[nodiscard]] SeismicFile file(int format = 5, std::endian order = std::endian::big) const {
    SeismicFile made(samples, format, order);
    for (int shot = 0; shot < shots; ++shot) {
      for (int channel = 1; channel <= channels; ++channel) {
        const double source = 50 * shot;
        const double receiver = source + 50 * channel;
        FileTrace& trace =
            made.add(record ? record(source, receiver) : std::vector<double>(samples, shot * channels + channel));
        trace.put(9, 4, 101 + shot);
        trace.put(21, 4, 2 * shot + channel);
        trace.put(37, 4, 50 * channel);
        trace.put(73, 4, std::llround(toMap(source).first));
        trace.put(77, 4, std::llround(toMap(source).second));
        trace.put(81, 4, std::llround(toMap(receiver).first));
        trace.put(85, 4, std::llround(toMap(receiver).second));
      }
    }
    return made;
  }
};

}  // namespace nipwave::test
