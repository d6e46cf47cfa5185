#include <gmock/gmock.h>

#include <QApplication>
#include <csignal>

#include "app/gui/shell/preferences.hpp"
#include "tests/support/files.hpp"

int main(int argc, char** argv) {
  // Settings and recovery files go to a scratch folder. A child that a test starts shares its parent's.
  const nipwave::test::ScratchFolder home;
  if (qEnvironmentVariableIsEmpty("NIPWAVE_TEST_HOME")) qputenv("NIPWAVE_TEST_HOME", home.path().c_str());
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(name, qgetenv("NIPWAVE_TEST_HOME"));
  }
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("QT_LOGGING_RULES", "default.warning=false");  // the offscreen platform's remarks on what it lacks
  std::signal(SIGXFSZ, SIG_IGN);
  testing::InitGoogleMock(&argc, argv);
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("nipwave");
  QApplication::setApplicationName("nipwave");
  nipwave::gui::applyLanguage("en");
  nipwave::gui::applyTheme(nipwave::gui::Theme::Light);
  return RUN_ALL_TESTS();
}
