#pragma once

#include <string>

namespace nipwave {

/// A file's content, for readers that take several files and tell them apart by it.
struct NamedBytes {
  std::string name;  ///< what messages call it
  std::string bytes;
};

}  // namespace nipwave
