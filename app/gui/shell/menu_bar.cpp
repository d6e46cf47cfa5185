#include "app/gui/shell/menu_bar.hpp"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QUndoStack>

#include "app/gui/recent_files.hpp"
#include "app/gui/shell/main_window.hpp"
#include "app/gui/shell/manual.hpp"
#include "app/gui/shell/preferences.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::gui {
namespace {

void addOpenActions(QMenu& file, MainWindow& window) {
  file.addAction(tr("&Open a line or project…"), QKeySequence::Open, &window.session(), &Session::askAndOpen);
  file.addAction(tr("Open a &folder of shots…"), &window.session(), &Session::askAndOpenFolder);

  QMenu* recent = file.addMenu(tr("Open &recent"));
  QObject::connect(&file, &QMenu::aboutToShow, recent, [=, &window] {
    recent->clear();
    for (const QString& path : recentFiles()) {
      recent->addAction(QString(path).replace('&', "&&"), &window, [=, &window] { window.session().open(path); });
    }
    recent->setEnabled(!recent->isEmpty());
  });

  QMenu* examples = file.addMenu(tr("Open an e&xample"));
  examples->setToolTipsVisible(true);
  for (const std::string& name : exampleNames()) {
    examples->addAction(qt(name), &window, [name, &window] { window.session().openExample(qt(name)); })
        ->setToolTip(plainTip(qt(example(name).summary)));
  }
}

/// A submenu in which one of the labels is ticked.
void addChoices(QMenu& parent, const QString& title, const QStringList& labels, qsizetype current,
                const std::function<void(int)>& choose) {
  QMenu* menu = parent.addMenu(title);
  auto* group = new QActionGroup(menu);
  for (int i = 0; i < labels.size(); ++i) {
    QAction* action = group->addAction(menu->addAction(labels[i], menu, [=] { choose(i); }));
    action->setCheckable(true);
    action->setChecked(i == current);
  }
}

void addViewActions(QMenu& menu, MainWindow& window) {
  int number = 0;
  for (const ViewKind& kind : viewKinds()) {
    const QKeySequence key(number < 10 ? QString("Ctrl+%1").arg(number++) : QString());
    menu.addAction(kind.title(), key, &window, [&window, name = kind.name] { window.showView(name); });
  }
  menu.addSeparator();
  Landmarks& landmarks = window.workspace().landmarks();
  QAction* marks = menu.addAction(tr("&Wells and crossings"), &landmarks, &Landmarks::setShown);
  marks->setCheckable(true);
  marks->setChecked(landmarks.shown());
  addChoices(menu, tr("&Theme"), {tr("As the system"), tr("Light"), tr("Dark")}, static_cast<int>(preferredTheme()),
             [](int index) {
               preferTheme(static_cast<Theme>(index));
               applyTheme(preferredTheme());
             });
  const QList<int> megabytes{750, 1500, 4000, 16000, 64000};
  QStringList amounts;
  for (const int amount : megabytes) amounts << significantText(amount / 1000.0) + " GB";
  addChoices(menu, tr("&Memory budget"), amounts, megabytes.indexOf(preferredMemory()), [megabytes](int index) {
    preferMemory(megabytes[index]);
    applyMemory(megabytes[index]);
  });
  const QStringList languages{"", "en", "pt_BR"};
  addChoices(menu, tr("&Language"), {tr("As the system"), "English", "Português (Brasil)"},
             languages.indexOf(preferredLanguage()), [languages, &window](int index) {
               preferLanguage(languages[index]);
               if (!window.workspace().jobs().statuses().empty()) {
                 window.workspace().warn(tr("A job is running, so the language will change at the next start."));
                 return;
               }
               applyLanguage(languages[index]);
               QTimer::singleShot(0, &window, &MainWindow::rebuild);
             });
}

void addHelpActions(QMenu& menu, MainWindow& window) {
  const auto showPage = [&window](const QString& page) {
    auto* manual = static_cast<Manual*>(window.findChild<QTextBrowser*>("manual"));
    if (!manual) (manual = new Manual(&window))->setObjectName("manual");
    manual->showPage(page);
  };
  menu.addAction(tr("&This view"), Qt::Key_F1, &window,
                 [=, &window] { showPage("views/" + window.currentView()->objectName() + ".md"); });
  menu.addAction(tr("T&utorial"), &window, [=] { showPage("tutorial.md"); });
  menu.addAction(tr("&Manual"), &window, [=] { showPage("README.md"); });
}

void showAbout(MainWindow& window) {
  QMessageBox::about(&window, tr("About Nipwave"),
                     tr("Nipwave %1 takes a 2-D prestack line to a depth model. It is free software under the MIT "
                        "licence, and is based in part on the work of the Qwt project.")
                         .arg(version()));
}

}  // namespace

QMenuBar* makeMenuBar(MainWindow& window) {
  auto* bar = new QMenuBar;
  QMenu* file = bar->addMenu(tr("&File"));
  Menus menus{.edit = bar->addMenu(tr("&Edit"))};
  addOpenActions(*file, window);
  file->addSeparator();
  file->addAction(tr("&Save project"), QKeySequence::Save, &window.session(), &Session::save);
  file->addAction(tr("Save project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &window.session(), &Session::saveAs);
  file->addSeparator();
  menus.imports = file->addMenu(tr("&Import"));
  menus.exports = file->addMenu(tr("&Export"));
  file->addSeparator();
  file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);

  const QUndoStack& history = window.workspace().document().undoStack();
  QAction* undo = history.createUndoAction(bar);
  QAction* redo = history.createRedoAction(bar);
  undo->setShortcut(Qt::CTRL | Qt::Key_Z);
  redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
  menus.edit->addActions({undo, redo});
  menus.edit->addSeparator();

  addViewActions(*bar->addMenu(tr("&View")), window);
  menus.help = bar->addMenu(tr("&Help"));
  addHelpActions(*menus.help, window);
  for (const ViewKind& kind : viewKinds()) window.view(kind.name)->addMenuActions(menus);
  menus.help->addSeparator();
  menus.help->addAction(tr("&About Nipwave"), &window, [&window] { showAbout(window); });
  return bar;
}

}  // namespace nipwave::gui
