#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "nipwave/base/error.hpp"

namespace nipwave::test {

/// Each fuzz target defines this. Whatever the bytes, a parser gives a result or throws Error.
void fuzz(std::string_view bytes);

template <typename Action>
void allowingErrors(Action action) {
  try {
    action();
  } catch (const Error& error) {
    if (*error.what() == '\0') std::abort();
  }
}

inline void ensure(bool holds, const char* fact) {
  if (holds) return;
  std::fprintf(stderr, "It does not hold that %s.\n", fact);
  std::abort();
}

}  // namespace nipwave::test
