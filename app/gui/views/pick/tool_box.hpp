#pragma once

#include <QWidget>

#include "app/gui/views/pick/pick_tools.hpp"

class QLabel;

namespace nipwave::gui {

/// The mouse modes: a button and a key for each, a line on how the chosen one is used, and the routing of gestures.
class ToolBox : public QWidget {
 public:
  struct Mode {
    QAction* action = nullptr;
    QString usage;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    std::unique_ptr<PickTool> tool;
  };

  explicit ToolBox(PickDesk& desk);

  /// The chosen mode works on a section. On any other plot picks can only be selected and erased.
  void serve(Plot* plot, bool section);
  /// Drops whatever a tool has begun.
  void cancel();
  [[nodiscard]] const std::vector<Mode>& modes() const { return modes_; }

 private:
  PickTool* addMode(const QString& name, Qt::Key key, Qt::CursorShape cursor, std::unique_ptr<PickTool> tool,
                    const QString& usage);
  void choose(size_t mode);

  std::vector<Mode> modes_;
  size_t chosen_ = 0;
  PickTool* select_ = nullptr;
  PickTool* erase_ = nullptr;
  PickTool* last_ = nullptr;  ///< the tool that has drawn the sketch
  std::vector<GestureFilter*> filters_;
  std::vector<Plot*> sections_;
  QLabel* usage_;
};

}  // namespace nipwave::gui
