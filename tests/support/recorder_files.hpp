#pragma once

#include <array>
#include <cstdio>

#include "tests/support/seismic_file.hpp"

// Builds SEG-2, SEG-D and SPS files byte by byte, from the standards' positions and with none of the product's code.
namespace nipwave::test {

inline std::string wordBytes(int size, std::int64_t value, std::endian order = std::endian::big) {
  FileHeader word{std::string(size, '\0'), order};
  word.put(1, size, value);
  return word.bytes;
}

/// Four samples in ten bytes. Each value is a mantissa of 15 bits times a power of two.
inline std::string twentyBitBytes(std::vector<double> samples, bool seg2, std::endian order) {
  std::string bytes;
  samples.resize((samples.size() + 3) / 4 * 4);
  for (size_t first = 0; first < samples.size(); first += 4) {
    std::string mantissas;
    int exponents = 0;
    for (int i = 0; i < 4; ++i) {
      double value = samples[first + i] * (seg2 ? 1 : 32768);
      int exponent = 0;
      for (; std::abs(value) > 32767; ++exponent) value /= 2;
      exponents |= exponent << 4 * (seg2 ? i : 3 - i);
      mantissas += wordBytes(2, value < 0 ? ~std::lround(-value) : std::lround(value), order);
    }
    bytes += wordBytes(2, exponents, order) + mantissas;
  }
  return bytes;
}

/// In one of SEG-Y's formats.
inline std::string plainSampleBytes(const std::vector<double>& samples, int format, std::endian order) {
  SeismicFile file(static_cast<int>(samples.size()), format, order);
  file.add(samples);
  return file.su().substr(240);
}

struct Seg2File {
  struct Trace {
    std::vector<std::string> strings;
    std::vector<double> samples;
  };

  int format = 4;
  std::endian order = std::endian::little;
  bool terminated = true;
  std::vector<std::string> strings;
  std::vector<Trace> traces;

  [[nodiscard]] std::string bytes() const {
    const auto count = std::ssize(traces);
    FileHeader head{std::string(32 + 4 * count, '\0') + block(strings), order};
    head.put(1, 2, 0x3A55);
    head.put(3, 2, terminated ? 1 : 0);
    head.put(5, 2, 4 * count);
    head.put(7, 2, count);
    head.put(9, 1, terminated ? 1 : 0);
    for (int i = 0; i < count; ++i) {
      head.put(33 + 4 * i, 4, std::ssize(head.bytes));
      const std::string data = format == 3
                                   ? twentyBitBytes(traces[i].samples, true, order)
                                   : plainSampleBytes(traces[i].samples, std::array{0, 3, 2, 0, 5, 6}[format], order);
      FileHeader own{std::string(32, '\0') + block(traces[i].strings), order};
      own.put(1, 2, 0x4422);
      own.put(3, 2, std::ssize(own.bytes));
      own.put(5, 4, std::ssize(data));
      own.put(9, 4, std::ssize(traces[i].samples));
      own.put(13, 1, format);
      head.bytes += own.bytes + data;
    }
    return head.bytes;
  }

 private:
  [[nodiscard]] std::string block(const std::vector<std::string>& texts) const {
    std::string all;
    for (const std::string& text : texts)
      all +=
          wordBytes(2, std::ssize(text) + (terminated ? 3 : 2), order) + text + std::string(terminated ? 1 : 0, '\0');
    return all.append(6 - (all.size() + 2) % 4, '\0');
  }
};

struct SegdFile {
  struct Trace {
    std::vector<double> samples;
    int point = 0;
    int sensor = 2;
    std::vector<FileHeader> moreExtensions;
  };
  struct Set {
    std::vector<Trace> traces;
    int type = 1;
    int startMilliseconds = 0;
    int descalingExponent = 0;
  };

  int number = 101;
  int format = 8058;
  int revision = 2;
  int maker = 99;
  int sourcePoint = 0;
  bool extensions = true;  ///< without them only the start and end times give the number of samples
  int trailerBlocks = 0;
  FileHeader extended{std::string(32, '\x11')};
  std::vector<Set> sets;

  [[nodiscard]] std::string bytes() const {
    std::string all = generalHeader();
    for (int set = 0; set < std::ssize(sets); ++set) all += revision >= 3 ? lateDescriptor(set) : earlyDescriptor(set);
    all += extended.bytes + std::string(32, '\x22');
    for (int set = 0; set < std::ssize(sets); ++set) {
      for (int i = 0; i < std::ssize(sets[set].traces); ++i) all += traceBytes(set, i);
    }
    return all.append(size_t{32} * trailerBlocks, '\x33');
  }

 private:
  static std::int64_t decimal(std::int64_t value) { return std::stoll(std::to_string(value), nullptr, 16); }

  [[nodiscard]] std::string generalHeader() const {
    const int blocks = revision == 0 ? 1 : revision >= 3 ? 4 : 3;
    FileHeader head{std::string(size_t{32} * blocks, '\0')};
    head.put(1, 2, number > 9999 ? 0xFFFF : decimal(number));
    head.put(3, 2, decimal(format));
    head.put(12, 2, (blocks - 1) << 12 | 0x123);
    head.put(17, 1, decimal(maker));
    head.put(23, 1, 32);
    head.put(26, 2, 0x8FFF);
    head.put(28, 1, 1);
    head.put(29, 1, decimal(std::ssize(sets)));
    head.put(31, 1, decimal(std::ssize(extended.bytes) / 32));
    head.put(32, 1, revision == 0 ? 1 : 0xFF);
    if (revision == 0) return head.bytes;
    head.put(32 + 1, 3, number);
    head.put(32 + 11, 1, revision);
    head.put(32 + 13, revision >= 3 ? 4 : 2, trailerBlocks);
    head.put(32 + (revision >= 3 ? 28 : 8), revision >= 3 ? 3 : 2, 1);
    head.put(32 * (blocks - 1) + 9, 3, sourcePoint);
    if (revision >= 3) head.put(128, 1, 0x16);
    return head.bytes;
  }

  [[nodiscard]] std::int64_t samplesOf(int set) const {
    return sets[set].traces.empty() ? 0 : std::ssize(sets[set].traces.front().samples);
  }

  [[nodiscard]] std::string earlyDescriptor(int set) const {
    FileHeader words{std::string(32, '\0')};
    if (sets[set].traces.empty()) return words.bytes;
    words.put(1, 2, 0x100 | decimal(set + 1));
    words.put(3, 2, sets[set].startMilliseconds / 2);
    words.put(5, 2, sets[set].startMilliseconds / 2 + samplesOf(set) - samplesOf(set) % 2);
    words.put(8, 1, (sets[set].descalingExponent < 0 ? 0x80 : 0) | 4 * std::abs(sets[set].descalingExponent));
    words.put(9, 2, decimal(std::ssize(sets[set].traces)));
    words.put(11, 1, sets[set].type << 4);
    return words.bytes;
  }

  [[nodiscard]] std::string lateDescriptor(int set) const {
    FileHeader words{std::string(96, '\0')};
    words.put(1, 1, 1);
    words.put(2, 2, set + 1);
    words.put(4, 1, sets[set].type << 4);
    words.put(5, 4, 1000 * sets[set].startMilliseconds);
    words.put(13, 4, samplesOf(set));
    words.put(17, 4, std::bit_cast<std::uint32_t>(std::ldexp(1.0F, sets[set].descalingExponent)));
    words.put(21, 3, std::ssize(sets[set].traces));
    words.put(24, 3, 2000);
    return words.bytes;
  }

  [[nodiscard]] std::string traceBytes(int set, int index) const {
    const Trace& trace = sets[set].traces[index];
    FileHeader head{std::string(extensions ? 52 : 20, '\0')};
    head.put(1, 2, number > 9999 ? 0xFFFF : decimal(number));
    head.put(3, 2, 0x100 | decimal(set + 1));
    head.put(5, 2, decimal(index + 1));
    if (extensions) {
      head.put(10, 1, 1 + std::ssize(trace.moreExtensions));
      head.put(20 + 4, 3, trace.point);
      head.put(20 + (revision >= 3 ? 25 : 8), revision >= 3 ? 4 : 3, std::ssize(trace.samples));
      head.put(20 + 21, 1, trace.sensor);
      for (const FileHeader& more : trace.moreExtensions) head.bytes += more.bytes;
    }
    return head.bytes + sampleBytes(trace.samples);
  }

  [[nodiscard]] std::string sampleBytes(const std::vector<double>& samples) const {
    const std::endian order = format > 9000 ? std::endian::little : std::endian::big;
    switch (format % 1000) {
      case 15: return twentyBitBytes(samples, false, order);
      case 36: return plainSampleBytes(samples, 7, order);
      case 38: return plainSampleBytes(samples, 2, order);
      case 48: return plainSampleBytes(samples, 1, order);
      case 58: return plainSampleBytes(samples, 5, order);
      case 80: return plainSampleBytes(samples, 6, order);
      default: break;
    }
    const int bits = format % 10 == 2 ? 8 : 16;
    const bool quaternary = format < 8040;
    const int fractionBits = bits - (quaternary ? 4 : 3);
    std::string bytes;
    for (const double sample : samples) {
      double fraction = std::abs(sample);
      int exponent = 0;
      for (; fraction >= 1; ++exponent) fraction /= quaternary ? 4 : 16;
      auto word = std::lround(std::ldexp(fraction, fractionBits));
      if (sample < 0 && quaternary) word ^= (1 << fractionBits) - 1;
      bytes += wordBytes(bits / 8, (sample < 0 ? 1 << (bits - 1) : 0) | exponent << fractionBits | word);
    }
    return bytes;
  }
};

template <typename... Values>
std::string printed(const char* format, Values... values) {
  std::array<char, 200> text{};
  std::snprintf(text.data(), text.size(), format, values...);
  return text.data();
}

/// An S or R card of line 7, in revision 0 or, if `late`, 2.1.
inline std::string spsPoint(bool late, char kind, int point, double x, double y, double elevation) {
  return (late ? printed("%c%10.2f%10.2f  1G1%4d%4.1f%4d%2d%6.1f", kind, 7.0, 1.0 * point, 0, 0.0, 0, 0, 0.0)
               : printed("%c%-16s%8d1G1%4d%4.1f%4d%2d%4.1f", kind, "7", point, 0, 0.0, 0, 0, 0.0)) +
         printed("%9.1f%10.1f%6.1f123101500\n", x, y, elevation);
}

inline std::string spsRelation(bool late, int record, int source, int firstChannel, int lastChannel, int first,
                               int last) {
  return late ? printed("X%6d%8d11%10.2f%10.2f1%5d%5d1%10.2f%10.2f%10.2f1\n", 1, record, 7.0, 1.0 * source,
                        firstChannel, lastChannel, 7.0, 1.0 * first, 1.0 * last)
              : printed("X%-6d%4d11%-16s%8d1%4d%4d1%-16s%8d%8d1\n", 1, record, "7", source, firstChannel, lastChannel,
                        "7", first, last);
}

}  // namespace nipwave::test
