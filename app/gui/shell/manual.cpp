#include "app/gui/shell/manual.hpp"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

#include "app/gui/shell/preferences.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr int pageWidth = 900;
constexpr int pageMargin = 24;

/// Qt's own Markdown has cramped tables and headings, and no anchors for links to a section.
void typeset(QTextDocument& page, const QColor& rule) {
  for (QTextFrame* frame : page.rootFrame()->childFrames()) {
    auto* table = qobject_cast<QTextTable*>(frame);
    if (!table) continue;
    QTextTableFormat format = table->format();
    format.setBorderCollapse(true);
    format.setBorderBrush(rule);
    format.setCellPadding(4);
    format.setTopMargin(6);
    format.setBottomMargin(6);
    table->setFormat(format);
  }
  for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
    QTextBlockFormat spacing = block.blockFormat();
    if (spacing.headingLevel() < 2) continue;
    QTextCursor heading(block);
    spacing.setTopMargin(18);
    spacing.setBottomMargin(4);
    heading.setBlockFormat(spacing);
    QTextCharFormat anchor;
    anchor.setAnchor(true);
    anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-')});
    heading.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    heading.mergeCharFormat(anchor);
  }
}

}  // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
  setWindowFlag(Qt::Window);
  setWindowTitle(tr("Nipwave manual"));
  setOpenExternalLinks(true);
  document()->setDocumentMargin(pageMargin);
  resize(pageWidth, 760);
  connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
    typeset(*document(), palette().placeholderText().color());
    scrollToAnchor(page.fragment());
  });
  addAction({}, QKeySequence::Back, this, &QTextBrowser::backward);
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
