#include "app/gui/shell/notice_board.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

constexpr size_t mostNotices = 4;

const char* tintOf(Notice::Kind kind) {
  if (kind == Notice::Kind::Error) return "225, 60, 50";
  return kind == Notice::Kind::Warning ? "240, 160, 0" : "47, 140, 230";
}

}  // namespace

NoticeBoard::NoticeBoard() : column_(new QVBoxLayout(this)) {
  column_->setContentsMargins(0, 0, 0, 0);
  column_->setSpacing(1);
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void NoticeBoard::post(const Notice& notice) {
  const auto twin = std::ranges::find(rows_, notice.text, [](const Row& row) { return row.notice.text; });
  if (twin != rows_.end()) dismiss(twin->widget);
  const auto oldest = std::ranges::find_if(rows_, [](const Row& row) { return !row.notice.lasting; });
  if (rows_.size() >= mostNotices && oldest != rows_.end()) dismiss(oldest->widget);
  rows_.push_back({makeRow(notice), notice});
  column_->addWidget(rows_.back().widget);
}

QWidget* NoticeBoard::makeRow(const Notice& notice) {
  auto* row = new QFrame;
  row->setStyleSheet(
      QString(".QFrame { background: rgba(%1, 50); border-left: 4px solid rgb(%1); }").arg(tintOf(notice.kind)));
  auto* label = new QLabel;
  label->setObjectName("notice");
  label->setTextFormat(Qt::PlainText);
  label->setText(notice.text);
  label->setWordWrap(true);
  label->setTextInteractionFlags(Qt::TextSelectableByMouse);
  auto* line = new QHBoxLayout(row);
  line->setContentsMargins(8, 2, 4, 2);
  line->addWidget(label, 1);
  for (const Notice::Action& action : notice.actions) {
    auto* button = new QPushButton(action.label);
    line->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, row, run = action.run] {
      dismiss(row);
      QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
    });
  }
  auto* close = new QToolButton;
  close->setText("✕");
  close->setAutoRaise(true);
  close->setToolTip(tr("Dismiss"));
  line->addWidget(close);
  connect(close, &QToolButton::clicked, this, [this, row] { dismiss(row); });
  return row;
}

void NoticeBoard::dismissPlain() {
  for (const Row& row : std::vector(rows_)) {
    if (!row.notice.lasting) dismiss(row.widget);
  }
}

void NoticeBoard::dismiss(QWidget* row) {
  std::erase_if(rows_, [row](const Row& one) { return one.widget == row; });
  row->hide();
  row->deleteLater();
}

}  // namespace nipwave::gui
