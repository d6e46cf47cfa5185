#include <gmock/gmock.h>
#include <sys/mman.h>
#include <numeric>

#include "nipwave/base/paging.hpp"
#include "tests/support/files.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

constexpr size_t manySamples = 4'000'000;

TEST(Paging, SamplesBeyondTheBudgetKeepTheirValuesAndLeaveNoFile) {
  const ScratchFolder folder;
  PagedSamples samples;
  EXPECT_FALSE(Paging::pages(1e12));
  {
    const Paging paging(1e6, folder.path());
    EXPECT_FALSE(Paging::pages(1e3));
    ASSERT_TRUE(Paging::pages(sizeof(float) * manySamples));
    samples.resize(manySamples);
    std::iota(samples.begin(), samples.end(), 0);
  }
  // Memory of the process's own would read as zeros after this.
  ASSERT_EQ(madvise(samples.data(), sizeof(float) * manySamples, MADV_DONTNEED), 0);
  EXPECT_EQ(std::accumulate(samples.begin(), samples.end(), 0.0), manySamples * (manySamples - 1.0) / 2);
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(Paging, AFolderThatCannotBeWrittenIsNamed) {
  const ScratchFolder folder;
  const Paging paging(1e6, folder.write("file", "") / "below");
  EXPECT_THAT(errorOf([] { return PagedSamples(manySamples); }), testing::HasSubstr("16 MB of samples fit neither"));
}

}  // namespace
}  // namespace nipwave::test
