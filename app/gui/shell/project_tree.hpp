#pragma once

#include <QTreeWidget>

#include "app/gui/workspace.hpp"

namespace nipwave::gui {

/// The lines, the horizons, the faults and every result. A click makes one active; F2 renames and Delete removes it.
class ProjectTree : public QTreeWidget {
 public:
  explicit ProjectTree(Workspace& workspace);

  [[nodiscard]] QSize sizeHint() const override { return {180, 400}; }

 protected:
  void contextMenuEvent(QContextMenuEvent* event) override;
  void changeEvent(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  enum Group { Line, Stacks, Horizons, Faults, Models, Images };
  struct Entry {
    int group = -1;
    int index = -1;
  };
  struct Row {
    std::string name;
    QString detail;
    QString tip;
    bool stale = false;
    QColor colour;
    bool active = false;
  };

  void showDocument();
  void fill(Group group, const std::vector<Row>& rows);
  /// By name, since a result that is made again goes to the end of the project's list.
  [[nodiscard]] std::vector<const Result*> resultsIn(int group) const;
  /// Empty for the line and for horizons.
  [[nodiscard]] SharedValue valueOf(Entry entry) const;
  [[nodiscard]] Entry entryOf(QTreeWidgetItem* item) const;
  void activate(Entry entry);
  void rename(Entry entry, const std::string& name);
  void recolour(Entry entry);
  void remove(Entry entry);
  /// The only line has no name of its own, and cannot be removed.
  [[nodiscard]] bool isEditable(Entry entry) const;

  Workspace& workspace_;
  Document& document_;
};

}  // namespace nipwave::gui
