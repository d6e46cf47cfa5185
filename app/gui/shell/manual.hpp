#pragma once

#include <QTextBrowser>

namespace nipwave::gui {

/// The pages of docs/ in a window of their own.
class Manual : public QTextBrowser {
 public:
  explicit Manual(QWidget* parent);

  /// `page` is a path below docs/, such as "views/pick.md".
  void showPage(const QString& page);

 protected:
  QVariant loadResource(int type, const QUrl& name) override;
};

}  // namespace nipwave::gui
