#include "nipwave/model/layered_model.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"

namespace nipwave::gui {
namespace {

using ReleasedProjects = WindowTest;

// Its line is two flat reflectors: 2000 m/s down to 200 m (0.2 s), then 2500 m/s down to 425 m (0.38 s).
TEST_F(ReleasedProjects, Format1OpensWhole) {
  const test::ScratchFolder folder;
  std::filesystem::copy("tests/fixtures/project-1", folder.path(), std::filesystem::copy_options::recursive);
  window.session().open(qt(folder / "work.nipwave"));
  settle();
  EXPECT_EQ(window.currentView()->objectName().toStdString(), "pick");
  ASSERT_NE(document().survey(), nullptr);
  EXPECT_EQ(document().survey()->cmpCount(), 13);
  EXPECT_EQ(document().settings("conditioning").at("bandpass"), "5:80");
  EXPECT_EQ(document().settings("stack").at("midpoint-aperture"), "60");

  ASSERT_TRUE(document().stack());
  EXPECT_FALSE(document().isStale(*document().project().activeResult("stack")));
  EXPECT_NEAR(document().stack()->events.at(0).vNmo(6, 50), 2000, 20);

  ASSERT_EQ(document().horizons().size(), 2);
  const Horizon& base = document().horizons()[1];
  EXPECT_EQ(base.name, "Base \"sã\" <b>");
  ASSERT_EQ(base.picks.size(), 13);
  EXPECT_NEAR(base.picks[6].t0, 0.38, 0.001);
  EXPECT_FALSE(base.picks[1].enabled);
  EXPECT_EQ(document().activeHorizon(), 1);

  ASSERT_NE(document().model(), nullptr);
  EXPECT_NEAR(document().model()->velocityAt(1100, 300), 2500, 25);
  EXPECT_NEAR(document().model()->layers.at(1).base.depthAt(1100), 425, 3);

  for (const ViewKind& kind : viewKinds()) show(kind.name);
  EXPECT_THAT(notices, testing::IsEmpty());
}

}  // namespace
}  // namespace nipwave::gui
