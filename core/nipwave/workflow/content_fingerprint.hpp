#pragma once

#include <span>

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/seismic/section.hpp"

// Fingerprints of samples. They are stored in projects, so they must never change.
namespace nipwave {

/// Many times faster than adding the samples one by one.
void addSamples(Fingerprint& print, std::span<const float> samples);
void addSection(Fingerprint& print, const Section& section);

}  // namespace nipwave
