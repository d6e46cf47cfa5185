#include "nipwave/io/project/project_well.hpp"

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/io/wells/well_files.hpp"

namespace nipwave {

WellFiles::WellFiles(std::vector<NamedBytes> files) : files_(std::move(files)) {
  Fingerprint print;
  for (const auto& [name, bytes] : files_) print.add(bytes);
  fingerprint_ = print.text();
}

const Well& WellFiles::well(LengthUnit unit, Progress progress) const {
  const std::scoped_lock lock(reading_);
  if (!read_.contains(unit)) read_.emplace(unit, parseWell(files_, {.unit = unit}, progress));
  return read_.at(unit);
}

}  // namespace nipwave
