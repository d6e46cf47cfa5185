#include "app/cli/command.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/smoothing.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"

namespace nipwave::cli {
namespace {

class Unfold : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PICKS", &input_, phrase("A table of picks, in any order.")},
            {"--out", &output_, phrase("Where to write the picks, in order along each reflector."), "PICKS", true}};
  }

  Parameters parameters() override {
    Parameters flags = parametersOf(table_);
    flags.insert(flags.begin(), {"smooth", &passes_, phrase("Smoothing passes"),
                                 phrase("How many times the five-point parabola smooths t0, beta and the curvatures."),
                                 Quantity::None, Interval{0, 1000}});
    return flags;
  }

  void run(Progress progress) override {
    refuseToReplace(output_, input_);
    PickTable table = readPickTable(input_, table_, progress);
    for (Horizon& horizon : table.horizons) {
      horizon = unfolded(horizon);
      const auto off = std::ranges::find(horizon.picks, false, &Pick::enabled);
      std::ranges::copy(smoothed({horizon.picks.begin(), off}, passes_), horizon.picks.begin());
    }
    writePicks(output_, table.horizons, table.unit, table.v0);
  }

 private:
  std::string input_;
  std::string output_;
  int passes_ = 0;
  TableOptions table_;
};

const Registration<Unfold> unfoldCommand(50, "unfold", "Put picks in order along each reflector, and smooth them");

}  // namespace
}  // namespace nipwave::cli
