#include "app/gui/views/map/mistie_tables.hpp"

#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

std::vector<TextColumn> offsetColumns(LengthUnit unit, const QString& help) {
  return {{tr("Time (ms)"), help}, {tr("Phase (°)"), help}, {withUnit(tr("Depth"), Quantity::Length, unit), help}};
}

void appendOffset(std::span<TextColumn> columns, const LineOffset& offset) {
  columns[0].cells << numberText(1000 * offset.time, 1);
  columns[1].cells << numberText(offset.phase, 0);
  columns[2].cells << numberText(offset.depth, 1);
}

}  // namespace

std::vector<TextColumn> crossingColumns(const Atlas& atlas, std::span<const LineOffset> corrections) {
  std::vector<TextColumn> columns = offsetColumns(atlas.unit, tr("The other line less the first."));
  TextColumn first{tr("Line")}, second{tr("Other")},
      likeness{tr("Correlation"), tr("Of the two stacks, once they are aligned.")};
  TextColumn left{tr("Left (ms)"), tr("The mistie in time that the corrections leave.")};
  for (const LineCrossing& crossing : atlas.crossings) {
    first.cells << qt(atlas.lines[crossing.line].name);
    second.cells << qt(atlas.lines[crossing.other].name);
    likeness.cells << numberText(crossing.stacks.correlation > 0 ? crossing.stacks.correlation : absent, 2);
    appendOffset(columns, mistieAt(atlas, crossing));
    left.cells << numberText(1000 * mistieLeft(atlas, crossing, corrections).time, 1);
  }
  columns.insert(columns.begin(), {first, second, likeness});
  columns.push_back(left);
  return columns;
}

std::vector<TextColumn> correctionColumns(const Atlas& atlas, std::span<const LineOffset> corrections) {
  std::vector<TextColumn> columns =
      offsetColumns(atlas.unit, tr("What to add to the line, so that the misties are least."));
  TextColumn names{tr("Correction of")};
  for (size_t line = 0; line < corrections.size(); ++line) {
    names.cells << qt(atlas.lines[line].name);
    appendOffset(columns, corrections[line]);
  }
  columns.insert(columns.begin(), names);
  return columns;
}

}  // namespace nipwave::gui
