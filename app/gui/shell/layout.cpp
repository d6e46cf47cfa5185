#include "app/gui/shell/layout.hpp"

#include <QSplitter>

#include "widgets/display_bar.hpp"
#include "widgets/stack_layers.hpp"

namespace nipwave::gui {
namespace {

/// Calls `visit(widget, key)` for each widget of a kind in the view.
template <typename Widget, typename Visit>
void forEachIn(const QWidget& view, const char* kind, Visit visit) {
  int number = 0;
  for (QWidget* child : view.findChildren<QWidget*>()) {
    if (auto* widget = dynamic_cast<Widget*>(child)) {
      visit(*widget, QString("%1/%2-%3").arg(view.objectName(), kind).arg(++number).toStdString());
    }
  }
}

}  // namespace

void saveLayout(const QWidget& view, Settings& layout) {
  forEachIn<QSplitter>(view, "panes", [&](const QSplitter& splitter, const std::string& key) {
    layout[key] = splitter.saveState().toBase64().toStdString();
  });
  forEachIn<DisplayBar>(view, "display", [&](const DisplayBar& bar, const std::string& key) {
    const Display shown = bar.display();
    layout[key] = QString("%1 %2 %3 %4 %5")
                      .arg(static_cast<int>(shown.mode))
                      .arg(static_cast<int>(shown.colours))
                      .arg(shown.gain)
                      .arg(shown.clip)
                      .arg(static_cast<int>(shown.agc))
                      .toStdString();
  });
  forEachIn<LayerChooser>(view, "layer", [&](const LayerChooser& chooser, const std::string& key) {
    layout[key] = chooser.preferredKey().toStdString();
  });
}

void restoreLayout(QWidget& view, const Settings& layout) {
  const auto stored = [&](const std::string& key) {
    return layout.contains(key) ? QByteArray::fromStdString(layout.at(key)) : QByteArray();
  };
  forEachIn<QSplitter>(view, "panes", [&](QSplitter& splitter, const std::string& key) {
    if (layout.contains(key)) splitter.restoreState(QByteArray::fromBase64(stored(key)));
  });
  forEachIn<DisplayBar>(view, "display", [&](DisplayBar& bar, const std::string& key) {
    const QByteArrayList words = stored(key).split(' ');
    if (words.size() < 4) return;
    bar.setDisplay({static_cast<Display::Mode>(words[0].toInt()), static_cast<ColourMap>(words[1].toInt()),
                    static_cast<double>(words[2].toInt()), words[3].toDouble(), words.value(4) == "1"});
  });
  forEachIn<LayerChooser>(view, "layer", [&](LayerChooser& chooser, const std::string& key) {
    if (layout.contains(key)) chooser.choose(stored(key));
  });
}

}  // namespace nipwave::gui
