#pragma once

#include "nipwave/io/storage/named_bytes.hpp"
#include "nipwave/wells/well.hpp"

namespace nipwave {

/// A vertical well as the files that `parseWell` reads: its logs in LAS 2.0, and tables of any checkshots and tops.
[[nodiscard]] std::vector<NamedBytes> wellTexts(const Well& well);

}  // namespace nipwave
