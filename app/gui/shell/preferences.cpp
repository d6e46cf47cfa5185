#include "app/gui/shell/preferences.hpp"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

#include "nipwave/base/paging.hpp"
#include "nipwave/base/phrase.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

/// The catalogue has one context, so that a term which several views use is translated once, and alike.
class Catalogue : public QTranslator {
 public:
  using QTranslator::QTranslator;

  QString translate(const char* /*context*/, const char* english, const char* /*meaning*/, int count) const override {
    return QTranslator::translate("Nipwave", english, nullptr, count);
  }
};

}  // namespace

QString sharedFile(const QString& name) { return QCoreApplication::applicationDirPath() + "/../share/nipwave/" + name; }

Theme preferredTheme() { return static_cast<Theme>(QSettings().value("theme").toInt()); }

void preferTheme(Theme theme) { QSettings().setValue("theme", static_cast<int>(theme)); }

int preferredMemory() { return std::max(QSettings().value("memory", 1500).toInt(), 200); }

void preferMemory(int megabytes) { QSettings().setValue("memory", megabytes); }

void applyMemory(int megabytes) {
  static std::optional<Paging> paging;
  paging.emplace(1e6 * megabytes);
}

QString preferredLanguage() { return QSettings().value("language").toString(); }

void preferLanguage(const QString& language) { QSettings().setValue("language", language); }

void applyLanguage(const QString& language) {
  QLocale locale = language.isEmpty() ? QLocale::system() : QLocale(language);
  locale.setNumberOptions(QLocale::OmitGroupSeparator);
  QLocale::setDefault(locale);
  qDeleteAll(qApp->findChildren<QTranslator*>());
  setTranslator([](const char* english) { return tr(english).toStdString(); });
  if (QLocale(locale.uiLanguages().value(0)).language() != QLocale::Portuguese) return;

  auto* own = new Catalogue(qApp);
  if (own->load(sharedFile("nipwave_pt_BR.qm"))) QCoreApplication::installTranslator(own);
  auto* toolkit = new QTranslator(qApp);
  if (toolkit->load("qtbase_pt_BR", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
    QCoreApplication::installTranslator(toolkit);
  }
}

}  // namespace nipwave::gui
