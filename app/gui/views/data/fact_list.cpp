#include "app/gui/views/data/fact_list.hpp"

#include "widgets/text.hpp"

namespace nipwave::gui {

FactList::FactList() {
  setObjectName("facts");
  setTextFormat(Qt::RichText);
  setWordWrap(true);
  setAlignment(Qt::AlignTop);
  setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void FactList::setFacts(const std::vector<Fact>& facts) {
  QString rows;
  for (const auto& [label, value] : facts) {
    rows += QString("<tr><td style='color: gray; padding-right: 8px; white-space: nowrap'>%1</td><td>%2</td></tr>")
                .arg(qt(label).toHtmlEscaped(), qt(value).toHtmlEscaped());
  }
  setText("<table cellspacing='2'>" + rows + "</table>");
}

}  // namespace nipwave::gui
