#include "nipwave/base/resources.hpp"

#include <gmock/gmock.h>

#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

TEST(MemoryBudget, ReadsMegabytesAndGigabytes) {
  for (const char* text : {"1500", "1500M", "1500 MB", "1.5G", "1.5gb"}) {
    EXPECT_EQ(MemoryBudget::parse(text).limit(), 1.5e9) << text;
  }
  for (const char* text : {"", "G", "0", "-1G", "2T", "100B", "1GM"}) {
    EXPECT_THROW(static_cast<void>(MemoryBudget::parse(text)), UsageError) << text;
  }
}

TEST(MemoryBudget, CountsWhatTheProcessHoldsAlready) {
  const MemoryBudget budget(100e9);
  const double before = budget.spareAfter(0);
  const std::vector<char> held(20'000'000, 1);
  EXPECT_GT(before - budget.spareAfter(held.back()), 15e6);
  EXPECT_THAT(test::errorOf([&] { return budget.spareAfter(100e9); }), testing::HasSubstr("may use 100000 MB"));
}

}  // namespace
}  // namespace nipwave
