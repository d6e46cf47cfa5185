#include <QLineEdit>
#include <QTabBar>

#include "app/gui/shell/preferences.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/gui/driver.hpp"
#include "tests/support/files.hpp"

namespace nipwave::gui {
namespace {

class Languages : public WindowTest {
 protected:
  Languages() {
    load(synthesize(example("syncline"), {.length = 300}));
    document().editHorizons("Pick", {{"topo", {{.x = 12.5, .t0 = 0.8125, .beta = -1.5, .kNip = 0.00125}}}});
  }

  ~Languages() override {
    preferLanguage({});
    applyLanguage("en");
  }

  void choose(const QString& language) {
    trigger(language);
    settle();
  }

  std::string exportedPicks(const QString& menuItem, const std::string& name) {
    driver::answerFileDialog(folder / name);
    trigger(menuItem);
    settle();
    return test::contentOf(folder / name);
  }

  test::ScratchFolder folder;
};

TEST_F(Languages, TheMenuSwitchesTheWindowAndTheCoresMessagesAndKeepsTheWork) {
  choose("Português");
  EXPECT_EQ(find<QTabBar>("viewTabs").tabText(1).toStdString(), "Dados");
  EXPECT_EQ(document().horizons().size(), 1);
  driver::answerQuestion(QMessageBox::Discard);
  window.session().openExample("none");
  settle();
  EXPECT_THAT(notices, testing::Contains(testing::HasSubstr("Não existe o exemplo")));
  choose("English");
  EXPECT_EQ(find<QTabBar>("viewTabs").tabText(1).toStdString(), "Data");
}

TEST_F(Languages, FieldsTakeADecimalCommaButFilesAreTheSame) {
  const std::string english = exportedPicks("Horizons…", "en.csv");
  ASSERT_THAT(english, testing::HasSubstr("topo,12.5,0.8125,-1.5"));
  choose("Português");
  show("section");
  driver::type(find<QLineEdit>("midpoint-aperture"), "62,5");
  EXPECT_EQ(document().settings("stack").at("midpoint-aperture"), "62.5");
  EXPECT_EQ(exportedPicks("Horizontes…", "pt.csv"), english);
}

}  // namespace
}  // namespace nipwave::gui
