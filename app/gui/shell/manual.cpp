#include "app/gui/shell/manual.hpp"

#include <QFileInfo>

#include "app/gui/shell/preferences.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr int pageWidth = 900;
constexpr int pageMargin = 24;

}  // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
  setWindowFlag(Qt::Window);
  setWindowTitle(tr("Nipwave manual"));
  setOpenExternalLinks(true);
  document()->setDocumentMargin(pageMargin);
  resize(pageWidth, 760);
  addAction({}, Qt::Key_Escape, this, &QWidget::close);
}

void Manual::showPage(const QString& page) {
  setSource(QUrl::fromLocalFile(QFileInfo(sharedFile("manual/" + page)).canonicalFilePath()));
  show();
  raise();
  activateWindow();
}

QVariant Manual::loadResource(int type, const QUrl& name) {
  QVariant resource = QTextBrowser::loadResource(type, name);
  if (type != QTextDocument::ImageResource) return resource;
  const QImage picture = QImage::fromData(resource.toByteArray());
  const int room = qRound((pageWidth - 3 * pageMargin) * devicePixelRatioF());
  QImage fitted = picture.width() > room ? picture.scaledToWidth(room, Qt::SmoothTransformation) : picture;
  fitted.setDevicePixelRatio(devicePixelRatioF());
  return fitted;
}

}  // namespace nipwave::gui
