#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cmath>
#include <sstream>

namespace nipwave::test {

/// The seed is fixed, so every run tries the same cases.
template <typename Property>
void expectForAll(int cases, Property property) {
  rc::detail::TestParams parameters;
  parameters.seed = 20261221;
  parameters.maxSuccess = cases;
  parameters.disableShrinking = cases < 20;
  rc::detail::TestListenerAdapter silent;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters, silent);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << report.str();
}

inline int anyOf(int low, int high) { return *rc::gen::resize(100, rc::gen::inRange(low, high + 1)); }
inline double between(double low, double high) { return std::lerp(low, high, anyOf(0, 999983) / 999983.0); }

}  // namespace nipwave::test
