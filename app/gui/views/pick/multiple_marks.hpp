#pragma once

#include <QCheckBox>

#include "app/gui/document.hpp"
#include "widgets/plot.hpp"

namespace nipwave::gui {

/// While it is ticked, draws where the surface multiples of the active horizon would lie: at twice its time, and after
/// one and two more bounces in the first layer. Times are added vertically, which holds for gentle dips.
class MultipleMarks : public QCheckBox {
 public:
  MultipleMarks(Document& document, Plot* plot);

 private:
  void showCurves();

  Document& document_;
  Plot* plot_;
};

}  // namespace nipwave::gui
