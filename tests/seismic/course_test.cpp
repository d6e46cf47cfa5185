#include <gmock/gmock.h>

#include "nipwave/seismic/course.hpp"

namespace nipwave {
namespace {

TEST(Course, ABentLineCrossesAStraightOneTwiceAndOnceAtAStation) {
  const std::vector<Station> straight{{1, 0, 0, 0}, {2, 300, 300, 0}, {3, 1000, 1000, 0}};
  const std::vector<Station> bent{{1, 0, 0, -400}, {2, 1000, 600, 400}, {3, 1800, 600, -400}};
  const std::vector<Intersection> found = intersectionsOf(straight, bent);
  ASSERT_EQ(found.size(), 2);
  EXPECT_NEAR(found[0].x, 300, 1e-9);
  EXPECT_NEAR(found[0].otherX, 500, 1e-9);
  EXPECT_NEAR(found[1].place.x, 600, 1e-9);
  EXPECT_NEAR(found[1].otherX, 1400, 1e-9);
  EXPECT_THAT(intersectionsOf(straight, straight), testing::IsEmpty());
}

}  // namespace
}  // namespace nipwave
