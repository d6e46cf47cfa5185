#pragma once

#include <QLabel>

#include "nipwave/io/traces/line_description.hpp"

namespace nipwave::gui {

/// Labels and their values, in two columns.
class FactList : public QLabel {
 public:
  FactList();

  void setFacts(const std::vector<Fact>& facts);
};

}  // namespace nipwave::gui
