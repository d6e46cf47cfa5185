#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QLoggingCategory>
#include <csignal>
#include <cstdio>

#include "app/gui/shell/main_window.hpp"
#include "app/gui/shell/preferences.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::gui {
namespace {

constexpr int failure = 1;
constexpr int wrongUsage = 2;

struct Request {
  QString file;
  QString example;
  QString view;
  QString screenshot;
};

void complain(const QString& message) { std::fprintf(stderr, "nipwave: %s\n", qUtf8Printable(message)); }

std::vector<std::string> viewNames() {
  std::vector<std::string> names;
  for (const ViewKind& kind : viewKinds()) names.push_back(kind.name.toStdString());
  return names;
}

/// Prints help or the version, and exits, if either is asked for. Throws UsageError.
Request parseRequest(const QStringList& words) {
  QCommandLineParser parser;
  parser.setApplicationDescription("Takes a 2-D prestack line to a depth model. nipwave-cli does so without a window.");
  parser.addHelpOption();
  parser.addVersionOption();
  parser.addPositionalArgument("file", "A project, a SEG-Y or SU line, or a folder of shots.", "[PROJECT | LINE]");
  parser.addOptions(
      {{"example", "Work through a built-in example: " + qt(joined(exampleNames(), ", ")) + ".", "NAME"},
       {"view", "Show this view, and compute what it needs: " + qt(joined(viewNames(), ", ")) + ".", "NAME"},
       {"screenshot", "Save the window once the view is ready, and exit.", "FILE.png"}});
  if (!parser.parse(words)) {
    const std::vector<std::string> flags{"example", "view", "screenshot", "help", "version"};
    const auto closest = closestWord(parser.unknownOptionNames().value(0).toStdString(), flags);
    throw UsageError(parser.errorText().toStdString() + (closest ? " Did you mean --" + *closest + "?" : ""));
  }
  parser.process(words);
  Request request{parser.positionalArguments().value(0), parser.value("example"), parser.value("view"),
                  parser.value("screenshot")};
  if (parser.positionalArguments().size() + (request.example.isEmpty() ? 0 : 1) > 1) {
    throw UsageError("Give one project, line or example.");
  }
  if (request.view == "stack") request.view = "section";  // as its tab is called
  if (!request.view.isEmpty() && !findViewKind(request.view)) {
    throw UsageError("There is no view '" + request.view.toStdString() +
                     "'. Choose from: " + joined(viewNames(), ", ") + ".");
  }
  if (!request.example.isEmpty()) static_cast<void>(example(request.example.toStdString()));
  return request;
}

/// With no display Qt would abort, even where no window is wanted.
bool ensurePlatform(std::span<char*> words) {
  if (std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                          [](const char* name) { return !qEnvironmentVariableIsEmpty(name); })) {
    return true;
  }
  qputenv("QT_QPA_PLATFORM", "offscreen");
  return std::ranges::any_of(words, [](std::string_view word) {
    return word.starts_with("--screenshot") || word == "--help" || word == "-h" || word == "--version";
  });
}

void exitWithScreenshot(MainWindow& window, const QString& path) {
  QObject::connect(&window.workspace(), &Workspace::noticed, &window, [](const Notice& notice) {
    complain(notice.text);
    if (notice.kind == Notice::Kind::Error) QCoreApplication::exit(failure);
  });
  QObject::connect(&window.walkthrough(), &Walkthrough::finished, &window, [&window, path] {
    QBuffer png;
    window.grab().save(&png, "PNG");
    const auto write = [&] { writeFile(pathOf(path), png.data().toStdString()); };
    if (window.workspace().attempt(write)) QCoreApplication::exit(0);
  });
  QObject::connect(qApp, &QCoreApplication::aboutToQuit, &window, [&window] { window.session().close(); });
}

int run(const Request& request) {
  applyLanguage(preferredLanguage());
  applyTheme(preferredTheme());
  applyMemory(preferredMemory());
  MainWindow window;
  window.show();
  if (request.screenshot.isEmpty()) {
    window.session().offerRecovery();
  } else {
    exitWithScreenshot(window, request.screenshot);
  }
  if (request.file.isEmpty() && request.example.isEmpty()) {
    window.showView(request.view);
    window.walkthrough().start({});
  } else {
    window.workTowards(request.view);
    request.file.isEmpty() ? window.session().openExample(request.example) : window.session().open(request.file);
  }
  return QApplication::exec();
}

}  // namespace
}  // namespace nipwave::gui

int main(int argc, char** argv) {
  using namespace nipwave::gui;
  std::signal(SIGXFSZ, SIG_IGN);  // a file-size limit then fails the write, as a full disk does
  const bool canShow = ensurePlatform({argv, static_cast<size_t>(argc)});
  const QApplication application(argc, argv);
  // That platform warns of all that it lacks, none of which a screenshot needs.
  if (QApplication::platformName() == "offscreen") QLoggingCategory::setFilterRules("default.warning=false");
  QApplication::setOrganizationName("nipwave");
  QApplication::setApplicationName("nipwave");
  QApplication::setApplicationVersion(nipwave::version());
  QApplication::setDesktopFileName("nipwave");
  try {
    const Request request = parseRequest(QApplication::arguments());
    if (!canShow) throw nipwave::Error("There is no display. Use nipwave-cli, or --screenshot FILE.png.");
    return run(request);
  } catch (const nipwave::UsageError& error) {
    complain(error.what());
    return wrongUsage;
  } catch (const std::exception& error) {
    complain(error.what());
    return failure;
  }
}
